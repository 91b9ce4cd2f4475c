"""Takes fresh texts and calls for an exam from the exercise generator."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from random import Random

from sayagain.lessons import Track
from sayagain.text.script import Script
from sayagain.training.exam import making
from sayagain.training.exercises import LEVEL_SETTINGS, Plan, exercises, story_tracks
from sayagain.training.exercises.dice import TRIES_FOR_A_NEW_ONE
from sayagain.training.exercises.speaking import FIRST_LEVEL_TO_DECIDE
from sayagain.training.exercises.story import shares_a_clause
from sayagain.training.marking import Translation, translation_of
from sayagain.training.task import Task


class FreshMaterial:
    """No text is given twice, and none tells of the same event as one of those that a paper has `taken`."""

    def __init__(self, plan: Plan, rules: str) -> None:
        self.plan = replace(plan, settings={**LEVEL_SETTINGS[plan.level], **plan.settings, "rules": rules})
        self.dice = Random(plan.seed)
        self._rows: dict[tuple[str, ...], Iterator[Track]] = {}

    def dictation(self, taken: Sequence[str]) -> Script:
        return self._unlike(taken, lambda: self.next("dictation"))[1]

    def translation(self) -> Translation:
        """A user's stock may have texts that are the same in both languages, which are passed over."""
        while not (task := translation_of(self.next("dictation"), back=True)):
            pass
        return task

    def reading(self, taken: Sequence[str]) -> Task:
        return making.reading(self._unlike(taken, lambda: self.next("read-aloud"))[0])

    def story(self, taken: Sequence[str], further: int) -> list[Task]:
        plan, tasks = replace(self.plan, seed=self.dice.randrange(10**9)), list[Task]()
        for episode, track in story_tracks(plan, taken, further):
            maydays = [script for task in tasks for script in task.heard if script.message.procedure == "distress"]
            task = making.episode_task(episode, track, maydays if episode.recalls else ())
            tasks.append(making.untitled(task) if plan.level >= FIRST_LEVEL_TO_DECIDE else task)
        return tasks

    def next(self, kind: str, *procedures: str) -> Track:
        key = (kind, *procedures)
        if key not in self._rows:
            # With one seed for all, every task would have the same ship.
            plan = replace(self.plan, kind=kind, procedures=procedures, seed=self.dice.randrange(10**9))
            self._rows[key] = (exercise.track for exercise in exercises(plan))
        return next(self._rows[key])

    def _unlike(self, taken: Sequence[str], make_up: Callable[[], Track]) -> tuple[Track, Script]:
        for _ in range(1 if self.plan.edition else TRIES_FOR_A_NEW_ONE):
            track = make_up()
            script = next(script for script in track.scripts if not script.message.narrator)
            if not shares_a_clause(script.message.text, taken):
                break
        return track, script
