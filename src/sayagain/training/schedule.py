"""Says when something should come again. The gaps are those of FSRS, which goes through the history each time."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta

from fsrs import Card, Rating, Scheduler, State

from sayagain.training.history import Attempt

_RETRY = (timedelta(minutes=1),)  # what went wrong comes again in the same sitting, and what went right on another day
_ITEMS = Scheduler(learning_steps=_RETRY, relearning_steps=_RETRY, enable_fuzzing=False)
_OTHERS_BETWEEN = 3  # sooner than that, the answer is still in the ear
_LEAST_SHARE_FOR_HARD = 0.75
_DAY_S = 24 * 60 * 60


@dataclass(frozen=True)
class Clock:
    """The time is handed in. Days are those of the learner's own calendar."""

    now_s: float = 0
    utc_offset_s: int = 0

    @property
    def today(self) -> date:
        return self.day_of(self.now_s)

    def day_of(self, time_s: float) -> date:
        return _moment(time_s + min(max(self.utc_offset_s, -_DAY_S), _DAY_S)).date()


def key_of(kind: str, into: str, name: str) -> str:
    """The two directions of one text or term are learnt separately."""
    return f"{kind}/{into}/{name}"


def parts_of(key: str) -> tuple[str, str, str]:
    kind, _, rest = key.partition("/")
    into, _, name = rest.partition("/")
    return kind, into, name


def name_of(*texts: str) -> str:
    """A text is named by its words alone, so that it keeps its history in another file, place or level."""
    words = (word for text in texts for word in text.split())
    return hashlib.sha256(" ".join(words).encode(errors="replace")).hexdigest()[:16]


def due_day(results: Mapping[date, Sequence[bool]], longest_gap_days: int) -> date:
    """Gives the day on which a unit is to be repeated. All its results of one day are one review."""
    scheduler = Scheduler(
        learning_steps=(), relearning_steps=(), maximum_interval=longest_gap_days, enable_fuzzing=False
    )
    card = _new_card()
    for day, answers in sorted(results.items()):
        share = sum(answers) / len(answers)
        rating = Rating.Good if share == 1 else Rating.Hard if share >= _LEAST_SHARE_FOR_HARD else Rating.Again
        card, _ = scheduler.review_card(card, rating, datetime.combine(day, time(), UTC))
    return card.due.date()


def next_key(
    offered: Sequence[str],
    asked: Sequence[str],
    attempts: Iterable[Attempt],
    now_s: float,
    *,
    skipped_return: bool = False,
) -> str:
    """Chooses a term or track among `offered`, where the earlier wins a tie. `asked` are this sitting's keys.

    With `skipped_return`, what was asked and has never been answered is due.
    """
    now, wanted, seen = _moment(now_s), set(offered), set(asked)
    cards: dict[str, Card] = defaultdict(_new_card)
    percents: dict[str, int] = {}
    for attempt in (each for each in attempts if each.item in wanted):
        rating = Rating.Good if attempt.is_right else Rating.Again
        cards[attempt.item], _ = _ITEMS.review_card(cards[attempt.item], rating, _moment(attempt.time_s))
        percents[attempt.item] = attempt.percent
    names = {key: parts_of(key)[2] for key in (*offered, *asked)}
    times = Counter(names[key] for key in asked)
    between = min(_OTHERS_BETWEEN, len({names[key] for key in offered}) - 1)
    latest = {names[key] for key in asked[max(len(asked) - between, 0) :]}
    rested = [key for key in offered if names[key] not in latest]

    def standing(key: str) -> tuple[int, float]:
        """First come those with a fault last time, the worst first. Then the untried, then the most forgotten."""
        if key not in percents:
            return 1, 0
        if cards[key].state is not State.Review:
            return 0, percents[key]
        return 2, _ITEMS.get_card_retrievability(cards[key], now)

    def is_due(key: str) -> bool:
        if key not in percents:
            return skipped_return and key in seen
        return cards[key].due <= now or (cards[key].state is not State.Review and key not in seen)

    # What is due gets half the turns at most, so the rest is reached too. Two in a row serve both directions.
    if len(asked) % 4 < 2 and (due := [*filter(is_due, rested)]):
        return min(due, key=standing)
    return min(rested, key=lambda key: (times[names[key]], standing(key)))


def _new_card() -> Card:
    """With an id and a time, the library neither waits nor reads the clock."""
    return Card(card_id=0, due=_moment(0))


def _moment(time_s: float) -> datetime:
    return datetime.fromtimestamp(min(max(time_s, 0), 1e10), UTC)
