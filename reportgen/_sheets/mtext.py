"""Formula markup in the codes of a DXF multiline text, so that a label is one editable entity."""

import re
from itertools import groupby

from reportgen._typeset.layout import space_between
from reportgen._typeset.markup import NO_BREAK_SPACE, parse
from reportgen._typeset.tree import (
    PRIMES,
    Brackets,
    Kind,
    Node,
    Row,
    Scripts,
    Symbol,
    Vector,
    linear,
)

# A slant rather than the italic face, which a system without the font may replace by any other.
_ITALIC = r"\Q15;"
# Indices are a stack of two rows, one of them perhaps empty, centred on the line.
_CENTRED = r"\A1;"
_SCRIPT = r"\H0.7x;"
_LEAST_SPACE = 0.15  # ems: a narrower gap is not worth a space


def mtext_of(markup: str) -> str:
    return _CENTRED + _row(parse(markup))


def _row(row: Row) -> str:
    pieces = []
    for index, node in enumerate(row):
        if index and space_between(row[index - 1], node) > _LEAST_SPACE:
            pieces.append((False, " "))
        slants = isinstance(node, Symbol) and (node.kind is Kind.VARIABLE or node.text in PRIMES)
        pieces.append((slants, _node(node)))
    stretches = (
        (italic, "".join(code for _, code in stretch))
        for italic, stretch in groupby(pieces, key=lambda piece: piece[0])
    )
    return "".join(f"{{{_ITALIC}{code}}}" if italic else code for italic, code in stretches)


def _node(node: Node) -> str:
    match node:
        case Scripts(base, below, above):
            # A stack holds plain text, so an index's own index stands on its line.
            upper, lower = (re.sub(r"[\\/#^;{}]", r"\\\g<0>", linear(r)) for r in (above, below))
            return rf"{_row(base)}{{{_SCRIPT}\S{upper}^ {lower};}}"
        case Vector(body):
            return rf"{{\O{_row(body)}\o}}"
        case Brackets(opening, body, closing):
            return opening + _row(body) + closing
    return _plain(linear((node,)))


def _plain(text: str) -> str:
    """A backslash or a brace starts a code, a caret a control character, %% a sign, %< a field."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ").replace(NO_BREAK_SPACE, " ")
    return re.sub(r"%(?=[%<])", "{%}", text)
