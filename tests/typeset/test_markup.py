import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen._errors import InputError
from reportgen._typeset.breaking import break_row
from reportgen._typeset.layout import lay_out
from reportgen._typeset.markup import escape, parse, printable
from reportgen._typeset.tree import Brackets, Kind, Scripts, Symbol, linear

TOKENS = [
    *"aBω1,;+-·/=()[]{}_^~′ \\я",
    *("0,25", r"\frac", r"\sqrt", r"\vec", r"\abs", r"\text", r"\sum", r"\cases", r"\\", r"\cos"),
    *("{x+1}", "(a-b)"),
]


@pytest.mark.parametrize(
    ("markup", "kinds"),
    [
        ("0,25", "NUMBER"),
        ("1, 2", "NUMBER PUNCTUATION NUMBER"),
        ("aωя", "VARIABLE UPRIGHT UPRIGHT"),
        ("-a - b", "SIGN VARIABLE OPERATOR VARIABLE"),
        ("a = ~-1", "VARIABLE RELATION SPACE SIGN NUMBER"),
        ("a/-1", "VARIABLE UPRIGHT SIGN NUMBER"),
        (r"\sin φ \text{м с}", "FUNCTION UPRIGHT TEXT"),
    ],
)
def test_symbols_are_told_apart(markup, kinds):
    assert [symbol.kind.name for symbol in parse(markup)] == kinds.split()


def test_an_exponent_belongs_to_the_whole_bracket():
    assert parse("(a+b)^2") == (Scripts((Brackets("(", parse("a+b"), ")"),), (), parse("2")),)


def test_indices_nest_and_come_in_either_order():
    expected = (Scripts(parse("a"), parse("A_3O_3"), parse("n")),)
    assert parse("a^{n}_{A_3O_3}") == parse("a_{A_3O_3}^n") == expected


def test_a_bare_index_is_one_character():
    assert parse("x_12") == (*parse("x_1"), *parse("2"))


@pytest.mark.parametrize(
    ("markup", "cause"),
    [
        ("(a", "не хватает «)»"),
        ("a]", "лишний знак «]»"),
        ("a_", "пропущен индекс"),
        ("a_1_2", "два знака"),
        (r"\frac{a}", "пропущен индекс или аргумент"),
        (r"\frak{a}{b}", "«frac»"),
        (r"\text a", "нужен текст"),
        ("(" * 5000, "вложенности"),
        (r"\vec" * 5000, "вложенности"),
    ],
    ids=lambda value: value[:12],
)
def test_bad_markup_is_refused_with_its_cause(markup, cause):
    with pytest.raises(InputError) as refusal:
        parse(markup)
    assert cause in str(refusal.value)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.text() | st.lists(st.sampled_from(TOKENS)).map("".join))
def test_escaped_text_is_shown_as_it_is(text):
    assert parse(escape(text)) == (Symbol(printable(text), Kind.TEXT),)


@settings(derandomize=True, deadline=None, max_examples=600)
@given(st.lists(st.sampled_from(TOKENS), max_size=12).map("".join) | st.text(max_size=20))
def test_any_markup_is_set_whole_or_refused(markup):
    with contextlib.suppress(InputError):
        row = parse(markup)
        shown = "".join(run.text for run in lay_out(markup, 10).runs)
        assert shown.count("я") == markup.count("я")
        assert sum(linear(line).count("a") for line in break_row(row, 25, 10)) == linear(row).count(
            "a"
        )
