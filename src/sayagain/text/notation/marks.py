"""The words after which a designation is expected: buoy, platform, Leuchttonne."""

from sayagain.base.spelling import folded
from sayagain.text.items import SignalWord
from sayagain.text.languages.patterns import fits_own
from sayagain.text.notation.scan import Scan, Token


def is_mark_word(word: str, scan: Scan) -> bool:
    return scan.vocabulary.has(word, "mark_words") or fits_own("compound_mark_word", folded(word), scan.code)


def follows_mark_word(scan: Scan) -> bool:
    """Tells whether a word such as "buoy" precedes. After a vessel's type or THIS IS it is a name: Yacht Dolphin."""
    if not any(is_mark_word(word, scan) for word in scan.before()):
        return False
    ahead = scan.pieces[-2] if len(scan.pieces) > 1 else None
    if isinstance(ahead, Token):
        is_type = scan.vocabulary.has(ahead.text, "vessel_types") and scan.text[ahead.end :][:2].strip().isupper()
        return not (ahead.role == "prefix" or (is_type and not scan.is_capitals))
    return not isinstance(ahead, SignalWord)
