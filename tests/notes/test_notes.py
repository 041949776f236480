import io
from pathlib import Path

import docx
import pytest
from openxml_audit import OpenXmlValidator

import reportgen
from reportgen._courses.catalogue import solve_work
from tests.cases import CHAINS, PROJECT, random_assignment
from tests.notes.calculator import MATH, calculations, displayed_formulas
from tests.notes.reading import assert_sound, docx_of, prose_of

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.toml"))


def note(*arguments, **options):
    return docx_of(reportgen.solve(*arguments, **options)._work)


def assert_valid(content, folder):
    path = folder / "note.docx"
    path.write_bytes(content)
    assert OpenXmlValidator().validate(path).errors == []


@pytest.mark.parametrize(("task", "variant"), PROJECT)
def test_project_note_recomputes_and_is_valid(task, variant, tmp_path):
    content = note("project", task, variant)
    assert_sound(content, least_lines=110)
    assert_valid(content, tmp_path)


@pytest.mark.parametrize(
    ("task", "angle"),
    [
        (1, 0),
        (2, 180),
        (3, 113.4246),
        (4, 90),
        (5, 120),
        (6, 270),
        (7, 90),
        (8, 270),
        (9, 0),
        (10, 180),
    ],
)
def test_project_note_recomputes_at_awkward_angles(task, angle):
    assert_sound(note("project", task, 1, angle=angle, ruler=0.5), least_lines=70)


@pytest.mark.parametrize(
    ("request_", "overrides"),
    [
        (("control", 5, 7), {}),
        (("control", 17, 1), {}),
        (("lab",), {}),
        (("forces", 3, 2), {"drive": "gear", "m2": 1, "m4": 0.5}),
        (("forces", 9, 1), {}),
        (("problems",), {}),
    ],
)
def test_other_notes_recompute_and_are_valid(request_, overrides, tmp_path):
    content = note(*request_, overrides=overrides)
    assert_sound(content, least_lines=50)
    assert_valid(content, tmp_path)


@pytest.mark.parametrize("course", ["project", "control", "lab", "forces", "problems"])
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples_serve_every_work(path, course):
    assert_sound(note(course, file=path), least_lines=30)


@pytest.mark.parametrize(("index", "kinds"), list(enumerate(CHAINS)), ids=str)
def test_random_mechanism_gives_a_note_or_a_cause(index, kinds):
    courses = ["project", "forces", "lab", "control"]
    for seed in range(12):
        course = courses[(index + seed) % 4]
        try:
            work = solve_work(random_assignment(kinds, seed, course), 0.1)
        except reportgen.InputError as error:
            assert any(cause in str(error) for cause in ("группа", "заклинивает", "мало"))
        else:
            return assert_sound(docx_of(work), least_lines=15)
    return pytest.fail("no seed gave a mechanism that assembles")


def test_calculator_notices_a_wrong_digit():
    document = docx.Document(io.BytesIO(note("control", 1, 1)))
    next(text for text in document.element.iter(f"{MATH}t") if text.text == "6,400").text = "6,410"
    assert sum(not line.is_right for line in calculations(displayed_formulas(document))) == 1


@pytest.mark.parametrize(
    ("request_", "angle", "said", "not_said"),
    [
        (("project", 3, 2), 45, "Направление ускорения Кориолиса", "не действует"),
        (("project", 3, 2), 180, "равна нулю скорость скольжения", "Направление ускорения Кор"),
        (("project", 3, 2), 200, "в этом положении не действует", "действует сила Q"),
        (("project", 7, 1), 315, "нет и ускорений Кориолиса", "Ускорение Кориолиса"),
        (("project", 8, 1), 45, "механизм сам ведёт кривошип", "привод вращает кривошип"),
        (("forces", 8, 1), 45, "не является коэффициентом", "Мгновенный КПД равен"),
        (("control", 5, 7), None, "принято 1,4 м", "--"),
    ],
)
def test_text_follows_the_case(request_, angle, said, not_said):
    document = docx.Document(io.BytesIO(note(*request_, angle=angle)))
    text = " ".join(prose_of(document)).replace("\u00a0", " ")
    assert said in text
    assert not_said not in text
