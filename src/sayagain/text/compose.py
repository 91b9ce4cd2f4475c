"""A message and its settings become a script."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from sayagain.base import limits
from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.locale import tr
from sayagain.text.items import Item, Quantity, SignalWord
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.characters import is_speakable
from sayagain.text.languages.patterns import pattern
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.message import Message, Station
from sayagain.text.notation import language_of, tidied, unhyphenated
from sayagain.text.procedures import Framer, Rulebook, load_rulebook, read_message, sound_rulebook, warnings_of
from sayagain.text.procedures.framing import nothing_to_speak
from sayagain.text.script import Priority, Script
from sayagain.text.settings import Settings
from sayagain.text.spoken import load_style, verbalize, with_end

UsualLanguage = Callable[[], LanguageCode | None]
"""Returns the language of the messages around one. It is asked only if the message's own words do not decide."""

_EXCHANGE = "reply"
PRIORITIES: dict[str, Priority] = {
    "MAYDAY": "distress",
    "MAYDAY RELAY": "distress",
    "PAN PAN": "urgency",
    "SECURITE": "safety",
}


def compose(
    message: Message,
    settings: Settings,
    refused: frozenset[str] = frozenset(),
    usual: UsualLanguage = lambda: None,
    priority: str = "",
) -> Script:
    """Returns the script of a message, or raises `InputError` with every fault.

    What is only doubtful is spoken literally, and listed in `warnings`. `refused` and `priority` are as in `Framer`.
    """
    _check_length(message)
    rulebook = load_rulebook(settings.rules)
    message = _as_exchange(replace(message, text=unhyphenated(tidied(message.text)).strip()), rulebook, refused)
    language = _language(message, settings, rulebook, usual)
    wording = _with_own_sounds(settings, language)
    _check_sounds(wording)
    passage = Framer(message, wording, rulebook, language, refused, priority).framed()
    items = passage.items
    if message.narrator:
        items, wording = tuple(map(_narrated, items)), replace(wording, style="on-air", digits="plain")
    if load_style(wording.style).say_end and not message.procedure:  # a frame has its own ending
        items = with_end(items, language, len(passage.written))
    phrases = verbalize(items, wording)
    if not phrases:
        raise InputError(Fault(nothing_to_speak(passage.written), "text"))
    return Script(
        written=passage.written,
        items=items,
        phrases=phrases,
        language=language,
        message=message,
        settings=settings,
        warnings=warnings_of(passage, message, rulebook, settings.language or None),
        sources=passage.sources,
        ambiguities=passage.ambiguities,
        inland=rulebook.inland,
        alert=_alert(message, rulebook, items),
    )


def dictated(script: Script, style: str) -> Script:
    """Returns the same message in another style, with "End of Message" whether or not that style says it."""
    settings, items = (
        replace(script.settings, style=style),
        with_end(script.items, script.language, len(script.written)),
    )
    phrases = verbalize(items, _with_own_sounds(settings, script.language))
    return replace(script, items=items, phrases=phrases, settings=settings)


def compose_typed(fields: Mapping[str, str], typed: Mapping[str, str], sounds: Mapping[str, str] = {}) -> Script:
    """Works as `compose` does, on fields and settings as a user typed them. Paths start at the working folder."""
    try:
        settings = Settings().updated(typed, folder=Path.cwd()).pronouncing(sounds)
    except InputError as error:
        is_known = all(fault.field != "rules" for fault in error.faults)
        rules = Settings().updated({"rules": typed.get("rules", "") if is_known else ""}, folder=Path.cwd()).rules
        raise InputError(*_read_in_part(fields, rules, {})[1], *error.faults) from None
    return compose_fields(fields, settings)


def compose_fields(
    fields: Mapping[str, str],
    settings: Settings,
    stations: Mapping[str, Station] = {},
    usual: UsualLanguage = lambda: None,
) -> Script:
    """Works as `compose` does, on fields as `read_message` takes them.

    A faulty field does not hide the others' faults.
    """
    message, faults = _read_in_part(fields, settings.rules, stations)
    refused = frozenset(fault.field for fault in faults)
    try:
        script = compose(message, settings, refused, usual)
    except InputError as error:
        faults += [fault for fault in error.faults if fault.field not in refused]
    if faults:
        raise InputError(*faults)
    return script


def _read_in_part(
    fields: Mapping[str, str], rules: str, stations: Mapping[str, Station]
) -> tuple[Message, list[Fault]]:
    rulebook = sound_rulebook(rules)
    try:
        return read_message(fields, rulebook, stations), []
    except InputError as error:
        refused = {fault.field for fault in error.faults}
        sound = {name: text for name, text in fields.items() if name not in refused}
        return read_message(sound, rulebook, stations), list(error.faults)


def _check_length(message: Message) -> None:
    length = sum(map(len, (message.text, message.position, message.assistance, message.details)))
    if length > limits.MESSAGE_CHARACTERS:
        raise InputError(Fault(limits.too_long(length), "text"))


def _as_exchange(message: Message, rulebook: Rulebook, refused: frozenset[str]) -> Message:
    """A text from one station to another needs no procedure. One that has its own call is said as it stands."""
    has_sender = message.sender or "from" in refused
    if message.procedure or not (message.to and has_sender and message.text):
        return message
    if re.search(rf"(?i)\b{pattern('caller')} (?!{pattern('after_prose_this_is')}\b)", message.text):
        return replace(message, to=None)
    return replace(message, procedure=_EXCHANGE) if _EXCHANGE in rulebook.procedure_names else message


def _language(message: Message, settings: Settings, rulebook: Rulebook, usual: UsualLanguage) -> LanguageCode:
    if message.narrator:  # a teacher may speak German about an English exercise
        return language_of(message.text) or settings.language or usual() or rulebook.language
    language = settings.language or rulebook.language_for(message.text)
    if not language and rulebook.follows_text(message.procedure):
        language = language_of(f"{message.assistance}\n{message.details}\n{message.position}") or usual()
    return language or rulebook.language


def _with_own_sounds(settings: Settings, language: LanguageCode) -> Settings:
    """Lays the respellings of the settings over those of the user's vocabulary."""
    own_sounds = load_vocabulary(language, settings.vocabulary).pronounce
    return replace(settings, pronounce=tuple(own_sounds.items())).pronouncing(dict(settings.pronounce))


def _check_sounds(settings: Settings) -> None:
    faults = [
        Fault(tr("{value} must be words, with no digit or symbol, such as Laböh.", value=quoted(sound)), "pronounce")
        for _, sound in settings.pronounce
        if not is_speakable(sound)
    ]
    if faults:
        raise InputError(*faults)


def _narrated(item: Item) -> Item:
    """A narrator says a count as one number, as in "exercise twelve"."""
    return replace(item, whole=True) if isinstance(item, Quantity) else item


def _alert(message: Message, rulebook: Rulebook, items: tuple[Item, ...]) -> Priority | None:
    """Returns the priority of the message's DSC call.

    There is no DSC inland. Free text that opens with a signal word three times is a call of that priority.
    """
    if rulebook.inland or not message.dsc:
        return None
    if message.procedure:
        return rulebook.procedures.get(message.procedure, {}).get("alert")
    opening = [item.text if isinstance(item, SignalWord) else "" for item in items[:6] if item.kind != "break"][:3]
    return PRIORITIES.get(opening[0]) if len(opening) == 3 and len(set(opening)) == 1 else None
