"""A user's file becomes text, as Notepad, Excel and NAVTEX receivers save it. What is not certain is refused."""

import codecs
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from typing import NoReturn

from sayagain.errors import BadValueError, quoted
from sayagain.locale import Translatable, sentences, tr

_MARKS = (
    *((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32")),  # the first begins like UTF-16's
    *((codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"), (codecs.BOM_UTF8, "utf-8")),
)
_SURELY_UTF_8 = re.compile(rb"\xc3[\x80-\xbf]|\xc2\xb0|\xe2\x80")  # an umlaut, a degree sign, a quote or a dash
_SAVE_AS_UTF_8 = tr('Save the file as UTF-8 (in Excel: "CSV UTF-8").')
_LINE_END = re.compile(r"\r\r\n|\r\n|\n\r|[\r\v\x85\u2028]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# Also a terminal's colour codes, whose "32m" would be read as metres. The joiner within an emoji stays.
_INVISIBLE = re.compile(
    r"[\xad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\ufeff]|\x1b\[[0-9;]{0,30}[mK]"
    r"|\u200d(?![\u2600-\u27bf\U0001f000-\U0001faff])"
)
_FENCE = re.compile(r"\A(\s*+)```\w*+ *+$(.*)^```\s*+\Z", re.DOTALL | re.MULTILINE)
_WIDE_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u3000]")
_SURROGATE = re.compile("[\ud800-\udfff]")

# UTF-8 that was read as Windows-1252, or a character that an earlier program gave up on.
GARBLED = re.compile("[ÃÂ][\xa1-\xbf„–œŸ˜…†‰]|â€|\ufffd")
# What other code pages (Mac, DOS, Central European, Cyrillic, Asian) look like when read as Windows-1252. Statistical
# detectors need more than the few umlauts of a short message, so the file is held to the one page that is likely.
_NOT_WESTERN = re.compile(
    rf"{GARBLED.pattern}|[a-zß-ÿ][ŠŽŸ]|[A-Za-z][‚ƒ„†‡ˆ‰‹“”•˜™›¡-¬®-³µ¶¸-¿÷][a-z]"
    r"|(?<!\S)[£¥¯™][a-z]|\d[¡ø] ?\d|[À-ÿ]{4}"
)
_UNUSUAL_LETTER = re.compile("[ŠšŽžŸŒœÌìÐðÑñÒòÙùÝýÞþÊêÃãÕõÛûÿ]|[æøè][áí]")
# Where a letter or sign beyond ASCII stands as it does in our users' texts.
_LIKELY = re.compile(r"[äöüßÄÖÜé]|(?<=[a-zA-Z])[åøæèç]|\d ?°|(?<!\w)[„“]\w|[\w.!?][“”](?!\w)| – |\w’")


class UndecodableError(BadValueError):
    def __init__(self, problem: Translatable, line: int = 0) -> None:
        super().__init__(problem)
        self.line = line
        """From 1; 0 for a file that is no text at all."""


@dataclass(frozen=True)
class Decoded:
    text: str
    """With `\\n` for every line end, and without control characters."""
    doubt: Translatable | None = None
    doubted_line: int = 0


def decode(data: bytes) -> Decoded:
    """Raises `UndecodableError`."""
    if encoding := _marked_encoding(data):
        try:
            return Decoded(_lines(data.decode(encoding)))
        except UnicodeDecodeError as error:
            _refuse_mixed(data, error, encoding)
    if data.count(0, 0, 4096) > 8:
        raise UndecodableError(tr("this is not a text file."))
    try:
        return Decoded(_lines(data.decode()))
    except UnicodeDecodeError as error:
        if _SURELY_UTF_8.search(data):
            _refuse_mixed(data, error)
        return _western(data)


def piped_as_utf_8(data: bytes, code_page: str) -> bytes:
    """Text in a console's `code_page` becomes UTF-8. A file that was sent through the pipe stays as it is."""
    if b"\0" in data or b"%PDF-" in data[:1024] or _marked_encoding(data) or _SURELY_UTF_8.search(data):
        return data
    with suppress(UnicodeDecodeError):
        return data.decode().encode()
    try:
        text = data.decode(code_page)
    except (UnicodeDecodeError, LookupError):
        return data
    is_western = len(_LIKELY.findall(data.decode("cp1252", "replace"))) > len(_LIKELY.findall(text))
    return data if is_western else text.encode()


def unfenced(text: str) -> str:
    """Without the backticks around a text that was copied from a chat or a Markdown page. Lines keep their numbers."""
    return _FENCE.sub(r"\1\2", text)


def tidy(text: str) -> str:
    """One value without what cannot be seen, so that two texts that look alike are alike."""
    return unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", _lines(text))).strip()


def word_at(text: str, index: int) -> str:
    """The quoted word around `index`."""
    before = re.split(r"[\s;,]", text[max(0, index - 20) : index])[-1]
    return quoted(before + re.split(r"[\s;,]", text[index : index + 20])[0])


def _lines(text: str) -> str:
    text = _LINE_END.sub("\n", text).replace("\f", "\n\n").replace("\u2029", "\n\n")
    text = re.sub(r"\xad(?= *\n)", "-", text)  # at a line's end, a soft hyphen shows
    return _WIDE_SPACE.sub(" ", _CONTROL.sub(" ", _INVISIBLE.sub("", text)))


def _marked_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # In UTF-16 without a mark, every other byte of Latin text is zero.
    even, odd = data[:4096:2], data[1:4096:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 0 not in low and high.count(0) > len(high) * 0.7:
            return encoding
    return ""


def _refuse_mixed(data: bytes, error: UnicodeDecodeError, encoding: str = "utf-8") -> NoReturn:
    before = _lines(data[: error.start].decode(encoding, "replace"))
    word = word_at(before + _lines(data[error.start :][:40].decode(encoding, "replace")), len(before))
    problem = tr(
        "{word} is not {encoding} like the rest of the file. Type it again.", word=word, encoding=encoding.upper()
    )
    raise UndecodableError(sentences(problem, _SAVE_AS_UTF_8), before.count("\n") + 1)


def _western(data: bytes) -> Decoded:
    text = _lines(data.decode("cp1252", "replace"))
    if odd := _NOT_WESTERN.search(text):
        problem = tr(
            "{word} is neither UTF-8 nor Windows-1252, so its letters are not certain.", word=word_at(text, odd.start())
        )
        raise UndecodableError(sentences(problem, _SAVE_AS_UTF_8), text.count("\n", 0, odd.start()) + 1)
    if odd := _UNUSUAL_LETTER.search(text):
        doubt = tr(
            "the file was read as Windows-1252, which gives {word}. Is that wrong?", word=word_at(text, odd.start())
        )
        return Decoded(text, sentences(doubt, _SAVE_AS_UTF_8), text.count("\n", 0, odd.start()) + 1)
    return Decoded(text)
