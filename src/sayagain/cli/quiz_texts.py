"""What the quiz prints before and after an answer, and about the history."""

from sayagain.base.locale import separated, tr
from sayagain.cli.terminal import printable, tell
from sayagain.text.languages import language_for
from sayagain.training.history import Progress
from sayagain.training.sitting import Question

_SHOWN_ATTEMPTS = 10


def show_given(question: Question) -> None:
    if task := question.translation:
        tell(tr("Translate into {language}:", language=language_for(task.language).name))
    for given in question.given:
        print(printable(f"\n{given.text}"))
    if question.given:
        print()


def show_solution(question: Question, wrote: str) -> None:
    task, track = question.translation, question.exercise.track
    if task and question.term:
        print(printable(f"\n{task.source} = {task.model}\n"))
    elif task:
        for heading, text in ((tr("Your translation:"), wrote), (tr("Model translation:"), task.model)):
            if text:
                print()
                tell(heading)
                print(printable(text))
        print()
        if not task.model:
            tell(tr("This text has no model translation."))
        if wrote:
            tell(tr("Only figures, names and nautical terms were marked. Judge the rest yourself."))
    else:
        is_shown = len(question.given) > len(question.task)  # then the key is how it is spoken
        if question.conversation:
            print()
            tell(tr("The model:"))
        for script in track.scripts[len(question.task) :]:
            if question.asks == "speaking" or not script.message.narrator:
                print(printable(f"\n{script.text if is_shown else script.written}"))
                if script.message.translation:
                    print(printable(f"({script.message.translation})"))
        print(printable(f"({track.translation})\n") if track.translation else "")


def show_progress(progress: Progress) -> None:
    percents = [attempt.percent for attempt in progress.attempts]
    if not percents:
        tell(tr("There is no history yet. Start one with: sayagain quiz"))
        return
    latest, earlier = percents[-_SHOWN_ATTEMPTS:], percents[-2 * _SHOWN_ATTEMPTS : -_SHOWN_ATTEMPTS]
    tell(
        tr(
            "Exercises so far: {count}. Latest scores: {scores} %.",
            count=len(percents),
            scores=", ".join(map(str, latest)),
        )
    )
    if earlier:
        now, before = (sum(each) // len(each) for each in (latest, earlier))
        tell(tr("Their average is {now} %. Before them it was {before} %.", now=now, before=before))
    if progress.weakest:
        weakest = (
            tr("{character} ({missed} of {heard})", character=weak.character, missed=weak.missed, heard=weak.heard)
            for weak in progress.weakest
        )
        tell(tr("Missed most often: {characters}.", characters=separated(", ", weakest)))
