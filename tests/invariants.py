"""What must hold for any text. The property test and the fuzzer share it."""

import re
import unicodedata

from sayagain import InputError
from sayagain import items as kinds
from sayagain.compose import compose
from sayagain.languages.characters import CHARACTERS
from sayagain.message import Message
from sayagain.settings import Settings
from sayagain.spoken import sections


def check_any_text(text, language, style):
    try:
        script = compose(Message(text=text), Settings(language=language, style=style))
    except InputError:
        assert not any(c.isdecimal() for c in text) or "ZCZC" in text
        return
    for phrase in script.phrases:
        for word in phrase.words:
            assert word.text
            assert all(c.isalpha() or c in "'-" for c in word.text), word
    starts = [item.start for item in script.items]
    assert starts == sorted(starts)
    assert [index for section in sections(script) for index in section.phrases] == list(range(len(script.phrases)))
    _check_digits(script)


def _check_digits(script):
    """Each written digit belongs to an item, which says all of its digits in order."""
    unread, said = list(script.written), {}
    for phrase in script.phrases:
        for index in phrase.items if not phrase.is_repetition else ():
            said.setdefault(index, []).extend(word.text.lower() for word in phrase.words)
    for index, item in enumerate(script.items):
        written = _digits(script.written[item.start : item.end])
        if isinstance(item, kinds.Break) or not written:
            continue
        unread[item.start : item.end] = " " * (item.end - item.start)
        if _is_said_as_numbers(item, script):
            assert _numbers_are_kept(item, script.written[item.start : item.end]), item
        else:
            heard = iter("".join(CHARACTERS.get(word, "") for word in said.get(index, [])))
            assert all(digit in heard for digit in written), item
    assert not _digits(re.sub(r"\w?ZCZC(?: {1,3}[A-Z_*]{2}[\d_*]{2})?", "", _plain_spaces("".join(unread))))


def _is_said_as_numbers(item, script):
    """Sixteenth, zwölf, two thousand; decimal degrees; and the count in "Mayday x3"."""
    written = script.written[item.start : item.end]
    if isinstance(item, kinds.Position):
        return bool(re.search(r"(?<![\d'’′:°-])(?<!\d[.,])\d+[.,]\d", written)) and not re.search(r"\d[ -]+\d", written)
    in_german = isinstance(item, kinds.Quantity | kinds.Channel | kinds.Kilometre | kinds.Designation | kinds.Name)
    return (
        isinstance(item, kinds.Date | kinds.Ordinal | kinds.SignalWord | kinds.Words)
        or (in_german and item.language == "de")
        or getattr(item, "whole", False)
        or getattr(item, "clock", False)
        or (isinstance(item, kinds.Name) and not _digits(item.text))
    )


def _numbers_are_kept(item, written):
    if isinstance(item, kinds.Position | kinds.SignalWord | kinds.Words | kinds.Name):
        return True
    if isinstance(item, kinds.Date):
        held = {item.day, item.until, item.month, int(item.year or 0)}
        return {int(number) for number in re.findall(r"\d+", written)} <= held
    fields = ("number", "numbers", "digits", "text", "until")
    held = iter(_digits("".join(str(getattr(item, field, "")) for field in fields)))
    return all(digit in held for digit in _digits(written).replace("0", ""))


def _digits(text):
    return "".join(str(unicodedata.decimal(c)) for c in text if c.isdecimal())


def _plain_spaces(text):
    return "".join(c if c.isprintable() and not c.isspace() else " " for c in text)
