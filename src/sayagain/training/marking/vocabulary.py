"""Marks the answer to one question of the vocabulary drill."""

from sayagain.text.languages import CODES, LanguageCode
from sayagain.text.languages.patterns import fits_own
from sayagain.training.marking.atoms import atoms_of, comparison_key, joined, stem
from sayagain.training.marking.glossary import Term, written_as
from sayagain.training.marking.results import Difference, MarkedItem, Marking, Verdict
from sayagain.training.marking.senses import is_filler
from sayagain.training.marking.shortening import is_slip

_SHORTEST_WITH_A_SLIP = 6


def mark_term(term: Term, language: LanguageCode, wrote: str) -> Marking:
    """Whether `wrote` is the term in that language. One that is put the same way in the other language will do."""
    asked = [
        form.term
        for code in CODES
        if code != language
        for form in written_as(_keys(term.words[code][0]), code)
        if form.is_synonym
    ]
    synonyms = [word for each in (term, *asked) for word in each.words[language]]
    attempt = _bare(wrote, language)
    is_right = any(attempt == _bare(word, language) for word in synonyms)
    is_other = any(form.is_synonym for form in written_as(_keys(wrote), language))
    slips = [word for word in synonyms if _is_mistyped(wrote, word)] if not (is_right or is_other) else []
    expected, wrote = term.words[language][0], " ".join(wrote.split())
    differences = [Difference("slip", wrote, word) for word in slips[:1]]
    if wrote and not (is_right or slips):
        differences = [Difference("", wrote, expected, is_prose=True)]
    verdict: Verdict = "right" if is_right or slips else "wrong" if wrote else "missing"
    points = int(verdict == "right")
    return Marking(
        (MarkedItem("term", verdict, expected, 0, (0,), points, 1, wrote, (*differences,)),), (), 100 * points
    )


def _keys(text: str) -> tuple[str, ...]:
    return tuple(atom.key for atom in atoms_of(text))


def _bare(text: str, language: LanguageCode) -> str:
    """Without articles and endings."""
    keys = _keys(text)
    while len(keys) > 1 and (is_filler(keys[0], language) or fits_own("number_article", keys[0], language)):
        keys = keys[1:]
    return stem(joined(keys), language)


def _is_mistyped(wrote: str, word: str) -> bool:
    one, other = comparison_key(wrote), comparison_key(word)
    return len(other) >= _SHORTEST_WITH_A_SLIP and one[:1] == other[:1] and is_slip(one, other)
