"""How many names a dictation spells, and how many ordinary words it spells by mistake.

python benchmarks/names.py [FILE.toml]
"""

import sys
import tomllib
from pathlib import Path

from sayagain.base.spelling import plain_capitals
from sayagain.text.compose import compose
from sayagain.text.items import Name
from sayagain.text.message import Message
from sayagain.text.settings import Settings


def words(name: str) -> list[str]:
    return plain_capitals(name).replace("-", " ").split()


def judge(text: str, labels: list[str]) -> tuple[list[str], list[str]]:
    """Returns the labels that were not spelled whole, and the spelled words that are in no label."""
    found = [item.text for item in compose(Message(text=text), Settings()).items if isinstance(item, Name)]
    missed = [
        label
        for label in labels
        if not any(f" {' '.join(words(label))} " in f" {' '.join(words(name))} " for name in found)
    ]
    labelled = {word for label in labels for word in words(label)}
    return missed, sorted({word for name in found for word in words(name)} - labelled)


def main(path: Path) -> None:
    messages = tomllib.loads(path.read_text(encoding="utf-8"))["message"]
    missed, wrong = [], []
    for message in messages:
        lost, extra = judge(message["text"], message["names"])
        missed += lost
        wrong += extra
    total = sum(len(message["names"]) for message in messages)
    print(f"Names spelled: {total - len(missed)} of {total} ({1 - len(missed) / total:.1%}). Missed: {missed}")
    print(f"Other words spelled: {len(wrong)} in {len(messages)} messages: {wrong}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_suffix(".toml"))
