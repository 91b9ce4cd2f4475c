"""Turns a text or a track into a task of the exam."""

import re
from dataclasses import replace

from sayagain.lessons import Track
from sayagain.lessons.uses import tasks_of
from sayagain.text.compose import compose
from sayagain.text.items import Break, End
from sayagain.text.languages import language_for
from sayagain.text.message import Message
from sayagain.text.script import Script
from sayagain.training.exam.paper import SPEAKING_S, WRITING_S, ExamTask
from sayagain.training.marking import Translation, translation_of
from sayagain.training.sitting.cards import facts_card


def dictation(script: Script) -> ExamTask:
    return ExamTask("dictation", script.language, WRITING_S, model=Track((_ended(script),)))


def copy_translation(script: Script) -> ExamTask:
    """It hands out no text: the candidate translates their own copy."""
    task = translation_from(script)
    return ExamTask("copy-translation", task.language, WRITING_S, translation=task)


def translation(task: Translation) -> ExamTask:
    return ExamTask("translation", task.language, WRITING_S, task.source, task.source_language, translation=task)


def translation_from(script: Script) -> Translation:
    task = translation_of(Track((script,)))
    assert task  # it is no narrator's
    return task


def reading(track: Track) -> ExamTask:
    text = Track(track.parts[_answer_at(track) :]).scripts[0]
    return ExamTask("read-aloud", text.language, SPEAKING_S, text.written, text.language, model=Track((text,)))


def speaking(track: Track, *, with_facts: bool = False) -> ExamTask:
    """Of a track with several calls to make, the first. `with_facts` adds what the worksheet's card has."""
    at = _answer_at(track)
    card, rest = Track(track.parts[:at]).scripts, Track(track.parts[at:])
    further = [task.script for task in tasks_of(track) if task.kind == "instruction"]
    end = next((index for index, part in enumerate(rest.parts) if any(part is each for each in further)), None)
    model = Track(tuple(part for part in rest.parts[:end] if isinstance(part, Script)))
    call = model.scripts[0]
    given = "\n".join(script.written for script in card)
    facts = facts_card(call.message, given) if with_facts else ()
    return ExamTask("speak", call.language, SPEAKING_S, given, card[0].language, facts, model)


def _answer_at(track: Track) -> int:
    """The index of the first model of what the learner speaks. In a track of one text, that text."""
    model = next((task.script for task in tasks_of(track) if task.is_spoken), track.scripts[0])
    return next(at for at, part in enumerate(track.parts) if part is model)


def _ended(script: Script) -> Script:
    """With End of Message as its last phrase. That is only spoken, so it is neither marked nor to be translated."""
    words = str(language_for(script.language).data("spoken")["words"]["end"])
    last = next((item for item in reversed(script.items) if not isinstance(item, Break)), None)
    if isinstance(last, End) or re.search(rf"(?i)\b{re.escape(words)}\W*$", script.written):
        return script
    (phrase,) = compose(
        Message(f"{words}."), replace(script.settings, language=script.language, style="on-air")
    ).phrases
    end = End(start=len(script.written), end=len(script.written), language=script.language)
    phrases = (*script.phrases, replace(phrase, items=(len(script.items),)))
    return replace(script, items=(*script.items, end), phrases=phrases)
