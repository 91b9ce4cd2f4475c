"""A dash is "to", "minus", a pause or a mere joint. A stroke is a pause too, where it parts two words."""

import re

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.text.items import Break, Literally
from sayagain.text.notation.readings import fitting_reading
from sayagain.text.notation.scan import Found, Scan

_DASHES = re.compile(r"-+")
_STROKES = re.compile(r"/+")


def dash(scan: Scan) -> Found:
    if not (match := scan.match(_DASHES)):
        return None
    if len(match[0]) > 2:  # a rule drawn across the page
        return scan.pass_over(match.end(), "layout", mark=",")
    if not (reading := fitting_reading(scan, "dash", match.end())):
        return [_with_its_figures(scan, match.end())]
    if reading.say:
        return [scan.take_words(match.end(), reading.say)]
    pause = scan.take(match.end(), Break(mark=","))
    return [pause] if reading.means == "pause" else []


def stroke(scan: Scan) -> Found:
    if not (match := scan.match(_STROKES)):
        return None
    if len(match[0]) > 1:  # a teleprinter's separator
        return scan.pass_over(match.end(), "frame", mark=",")
    reading = fitting_reading(scan, "stroke", match.end())
    if reading and reading.say:
        return [scan.take_words(match.end(), reading.say)]
    return [scan.take(match.end(), Break(mark=","))] if reading and reading.means == "pause" else None


def _with_its_figures(scan: Scan, end: int) -> Literally:
    """Takes an undecided dash. The warning quotes its neighbours too, since a dash alone could not be found."""
    left, right = scan.text[max(scan.at - 20, 0) : scan.at], scan.text[end : end + 20]
    words = re.split(r"\s", left)[-1] + "-" + re.split(r"\s", right)[0]
    doubt = tr('in {words} it may be "to" or "minus". Write it out', words=quoted(words.strip(".,;:()")))
    return scan.take(end, Literally(text="-", doubt=doubt, is_undecided=True))
