"""What is doubtful in a message that can be spoken all the same."""

import re
from collections.abc import Iterator
from typing import get_args

from sayagain.base.choices import field_name
from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, tr
from sayagain.text.items import Break, Item, Literally
from sayagain.text.languages import LanguageCode, every_language, language_for
from sayagain.text.message import Message
from sayagain.text.notation import is_foreign, language_of
from sayagain.text.procedures.fields import STATION_FIELDS, value_of
from sayagain.text.procedures.passage import Passage
from sayagain.text.procedures.rulebook import Rulebook
from sayagain.text.procedures.set_language import against_the_setting
from sayagain.text.script import Priority

_FIGURES_OF_AN_MMSI = re.compile(r"\d(?:[ .,-]{0,2}[\dOo]){3,20}[ .,-]{0,2}\d")
_MOST_WARNINGS = 20
_SHORTEST_SENTENCE = 5


def warnings_of(
    passage: Passage, message: Message, rulebook: Rulebook, chosen: LanguageCode | None
) -> tuple[Translatable, ...]:
    """Returns the warnings about a message. `chosen` is the language that the user has set, if any."""
    of_items = list(
        dict.fromkeys(warning_of(item, item.doubt, passage.written) for item in passage.items if item.doubt)
    )
    if len(of_items) > _MOST_WARNINGS + 1:
        rest = tr("{count:,} more items are read literally.", count=len(of_items) - _MOST_WARNINGS)
        of_items[_MOST_WARNINGS:] = [rest]
    of_setting = against_the_setting(message, chosen) if chosen else ()
    of_languages = dict.fromkeys(_of_languages(passage, message, rulebook, bool(chosen)))
    return (*of_setting, *of_languages, *_of_names(message), *of_items)


def warning_of(item: Item, reason: Translatable, written: str) -> Translatable:
    if isinstance(item, Literally):
        return tr("{value} is read literally: {reason}.", value=quoted(item.text), reason=reason)
    value = quoted(written[item.start : item.end])
    if isinstance(item, Break):
        return tr("{value} is left out: {reason}.", value=value, reason=reason)
    return tr("{value} may be misread: {reason}.", value=value, reason=reason)


def _of_names(message: Message) -> Iterator[Translatable]:
    """Warns of a station whose name holds more digits than a name has, which are likely a mistyped MMSI."""
    for field in STATION_FIELDS if message.procedure else ():
        station = value_of(message, field)
        if station and (figures := _FIGURES_OF_AN_MMSI.search(station.name)):
            yield tr(
                '{value} in "{field}" is read as a part of the name. An MMSI has nine digits, and follows a slash.',
                value=quoted(figures[0]),
                field=field_name(field),
            )


def _of_languages(passage: Passage, message: Message, rulebook: Rulebook, is_chosen: bool) -> Iterator[Translatable]:
    for field, start, end in passage.sources:
        value = quoted(passage.written[start:end])
        spoken_in = next((item.language for item in passage.items if start <= item.start < end), rulebook.language)
        if is_foreign(value_of(message, field)):
            first, second = (language.name for language in every_language()[:2])
            yield tr(
                "{value} seems to be neither {first} nor {second}, and will be mispronounced.",
                value=value,
                first=first,
                second=second,
            )
        elif not is_chosen and (meant := _plain_language(value_of(message, field), rulebook)) and meant != spoken_in:
            yield tr(
                "{value} seems to be {language}, but is read as {usual}. Choose its language, or another rulebook.",
                value=value,
                language=language_for(meant).name,
                usual=language_for(spoken_in).name,
            )
        elif spoken_in != rulebook.language and _has_priority(message.procedure, rulebook):
            yield tr(
                '"{field}" is in {language}: {value}. Distress, urgency and safety messages at sea are in {usual}.',
                field=field_name(field),
                language=language_for(spoken_in).name,
                value=value,
                usual=language_for(rulebook.language).name,
            )


def _plain_language(text: str, rulebook: Rulebook) -> LanguageCode | None:
    """Returns the language of a whole sentence under a national rulebook, which reads everything in its own."""
    is_sentence = len(text.split()) >= _SHORTEST_SENTENCE
    return language_of(text) if is_sentence and not language_for(rulebook.language).is_international else None


def _has_priority(procedure: str, rulebook: Rulebook) -> bool:
    priority = rulebook.procedures.get(procedure, {}).get("alert", procedure.partition("-")[0])
    is_at_sea = language_for(rulebook.language).is_international
    return is_at_sea and priority in get_args(Priority) and priority != "routine"
