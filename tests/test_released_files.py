"""Files stored with a released format version keep opening. Add to them; never edit them."""

import json
from pathlib import Path

import pytest

from reportgen import solve
from tests.command import reportgen
from tests.expected import assert_matches, expected

FORMAT_1 = Path(__file__).parent / "data" / "format-1"


def test_mechanism_file_from_init_gives_its_answers():
    result = solve(file=FORMAT_1 / "project-9-1.toml").to_dict()
    assert_matches(result | {"at_210": result["cycle"][14]}, expected("project")[9])


def test_users_mechanism_file_keeps_its_links_and_load():
    result = solve(file=FORMAT_1 / "press.toml")
    assert sorted(result.design.links) == [1, 2, 3, 4, 5, 6, 7]
    assert result.design.balancing_moment == pytest.approx(-466.3, abs=0.05)


def test_problems_file_keeps_all_four_problems():
    result = solve(file=FORMAT_1 / "problems.toml")
    assert result.design.links[3].epsilon == pytest.approx(-14.04, abs=0.005)
    assert all(result.problems[part] for part in ("structure", "gears", "motion"))


def test_config_keeps_its_options(tmp_path):
    assert reportgen("--config", FORMAT_1 / "config.toml", "--out", tmp_path).status == 0
    (written,) = tmp_path.glob("*.json")
    inertia = json.loads(written.read_text("utf-8"))["flywheel"]["inertia"]
    assert inertia == pytest.approx(2 * expected("project")[3]["flywheel"]["inertia"], rel=1e-5)


def test_answer_table_is_still_marked(tmp_path):
    done = reportgen("check", FORMAT_1 / "answers.xlsx", "--out", tmp_path)
    assert "полностью верных: 2" in done.out
