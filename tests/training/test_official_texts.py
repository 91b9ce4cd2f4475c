"""The published texts are found in a learner's copy. Texts of the generator take their place here."""

from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lesson_files import docx, paragraph, table
from printed_texts import (
    BEFORE,
    ENGLISH_LAYOUTS,
    LAYOUTS,
    blocks,
    by_turns,
    column,
    in_pdf,
    in_prose,
    in_word,
    typed,
)

from sayagain.base.errors import InputError
from sayagain.training.exercises import Plan, exercises
from sayagain.training.official_texts import OFFICIAL_COUNT, texts_in
from sayagain.training.official_texts.finding import MOST_CHARACTERS, MOST_DOCUMENTS, MOST_TEXTS

DOUBT = "These texts may be cut, or have words from elsewhere: {}. Compare them with your copy."
DRIFTING = (
    "Yacht Tern/DB8123 in position 54-21 N 010-11 E, engine has failed, 4 persons on board. We require a tow.",
    "Yacht Tern/DB8123 auf Position 54-21 N 010-11 E, Maschine ist ausgefallen, 4 Personen an Bord. "
    "Wir benötigen Schlepphilfe.",
)
FORECAST = (
    "Forecast for Fisher: northeast 4, increasing 7, veering southeast later, showers.",
    "Vorhersage für Fischer: Nordost 4, zunehmend 7, später südostdrehend, Schauer.",
)


@pytest.fixture(scope="module")
def pairs():
    scripts = (each.track.scripts[0] for each in islice(exercises(Plan("dictation", seed=27)), OFFICIAL_COUNT))
    return [(script.written, script.message.translation) for script in scripts]


@pytest.fixture
def few(pairs, monkeypatch):
    """An exam of five texts is quicker to read."""
    monkeypatch.setattr("sayagain.training.official_texts.finding.OFFICIAL_COUNT", 5)
    return pairs[:5]


def taken(documents, **options):
    """Returns the pairs and the notices."""
    found = texts_in(documents, **options)
    return [(text["en"], text.get("de", "")) for text in found.texts], [*map(str, found.notices)]


def untranslated(pairs):
    return [(english, "") for english, _ in pairs]


def with_third(pairs, third):
    return [*pairs[:2], third, *pairs[3:]]


def refusal(documents):
    with pytest.raises(InputError) as raised:
        texts_in(documents)
    return " ".join(map(str, raised.value.faults))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_text_comes_word_for_word_with_its_translation(pairs, layout):
    assert taken(LAYOUTS[layout](pairs)) == (pairs, [])


@pytest.mark.parametrize("layout", ENGLISH_LAYOUTS)
def test_who_does_not_translate_needs_only_the_english(pairs, layout):
    assert taken(ENGLISH_LAYOUTS[layout](pairs), translates=False) == (untranslated(pairs), [])


def test_texts_are_paired_by_what_they_tell_and_not_by_their_order(pairs):
    assert taken(typed(column(pairs, 0)) + typed(column(pairs[::-1], 1))) == (pairs, [])


def test_a_text_that_is_given_twice_is_kept_once_with_its_translation(few):
    assert taken(typed(column(few, 0)) + in_word(by_turns(few))) == (few, [])


def test_a_forecast_with_no_position_may_begin_the_row(few):
    row = [FORECAST, *few[1:]]
    assert taken(typed(in_prose(by_turns(row)))) == (row, [])


def test_in_a_cell_a_sentence_goes_on_in_the_next_paragraph():
    cells = ["".join(map(paragraph, text.replace("54-21 ", "54-21|").split("|"))) for text in DRIFTING]
    assert taken([("texts.docx", docx(table(("Englisch", "Deutsch"), cells, FORECAST)))])[0] == [DRIFTING, FORECAST]


def test_a_text_that_begins_a_page_is_not_joined_to_the_one_before():
    texts = [f"Yacht Tern/DB{number} in position 54-21 N 010-11 E requires a tow." for number in range(8100, 8127)]
    texts[0] = DRIFTING[0] + " Ships in the vicinity are requested to keep a sharp lookout and to report."
    for documents in (in_pdf(texts, 100), typed(texts, 100, has_pages=True)):
        assert taken(documents, translates=False) == ([(text, "") for text in texts], [])


def test_another_count_is_told(pairs):
    found, (notice,) = taken(typed(by_turns(pairs[:5])))
    assert found == pairs[:5]
    assert notice.startswith("5 texts were found. The exam has 27.")
    assert taken(typed(DRIFTING))[1][0].startswith("1 text was found.")


