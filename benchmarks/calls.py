"""Voices calls, hears them and marks them. Exits with 1 if a goal is missed. See docs/recognition.md."""

import argparse
import sys
from collections import Counter
from itertools import islice
from pathlib import Path

from measuring import Table
from spoken_calls import cases, rival, voicing
from spoken_calls.transcripts import Transcripts

from sayagain.sound.synthesis import Studio
from sayagain.training.marking import mark_call

MOST_FAULTED, LEAST_CAUGHT, MOST_CORES = 0.10, 0.95, 1.0  # half a call's length on two cores is its length on one


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="+", help=f"whose calls, of: {', '.join(voicing.GROUPS)}")
    parser.add_argument("--keep", type=Path, required=True, help="a folder for the sound and the transcripts")
    parser.add_argument("--run", default="transcripts", help="the transcripts' folder in it; those there are used")
    parser.add_argument("--whisper", choices=("tiny", "base"), help="listen with this size in place of small")
    parser.add_argument("--count", type=int, default=50, help="right calls of each group, and as many changed ones")
    parser.add_argument("--faults", action="store_true", help="print each call that is marked unfairly")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(voicing.GROUPS):
        parser.error(f"no such group: {', '.join(sorted(unknown))}")
    if options.whisper:
        rival.put_in_place(options.whisper, options.keep)
    transcripts = Transcripts(options.keep / options.run / (options.whisper or ""))
    return int(measure_calls(transcripts, options))


def measure_calls(transcripts, options):
    """Whether a goal is missed."""
    headings = ("Right calls", "Passed", "Only to check", "With a fault", "Before rescoring", "Places")
    table = Table("Voices", *headings, "Changed calls", "Not passed", "CPU for 30 s", "Waited for 30 s")
    with Studio() as studio:
        for group in options.groups:
            records = list(records_of(group, transcripts, studio, options))
            found = Counter(outcome(record, "heard", options.faults) for record in records)
            right = [record for record in records if not record["change"]]
            changed = len(records) - len(right)
            cpu_s, wall_s, length_s = (sum(each[key] for each in records) for key in ("cpu_s", "wall_s", "length_s"))
            table.row(
                *(group, len(right), found["passed"], found["unclear"]),
                table.goal(str(found["faulted"]), found["faulted"] <= MOST_FAULTED * len(right)),
                sum(outcome(record, "first") == "faulted" for record in right),
                sum(record["places"] for record in right),
                changed,
                table.goal(str(found["caught"]), found["caught"] >= LEAST_CAUGHT * changed),
                table.goal(f"{30 * cpu_s / length_s:.1f} s", cpu_s <= MOST_CORES * length_s),
                f"{30 * wall_s / length_s:.1f} s",
            )
    return table.missed


def records_of(group, transcripts, studio, options):
    speakers = voicing.GROUPS[group]
    pairs = cases.pairs(speakers[0].language, seed=1 + list(voicing.GROUPS).index(group))
    for number, pair in enumerate(islice(pairs, options.count)):
        speaker = speakers[number % len(speakers)]
        for case in pair:
            name = f"{group}-{number:03}-{'changed' if case.change else 'right'}"
            yield transcripts.kept(name) or transcripts.heard(
                name,
                voicing.sound_of(case.said, speaker, studio, options.keep),
                case.expected,
                speaker=f"{name}: {speaker}",
                expected=cases.stored(case.expected),
                change=case.change,
                said=case.said.text,
            )


def outcome(record, transcript, show=False):
    marking = mark_call(cases.restored(record["expected"]), record[transcript])
    faulty = [mark for mark in marking.marks if mark.verdict != "right"]
    if record["change"]:
        result = "caught" if faulty else "missed"
    else:
        result = "faulted" if marking.faults else "unclear" if faulty else "passed"
    if show and result not in ("passed", "caught"):
        print(f"{result}: {record['speaker']} {record['change']}")
        print(f"  said:  {record['said']}\n  heard: {record['heard']}")
        print(*(f"  {e.kind} {e.verdict}: {e.wrote!r} for {e.expected!r}" for e in faulty), sep="\n")
    return result


if __name__ == "__main__":
    sys.exit(main())
