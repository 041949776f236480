import pytest

from reportgen._typeset.fonts import CAP_HEIGHT, text_width
from reportgen._typeset.stamp import Form, Stamp, frame, signature

STAMP = Stamp("ТММ.03 ПЗ", "Кулисный механизм", "Иванов Иван", "", "МТ-21")


@pytest.mark.parametrize(
    ("form", "sheet", "text", "corner", "size"),
    [
        (Form.FIRST_PAGE, (210, 297), "ТММ.03 ПЗ", 85 + 30j, (120, 15)),
        (Form.FIRST_PAGE, (210, 297), "Кулисный механизм", 85 + 5j, (70, 25)),
        (Form.FIRST_PAGE, (210, 297), "40", 185 + 20j, (20, 5)),
        (Form.NEXT_PAGE, (210, 297), "ТММ.03 ПЗ", 85 + 5j, (110, 15)),
        (Form.NEXT_PAGE, (210, 297), "7", 195 + 5j, (10, 8)),
        (Form.NEXT_PAGE, (210, 297), "Взам. инв. №", 8 + 65j, (5, 25)),
        (Form.DRAWING, (841, 594), "МТ-21", 786 + 5j, (50, 15)),
        (Form.DRAWING, (841, 594), "Масштаб", 818 + 40j, (18, 5)),
        (Form.DRAWING, (841, 594), "ТММ.03 ПЗ", 20 + 575j, (70, 14)),
    ],
)
def test_cells_stand_where_the_standard_puts_them(form, sheet, text, corner, size):
    cells = frame(form, STAMP, *sheet, sheet="7", sheets="40").cells
    found = [(cell.corner, (cell.width, cell.height)) for cell in cells if cell.lines == (text,)]
    assert (corner, size) in found


@pytest.mark.parametrize("form", Form)
@pytest.mark.parametrize("name", ["Ж" * 150, "Очень длинное название " * 8, "Щи " * 3000], ids=len)
def test_long_names_stay_inside_their_cells(form, name):
    for cell in frame(form, Stamp(*[name] * 5), 420, 297).cells:
        for run, start in cell.runs():
            extent = complex(text_width(run.text, run.size), CAP_HEIGHT * run.size)
            for point in (start - cell.corner, start + extent * cell.direction - cell.corner):
                assert 0 <= point.real <= cell.width
                assert 0 <= point.imag <= cell.height


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Иванов Иван Иванович", "Иванов И.И."),
        ("доц., к.т.н. А.С. Петрова", "Петрова А.С."),
        ("Константинопольский Ким Львович", "Константинопольский"),
        ("Ли", "Ли"),
        ("", ""),
    ],
)
def test_a_signature_is_the_surname_with_initials_where_they_fit(name, shown):
    assert signature(name) == shown
