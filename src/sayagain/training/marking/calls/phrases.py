"""Finds a call's signal words, names and set wording, and counts how often each is said in a row."""

from collections.abc import Iterator, Sequence

from sayagain.base.locale import tr
from sayagain.text.items import Name
from sayagain.text.languages.patterns import fits
from sayagain.text.procedures.stations import is_shore_word
from sayagain.training.marking.atoms import stem
from sayagain.training.marking.calls.elements import SIGNAL, WORDING, Element, keys_of
from sayagain.training.marking.calls.results import remark_on
from sayagain.training.marking.calls.sounds import NAME_LIKENESS, WORD_LIKENESS, Instance, instances, likeness
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import REPEATED, CallToken, as_said, joined_keys
from sayagain.training.marking.results import Difference

_SPARE_WORDS = 2
_LONG_WORDING = 4  # of so many telling words, one may be missing
_RELAY = "RELAY"


def phrase_spots(text: str, tokens: Sequence[CallToken], element: Element, others: Sequence[Element]) -> Iterator[Spot]:
    in_prose = " ".join(" ".join(keys_of(each.expected)) for each in others if each.is_prose)
    framing = {key for each in others if each.kind in (SIGNAL, WORDING) for key in each.forms[0]}
    for run in _runs(tokens, _instances(tokens, element, others), element, framing):
        counted = [each for each in run if each is run[0] or tokens[each.first - 1].key != REPEATED]
        yield _spot(text, tokens, element, counted, run[-1].stop)
        spare = [_may_be_else(tokens, each, in_prose) for each in counted]
        for first in range(len(counted) - element.times + 1) if len(counted) > element.times else ():
            stop = first + element.times
            if all(spare[:first] + spare[stop:]):
                yield _spot(text, tokens, element, counted[first:stop], counted[stop - 1].stop)


def _instances(tokens: Sequence[CallToken], element: Element, others: Sequence[Element]) -> list[Instance]:
    if element.kind == WORDING:
        return list(_wordings(tokens, element))
    if element.kind == Name.kind:
        rivals = (each for each in others if each.kind in (Name.kind, SIGNAL) and each.forms != element.forms)
        keys = {"".join(each.forms[0]) for each in rivals} | set(element.companions)
        found = instances(tokens, element.forms, NAME_LIKENESS, keys)
        return [each for each in found if not _is_in_label(tokens, each)]
    found = instances(tokens, element.forms, WORD_LIKENESS)
    return [each for each in found if joined_keys(tokens[each.stop : each.stop + 1]) != _RELAY]


def _is_in_label(tokens: Sequence[CallToken], instance: Instance) -> bool:
    """The "sign" of "call sign" is not the yacht Signe."""
    pairs = (tokens[at : at + 2] for at in range(max(instance.stop - 2, 0), instance.first + 1))
    return any(fits("call_sign_label", joined_keys(pair, " ").lower()) for pair in pairs)


def _wordings(tokens: Sequence[CallToken], element: Element) -> Iterator[Instance]:
    """Its telling words, close together. Their share is the likeness."""
    language, keys = element.items[0].language, element.forms[0]
    telling = [key for key in keys if not fits("call_small_word", key)]

    def is_like(token: CallToken, key: str) -> bool:
        return stem(token.key, language) == stem(key, language) or likeness(token.key, key) >= WORD_LIKENESS

    first = 0
    while first < len(tokens):
        lacking, stop = list(telling), first
        for at in range(first, min(first + len(keys) + _SPARE_WORDS, len(tokens))):
            if found := next((key for key in lacking if is_like(tokens[at], key)), None):
                lacking.remove(found)
                stop = at + 1
            elif at == first or not lacking or (tokens[at].is_digit and tokens[at].key not in keys):
                break
        if 2 * len(lacking) <= len(telling):
            yield Instance(first, stop, 1 - len(lacking) / len(telling))
        first = stop if 2 * len(lacking) <= len(telling) else first + 1


def _runs(
    tokens: Sequence[CallToken], found: Sequence[Instance], element: Element, framing: set[str]
) -> list[list[Instance]]:
    runs: list[list[Instance]] = []
    for each in found:
        gap = tokens[runs[-1][-1].stop : each.first] if runs else []
        words = [token for token in gap if not token.is_small]
        is_type = len(words) <= len(element.companions) + 1 and bool(element.companions)
        is_parted = any(token.is_digit or token.key in framing for token in words)
        if runs and (not words or is_type) and not is_parted and len(gap) <= len(element.companions) + _SPARE_WORDS:
            runs[-1].append(each)
        else:
            runs.append([each])
    return runs


def _may_be_else(tokens: Sequence[CallToken], instance: Instance, in_prose: str) -> bool:
    """Whether what sounds like one time too many may be a code word, or the beginning of the message."""
    own = tokens[instance.first : instance.stop]
    return instance.likeness < WORD_LIKENESS or bool(own[0].character) or joined_keys(own, " ") in in_prose


def _spot(text: str, tokens: Sequence[CallToken], element: Element, run: Sequence[Instance], stop: int) -> Spot:
    first, alike = run[0].first, sum(each.likeness for each in run) / len(run)
    following = tokens[stop : stop + 1]
    if element.kind == WORDING:
        telling = sum(not fits("call_small_word", key) for key in element.forms[0])
        is_wrong = round((1 - alike) * telling, 2) > (telling >= _LONG_WORDING)
    else:  # Bremen Radio is not Bremen Rescue
        has_generic = isinstance(name := element.items[0], Name) and bool(name.generic)
        is_wrong = has_generic and any(_is_other_generic(token, element) for token in following)
        stop += is_wrong
    if is_wrong:
        difference = Difference("", as_said(text, tokens[first:stop]), element.expected, is_prose=True)
        return Spot(first, stop, "wrong", alike, (remark_on(difference),))
    if len(run) == element.times:
        return Spot(first, stop, "right", alike)
    remark = tr("said {count}×, but it is said {times}×", count=len(run), times=element.times)
    return Spot(first, stop, "count", alike, (remark,))


def _is_other_generic(token: CallToken, element: Element) -> bool:
    return is_shore_word(token.key.lower()) and not is_companion(token, element)


def is_companion(token: CallToken, element: Element) -> bool:
    return any(token.key in key or likeness(token.key, key) >= NAME_LIKENESS for key in element.companions)
