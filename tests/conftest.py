import pytest

pytest.register_assert_rewrite("tests.notes.reading")


def pytest_addoption(parser):
    parser.addoption(
        "--exhaustive",
        action="store_true",
        help="check the drawings of every variant at every position, not a sample",
    )
