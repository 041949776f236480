"""Formulas as Office Math, which Word edits as its own and LibreOffice converts."""

from functools import lru_cache
from html import escape

from reportgen._document.docx.xml import FONTS, type_size
from reportgen._typeset.markup import NO_BREAK_SPACE
from reportgen._typeset.tree import (
    Brackets,
    Cases,
    Fraction,
    Kind,
    Node,
    Root,
    Row,
    Scripts,
    Sum,
    Symbol,
    Vector,
    kind_of,
)

_MATH_FONTS = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_INFIX = (Kind.OPERATOR, Kind.RELATION)
# Signs that LibreOffice reads as operators; it needs the rest as text.
_NATIVE = "+−·=<>"
_THIN_SPACE = "\u2009"
_ZERO_WIDTH_SPACE = "\u200b"


def equation(row: Row, size: float) -> str:
    return f"<m:oMath>{_row(row, size)}</m:oMath>"


def _row(row: Row, size: float, *, spaced: bool = True) -> str:
    parts = []
    row = tuple(part for node in row for part in _unstretched(node))
    kinds = [Kind.PUNCTUATION, *map(kind_of, row), Kind.PUNCTUATION]
    for node, before, kind, after in zip(row, kinds, kinds[1:], kinds[2:], strict=False):
        if not isinstance(node, Symbol):
            parts.append(_construct(node, size))
            continue
        # An operator that lacks an operand, as at a line's end, is an error to LibreOffice.
        has_operands = not {before, after} & {*_INFIX, Kind.PUNCTUATION}
        is_native = node.text in _NATIVE and kind in _INFIX and has_operands
        if kind is Kind.VARIABLE or is_native:
            parts.append(_run(node.text, size, native=True))
        else:
            parts.append(_run(_spaced(node, before, after) if spaced else node.text, size))
    return "".join(parts) or _run("", size)


def _unstretched(node: Node) -> Row:
    """LibreOffice draws a stretching parenthesis round one line so thin that it reads as a bar."""
    if isinstance(node, Brackets) and node.opening == "(" and not _is_tall(node.body):
        inside = (part for child in node.body for part in _unstretched(child))
        return Symbol("(", Kind.UPRIGHT), *inside, Symbol(")", Kind.UPRIGHT)
    return (node,)


def _is_tall(row: Row) -> bool:
    return any(
        _is_tall(node.body)
        if isinstance(node, Brackets)
        else isinstance(node, Fraction | Root | Sum)
        for node in row
    )


def _spaced(symbol: Symbol, before: Kind | None, after: Kind | None) -> str:
    """Text gets no space from the equation editor, so it brings its own."""
    if symbol.kind in _INFIX:
        return f"{_THIN_SPACE}{symbol.text}{_THIN_SPACE}"
    if symbol.kind is Kind.PUNCTUATION and after not in (Kind.PUNCTUATION, Kind.SPACE):
        return symbol.text + NO_BREAK_SPACE
    if symbol.kind is Kind.FUNCTION:
        follows_operand = before not in (*_INFIX, Kind.PUNCTUATION, Kind.SIGN)
        return (
            _THIN_SPACE * follows_operand
            + symbol.text
            + _THIN_SPACE * (after is not Kind.PUNCTUATION)
        )
    return symbol.text


@lru_cache(maxsize=4096)
def _run(text: str, size: float, *, native: bool = False) -> str:
    mode, fonts = ("", _MATH_FONTS) if native else ("<m:rPr><m:nor/></m:rPr>", FONTS)
    # LibreOffice puts text between quotation marks of its own, unescaped.
    shown = escape(text.replace('"', "″"), False)
    return (
        f"<m:r>{mode}<w:rPr>{fonts}{type_size(size)}</w:rPr>"
        f'<m:t xml:space="preserve">{shown}</m:t></m:r>'
    )


def _construct(node: Node, size: float) -> str:
    def part(tag: str, row: Row) -> str:
        return f"<m:{tag}>{_row(row, size, spaced=tag not in ('sub', 'sup', 'lim'))}</m:{tag}>"

    match node:
        case Scripts(base, below, above):
            tag = "sSub" * bool(below) + ("Sup" if below else "sSup") * bool(above)
            scripts = (part("sub", below) if below else "") + (part("sup", above) if above else "")
            # An exponent belongs on a whole m:d, never on a bare bracket.
            is_bracketed = len(base) == 1 and isinstance(base[0], Brackets)
            body = f"<m:e>{_construct(base[0], size)}</m:e>" if is_bracketed else part("e", base)
            return f"<m:{tag}>{body}{scripts}</m:{tag}>"
        case Fraction(numerator, denominator):
            top, bottom = _centred(numerator, size), _centred(denominator, size)
            return f"<m:f><m:num>{top}</m:num><m:den>{bottom}</m:den></m:f>"
        case Root(body, degree) if degree:
            return f"<m:rad>{part('deg', degree)}{part('e', body)}</m:rad>"
        case Root(body):
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}{part('e', body)}</m:rad>"
        case Vector(body):
            return f'<m:acc><m:accPr><m:chr m:val="\u20d7"/></m:accPr>{part("e", body)}</m:acc>'
        case Brackets(opening, body, closing):
            return _delimited(opening, part("e", body), closing)
        case Cases(rows):
            lines = "".join(f"<m:mr>{part('e', row)}</m:mr>" for row in rows)
            column = '<m:mc><m:mcPr><m:count m:val="1"/><m:mcJc m:val="left"/></m:mcPr></m:mc>'
            matrix = f"<m:m><m:mPr><m:mcs>{column}</m:mcs></m:mPr>{lines}</m:m>"
            return _delimited("{", f"<m:e>{matrix}</m:e>", "")
        case Sum(below, above):
            # The terms follow in the row, so this is a sign with limits and not an m:nary.
            sign = _run("∑", size)
            for tag, limit in (("limLow", below), ("limUpp", above)):
                if limit:
                    sign = f"<m:{tag}><m:e>{sign}</m:e>{part('lim', limit)}</m:{tag}>"
            return sign
    return _row((node,), size)


def _centred(row: Row, size: float) -> str:
    """LibreOffice sets a part of a fraction flush left if it starts with text."""
    first = row[0] if row else None
    while isinstance(first, Scripts) and first.base:
        first = first.base[0]
    is_text = isinstance(first, Symbol) and first.kind is not Kind.VARIABLE
    return _run(_ZERO_WIDTH_SPACE, size, native=True) * is_text + _row(row, size)


def _delimited(opening: str, content: str, closing: str) -> str:
    signs = f'<m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/>'
    return f"<m:d><m:dPr>{signs}</m:dPr>{content}</m:d>"
