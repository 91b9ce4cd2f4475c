"""`sayagain alphabet`: the spelling table."""

from sayagain.base.locale import tr
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.options import AsJson
from sayagain.text import spoken
from sayagain.text.languages import INTERNATIONAL, every_language, language_for
from sayagain.text.script import Word
from sayagain.text.settings import CHOICES


def alphabet(as_json: AsJson = False) -> None:
    """Show the spelling table and the digits. Capitals in the English respelling mark the stress.

    Example: sayagain alphabet
    """
    languages, usual = every_language(), language_for(INTERNATIONAL)
    if as_json:
        keys = {each.code: "respelling" if each is usual else f"{each.name.lower()}_respelling" for each in languages}
        letters = [
            {"character": code.character, "word": code.word}
            | {keys[key]: text for key, text in code.respellings.items()}
            for code in spoken.alphabet()
        ]
        print_json([*letters, *({"character": str(digit), "word": word} for digit, word in enumerate(usual.digits()))])
        return
    readers = [tr("For {language} readers", language=language.name) for language in languages]
    rows = [(code.character, code.word, *code.respellings.values()) for code in spoken.alphabet()]
    print_table(("", tr("Code word"), *readers), rows)
    print()
    columns = {language.name: language.digits() for language in languages}
    other_sets = {name: usual.digits(name) for name in CHOICES["digits"][1:]}
    digits = zip(*columns.values(), *other_sets.values(), strict=True)
    print_table(
        ("", *columns, *other_sets), [(str(digit), *map(_with_sound, words)) for digit, words in enumerate(digits)]
    )


def _with_sound(word: str) -> str:
    sound = spoken.respelling_of(Word(word, "figure"))
    return word if sound.casefold() == word.casefold() else f"{word} ({sound})"
