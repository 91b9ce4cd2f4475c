"""A browser of release 0.2.0 keeps only the seed of a running exercise, so that edition's texts never change."""

import hashlib
import json

import pytest

from sayagain.base.errors import InputError
from sayagain.training.exercises import Plan
from sayagain.training.exercises.generator import set_outline
from sayagain.training.exercises.stock_files import load_stock

SETTINGS = ({"language": "en"}, {"language": "de"}, {"rules": "inland"})
# Taken by running the code of release 0.2.0. Never renew them.
FINGERPRINTS = {
    "mix": "5aaf79c2b10a",
    "spelling": "8de44c12e38c",
    "numbers": "21b13ffe24d9",
    "positions": "65b17a4a28a8",
    "dictation": "d179c3c2ef42",
    "calls": "a3a72ae0a9cc",
    "traffic": "a5aa664cb536",
    "warnings": "70be7df68e9b",
    "inland": "dfab5eb2cb7e",
    "speak": "04afcae220c0",
    "read-aloud": "2915a0146aea",
    "dialogues": "77230255c764",
    "translation": "0c154b797c48",
    "vocabulary": "01a2c37e736f",
}


def fingerprint(kind, **edition):
    """Covers all but the titles, which no stored exercise holds, and the order that now marks a text as handed out."""
    tracks = [
        {key: value for key, value in track.items() if key not in ("title", "task")}
        for level in (2, 4)
        for seed, settings in enumerate(SETTINGS, level)
        for track in set_outline(Plan(kind, level, seed, settings, **edition), 12)["tracks"]
    ]
    return hashlib.sha256(json.dumps(tracks, sort_keys=True).encode()).hexdigest()[:12]


@pytest.mark.parametrize("kind", FINGERPRINTS)
def test_the_released_edition_gives_the_texts_that_it_always_gave(kind):
    assert fingerprint(kind, edition="0.2.0") == FINGERPRINTS[kind]


def test_a_users_stock_can_still_name_all_that_the_released_one_had():
    released, present = load_stock(edition="0.2.0"), load_stock()
    for table in ("phrases", "numbers", "names", "flag", "vessel", "inland_vessel"):
        assert set(getattr(released, table)) <= set(getattr(present, table))


@pytest.mark.parametrize("edition", ["0.1.0", "../data", " "])
def test_any_other_edition_is_refused(edition):
    with pytest.raises(InputError, match=r"edition.*is not known"):
        Plan(edition=edition)
