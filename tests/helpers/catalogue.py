"""The texts that Babel finds in the source. Run this file to bring each messages.po up to date."""

import io
import tomllib
from contextlib import redirect_stderr
from functools import cache
from pathlib import Path

import polib
from babel.messages.extract import extract_from_dir
from babel.messages.frontend import parse_keywords

import sayagain
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE

ROOT = Path(__file__).parents[2]
PACKAGE = Path(sayagain.__file__).parent
TRANSLATED = [language for language in READER_LANGUAGES if language != SOURCE_LANGUAGE]
MAPPINGS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["babel"]["mappings"]


def extract_voice(file, keywords, comment_tags, options):
    """Gives Babel the texts of a voice's or a cast's file, which the program shows through `looked_up`."""
    voice = tomllib.load(file)
    return [(1, None, voice[key], []) for key in ("description", "licence") if key in voice]


@cache
def extracted(root=ROOT):
    """Returns the file, the context, the text and the plural of each call. What a call lacks is None."""
    methods = [(each["pattern"], each["method"]) for each in MAPPINGS]
    options = {each["pattern"]: each | {"keywords": parse_keywords(each.get("keywords", ()))} for each in MAPPINGS}
    with redirect_stderr(io.StringIO()):  # Babel warns of each f-string in a call, even of one that only fills a field
        return [
            (path, context, *(text if isinstance(text, tuple) else (text, None)))
            for path, _, text, _, context in extract_from_dir(root, methods, options, keywords={})
        ]


def catalogue(language):
    return polib.pofile(ROOT / "src/sayagain/base/locale" / language / "messages.po", wrapwidth=0)


def update(po):
    """Adds the new texts, drops those that are gone, and sorts by text. A place is a file, without a line."""
    files = {}
    for path, *key in extracted():
        files.setdefault(tuple(key), set()).add(path.removeprefix("src/sayagain/"))
    earlier = {(entry.msgctxt, entry.msgid): entry for entry in po}
    po.clear()
    for context, text, plural in sorted(files, key=lambda key: (key[1].casefold(), key[1], key[0] or "")):
        entry = earlier.get((context, text), polib.POEntry(msgctxt=context, msgid=text))
        if entry.msgid_plural != (plural or ""):
            entry.msgid_plural, entry.msgstr, entry.msgstr_plural = plural or "", "", {0: "", 1: ""} if plural else {}
        entry.occurrences = [(path, "") for path in sorted(files[context, text, plural])]
        po.append(entry)


if __name__ == "__main__":
    for language in TRANSLATED:
        po = catalogue(language)
        update(po)
        po.save(newline="\n")
        print(f"{po.fpath}: {len(po)} texts, {len(po.untranslated_entries())} to translate")
