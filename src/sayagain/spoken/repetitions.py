"""Decides where in a transmission "I spell" and "I repeat" fall."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Literal

from sayagain.items import Break, CallSign, Designation, Item, Mmsi, Name, SignalWord
from sayagain.spelling import plain_capitals
from sayagain.spoken.style import Style

Repetition = Literal["spell", "repeat"]


def plan_repetitions(items: Sequence[Item], style: Style) -> dict[int, Repetition]:
    """By the item's index. A name is spelled once and a figure repeated once. Of a name, the call sign is repeated."""
    keys = [_key(item) for item in items]
    call_end = opening_call_end(items)
    said_later = set(keys[call_end:])
    repetitions: dict[int, Repetition] = {}
    done: set[Hashable] = set()
    for index, (item, key) in enumerate(zip(items, keys, strict=True)):
        if is_said_again(items, index) or (index < call_end and key in said_later):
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
    """Where the call of a distress ends and its message begins, at the fourth MAYDAY; 0 for any other transmission."""
    spoken = [(index, item) for index, item in enumerate(items) if not isinstance(item, Break)]
    maydays = [
        place for place, (_, item) in enumerate(spoken) if isinstance(item, SignalWord) and item.text == "MAYDAY"
    ]
    return spoken[maydays[3]][0] if maydays[:3] == [0, 1, 2] and len(maydays) > 3 else 0


def is_said_again(items: Sequence[Item], index: int) -> bool:
    """Whether the same name follows at once, as it does in a call."""
    following = [item for item in items[index + 1 : index + 3] if not isinstance(item, Break)][:1]
    return isinstance(items[index], Name) and list(map(_key, following)) == [_key(items[index])]


def _key(item: Item) -> Hashable:
    match item:
        case Name():
            return ("name", plain_capitals(item.text))
        case CallSign() | Designation():
            return (item.kind, item.text)
        case Mmsi():
            return (item.kind, item.digits)
    return replace(item, start=0, end=0, emphasis="style")
