import gc
import os

import pytest

# As the command line does: neither BLAS threads nor frequent collections help this work.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(200_000)

pytest.register_assert_rewrite("tests.notes.reading")


def pytest_addoption(parser):
    parser.addoption(
        "--exhaustive",
        action="store_true",
        help="check the drawings of every variant at every position, not a sample",
    )
