"""Written text becomes typed items that keep their span in it."""

from sayagain.notation.channels import CHANNEL_NUMBER
from sayagain.notation.classify import as_name
from sayagain.notation.detection import is_foreign, language_of
from sayagain.notation.hyphens import unhyphenated
from sayagain.notation.identities import CALL_SIGN
from sayagain.notation.overrides import OVERRIDE, switch_spelling, without_marks
from sayagain.notation.reader import read
from sayagain.notation.scan import tidied
from sayagain.notation.shorthand import expanded_prefix

__all__ = [
    "CALL_SIGN",
    "CHANNEL_NUMBER",
    "OVERRIDE",
    "as_name",
    "expanded_prefix",
    "is_foreign",
    "language_of",
    "read",
    "switch_spelling",
    "tidied",
    "unhyphenated",
    "without_marks",
]
