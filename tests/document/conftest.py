import pytest

from tests.document.sample import compose_text, long_note


@pytest.fixture(scope="session")
def note(tmp_path_factory):
    return compose_text(long_note(sections=2), tmp_path_factory.mktemp("templates"))
