"""Courses and bearings."""

import re

from sayagain.base.locale import tr
from sayagain.base.spelling import folded
from sayagain.text.items import Bearing
from sayagain.text.languages.patterns import LanguageRegex
from sayagain.text.notation.readings import means
from sayagain.text.notation.scan import NUMBER_END, WORD_END, Found, Scan, with_decimal_point

_BEARING = LanguageRegex(
    r"(?P<degrees>\d{1,3}(?:[.,]\d)?)"
    rf"(?:(?P<unit> ?°(?! ?[CF]\b)| ?<degrees>{WORD_END})|(?=[TM]\b)|{NUMBER_END})"
    r"(?P<north> ?(?P<bracket>\()?(?P<letter>(?-i:T)|M)\b(?(bracket)\)))?",
    re.IGNORECASE,
)


def bearing(scan: Scan) -> Found:
    if not (match := scan.match(_BEARING)):
        return None
    north = (match["letter"] or "").upper()
    if (
        north == "M"
        and not (match["unit"] or match["bracket"])
        and means(scan, "figures and M", match.end()) != "magnetic"
    ):
        return None
    degrees, after = with_decimal_point(match["degrees"]), scan.word_after(match.end())
    whole, point, tenth = degrees.partition(".")
    if match["unit"]:
        says_so = north or scan.fits("north_reference", folded(after)) or scan.follows("course_words", within=4)
        is_other = scan.fits("temperature_scale", folded(after)) or scan.follows_words("before_change_of_course")
        if is_other or not (says_so or len(whole) == 3):
            return None
    elif north != "M":
        before = [word for word in scan.before(3) if not scan.fits("within_course_label", word)]
        is_course = before and scan.vocabulary.has(before[0], "course_words") and not scan.fits("sector", before[0])
        if not is_course or scan.vocabulary.unit(after, one=False) or (len(whole) == 1 and after):
            return None
    if float(degrees) > 360:
        return [scan.take_literally(match.end(), tr("a course or bearing cannot be more than 360 degrees"))]
    item = Bearing(degrees=whole.zfill(3) + point + tenth, unit=bool(match["unit"]))
    if north:
        return [scan.take(match.start("north"), item), scan.take_words(match.end(), scan.vocabulary.says(north))]
    return [scan.take(match.end(), item)]
