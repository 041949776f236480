import io
import os
import subprocess
import sys
from pathlib import Path

import pdfplumber
import pypdfium2
import pytest
from PIL import Image

from reportgen._document.geometry import MM
from reportgen._document.pdf.engine import load_engine
from reportgen._document.pdf.writer import write_pdf
from tests.document.sample import RULER, compose_text

WRITE_SAMPLE = """
import sys
from pathlib import Path
from reportgen._document.pdf.writer import write_pdf
from tests.document.sample import compose_text, long_note
sys.stdout.buffer.write(write_pdf(compose_text(long_note(sections=2), Path(sys.argv[1])), "eskd"))
"""
WITHOUT_PANGO = """
import sys
import cffi
from reportgen._document.pdf.engine import load_engine
from reportgen._document.pdf.errors import PdfUnavailable
def missing(*_):
    raise OSError("no such library")
cffi.FFI.dlopen = missing
try:
    load_engine()
except PdfUnavailable as error:
    sys.stdout.buffer.write(str(error).encode())
"""


def run(script, *arguments):
    return subprocess.run(
        [sys.executable, "-c", script, *arguments],
        capture_output=True,
        check=True,
        cwd=Path(__file__).parents[2],
        env={**os.environ, "PYTHONHASHSEED": "7"},
    )


@pytest.fixture(scope="module")
def content(note):
    return write_pdf(note, "eskd")


def test_formulas_tables_drawings_and_the_frame_are_searchable(content):
    text = pypdfium2.PdfDocument(content)[1].get_textpage().get_text_range()
    for expected in ("Исходные данные", "1500", "подпись", "⊥", "Иванов И.И."):
        assert expected in text


def test_only_the_bundled_fonts_are_used(content):
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        fonts = {char["fontname"].split("+")[1] for page in pdf.pages[:5] for char in page.chars}
    serif = "Liberation-Serif"
    assert fonts == {serif, f"{serif}-Bold", f"{serif}-Italic", "STIXGeneral"}


def test_a_segment_measures_what_it_should(content):
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        assert not pdf.pages[1].images
        assert pytest.approx(RULER, abs=0.02) in [line["width"] / MM for line in pdf.pages[1].lines]


def test_every_heading_has_a_bookmark(note, content):
    titles = [mark.get_title() for mark in pypdfium2.PdfDocument(content).get_toc()]
    assert titles[:3] == ["Задание", "Содержание", "Введение"]
    assert len(titles) == len(note.headings) + 1


def test_another_process_writes_the_same_bytes_in_silence(content, tmp_path):
    result = run(WRITE_SAMPLE, str(tmp_path))
    assert (result.stdout == content, result.stderr) == (True, b"")


def test_without_pango_the_message_says_how_to_get_it():
    result = run(WITHOUT_PANGO)
    message = result.stdout.decode()
    assert message.startswith("PDF не создан")
    assert all(system in message for system in ("Windows", "macOS", "Linux"))
    assert result.stderr == b""


def test_not_even_a_local_file_is_fetched(tmp_path):
    picture = tmp_path / "picture.png"
    Image.new("L", (4, 4)).save(picture)
    rendered = load_engine().render(f'<img src="{picture.as_uri()}">', "", {})
    with pdfplumber.open(io.BytesIO(rendered.write_pdf())) as pdf:
        assert not pdf.pages[0].images


@pytest.mark.parametrize("space", [" ", "~"])
def test_a_line_is_filled_even_if_the_space_before_a_formula_overhangs_it(space, tmp_path):
    # Each comma moves that space by less than its width, from inside the line to beyond it.
    paragraphs = (
        f"Через точку{space}$a$ проводим прямую, параллельную оси{',' * count} "
        f"в полюс{space}$p$ плана."
        for count in range(40)
    )
    content = write_pdf(compose_text("\n\n".join(paragraphs), tmp_path), "plain")
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        lines = [line["text"] for page in pdf.pages for line in page.extract_text_lines()]
    assert ["параллельную" in line for line in lines if "Через" in line] == [True] * 40
