"""How the time of marking grows with ten times the text. Exits with 1 if a goal is missed. See docs/marking.md."""

import sys
import time
from itertools import islice

from measuring import Table

from sayagain.base.limits import MESSAGE_CHARACTERS
from sayagain.text.compose import compose_typed
from sayagain.training.exercises import Plan, exercises
from sayagain.training.marking import mark_call

FACTOR, MOST_GROWTH, MOST_S = 10, 12, 3.0


def dictations(seed: int) -> str:
    tracks = (each.track for each in islice(exercises(Plan("dictation", 2, seed)), 150))
    return " ".join(script.written for track in tracks for script in track.scripts)


def seconds(message: str, call: str, characters: int) -> float:
    """Returns the least of three times."""
    script, times = compose_typed({"text": message[:characters]}, {}), []
    for _ in range(3):
        start_s = time.process_time()
        mark_call(script, call[:characters])
        times.append(time.process_time() - start_s)
    return min(times)


def main() -> int:
    text = dictations(1)
    calls = {"the message itself": text, "other messages": dictations(2), "figures in words": "five four one " * 1500}
    lengths = (MESSAGE_CHARACTERS // FACTOR, MESSAGE_CHARACTERS)
    table = Table("The call is", *(f"{length:,} characters" for length in lengths), f"Growth, at most {MOST_GROWTH}")
    for name, call in calls.items():
        short_s, long_s = (seconds(text, call, length) for length in lengths)
        growth = table.goal(f"{long_s / short_s:.1f}", long_s <= MOST_GROWTH * short_s)
        table.row(name, f"{short_s:.2f} s", table.goal(f"{long_s:.2f} s", long_s <= MOST_S), growth)
    return int(table.missed)


if __name__ == "__main__":
    sys.exit(main())
