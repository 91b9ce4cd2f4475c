"""Holds what every kind of exercise is written with: the stock, the dice, the rulebook and the language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from sayagain.text.languages import LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.text.script import Script
from sayagain.training.exercises.dice import Dice
from sayagain.training.exercises.places import Needs
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.stock import Dialogue, Event, Stock
from sayagain.training.exercises.wording import Wording

TypedPart = dict[str, str]
"""A message or a pause, with the keys of a lesson file."""

Entry = TypeVar("Entry", Event, Dialogue)

_BODY = ("text", "assistance", "details")
_IS_PLEASURE_CRAFT = (True, True, True, False)  # learners sail for pleasure, but have to understand ships too


@dataclass(frozen=True)
class Author:
    stock: Stock
    inland_texts: Mapping[str, Any]
    """The tables of translating.toml."""
    dice: Dice
    inland: bool
    language: LanguageCode
    procedures: Mapping[str, Sequence[str]]
    """The rulebook's procedures, each with the fields that it speaks."""
    fixed_languages: Mapping[str, LanguageCode]
    """These procedures always have this language: a distress call at sea is English in any set."""
    chosen: Sequence[str]
    """The procedures that were asked for. If there are none, any may come."""
    level: int
    task_language: LanguageCode
    script_of: Callable[[TypedPart], Script]
    """Returns the script that a message will have in this set."""

    def scene(self, table: str = "", fits: Callable[[Event], bool] = lambda _: True) -> Scene:
        """Returns a scene around an event from that table of the stock. If none fits, nothing happens in the scene."""
        events = [event for event in self.stock.events(table, self.inland) if fits(event)] if table else []
        if not events:
            return self.uneventful(self.mostly_pleasure(["any"]))
        return Scene(self.stock, self.dice, self.inland, self.level, *self.deal_with_vessels(events))

    def uneventful(self, vessels: Sequence[str], needs: Needs | None = None) -> Scene:
        """Returns a scene with no event. If it needs a site, that is the station which the vessel calls."""
        calls = (needs and needs.site) or "coast"
        return Scene(self.stock, self.dice, self.inland, self.level, vessels=vessels, needs=needs, calls=calls)

    def incident(self, priority: str) -> Scene:
        return self.scene("incident", lambda event: event.priority == priority)

    def deal_with_vessels(self, entries: Sequence[Entry]) -> tuple[Entry, Sequence[str]]:
        """Deals one of `entries`, with the kinds of vessel that fit it. Most often these are pleasure craft."""
        is_pleasure = self.dice.deal(_IS_PLEASURE_CRAFT)
        entry = self.dice.deal([each for each in entries if self._kinds(each.vessels, is_pleasure)] or entries)
        return entry, self._kinds(entry.vessels, is_pleasure) or entry.vessels

    def mostly_pleasure(self, groups: Sequence[str]) -> Sequence[str]:
        """Returns the kinds of pleasure craft in `groups`, or now and then the other kinds in them."""
        return self._kinds(groups, self.dice.deal(_IS_PLEASURE_CRAFT)) or groups

    def text(self, wording: Wording, key: str = "text") -> TypedPart:
        """Returns a message that follows no procedure. At sea it carries its translation."""
        return {key: wording[self.language]} | self._translation([wording], self.language)

    def call(self, procedure: str, sender: str | Wording, **fields: str | Wording) -> list[TypedPart]:
        """Returns one message with the `fields` that its procedure speaks, or none if the rulebook lacks it."""
        if procedure not in self.procedures:
            return []
        spoken = {"from": sender}
        spoken |= {name: value for name, value in fields.items() if value and name in self.procedures[procedure]}
        language = self.fixed_languages.get(procedure, self.language)
        typed = {name: value if isinstance(value, str) else value[language] for name, value in spoken.items()}
        typed |= {"language": language} if language != self.language else {}
        body = [value for name in _BODY if isinstance(value := spoken.get(name), Wording)]
        return [{"procedure": procedure} | typed | self._translation(body, language)]

    def _kinds(self, groups: Sequence[str], is_pleasure: bool) -> list[str]:
        kinds = self.stock.kinds_in(groups, self.inland)
        return [key for key, kind in kinds.items() if ("pleasure" in kind.groups) == is_pleasure]

    def _translation(self, wordings: Sequence[Wording], language: LanguageCode) -> TypedPart:
        other = " ".join(wording[translation_language(language)] for wording in wordings)
        same = other == " ".join(wording[language] for wording in wordings)
        return {} if same or self.inland else {"translation": other}
