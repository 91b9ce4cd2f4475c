"""Follows a plan, and gives an endless row of exercises, or a set of them in the form of a lesson."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import count as counter
from itertools import islice
from typing import Any

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.locale import tr
from sayagain.lessons import Track, lesson_from
from sayagain.text.languages import INLAND, INTERNATIONAL, LanguageCode
from sayagain.text.procedures import list_procedures, load_rulebook
from sayagain.text.settings import Settings
from sayagain.training.exercises import dialogues, single_calls, speaking, texts, traffic, translating
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.dice import TRIES_FOR_A_NEW_ONE, Dice
from sayagain.training.exercises.editions import INLAND_TEXTS, shipped_files
from sayagain.training.exercises.plan import BLENDED, KINDS, LEVEL_SETTINGS, Plan, manner_by
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.exercises.story import Episode, story

MOST_EXERCISES = 500  # so many rounds of distress traffic just fit into one lesson file

_WRITERS: Mapping[str, Callable[[Author], list[TypedPart]]] = {
    "spelling": partial(texts.drill, phrase="spelling"),
    "numbers": partial(texts.drill, phrase="figures"),
    "call-signs": partial(texts.drill, phrase="call_signs"),
    "positions": partial(texts.drill, phrase="positions"),
    "times": partial(texts.drill, phrase="times"),
    "dictation": texts.dictation,
    "calls": single_calls.single_call,
    "traffic": traffic.distress_traffic,
    "warnings": texts.warning,
    "speak": speaking.speak_it_yourself,
    "read-aloud": speaking.read_aloud,
    "dialogues": dialogues.dialogue,
    "translation": translating.text,
    "vocabulary": translating.term,
}
_DRILLS = ("spelling", "numbers", "positions")
_MIX_AT_SEA = (*["dictation"] * 6, *["calls"] * 5, "dialogues", "warnings", "traffic", *_DRILLS)
_MIX_INLAND = (*["dictation"] * 4, *["calls"] * 5, *["dialogues"] * 6, "warnings", "traffic", *_DRILLS)
_INLAND = (*["calls"] * 5, *["dialogues"] * 4, *["dictation"] * 2, "warnings", "traffic")
_PATH_SETTINGS = ("rules", "style", "voice", "vocabulary")


@dataclass(frozen=True)
class Exercise:
    kind: str
    """This is never `mix` or `inland`, which are blends of the other kinds."""
    level: int
    _compose: Callable[[], Track]

    @cached_property
    def track(self) -> Track:
        """It is composed when it is first needed, so that an exercise costs little to pass over."""
        return self._compose()


def exercises(plan: Plan, weak: Callable[[], str] = lambda: "") -> Iterator[Exercise]:
    """`weak` gives the characters that the next exercise should favour. A faulty plan raises `InputError` at once."""
    generator = _Generator(plan)
    return (Exercise(kind, plan.level, partial(generator.composed, track)) for kind, track in generator.tracks(weak))


def story_tracks(plan: Plan, taken: Sequence[str], further: int) -> list[tuple[Episode, Track]]:
    """Gives the exam's tasks at the set. Each track has the card, what is heard, the model, and the replies."""
    return _Generator(plan).story_tracks(taken, further)


def parse_count(text: str) -> int:
    """Reads the size of a set, as it was typed. Raises `InputError`."""
    is_number = bool(re.fullmatch("-?[0-9]{1,18}", text.strip()))
    if is_number and 1 <= int(text) <= MOST_EXERCISES:
        return int(text)
    value = int(text) if is_number else quoted(text)
    problem = tr(
        "{value} is not a number from {lowest:,} to {highest:,}.", value=value, lowest=1, highest=MOST_EXERCISES
    )
    raise InputError(Fault(problem, "count"))


def set_outline(plan: Plan, count: int) -> dict[str, Any]:
    """Gives the first `count` exercises, with the keys of a lesson file. Raises `InputError`."""
    generator = _Generator(plan)
    return generator.outline([track for _, track in islice(generator.tracks(), count)])


