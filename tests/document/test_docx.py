import io
import re
import zipfile

import docx
import pytest
from openxml_audit import OpenXmlValidator

from reportgen._document.docx.writer import write_docx
from reportgen._document.geometry import PAGES
from reportgen._document.model import Formula
from reportgen._errors import InputError
from reportgen._typeset.markup import parse
from reportgen._typeset.tree import linear
from tests.document.sample import LONG_SUM, compose_text


def opened(document):
    return docx.Document(io.BytesIO(write_docx(document, "eskd")))


@pytest.mark.parametrize("frame", PAGES)
def test_the_file_is_valid(note, frame, tmp_path):
    path = tmp_path / "note.docx"
    path.write_bytes(write_docx(note, frame))
    assert OpenXmlValidator().validate(path).errors == []


def test_the_same_note_gives_the_same_bytes_at_any_time(note):
    content = write_docx(note, "eskd")
    assert content == write_docx(note, "eskd")
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(content)).filelist} == {1980}


def test_headings_captions_and_lists_have_the_styles_of_word(note):
    styles = {paragraph.text: paragraph.style.name for paragraph in opened(note).paragraphs}
    assert styles["1 Исследование механизма, часть 1"] == "Heading 1"
    assert styles["Рисунок 1 – Схема механизма"] == "Caption"
    assert styles["трения нет."] == "List Bullet"
    assert styles["где ω1 – угловая скорость кривошипа."] == "Explanation"
    assert styles["Скорость равна"] == "Body Text"


def test_every_display_formula_is_an_equation(note):
    starts = opened(note).element.xpath('//w:p[w:pPr/w:pStyle/@w:val="Formula"][m:oMathPara]')
    assert len(starts) == sum(isinstance(block, Formula) for block in note.blocks)


def test_a_broken_formula_reads_back_as_one_calculation(tmp_path):
    markup = f"M = {LONG_SUM.replace('(', '').replace(')', '')} = 5"
    first, *rest = opened(compose_text(f"$$ {markup} $$", tmp_path)).paragraphs
    assert {line.style.name for line in rest} == {"Formula Continued"}
    texts = [re.sub(r"\s", "", "".join(p._p.xpath(".//m:t/text()"))) for p in (first, *rest)]
    assert texts[0] + "".join(text[1:] for text in texts[1:]) == linear(parse(markup))


def test_figures_are_at_true_scale(note):
    sizes = [(shape.width.mm, shape.height.mm) for shape in opened(note).inline_shapes]
    assert sizes == [(figure.drawing.width, figure.drawing.height) for figure in note.figures]


def test_an_unknown_frame_is_refused(note):
    with pytest.raises(InputError, match="«eskd»"):
        write_docx(note, "escd")
