"""How German words are built and written: compounds, capitals, and umlauts that were written out."""

import re
from functools import lru_cache
from itertools import product

from sayagain.base.spelling import UMLAUTS
from sayagain.text.languages.dictionary import ORDINARY, Listed, look_up
from sayagain.text.languages.familiarity import LONGEST_WORD, compound_splits, is_mistyped_word, is_trade_word
from sayagain.text.languages.language import Familiarity
from sayagain.text.languages.patterns import fits_own, own_regex
from sayagain.text.languages.vocabulary import Vocabulary

_TURNED_BACK = {written_out: letter for letter, written_out in UMLAUTS.items()}
_NOT_THE_ENDING_ECK = ("deck", "leck", "heck")


def familiarity(word: str, vocabulary: Vocabulary) -> Familiarity:
    """Returns the familiarity of the word's most ordinary spelling, with or without umlauts."""
    return min(_familiarity(form, vocabulary) for form in _spellings(word))


def usual_case(word: str, vocabulary: Vocabulary) -> str:
    """A noun has a capital. A word that the dictionary lacks is one, unless it ends like an adjective."""
    word = with_umlauts(word, vocabulary)
    listed = look_up(word, "de")
    is_small = listed & Listed.SMALL if listed else re.search("(lich|isch|ig|end|weise)(e[mnrs]?)?$", word)
    return word if is_small else word.capitalize()


def with_umlauts(word: str, vocabulary: Vocabulary) -> str:
    """Turns ue, oe and ae back in a word in small letters, where that makes it a word. Feuer and Laboe stay."""
    forms = _spellings(word)
    if len(forms) == 1 or len(word) > LONGEST_WORD:
        return word
    listed = next((form for form in forms if look_up(form, "de")), None)
    is_sure = own_regex("written_out_letter", "de").search(word)  # Masse and Maße are two words
    if listed == word and is_sure and look_up(forms[-1], "de") & ORDINARY:
        return forms[-1]  # the dictionary holds some written-out forms too, such as fuer and weiss
    return listed or next((form for form in reversed(forms) if _is_compound_as_spelled(form, vocabulary)), word)


def completed_adjective(shortened: str) -> str:
    """Returns the adjective whose ending was left out, or nothing: tägl. is täglich, and techn. is technisch."""
    if len(shortened) < 4 or look_up(shortened, "de") & ORDINARY:
        return ""
    forms = [form + ending for form in _spellings(shortened) for ending in ("ich", "isch", "ig")]
    is_compound = shortened.endswith("l") and len(shortened) > 12
    return next(
        (
            form
            for form in forms
            if any(
                look_up(tail, "de") & Listed.SMALL for tail in [form, *(form[-n:] for n in range(9, 16) if is_compound)]
            )
        ),
        "",
    )


def _familiarity(word: str, vocabulary: Vocabulary) -> Familiarity:
    listed = look_up(word, "de")
    if listed & ORDINARY:
        return Familiarity.COMMON
    if word.startswith("un") and look_up(word[2:], "de") & Listed.SMALL:
        return Familiarity.COMMON
    if (rest := re.sub("^(?:nord|süd|ost|west|mittel)+", "", word)) != word and vocabulary.has(rest, "known"):
        return Familiarity.COMMON
    if word.endswith("hafen") and vocabulary.has(word.removesuffix("hafen"), "familiar", "vessel_types"):
        return Familiarity.COMMON
    if word.endswith(tuple(vocabulary.lists["place_endings"].values())) and not word.endswith(_NOT_THE_ENDING_ECK):
        return Familiarity.DOUBTFUL if listed or _is_compound(word, vocabulary) else Familiarity.STRANGE
    ends_familiar = any(len(tail) > 3 and is_trade_word(tail, vocabulary) for _, tail in compound_splits(word)[1:])
    if ends_familiar or _is_compound(word, vocabulary) or fits_own("ordinary_ending", word, "de"):
        return Familiarity.COMMON
    if listed:
        return Familiarity.DOUBTFUL
    return Familiarity.COMMON if is_mistyped_word(word, "de") else Familiarity.STRANGE


@lru_cache(maxsize=20_000)
def _is_compound(word: str, vocabulary: Vocabulary) -> bool:
    """Tells whether a word is put together from listed ones. Short parts must be familiar, or any name would do."""

    def is_part(part: str) -> bool:
        return vocabulary.has(part, "familiar", "known") or (len(part) > 3 and bool(look_up(part, "de") & ORDINARY))

    def is_head(head: str) -> bool:
        stems = (head, head.removesuffix("s"), head.removesuffix("n"), head + "e", head + "en")
        return any(map(is_part, stems[: 5 if len(head) > 3 else 1])) or (
            len(head) > 6 and _is_compound(head.removesuffix("s"), vocabulary)
        )

    def is_tail(tail: str) -> bool:
        return is_part(tail) and (len(word) > 9 or vocabulary.has(tail, "familiar"))

    return any(is_tail(tail) and is_head(head) for head, tail in compound_splits(word))


def _is_compound_as_spelled(word: str, vocabulary: Vocabulary) -> bool:
    # The vocabulary's own lists ignore umlauts, so a wrong one (Feür) must be ruled out by its neighbour.
    return not re.search("[aeq]ü", word) and _is_compound(word, vocabulary)


def _spellings(word: str) -> list[str]:
    """Returns the word as it is, then with each choice of ae, oe, ue and ss turned back."""
    pieces = re.split(f"({'|'.join(_TURNED_BACK)})", word, maxsplit=4)
    choices = [(piece, _TURNED_BACK[piece]) if i % 2 else (piece,) for i, piece in enumerate(pieces)]
    return ["".join(choice) for choice in product(*choices)]
