"""Marks the answers of answers.toml, and counts their results by label. See docs/marking.md.

Exits with 1 if a goal is missed. The set was counted once, so a later run only shows whether the marker got worse.
"""

import argparse
import sys
import tomllib
from collections import Counter
from pathlib import Path

from measuring import Table

import sayagain

KINDS, LABELS = ("copy", "translation", "call"), ("faultless", "reworded", "slip", "wrong")
RESULTS = ("right", "minor", "check", "wrong")
MOST_RIGHT_ONES_WRONG, LEAST_PROVED = 2, 0.9


def marked(answer: dict) -> sayagain.Marks:
    options = {"sender" if name == "from" else name: value for name, value in answer.get("options", {}).items()}
    given = {name: answer[name] for name in (*KINDS, "model") if name in answer}
    return sayagain.mark(answer.get("text", ""), **given, **options)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--faults", action="store_true", help="print each answer that misses a goal")
    options = parser.parse_args()
    counts: Counter[tuple[str, str, str]] = Counter()
    for answer in tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))["answer"]:
        kind, marks = next(kind for kind in KINDS if kind in answer), marked(answer)
        counts[kind, answer["label"], marks.result] += 1
        if options.faults and misses_a_goal(kind, answer["label"], marks.result):
            print(f"{answer['label']} ({answer['why']}) is {marks.result}: {answer[kind]}")
            print(*(f"  {m.verdict} {m.expected}: {m.remarks}" for m in marks.items if m.verdict != "right"), sep="\n")
    table = Table("Answers", *RESULTS)
    for kind in KINDS:
        for label in LABELS:
            if any(row := [counts[kind, label, result] for result in RESULTS]):
                table.row(f"{kind}, {label}", *row)
    passed = sum(counts[kind, "wrong", "right"] for kind in KINDS)
    convicted = sum(counts[kind, label, "wrong"] for kind in KINDS for label in LABELS[:-1])
    faultless = [counts["copy", "faultless", result] + counts["call", "faultless", result] for result in RESULTS]
    print(f"\nWrong ones that are right: {table.goal(str(passed), not passed)}")
    print(f"Right ones that are wrong: {table.goal(str(convicted), convicted <= MOST_RIGHT_ONES_WRONG)}")
    proved = table.goal(f"{faultless[0]} of {sum(faultless)}", faultless[0] >= LEAST_PROVED * sum(faultless))
    print(f"Faultless copies and calls that are right: {proved}")
    return int(table.missed)


def misses_a_goal(kind: str, label: str, result: str) -> bool:
    if label == "wrong":
        return result in ("right", "minor")
    return result == "wrong" or (label == "faultless" and kind != "translation" and result != "right")


if __name__ == "__main__":
    sys.exit(main())
