"""Voices calls, hears them and marks them. Exits with 1 if a goal is missed. See docs/recognition.md."""

import argparse
import sys
from collections import Counter
from itertools import islice
from pathlib import Path

from measuring import Table
from spoken_calls import cases, people, rival, voicing
from spoken_calls.transcripts import Transcripts

from sayagain.sound.synthesis import Studio
from sayagain.training.marking import mark_call, vocabulary_of

MOST_FAULTED, LEAST_CAUGHT, MOST_CORES = 0.10, 0.95, 1.0  # half a call's length on two cores is its length on one


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"whose calls, of: {', '.join(voicing.GROUPS)}")
    parser.add_argument("--keep", type=Path, required=True, help="a folder for the sound and the transcripts")
    parser.add_argument("--run", default="transcripts", help="the transcripts' folder in it; those there are used")
    parser.add_argument("--whisper", choices=("tiny", "base"), help="listen with this size in place of small")
    parser.add_argument("--count", type=int, default=50, help="right calls of each group, and as many changed ones")
    parser.add_argument("--no-vocabulary", action="store_true", help="tell the recogniser nothing of the call")
    parser.add_argument("--digits", type=Path, help="a folder of the Free Spoken Digit Dataset's recordings")
    parser.add_argument("--code-words", type=Path, help="Asterisk's folder of sounds, in G.722")
    parser.add_argument("--recordings", type=int, default=3, help="of each of these people")
    parser.add_argument("--faults", action="store_true", help="print each call that is marked unfairly")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(voicing.GROUPS):
        parser.error(f"no such group: {', '.join(sorted(unknown))}")
    if options.whisper:
        rival.put_in_place(options.whisper, options.keep)
    transcripts = Transcripts(options.keep / options.run / (options.whisper or ""))
    speakers = people.digit_speakers(options.digits) if options.digits else {}
    speakers |= people.code_word_speakers(options.code_words) if options.code_words else {}
    if not (options.groups or speakers):
        parser.error("name a group, or a folder that holds people's recordings")
    if speakers:
        measure_people(speakers, transcripts, options.recordings)
    return int(bool(options.groups) and measure_calls(transcripts, options))


def measure_people(speakers, transcripts, count):
    table = Table("Speaker", "Words", "Wrong", "Not understood")
    for speaker, takes in speakers.items():
        total = Counter()
        for name in (f"{speaker}-{number}" for number in range(count)):
            if not (record := transcripts.kept(name)):
                said, sound = people.recording(takes, name)
                record = transcripts.heard(name, sound, "en", (), said=said)
            total += people.tally(record["said"], record["heard"])
        table.row(speaker, total["said"], total["wrong"], total["unsure"])
    print()


def measure_calls(transcripts, options):
    """Whether a goal is missed."""
    headings = ("Right calls", "Passed", "Only not understood", "Given a fault", "Changed calls", "Not passed")
    table = Table("Voices", *headings, "Allowed by the marker", "CPU for 30 s", "Waited for 30 s")
    with Studio() as studio:
        for group in options.groups:
            records = list(records_of(group, transcripts, studio, options))
            found = Counter(outcome(record, options.faults) for record in records)
            right = found["passed"] + found["unclear"] + found["faulted"]
            changed = found["caught"] + found["missed"] + found["allowed"]
            cpu_s, wall_s, length_s = (sum(each[key] for each in records) for key in ("cpu_s", "wall_s", "length_s"))
            table.row(
                *(group, right, found["passed"], found["unclear"]),
                table.goal(str(found["faulted"]), found["faulted"] <= MOST_FAULTED * right),
                changed,
                table.goal(str(found["caught"]), found["caught"] >= LEAST_CAUGHT * changed),
                found["allowed"],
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
                case.said.language,
                () if options.no_vocabulary else vocabulary_of(case.expected),
                speaker=f"{name}: {speaker}",
                expected=cases.stored(case.expected),
                change=case.change,
                said=case.said.text,
            )


def outcome(record, show):
    script = cases.restored(record["expected"])
    marking = mark_call(script, record["heard"])
    faulty = [element for element in marking.elements if element.verdict != "right"]
    if record["change"]:
        result = "allowed" if mark_call(script, record["said"]).is_right else "missed"
        result = result if marking.is_right else "caught"
    elif marking.is_right:
        result = "passed"
    else:
        result = "unclear" if faulty and all(element.verdict == "unclear" for element in faulty) else "faulted"
    if show and result not in ("passed", "caught"):
        print(f"{result}: {record['speaker']} {record['change']}")
        print(f"  said:  {record['said']}\n  heard: {record['heard']}")
        print(*(f"  {e.kind} {e.verdict}: {e.said!r} for {e.expected!r}" for e in faulty), sep="\n")
    return result


if __name__ == "__main__":
    sys.exit(main())
