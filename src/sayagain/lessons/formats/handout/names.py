"""What a header, a lead or a caption calls the text that it stands over or before."""

import re
from functools import lru_cache

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Line
from sayagain.lessons.formats.headers import NOTE, column_named, language_named

OF_A_KEY = ("translation", "solution", "answer")
PARTS_OF_AN_EXERCISE = (*OF_A_KEY, "question", "words", "note", "task", "national")
_MOST_WORDS = 5
# The first that fits holds: "Antworten zu den Fragen" are answers, and "Fragen zum Text" questions.
_NAMES = {
    name: cues.words(rf"(?:\S+ )?<{key}>(?: .*)?")
    for name, key in (
        ("translation", "name_of_translation"),
        ("solution", "name_of_solution"),
        ("answer", "name_of_answer"),
        ("question", "name_of_question"),
        ("words", "name_of_word_list"),
        ("note", "name_of_note"),
        ("task", "name_of_task"),
        ("text", "name_of_text"),
    )
}
_OF_COLUMNS = {"from": "speaker", "narrator": "narrator", "track": "title", NOTE: "note"}
_BEFORE_A_LANGUAGE = cues.words(r"\A<before_a_language> ")
_SPEAKER = cues.words(r"<name_of_speaker>")


@lru_cache(maxsize=1024)
def named(text: str, *, in_table: bool = False) -> str:
    """Returns a name that `weights.toml` has evidence for, such as `translation`, or an empty text.

    In a table, the name may also be the key of a lesson, such as `procedure`.
    """
    bare = " ".join(re.sub(r"[^\w#]+", " ", text[:80]).split())
    if not text or len(text) > 80 or len(bare.split()) > _MOST_WORDS or cues.is_address(text) or ": " in text:
        return ""
    if code := language_named(_BEFORE_A_LANGUAGE.sub("", bare)):
        return "international" if cues.is_international(code) else "national"
    if in_table and _SPEAKER.fullmatch(bare):
        return "speaker"
    name = next((name for name, words in _NAMES.items() if words.fullmatch(bare)), "")
    name = "" if name == "text" and not in_table and len(bare.split()) > 3 else name
    column = column_named(bare) if in_table else ""
    return name or _OF_COLUMNS.get(column, column)


def named_by(line: Line) -> str:
    """Returns what a label such as "Frage 2" or "Lösung zu 3" calls its text. "Aufgabe 2" may be anything."""
    title = line.label.title if line.label else ""
    if re.fullmatch(r"[A-Z]\d+", title) and "?" in line.text:
        return "question"
    return named(title) if named(title) in (*OF_A_KEY, "question") else ""


def caption_name(line: Line) -> str:
    """Returns what a line that says nothing else, such as "Fragen:", calls the lines below it."""
    if line.is_lead or line.beside or line.is_header or line.style in ("title", "frame"):
        return ""
    is_bare = not line.text.endswith((".", "?", "!")) and (line.text.endswith(":") or not line.name)
    name = named(line.text) if is_bare else ""
    is_title = line.label or len(line.text.split()) > 2
    # "Erste Meldung – Kollision" is a title, under which there may be more than the text.
    return "" if name == "text" and is_title and not line.text.endswith(":") else name
