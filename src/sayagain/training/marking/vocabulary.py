"""Marks the answer to one question of the vocabulary drill."""

from dataclasses import replace

from sayagain.text.languages import CODES, LanguageCode
from sayagain.training.marking.glossary import Closeness, Term, forms_in
from sayagain.training.marking.results import Difference, Mark, Marking, Result, Verdict
from sayagain.training.marking.tokens import spelling_of, tokens_of
from sayagain.training.marking.words import family_of, is_ordinary, is_slip


def mark_term(term: Term, language: LanguageCode, wrote: str) -> Marking:
    """Tells whether `wrote` is the term in that language. One that is put the same way in another language will do."""
    others = (code for code in CODES if code != language)
    asked = [each for code in others for each in _terms_spelled(term.words[code][0], code)]
    synonyms = [word for each in (term, *asked) for word in each.words[language]]
    is_right = any(_forms(wrote, language) & _forms(word, language) for word in synonyms)
    is_other = bool(_terms_spelled(wrote, language)) or is_ordinary(wrote.strip(), language)
    spelling = spelling_of(wrote)
    slips = [
        word for word in synonyms if spelling and not (is_right or is_other) and is_slip(spelling, spelling_of(word))
    ]
    expected, wrote = term.words[language][0], " ".join(wrote.split())
    differences = [Difference("slip", wrote, word) for word in slips[:1]]
    if wrote and not (is_right or slips):
        differences = [Difference("", wrote, expected, is_prose=True)]
    verdict: Verdict = "right" if is_right or slips else "wrong" if wrote else "missing"
    result: Result = "right" if verdict == "right" else "wrong"
    mark = Mark(kind="term", verdict=verdict, result=result, expected=expected, wrote=wrote)
    return Marking((replace(mark, differences=tuple(differences)),))


def _terms_spelled(text: str, language: LanguageCode) -> list[Term]:
    forms = forms_in(language).entries.get(spelling_of(text), ())
    return [form.term for form in forms if form.closeness == Closeness.SYNONYM]


def _forms(text: str, language: LanguageCode) -> set[str]:
    """Returns the spellings of a term without its article, and with its last word in the singular."""
    tokens, forms = tokens_of(text), forms_in(language).entries
    while len(tokens) > 1 and any(form.term.weight == "small" for form in forms.get(tokens[0].key, ())):
        tokens = tokens[1:]
    keys = [token.key for token in tokens]
    lasts = family_of(tokens[-1].text, language) if tokens else ()
    return {"".join(keys[:-1]) + last for last in lasts if last[:-1] in keys[-1]} | {"".join(keys)} - {""}
