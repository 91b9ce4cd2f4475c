"""Turns a text or a track into a task of the exam, with its title, its prompt and its time."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile, takewhile

from sayagain.base.locale import Translatable, sentences, tr
from sayagain.lessons import Track
from sayagain.text.compose import dictated
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.training.cards import title_of
from sayagain.training.exercises import MANNERS
from sayagain.training.exercises.story import Episode
from sayagain.training.marking import Translation, translation_of
from sayagain.training.schedule import key_of, name_of
from sayagain.training.task import Duty, Task, TaskKind, given_texts, translation_task
from sayagain.training.track_tasks import tasks_in, whole_task

WRITING_S = 15 * 60
READING_S = 5 * 60

# For each kind: its topic in the history, its title and its prompt.
_WORDING: dict[TaskKind, tuple[str, Translatable, Translatable]] = {
    "copy": (
        "dictation",
        tr("Dictation"),
        tr("Write down the message in the language in which you hear it. It is dictated once."),
    ),
    "translate-copy": (
        "translation",
        tr("Translation into German"),
        tr("Translate your copy of the dictation into German."),
    ),
    "translate": ("translation", tr("Translation into English"), tr("Translate this text into English.")),
    "read": (
        "read-aloud",
        tr("Read aloud"),
        tr("Read this message aloud for someone who takes it down: spell names, and repeat figures."),
    ),
    "speak": ("speak", tr("At the set"), tr("Set the radio, and make the call. You have two attempts.")),
}


def dictation(script: Script, *, manner: str) -> Task:
    """It ends in "End of Message". `manner`, if there is one, takes the place of the usual style of dictation."""
    is_usual = manner and script.settings.style == Settings.style
    ended = dictated(script, manner if is_usual else script.settings.style)
    task = _for_the_exam(Task("copy", Track((ended,)), item=key_of("file", "", name_of(script.written))))
    return replace(task, prompt=sentences(_WORDING["copy"][2], MANNERS.get(ended.settings.style)))


def copy_translation(script: Script) -> Task:
    """This task hands out no text: the candidate translates their own copy."""
    text = translation_from(script)
    item = key_of("translation", text.language, name_of(text.source))
    return _for_the_exam(Task("translate-copy", Track(()), translation=text, item=item))


def translation(text: Translation) -> Task:
    item = key_of("translation", text.language, name_of(text.model or text.source))
    return _for_the_exam(translation_task(text, Track(()), item))


def translation_from(script: Script) -> Translation:
    text = translation_of(Track((script,)))
    assert text  # it is no narrator's
    return text


def reading(track: Track) -> Task:
    """Takes the message that the track has read aloud, or else its only one."""
    text = next((task.messages[0] for task in tasks_in(track) if task.is_spoken), track.scripts[0])
    return _for_the_exam(Task("read", Track((text,)), given=given_texts(text)))


def speaking(track: Track, duty: Duty) -> Task:
    """Takes the first call of a file's track. Its model goes on until the narrator sets another task.

    What other stations say before it is heard, and is not on the card.
    """
    whole = whole_task(track)
    first, *later = dropwhile(lambda task: not task.is_spoken, tasks_in(track))
    further = takewhile(lambda task: not task.instruction.parts, later)
    told = whole.instruction.scripts
    said = given_texts(*(script for script in told if not script.message.narrator))
    card = tuple(text for text in whole.given if text not in said)
    model = [script for task in (first, *further) for script in task.model.scripts]
    task = Task("speak", Track((*told, *model), task=first.track.task), len(told), card, whole.facts)
    return replace(_for_the_exam(task), at_the_set="always", duty=duty)


def episode_task(episode: Episode, track: Track, recalled: Sequence[Script]) -> Task:
    card, *said = track.scripts
    call = said[len(episode.before)]
    task = _for_the_exam(Task("speak", Track((card, *said)), 1 + len(episode.before), given_texts(card)))
    task = replace(task, at_the_set="always", asks=episode.asks, recalled=tuple(recalled))
    task = replace(task, duty="further" if episode.is_further else "compulsory")
    if episode.asks == "dsc":
        return replace(
            task, title=tr("DSC distress alert"), prompt=tr("Use the set. You have two attempts."), topic="alert"
        )
    is_change = call.message.procedure == "reply"
    return replace(task, title=tr("Changing channel") if is_change else title_of(call))


def untitled(task: Task) -> Task:
    """Where the card does not name the call that is due, its title must not either."""
    return replace(task, title=_WORDING["speak"][1])


def _for_the_exam(task: Task) -> Task:
    """A task at the set has its two attempts in place of a clock."""
    topic, title, prompt = _WORDING[task.kind]
    time_s = {"speak": 0, "read": READING_S}.get(task.kind, WRITING_S)
    return replace(task, topic=topic, title=title, prompt=prompt, time_s=time_s)
