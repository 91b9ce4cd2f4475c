"""Prints what the learner's history shows."""

from sayagain.base.locale import separated, tr
from sayagain.cli.terminal import tell
from sayagain.training.history_file import HistoryFile
from sayagain.training.sitting import Trainer

_SHOWN_ATTEMPTS = 10


def show_progress() -> None:
    """Raises `MachineError` for a history that cannot be read."""
    progress = Trainer(HistoryFile()).call("progress", {})
    percents = progress["latest"]
    if not percents:
        tell(tr("There is no history yet. Start one with: sayagain quiz"))
        return
    latest, earlier = percents[-_SHOWN_ATTEMPTS:], percents[-2 * _SHOWN_ATTEMPTS : -_SHOWN_ATTEMPTS]
    scores = ", ".join(map(str, latest))
    tell(tr("Exercises so far: {count}. Latest scores: {scores} %.", count=progress["count"], scores=scores))
    if earlier:
        now, before = (sum(each) // len(each) for each in (latest, earlier))
        tell(tr("Their average is {now} %. Before them it was {before} %.", now=now, before=before))
    if progress["weakest"]:
        weakest = (
            tr("{character} ({missed} of {heard})", character=w["character"], missed=w["missed"], heard=w["heard"])
            for w in progress["weakest"]
        )
        tell(tr("Missed most often: {characters}.", characters=separated(", ", weakest)))