class _Generator:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        typed = {name: value for name, value in plan.settings.items() if value.strip()}
        settings = Settings().updated(typed, folder=plan.folder)
        rules = "inland" if "inland" in plan.kinds and not load_rulebook(settings.rules).inland else settings.rules
        inland = load_rulebook(rules).inland
        self._language: LanguageCode = INLAND if inland else settings.language or INTERNATIONAL
        # Paths are made absolute, since the lesson is saved in another folder.
        typed |= {name: getattr(settings, name) for name in _PATH_SETTINGS if name in typed}
        kinds = ", ".join(KINDS[kind].translated(plan.task_language or self._language) for kind in plan.kinds)
        title = tr("{kinds}, Level {level}, Seed {seed}", kinds=kinds, level=plan.level, seed=str(plan.seed))
        self._head = {
            "title": title.translated(plan.task_language or INTERNATIONAL),
            **LEVEL_SETTINGS[plan.level],
            "seed": str(plan.seed),
            **typed,
            "rules": rules,
            "language": self._language,
        }
        fields = {each.name: (*each.required, *each.optional) for each in list_procedures(rules)}
        rulebook = load_rulebook(rules)
        fixed = {name: rulebook.language for name in fields if not (inland or rulebook.follows_text(name))}
        chosen = plan.procedures_in(rulebook)
        single_calls.check_procedures(chosen)
        self._author = Author(
            load_stock(plan.stock, plan.edition),
            shipped_files(plan.edition)[INLAND_TEXTS],
            Dice(plan.seed),
            inland,
            self._language,
            fields,
            fixed,
            chosen=chosen,
            level=plan.level,
            task_language=plan.task_language or self._language,
            script_of=lambda part: self.composed(part).scripts[0],
        )

    def _next_kind(self) -> str:
        author = self._author
        kind = author.dice.deal(self._plan.kinds)
        if kind not in BLENDED:
            return kind
        if author.chosen:
            return "calls"
        blend = _INLAND if kind == "inland" else _MIX_INLAND if author.inland else _MIX_AT_SEA
        return author.dice.deal([each for each in blend if each not in author.stock.blend.get("left_out", ())])

    def tracks(self, weak: Callable[[], str] = lambda: "") -> Iterator[tuple[str, dict[str, Any]]]:
        seen, manners = set[str](), map(manner_by, counter(self._plan.seed))
        while True:
            self._author.dice.weak = weak()
            kind = self._next_kind()
            for _ in range(TRIES_FOR_A_NEW_ONE):
                messages = _WRITERS[kind](self._author)
                if repr(messages) not in seen:
                    break
            seen.add(repr(messages))
            if not any("procedure" in message or "text" in message for message in messages):
                raise InputError(
                    Fault(tr("this rulebook lacks the procedures for that. Choose another kind."), "rules")
                )
            body: Mapping[str, object] = messages[0] if len(messages) == 1 else {"messages": messages}
            title = KINDS[kind]
            if self._plan.varies_manner(kind) and (style := next(manners)) != self._head["style"]:
                title, body = tr("{kind}, exam style", kind=title), {"style": style, **body}
            yield kind, {"title": title.translated(self._author.task_language), **body}

    def story_tracks(self, taken: Sequence[str], further: int) -> list[tuple[Episode, Track]]:
        """Only a distress message, which is to be taken down, is spoken in the level's style."""
        author = speaking.in_calls_language(self._author)

        def track_of(episode: Episode) -> Track:
            said = (*episode.before, *episode.call, *episode.after)
            parts = speaking.as_models(author, said)
            if episode.before and episode.before[0]["procedure"] == "distress":
                parts[0] = episode.before[0] | {"language": author.language}
            return self.composed({"messages": [episode.card, *parts]})

        has_dsc = load_rulebook(self._head["rules"]).has_alert
        return [(episode, track_of(episode)) for episode in story(author, taken, further, has_dsc=has_dsc)]

    def composed(self, track: dict[str, Any]) -> Track:
        return lesson_from(self.outline([track]), folder=self._plan.folder).tracks[0]

    def outline(self, tracks: list[dict[str, Any]]) -> dict[str, Any]:
        """Gives the tracks under the set's head, with the keys of a lesson file."""
        return {**self._head, "tracks": tracks}
