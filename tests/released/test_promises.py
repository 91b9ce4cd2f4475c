"""Each folder here was recorded with one release, by `tests/released/release.py`. Later versions may only add to it."""

from pathlib import Path

import pytest
from release import offered, stored

pytestmark = pytest.mark.parametrize("folder", sorted(Path(__file__).parent.glob("[0-9]*")), ids=lambda path: path.name)


def recorded(path):
    return set(path.read_text(encoding="utf-8").splitlines())


def test_all_that_was_offered_still_is(folder):
    assert {line for line in recorded(folder / "offered.txt") if not line.startswith("route ")} - offered() == set()


def test_all_that_was_stored_opens_whole(folder, monkeypatch):
    monkeypatch.setenv("SAYAGAIN_DATA", str(folder))
    assert recorded(folder / "stored.txt") - stored(folder) == set()
