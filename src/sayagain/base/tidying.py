"""Removes from a text what cannot be seen in it, whatever kind of file it came from."""

import re
import unicodedata

from sayagain.base.errors import quoted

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

# What nobody types: the bytes of one UTF-8 sign as several, a sign that a program gave up on, a sign or a capital in
# the middle of a word, or another sign in the place of a degree's.
GARBLED = re.compile("[ÃÂ][\xa1-\xbf„–œŸ˜…†‰]|â€|\ufffd|[A-Za-z][„”ŠŸ§³÷▀][a-z]|[0-9](?:[¡░]|ø[0-9])")


def plain_text(text: str) -> str:
    """Turns every line end into `\\n`, and removes control characters and invisible signs."""
    text = _LINE_END.sub("\n", text).replace("\f", "\n\n").replace("\u2029", "\n\n")
    text = re.sub(r"\xad(?= *\n)", "-", text)  # at a line's end, a soft hyphen shows
    return _WIDE_SPACE.sub(" ", _CONTROL.sub(" ", _INVISIBLE.sub("", text)))


def tidy(text: str) -> str:
    """Cleans and trims one value, so that two texts that look alike are equal."""
    return unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", plain_text(text))).strip()


def unfenced(text: str) -> str:
    """Removes the backticks around a text that was copied from a chat or from Markdown. Lines keep their numbers."""
    return _FENCE.sub(r"\1\2", text)


def word_at(text: str, index: int) -> str:
    """Returns the word around `index`, in quotes."""
    before = re.split(r"[\s;,]", text[max(0, index - 20) : index])[-1]
    return quoted(before + re.split(r"[\s;,]", text[index : index + 20])[0])
