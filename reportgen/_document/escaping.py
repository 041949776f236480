"""Values in a rendered template: their signs are entities, so that none is read as markup."""

import re
from collections.abc import Iterable

from markupsafe import Markup

from reportgen._typeset.markup import printable

_SIGNS = {ord(sign): f"&#{ord(sign)};" for sign in "&$*|~#@[]-."}
# The named ones come from Jinja's own filters.
_NAMED = {"amp": "&", "lt": "<", "gt": ">"}
_ENTITY = re.compile(r"&(?:#([0-9]{2,3})|(amp|lt|gt));")


def protect(value: object) -> Markup:
    """The value as text, unless it is a macro's output, which is markup already."""
    if isinstance(value, Markup):
        return value
    return Markup(printable(str(value)).translate(_SIGNS))


def restore(text: str) -> str:
    return printable(_ENTITY.sub(lambda m: chr(int(m[1])) if m[1] else _NAMED[m[2]], text))


def join(items: Iterable[object], separator: object = "") -> str:
    """Plain text if all the parts are; otherwise markup in which the plain ones stay text."""
    parts = [separator, *items]
    if any(isinstance(part, Markup) for part in parts):
        return protect(separator).join(map(protect, parts[1:]))
    return str(separator).join(map(str, parts[1:]))


def enumeration(items: Iterable[object]) -> str:
    """«a, b и c»."""
    parts = list(items)
    return join([join(parts[:-1], ", "), parts[-1]], " и ") if len(parts) > 1 else join(parts)
