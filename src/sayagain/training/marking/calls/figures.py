"""Finds a call's call signs, MMSIs, times and channels: rows of characters, right or nearly so."""

from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz.distance import Levenshtein

from sayagain.text.items import Channel, Time
from sayagain.text.languages.patterns import fits
from sayagain.training.marking.calls.elements import Element
from sayagain.training.marking.calls.results import remark_on
from sayagain.training.marking.calls.sounds import WORD_LIKENESS, likeness
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import LETTERS, POINT, CallToken
from sayagain.training.marking.results import Difference

_SPARE = 2
_LEAST_LIKENESS = 0.5
_LONGEST_INITIALS = 5
_LABELS = {Time.kind: "call_time_label", Channel.kind: "call_channel_label"}


def figure_spots(tokens: Sequence[CallToken], element: Element) -> list[Spot]:
    forms = _forms(element)
    characters = [_characters(token, forms[0]) for token in tokens]
    found = []
    for first in (at for at, own in enumerate(characters) if own):
        said = ""
        for last in range(first, len(tokens)):
            own = characters[last]
            if own is None or len(said := said + own) > len(forms[0]) + _SPARE:
                break
            if own and (spot := _spot(tokens, first, last + 1, said, element, forms)):
                found.append(spot)
    exact = [spot for spot in found if spot.likeness >= 1 and spot.verdict != "wrong"]
    return [spot for spot in found if spot in exact or not any(map(spot.overlaps, exact))]


def misread(tokens: Sequence[CallToken], first: int, stop: int, element: Element) -> Spot:
    """These tokens as a wrong try at the element."""
    wanted = _forms(element)[0]
    return _wrong(tokens, first, stop, "".join(_characters(t, wanted) or "" for t in tokens[first:stop]), wanted, 0)


def _forms(element: Element) -> list[str]:
    said, item = "".join(element.forms[0]), element.items[0]
    if isinstance(item, Time) and not (item.month or item.until):
        hour, minute = item.digits[:-2].lstrip("0") or "0", item.digits[-2:]
        return [item.digits, hour + minute, said]
    return [said, said.lstrip("0")] if isinstance(item, Channel) else [said]


def _characters(token: CallToken, wanted: str) -> str | None:
    """Empty for what may stand within a value, and None for what ends it."""
    if token.key == POINT or (wanted.isdigit() and fits("clock_word", token.key)):
        return ""
    if wanted.isdigit():
        return token.character if token.character.isdigit() else None
    if token.key.isalpha() and wanted.startswith(token.key):  # though it may sound like a digit, as TO does
        return token.key
    if token.character:
        return token.character
    alike, letter = max((likeness(token.key, word), letter) for word, letter in LETTERS.items())
    if alike >= WORD_LIKENESS:
        return letter
    is_initials = len(token.key) <= _LONGEST_INITIALS and Levenshtein.distance(token.key, wanted) < len(wanted)
    return token.key if is_initials and (token.key in wanted or not token.is_small) else None


def _spot(
    tokens: Sequence[CallToken], first: int, stop: int, said: str, element: Element, forms: list[str]
) -> Spot | None:
    beside = [tokens[at] for at in (first - 1, stop) if 0 <= at < len(tokens)]
    opens = not first or not tokens[first - 1].is_digit or tokens[first].is_parted or tokens[first].opens_number
    ends = stop == len(tokens) or not tokens[stop].is_digit or tokens[stop].is_parted or tokens[stop].opens_number
    is_labelled = element.kind in _LABELS and any(fits(_LABELS[element.kind], token.key) for token in beside)
    fitting = (opens + ends + is_labelled) / 20
    if said in forms and (said == forms[0] or (opens and ends) or is_labelled):
        item, zone = element.items[0], tokens[stop].key if stop < len(tokens) else ""
        if isinstance(item, Time) and item.zone == "UTC" and fits("call_other_zone", zone):
            return Spot(first, stop + 1, "wrong", 1, (remark_on(Difference("zone", zone.lower(), item.zone)),))
        is_unsure = any(token.is_unsure and token.character for token in tokens[first:stop])
        return Spot(first, stop, "unclear" if is_unsure else "right", 1 + fitting)
    alike = Levenshtein.normalized_similarity(said, forms[0])
    is_whole = opens and ends
    if (is_whole and is_labelled) or (alike >= _LEAST_LIKENESS and (is_whole or len(said) > _SPARE + 1)):
        spot = _wrong(tokens, first, stop, said, forms[0], alike)
        return replace(spot, likeness=alike * 0.8 + fitting)
    return None


def _wrong(tokens: Sequence[CallToken], first: int, stop: int, said: str, wanted: str, alike: float) -> Spot:
    unsure = sum(token.is_unsure for token in tokens[first:stop])
    if Levenshtein.distance(said, wanted) <= unsure:
        return Spot(first, stop, "unclear", alike)
    return Spot(first, stop, "wrong", alike, (remark_on(Difference("", said, wanted)),))
