"""Makes up texts and single terms to translate. A set has as many in one direction as in the other."""

from dataclasses import replace

from sayagain.text.languages import CODES, LanguageCode, language_for
from sayagain.text.languages.translating import translation_language
from sayagain.training.exercises import texts
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.wording import Wording
from sayagain.training.marking import Term, terms

TERM_STYLE = "on-air"  # a dictation would spell a rare word as a name
_INLAND_TOPIC = "inland"


def text(author: Author) -> list[TypedPart]:
    language = author.dice.deal(CODES)
    if author.inland:
        return [_with_translation(_inland_text(author), language)]
    parts = texts.dictation(replace(author, language=language))
    return [part | {"language": language} | _order(author, language) for part in parts]


def term(author: Author) -> list[TypedPart]:
    drilled = drilled_terms(inland=author.inland)
    words = drilled[author.dice.deal(range(len(drilled)))].words
    wording = Wording.of(lambda language: words[language.code][0])
    language = author.dice.deal(CODES)
    return [_with_translation(wording, language) | {"style": TERM_STYLE} | _order(author, language)]


def drilled_terms(*, inland: bool) -> list[Term]:
    """Returns the terms of the inland waterways, or at sea all others. A term that needs no translating is left out."""
    differing = [each for each in terms() if len({words[0].casefold() for words in each.words.values()}) > 1]
    return [each for each in differing if (each.topic == _INLAND_TOPIC) == inland] or differing


def _order(author: Author, language: LanguageCode) -> TypedPart:
    """The exam hands out a text at sea in print if it is in a national language, and dictates any other."""
    if author.inland or language_for(language).is_international:
        return {}
    return {"task": language_for(author.task_language).data("spoken")["words"]["translate"] + "."}


def _with_translation(wording: Wording, language: LanguageCode) -> TypedPart:
    return {"text": wording[language], "language": language, "translation": wording[translation_language(language)]}


def _inland_text(author: Author) -> Wording:
    stock, scene = author.inland_texts, author.scene()
    values = {"name": scene.value("other")}

    def value(slot: str) -> Wording:
        if slot not in values:
            if slot in stock["numbers"]:
                values[slot] = scene.number(tuple(stock["numbers"][slot]))
            else:
                values[slot] = Wording.read(author.dice.deal(stock["phrases"][slot])).filled(value)
        return values[slot]

    return value("message").sentences()
