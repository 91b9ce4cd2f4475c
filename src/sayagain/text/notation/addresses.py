"""Web and mail addresses. Their points are spoken, and their parts are no abbreviations."""

import re

from sayagain.text.notation.readings import means
from sayagain.text.notation.scan import Found, Scan

_PATH = r"""(?:/\S{0,200}(?<![.,;:)'">]))?"""
_ADDRESS = re.compile(
    r"""(?:(?:https?|ftp)://|www\.)[^\s<]{1,200}(?<![.,;:)'">])|[\w.+-]{1,40}@[\w-]{1,40}(?:\.[\w-]{1,40}){1,5}""",
    re.IGNORECASE,
)
# The ending of a bare host name: surely one, or also a word with which a sentence may start after a point.
_SURE = "com|org|gov|mil|edu|int|example|eu|uk|nl|dk|fi|pl|fr|au|nz|ie|pt|ru|hr|gr|jp"
_ALSO_WORDS = "net|info|de|se|no|be|at|it|is|us|es|ch|ca|io"
_HOST = re.compile(
    rf"(?:[a-z][a-z\d-]{{1,40}}\.){{1,5}}(?:(?P<sure>{_SURE})|{_ALSO_WORDS})(?![\w-]|\.[a-z]{{2}}\b)(?P<path>{_PATH})",
    re.IGNORECASE,
)


def address(scan: Scan) -> Found:
    if match := scan.match(_ADDRESS):
        return [scan.take_literally(match.end())]
    match = scan.match(_HOST)
    if match and (match["sure"] or match["path"] or means(scan, "host", match.end()) == "address"):
        return [scan.take_literally(match.end())]
    return None
