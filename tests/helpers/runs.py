"""Runs one property twice: with few examples among the quick tests, and with many among the slow ones."""

import functools
import inspect

import pytest
from hypothesis import settings


def short_and_long(quick, slow):
    """Stands above `@given`, in the place of `@settings(max_examples=...)`."""

    def decorate(test):
        count = quick

        class OfThisRun(settings):
            """Hypothesis takes one object of settings for each test, and asks it for the number at each run."""

            @property
            def max_examples(self):
                return count

        test = OfThisRun()(test)

        @functools.wraps(test, updated=())
        def run(*, examples, **fixtures):
            nonlocal count
            count = examples
            test(**fixtures)

        names = [*inspect.signature(test).parameters, "examples"]
        run.__signature__ = inspect.Signature(
            [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in names]
        )
        run.pytestmark = list(getattr(test, "pytestmark", []))
        runs = [pytest.param(quick, id="short"), pytest.param(slow, id="long", marks=pytest.mark.slow)]
        return pytest.mark.parametrize("examples", runs)(run)

    return decorate
