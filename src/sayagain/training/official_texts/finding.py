"""From a learner's documents to the texts, with what is missing or doubtful about them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.limits import PDF_LETTERS
from sayagain.base.locale import Translatable, sentences, separated, tr, tr_count, verbatim
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.text.compose import compose
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.text.settings import Settings
from sayagain.training.official_texts.lines import printed_lines
from sayagain.training.official_texts.pairing import TEXT_CHARACTERS, pairs_in
from sayagain.training.official_texts.pieces import Border, Piece, has_stray_line, pieces_of, sentences_of, stands_apart
from sayagain.training.official_texts.row import Text, row_in
from sayagain.training.official_texts.telling import figures_apart

OFFICIAL_COUNT = 27
ADDRESS = (
    "https://www.elwis.de/DE/Schifffahrtsrecht/Sprechfunkzeugnisse/"
    "Durchfuehrungsrichtlinien-Funkbetriebszeugnisse/Durchfuehrungsrichtlinien-Funkbetriebszeugnisse-node.html"
)
SOURCE = tr(
    'ELWIS (elwis.de) publishes the texts as the "Katalog der Seefunktexte", an annex to the '
    '"Durchführungsrichtlinien Funkbetriebszeugnisse".'
)
MOST_TEXTS = 100
MOST_DOCUMENTS = 10
MOST_CHARACTERS = PDF_LETTERS

_NATIONAL = translation_language(INTERNATIONAL)
_PACKED = (b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BYTES_OF_A_CHARACTER = 2
_MOST_WARNINGS = 3
_SCAN = tr("this page is a scan, whose text a program has guessed. Check every figure.")
_ONLY_THOSE_PAGES = tr("Give only the pages with the texts.")


@dataclass(frozen=True)
class Found:
    texts: tuple[dict[str, str], ...]
    """Each is keyed by language, and has the international one. They are in the order of the source."""
    notices: tuple[Translatable, ...]


def texts_in(documents: Sequence[tuple[str, bytes]], *, translates: bool = True) -> Found:
    """Finds the texts in documents that are given as name and content. Raises `InputError`.

    Without `translates`, nothing is said about the translations, though they are kept.
    """
    pieces, warnings = _read(documents)
    names = separated(", ", (name for name, _ in documents))
    _check_limits(row_in(pieces, (), INTERNATIONAL), names)  # before the pairing, which takes longer
    row = _each_once(row_in(pieces, pairs_in(pieces, _NATIONAL), INTERNATIONAL))
    if not row:
        raise InputError(Fault(_why_none(pieces), where=names), warnings=warnings[:_MOST_WARNINGS])
    if len(row) > MOST_TEXTS:
        raise _too_many(names)
    _check_spoken(row, names)
    notices = [
        *_about_the_count(row),
        *_about_the_wording(row, pieces),
        *(_about_translations(row) if translates else ()),
    ]
    scans = [warning for warning in warnings if warning.endswith(_SCAN)]
    notices += scans[:1] or (warnings[:_MOST_WARNINGS] if notices else [])
    texts = ({INTERNATIONAL: text.text, _NATIONAL: text.translation} for text in row)
    return Found(tuple({code: text for code, text in each.items() if text} for each in texts), tuple(notices))


def _read(documents: Sequence[tuple[str, bytes]]) -> tuple[list[Piece], list[Translatable]]:
    """Returns the pieces of all documents, and what their readers have left out or doubt."""
    from sayagain.lessons.formats.recognising import read_draft

    if not documents:
        raise InputError(Fault(tr("there is no document. Choose a file, or paste the texts.")))
    if len(documents) > MOST_DOCUMENTS:
        raise InputError(Fault(tr("there are more than {limit} documents. Choose fewer.", limit=MOST_DOCUMENTS)))
    too_long = sentences(tr("it has more than {limit:,} characters.", limit=MOST_CHARACTERS), _ONLY_THOSE_PAGES)
    pieces, warnings, characters = list[Piece](), list[Translatable](), 0
    for name, content in documents:
        is_packed = any(sign in content[:1024] for sign in _PACKED)
        if not is_packed and len(content) > MOST_CHARACTERS * _BYTES_OF_A_CHARACTER:
            raise InputError(Fault(too_long, where=verbatim(name)))
        findings = Findings(name)
        lines = printed_lines(read_draft(content, PurePath(name).suffix.casefold(), findings))
        if (characters := characters + sum(len(line.text) for line in lines)) > MOST_CHARACTERS:
            raise InputError(Fault(too_long, where=verbatim(name)))
        pieces += pieces_of(lines)
        warnings += (separated(": ", (each.fault.where, each.fault.problem)) for each in findings.noted)
    return pieces, warnings


def _each_once(row: Sequence[Text]) -> list[Text]:
    once: dict[str, Text] = {}
    for text in row:
        if text.text not in once or not once[text.text].translation:
            once[text.text] = text
    return list(once.values())


def _too_many(names: Translatable) -> InputError:
    problem = tr("there are more than {limit} texts, and the exam has {count}.", limit=MOST_TEXTS, count=OFFICIAL_COUNT)
    return InputError(Fault(sentences(problem, _ONLY_THOSE_PAGES), where=names))


def _check_limits(row: Sequence[Text], names: Translatable) -> None:
    """Without the translations the texts are only estimated, so the count is refused here only far past its limit."""
    if len(_each_once(row)) > 2 * MOST_TEXTS:
        raise _too_many(names)
    for text in row:
        if len(text.text) > TEXT_CHARACTERS:
            problem = tr(
                "the text {value} has more than {limit:,} characters. Put an empty line after each text.",
                value=quoted(text.text),
                limit=TEXT_CHARACTERS,
            )
            raise InputError(Fault(problem, where=names))


def _check_spoken(row: Sequence[Text], names: Translatable) -> None:
    faults = list[Fault]()
    for text in row:
        try:
            compose(Message(text.text), Settings(language=INTERNATIONAL))
        except InputError as error:
            faults += (Fault(fault.problem, quoted(text.text), names) for fault in error.faults)
    if faults:
        raise InputError(*faults)


def _why_none(pieces: Sequence[Piece]) -> Translatable:
    if len(row_in(pieces, (), _NATIONAL)) > 1:
        return tr("there are only German texts, but the exam dictates in English. Add the English texts.")
    return sentences(tr("no texts of the exam were found. Choose the document that has them, or paste them."), SOURCE)


def _about_the_count(row: Sequence[Text]) -> Iterator[Translatable]:
    if len(row) != OFFICIAL_COUNT:
        yield sentences(
            tr_count("{count} text was found.", "{count} texts were found.", len(row)),
            tr(
                "The exam has {count}. Compare them with your copy, and put an empty line after each text.",
                count=OFFICIAL_COUNT,
            ),
        )


def _about_the_wording(row: Sequence[Text], pieces: Sequence[Piece]) -> Iterator[Translatable]:
    has_full_stops = sum(cues.ends_sentence(text.text) for text in row) * 2 > len(row)

    def is_unsure(text: Text) -> bool:
        """Its ends are shown by the layout, or else by a translation that has as many sentences."""
        wordings = [each for each in (text.text, text.translation) if each]
        if any(each[0].islower() or (has_full_stops and not cues.ends_sentence(each)) for each in wordings):
            return True
        if has_stray_line(pieces, text.places) or has_stray_line(pieces, text.translation_places):
            return True
        if not text.translation:
            return pieces[text.places.start].border <= Border.FULL_LINE
        is_laid_out = stands_apart(pieces, text.places) and stands_apart(pieces, text.translation_places)
        return not is_laid_out and len(sentences_of(text.text)) != len(sentences_of(text.translation))

    if unsure := [str(number) for number, text in enumerate(row, 1) if is_unsure(text)]:
        yield tr(
            "These texts may be cut, or have words from elsewhere: {numbers}. Compare them with your copy.",
            numbers=", ".join(unsure),
        )


def _about_translations(row: Sequence[Text]) -> Iterator[Translatable]:
    lacking = [str(number) for number, text in enumerate(row, 1) if not text.translation]
    if len(lacking) == len(row):
        yield tr("No German translations were found. Add them, to practise translating these texts too.")
    elif lacking:
        yield tr("No German translation was found for these texts: {numbers}.", numbers=", ".join(lacking))
    for number, text in enumerate(row, 1):
        own = figures_apart(text.text, text.translation, _NATIONAL)
        others = figures_apart(text.translation, text.text, INTERNATIONAL)
        if text.translation and (own or others):
            yield tr(
                "In text {number}, English and German differ in a figure ({figures}). Check your copy.",
                number=number,
                figures=", ".join((*own, *others)),
            )
