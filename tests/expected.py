"""Independently computed answers for variant 1 of each task."""

import json
from pathlib import Path

import numpy as np


def expected(name):
    answers = json.loads((Path(__file__).parent / "data" / f"{name}.json").read_text("utf-8"))
    return {int(task): answer for task, answer in answers.items()}


def assert_matches(actual, wanted, path="", rtol=1e-5):
    """Everything in `wanted` is in `actual`; the answers are printed to about four decimals."""
    if isinstance(wanted, dict):
        for key, value in wanted.items():
            looser = 1e-3 if key == "inertia_exact" else rtol
            assert_matches(actual[key], value, f"{path}.{key}", looser)
    else:
        last_digit = 6e-5 if ".reactions" in path else 6e-6
        np.testing.assert_allclose(actual, wanted, rtol=rtol, atol=last_digit, err_msg=path)
