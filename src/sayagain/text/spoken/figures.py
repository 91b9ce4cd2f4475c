"""Says the items that hold figures. `again` asks for the form that follows "I repeat"."""

import re

from sayagain.base.spelling import plain_capitals
from sayagain.text.items import Angle, Bearing, Channel, Date, Designation, Kilometre, Mmsi, Position, Quantity, Time
from sayagain.text.script import Word
from sayagain.text.spoken.groups import Group, ended_by, in_groups, led_by
from sayagain.text.spoken.verbalizer import Verbalizer, unit_of


def mmsi(item: Mmsi, verbalizer: Verbalizer, *, again: bool) -> list[Group]:
    groups = [Group(verbalizer.characters("".join(run))) for run in in_groups(item.digits)]
    return led_by(verbalizer.prose("MMSI") if item.labelled and not again else [], groups)


def position(item: Position, verbalizer: Verbalizer) -> list[Group]:
    halves = [_angle(angle, verbalizer) for angle in (item.latitude, item.longitude) if angle]
    return halves[0] if len(halves) == 1 else ended_by(halves[0], mark=",") + halves[1]


def _angle(angle: Angle, verbalizer: Verbalizer) -> list[Group]:
    if "." in angle.degrees:
        return [Group(verbalizer.characters(angle.degrees) + verbalizer.says(angle.hemisphere))]
    parts = ((angle.degrees, "degrees"), (angle.minutes, "minutes"), (angle.seconds, "seconds"))
    groups = [Group(verbalizer.characters(figures) + verbalizer.says(unit)) for figures, unit in parts if figures]
    return ended_by(groups, verbalizer.says(angle.hemisphere))


def time(item: Time, verbalizer: Verbalizer, *, utc_before_month: bool) -> list[Group]:
    groups = _clock_or_digits(item.digits, item.clock, verbalizer)
    if item.until:
        joiner = verbalizer.prose(item.joiner) or verbalizer.says("to")
        groups += led_by(joiner, _clock_or_digits(item.until, item.clock, verbalizer))
    if item.hours:
        groups = ended_by(groups, verbalizer.prose(verbalizer.vocabulary.says("hours")))
    if item.zone and (utc_before_month or not item.month or item.zone != "UTC"):
        groups = ended_by(groups, verbalizer.says(item.zone))
    if not item.month:
        return groups
    return [
        *ended_by(groups, mark=","),
        Group(verbalizer.prose(verbalizer.vocabulary.month(item.month)) + verbalizer.characters(item.year)),
    ]


def _clock_or_digits(digits: str, is_clock: bool, verbalizer: Verbalizer) -> list[Group]:
    if not is_clock:
        return [Group(verbalizer.characters(run)) for run in (digits[:-4], digits[-4:]) if run]
    return [Group(verbalizer.prose(verbalizer.language.clock(int(digits[:2]), int(digits[2:] or 0))))]


def date(item: Date, verbalizer: Verbalizer) -> list[Group]:
    days = verbalizer.ordinal(item.day, item.agreement)
    if item.until:
        days += (verbalizer.prose(item.joiner) or verbalizer.says("to")) + verbalizer.ordinal(
            item.until, item.agreement
        )
    month = verbalizer.vocabulary.month(item.month)
    said = verbalizer.language.date(" ".join(word.text for word in days), month, month_first=item.month_first)
    return [Group(verbalizer.prose(said) + (verbalizer.year(item.year) if item.year else []))]


def channel(item: Channel, verbalizer: Verbalizer, *, again: bool) -> list[Group]:
    if item.unit:
        unit = verbalizer.prose(verbalizer.vocabulary.unit(item.unit, one=False))
        return [Group(verbalizer.characters(item.numbers[0]) + unit)]
    groups: list[Group] = []
    for joiner, number in zip(("", *item.joiners), item.numbers, strict=True):
        digits = number.rstrip("AB")
        words = (
            verbalizer.cardinal(int(digits))
            if verbalizer.language.says_whole_numbers and not again
            else verbalizer.characters(digits)
        )
        groups = ended_by(groups, mark=",") if groups and not joiner else groups
        groups.append(Group(verbalizer.says_for(joiner) + words + verbalizer.characters(number[len(digits) :])))
    return led_by(verbalizer.prose(item.label) or verbalizer.says("channel"), groups)


def bearing(item: Bearing, verbalizer: Verbalizer) -> list[Group]:
    return [Group(verbalizer.characters(item.degrees) + (verbalizer.says("course_unit") if item.unit else []))]


def kilometre(item: Kilometre, verbalizer: Verbalizer, *, again: bool) -> list[Group]:
    say = verbalizer.characters if again else verbalizer.number
    label = (
        verbalizer.prose(verbalizer.language.kilometre_of(item.waterway))
        if item.waterway
        else verbalizer.says("kilometre")
    )
    groups = [Group(label + say(item.number))]
    return [*groups, Group(verbalizer.says("to") + say(item.until))] if item.until else groups


def quantity(item: Quantity, verbalizer: Verbalizer) -> list[Group]:
    unit = verbalizer.prose(unit_of(item, verbalizer.vocabulary))
    if item.fraction:
        whole = " ".join(word.text for word in verbalizer.number(item.number)) if item.number != "0" else ""
        above, below = map(int, item.fraction.split("/"))
        noun = verbalizer.vocabulary.unit(item.unit, one=True) or item.noun
        return [Group(verbalizer.prose(verbalizer.language.fraction(whole, above, below, noun)) + unit)]
    words = (
        verbalizer.cardinal(1, item.agreement) if item.agreement else verbalizer.number(item.number, whole=item.whole)
    )
    if item.until:
        words += verbalizer.says("to") + verbalizer.number(item.until, whole=item.whole)
    if len(item.number) > 6 and item.number.isdigit() and not item.until:
        return ended_by([Group(run) for run in in_groups(words)], unit)
    return [Group(words + unit)]


def designation(item: Designation, verbalizer: Verbalizer, *, again: bool) -> list[Group]:
    if item.text.isdigit() and not again:
        return [Group(verbalizer.number(item.text))]
    words: list[Word] = []
    for part in re.findall(r"[A-Z0-9]+|(?<=\d)\.(?=\d)|[-/]", plain_capitals(item.text)):
        words += verbalizer.says(part) if part in "-/" else verbalizer.characters(part)
    groups = [Group(run) for run in in_groups(words, 5)]
    return led_by(verbalizer.prose(item.label) if again else [], groups)