def test_missing_translations_are_told(few):
    found, (notice,) = taken(typed(column(few, 0)))
    assert (found, notice.startswith("No German translations were found.")) == (untranslated(few), True)
    row = with_third(few, (DRIFTING[0], ""))
    assert taken(typed(blocks(row))) == (row, ["No German translation was found for these texts: 3."])


def test_a_figure_that_differs_is_told_but_not_one_in_words(few):
    row = with_third(few, (DRIFTING[0], DRIFTING[1].replace("54-21", "54-27")))
    notice = "In text 3, English and German differ in a figure (21, 27). Check your copy."
    assert taken(typed(blocks(row))) == (row, [notice])
    assert taken(typed(blocks(row)), translates=False) == (row, [])
    row = with_third(few, (DRIFTING[0], DRIFTING[1].replace("4 Personen", "vier Personen")))
    assert taken(typed(blocks(row))) == (row, [])


@pytest.mark.parametrize(
    ("third", "is_spaced"),
    [
        ((DRIFTING[0].removesuffix(" a tow."), DRIFTING[1]), True),
        ((DRIFTING[0], DRIFTING[1].removesuffix(" Schlepphilfe.")), True),
        ((DRIFTING[0].removesuffix(" We require a tow."), DRIFTING[1]), False),
    ],
)
def test_a_text_that_may_be_cut_is_told(few, third, is_spaced):
    notices = taken(typed(by_turns(with_third(few, third), "{}. "), is_spaced=is_spaced))[1]
    assert notices == [DOUBT.format(3)]


def test_a_header_that_comes_only_once_is_told(few):
    third = (DRIFTING[0], DRIFTING[1].replace("Maschine ist ", "Maschine ist\nAusschuss Nord\n"))
    copy = "\n\n".join(by_turns(with_third(few, third)))
    assert taken([("texts.txt", copy.encode())])[1] == [DOUBT.format(3)]


def test_a_beginning_after_a_full_line_is_a_guess_if_no_translation_shows_it():
    lines = [
        "Yacht Tern/DB812{} in position 54-21 N 010-11 E, engine",
        "has failed, 4 persons on board, we require a tow now.",
    ]
    notices = taken(typed([line.format(n) for n in range(5) for line in lines], is_spaced=False), translates=False)[1]
    assert notices[1:] == [DOUBT.format("2, 3, 4, 5")]


@pytest.mark.parametrize(
    ("documents", "problem"),
    [
        ([], "there is no document"),
        (typed(DRIFTING) * (MOST_DOCUMENTS + 1), "more than 10 documents"),
        (typed([" "]), "texts.txt: it is empty"),
        ([("texts.pdf", b"Yacht Tern")], "not a .pdf file"),
        (typed(BEFORE), "no texts of the exam were found"),
        (typed([DRIFTING[1], DRIFTING[1].replace("Tern", "Alk")]), "only German texts"),
        (typed([" ".join([DRIFTING[0]] * 10)]), "more than 1,000 characters"),
        ([("texts.txt", b"a" * (2 * MOST_CHARACTERS + 1))], "more than 500,000 characters"),
        (in_word(["word " * 2_000] * 51), "more than 500,000 characters"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_gives_no_texts_is_refused(documents, problem):
    assert problem in refusal(documents)


@pytest.mark.parametrize("count", [MOST_TEXTS + 1, 2 * MOST_TEXTS + 1])
def test_far_more_texts_than_the_exam_has_are_refused(count):
    texts = [DRIFTING[0].replace("8123", str(8000 + number)) for number in range(count)]
    assert "more than 100 texts" in refusal(typed(texts))


@settings(max_examples=6)
@given(
    order=st.permutations(range(OFFICIAL_COUNT)),
    arrange=st.sampled_from([blocks, by_turns]),
    label=st.sampled_from(["", "{}. ", "{} ", "Nr. {} "]),
    width=st.integers(50, 110),
    is_spaced=st.booleans(),
    has_pages=st.booleans(),
)
def test_a_copy_comes_out_right_or_with_a_notice(pairs, order, arrange, label, width, is_spaced, has_pages):
    row = [pairs[at] for at in order]
    found, notices = taken(typed(in_prose(arrange(row, label)), width, is_spaced=is_spaced, has_pages=has_pages))
    assert found == row or notices
    assert len(set(found) & set(row)) >= OFFICIAL_COUNT - 4
