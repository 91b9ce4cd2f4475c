"""Decides where in a transmission "I spell" and "I repeat" fall."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal

from sayagain.base.spelling import plain_capitals
from sayagain.text.items import Break, CallSign, Designation, Item, Mmsi, Name, SignalWord, Words
from sayagain.text.languages.patterns import fits
from sayagain.text.spoken.style import Style

Repetition = Literal["spell", "repeat"]
_LONGEST_OPENING = 50
_LONGEST_ADDRESS = 6


def plan_repetitions(items: Sequence[Item], style: Style) -> dict[int, Repetition]:
    """Returns what is spelled or repeated, by the item's index.

    A name is spelled once and a figure repeated once. Of a name, the call sign is repeated.
    """
    keys = [_key(item) for item in items]
    call_end = opening_call_end(items)
    said_later, caller = set(keys[call_end:]), _caller_at(items)
    repetitions: dict[int, Repetition] = {}
    done: set[Hashable] = set()
    for index, (item, key) in enumerate(zip(items, keys, strict=True)):
        if is_said_again(items, index) or (index < call_end and key in said_later):
            continue
        if index < caller and item.emphasis != "always":
            continue
        is_usual = style.spell_names if isinstance(item, Name) else item.kind in style.repeat
        sign = ("call sign", item.call_sign) if isinstance(item, Name) and item.call_sign else None
        if key not in done and (item.emphasis == "always" or (is_usual and item.emphasis == "style")):
            repetitions[index] = "spell" if isinstance(item, Name) else "repeat"
            done |= {key, sign}
        elif sign and sign not in done and "call sign" in style.repeat:
            repetitions[index] = "repeat"
            done.add(sign)
    return repetitions


def opening_call_end(items: Sequence[Item]) -> int:
    """Returns where a distress call ends and its message begins, at the fourth MAYDAY. It is 0 for any other."""
    spoken = [(index, item) for index, item in enumerate(items) if not isinstance(item, Break)]
    maydays = [
        place for place, (_, item) in enumerate(spoken) if isinstance(item, SignalWord) and item.text == "MAYDAY"
    ]
    return spoken[maydays[3]][0] if maydays[:3] == [0, 1, 2] and len(maydays) > 3 else 0


def _caller_at(items: Sequence[Item]) -> int:
    """Returns where the caller of an opening call names itself, or 0 if the transmission opens with none.

    Up to there, nothing is spelled or repeated.
    """
    for index, item in enumerate(items[:_LONGEST_OPENING]):
        pair = [each.text.lower() for each in items[index : index + 2] if isinstance(each, Words)]
        if (
            (isinstance(item, SignalWord) and item.text == "THIS IS")
            or fits("this_is", " ".join(pair), item.language)
            or (index and fits("caller_word", "".join(pair), item.language) and not isinstance(items[index - 1], Words))
        ):
            return index if _is_address(items[:index]) else 0
    return 0


def _is_address(items: Sequence[Item]) -> bool:
    """Tells whether the items are signal words and stations, and no message that merely ends in a signature."""
    is_long = any(
        len(list(run)) > _LONGEST_ADDRESS
        for are_words, run in groupby(items, lambda item: isinstance(item, Words))
        if are_words
    )
    return not is_long and all(isinstance(item, Break | SignalWord | Words | Name | CallSign | Mmsi) for item in items)


def is_said_again(items: Sequence[Item], index: int) -> bool:
    """Tells whether the same name follows at once, as it does in a call."""
    if not isinstance(items[index], Name):
        return False
    before = [item.text for item in items[max(index - 2, 0) : index] if isinstance(item, Words)]
    for item in items[index + 1 : index + 6]:
        is_its_type = isinstance(item, Words) and item.text in before  # Yacht Tern, Yacht Tern
        if not (isinstance(item, Break) or is_its_type):
            return _key(item) == _key(items[index])
    return False


def _key(item: Item) -> Hashable:
    match item:
        case Name():
            return ("name", plain_capitals(item.text))
        case CallSign() | Designation():
            return (item.kind, item.text)
        case Mmsi():
            return (item.kind, item.digits)
    return replace(item, start=0, end=0, emphasis="style")
