"""Counts how many handouts give the course that their author meant.

    python benchmarks/handouts.py [FOLDER]

A folder holds handouts and `meant.yaml`. A handout is as meant if each track has exactly the words that are to be
heard. One that is not is "shown" if a doubt stands at a line that is wrong, and otherwise "silent". Translations,
questions and answers are counted apart, each in the track that it belongs to.
"""

import re
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import yaml

from sayagain.base.errors import InputError
from sayagain.lessons.draft import Draft, DraftTrack
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.marking import doubts_of, tracks_of_lines
from sayagain.lessons.formats.recognising import read_draft

Meant = list[dict[str, Any]]
KEPT = {"translation": "translation", "questions": "question", "answers": "answer"}


def bare(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def heard(track: DraftTrack) -> str:
    return bare("".join(part.text("narrator") + part.text("text") for part in track.parts))


def wrong_lines(draft: Draft, meant: Meant) -> set[int]:
    """Returns the lines that are heard wrongly, are missing, or lie between two messages whose border is wrong."""
    stream = [bare("".join(track["heard"])) for track in meant]
    owners, wrong = tracks_of_lines(draft.sheet), set[int]()
    track, last = 0, None
    for index, marked in enumerate(draft.sheet):
        text = bare(marked.line.text)
        found = next((at for at in range(track, len(stream)) if text and text in stream[at]), None)
        if marked.role != "heard":
            wrong |= {index} if found is not None and len(text) > 15 and marked.role != "speaker" else set()
        elif found is None:
            wrong.add(index)
        else:
            if last is not None and (found == track) != (owners[index] == owners[last]):
                wrong.update(range(last + 1, index + 1))
            track, last = found, index
    return wrong


def count_kept(draft: Draft, meant: Meant, counts: Counter[str]) -> None:
    tracks = {heard(track): track for track in draft.tracks}
    for each in meant:
        track = tracks.get(bare("".join(each["heard"])))
        for name, key in KEPT.items():
            texts = [each[name]] if isinstance(each.get(name), str) else each.get(name, [])
            kept = bare("".join(entry.text(key) for entry in track.entries)) if track else ""
            counts[name] += len(texts)
            counts[f"{name} kept"] += sum(bare(text) in kept for text in texts)


def main(folder: Path) -> None:
    counts = Counter[str]()
    for handout in yaml.load((folder / "meant.yaml").read_text("utf-8"), yaml.BaseLoader):
        path, meant = folder / handout["file"], handout["tracks"]
        try:
            draft = read_draft(path.read_bytes(), path.suffix, Findings(path.name))
        except InputError:
            draft = Draft(())
        doubts = {doubt.line for doubt in doubts_of(draft.sheet)}
        if [*map(heard, draft.tracks)] == [bare("".join(track["heard"])) for track in meant]:
            verdict = "as meant, with a doubt" if doubts else "as meant"
        elif not draft.tracks:
            verdict = "no track"
        else:
            verdict = "wrong, shown" if doubts & wrong_lines(draft, meant) else "wrong, silent"
        counts[verdict] += 1
        count_kept(draft, meant, counts)
        print(f"{verdict:24} {len(doubts):2} doubts  {path.name}")
    for name, count in sorted(counts.items()):
        print(f"{count:4} {name}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).with_name("blind_handouts"))
