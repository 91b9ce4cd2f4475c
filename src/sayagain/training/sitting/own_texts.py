"""Draws tasks from the tracks of the learner's own file."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import Translatable, tr
from sayagain.lessons import Track
from sayagain.text.ensemble import Ensemble
from sayagain.text.languages import language_for
from sayagain.training.exercises import LEVEL_SETTINGS
from sayagain.training.history import Progress
from sayagain.training.marking import Translation, translation_of
from sayagain.training.schedule import Clock, key_of, name_of, next_key, parts_of
from sayagain.training.sitting.sources import Files, Source, keys_of, next_direction, parse_language
from sayagain.training.sitting.state import Draw, State, lost_texts
from sayagain.training.task import Task, translation_task
from sayagain.training.track_tasks import whole_task

_LISTED_TRACKS = 10


class OwnTasks(Source):
    """In order, each track comes once. Shuffled, they go on without end, and those that went badly come back."""

    def __init__(self, state: State, files: Files) -> None:
        if not files.read:
            raise lost_texts(state.order)
        order = self._order = state.order
        self._seed = state.seed
        self._into = parse_language(order.into, "into")
        self._kind = "translation" if order.kind == "translation" else "role" if order.takes_role else "file"
        lesson = files.read({**LEVEL_SETTINGS.get(order.level or 0, {}), **order.settings})
        self.tracks = lesson.tracks
        if not 1 <= order.first_track <= len(self.tracks):
            problem = tr(
                "there is no track {number}. Choose from 1 to {last}.", number=order.first_track, last=len(self.tracks)
            )
            raise InputError(Fault(problem, "start"))
        draws = {number: self._draws(number) for number in range(order.first_track, len(self.tracks) + 1)}
        self._choices = [each for each in draws.values() if each]
        if not self._choices:
            raise InputError(Fault(self._lack(), "into" if self._into else "kind"))
        self.warnings = lesson.warnings
        self.notices = _left_out([number for number, each in draws.items() if not each])
        self.ensemble = Ensemble(track.scripts for track in self.tracks)

    def draw(self, drawn: Sequence[Draw], progress: Progress, clock: Clock) -> Draw | None:
        asked = keys_of(self._kind, drawn)
        into = self._into or next_direction(asked)
        draws = [next((d for d in each if parts_of(d.key)[1] == into), each[0]) for each in self._choices]
        if not self._order.is_shuffled:
            at = len(asked) % len(draws)
            return draws[at] if at or not asked else None
        Random(f"{self._seed}/{len(asked)}").shuffle(draws)
        offered = {draw.key: draw for draw in draws}
        return offered[next_key(list(offered), asked, progress.attempts, clock.now_s)]

    def task(self, drawn: Sequence[Draw]) -> Task | None:
        """A track is found by its words, in case the file has been edited around it."""
        wanted = drawn[-1]
        numbers = [draw.number for each in self._choices for draw in each if draw.key == wanted.key]
        if not numbers:
            return None
        track = self.tracks[(wanted.number if wanted.number in numbers else numbers[0]) - 1]
        if into := parts_of(wanted.key)[1]:
            task = translation_task(next(each for each in _translations(track) if each.language == into), track)
        else:
            task = whole_task(track, taking_role=self._order.takes_role)
            task = replace(task, topic="speak" if task.is_spoken else self._kind)
        return replace(task, title=track.title, level=self._order.level or 0, item=wanted.key)

    def _draws(self, number: int) -> list[Draw]:
        """Gives one draw for each way in which the track can be asked."""
        track = self.tracks[number - 1]
        directions = [""]
        if self._kind == "translation":
            directions = [each.language for each in _translations(track) if self._into in (None, each.language)]
        name = name_of(*(script.written for script in track.scripts))
        return [Draw(key_of(self._kind, into, name), number=number) for into in directions]

    def _lack(self) -> Translatable:
        if not self._into:
            return tr("these tracks hold only a narrator's words, so there is nothing to translate.")
        return tr(
            "no track has a text to translate into {language}. Add translations, or choose the other direction.",
            language=language_for(self._into).name,
        )


def _translations(track: Track) -> list[Translation]:
    return [each for back in (False, True) if (each := translation_of(track, back=back))]


def _left_out(numbers: list[int]) -> tuple[Translatable, ...]:
    listed = ", ".join(map(str, numbers[:_LISTED_TRACKS])) + " …" * (len(numbers) > _LISTED_TRACKS)
    text = tr("These tracks have no text to translate that way, and are left out: {numbers}", numbers=listed)
    return (text,) if numbers else ()
