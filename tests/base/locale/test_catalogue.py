"""Every message exists in every reader's language."""

import ast
import pickle
from string import Formatter

import pytest
from catalogue import calls, entries, messages
from hypothesis import given
from hypothesis import strategies as st

import sayagain
from sayagain.base.errors import quoted
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE, sentences, tr, tr_count

TRANSLATED = [language for language in READER_LANGUAGES if language != SOURCE_LANGUAGE]
MESSAGES = messages()


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_message_is_translated(language):
    done = {text for text, entry in entries(language).items() if entry.translated()}
    assert len(MESSAGES) > 400
    assert {text: path for text, path in MESSAGES.items() if text not in done} == {}


@pytest.mark.parametrize("language", TRANSLATED)
def test_the_catalogue_holds_only_what_the_program_says(language):
    assert entries(language).keys() - MESSAGES.keys() == set()


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_has_the_fields_of_its_original(language):
    """`detail` is a library's English, which a translation may leave out."""
    for text, entry in entries(language).items():
        for translation in entry.msgstr_plural.values() or [entry.msgstr]:
            assert fields(text) - {("detail", "")} <= fields(translation) <= fields(text), text


def test_each_call_gives_the_fields_of_its_text():
    for path, call in calls("tr"):
        wanted = {name for name, _ in fields(ast.literal_eval(call.args[0]))}
        assert {keyword.arg for keyword in call.keywords} == wanted, (path, call.lineno)


@pytest.mark.parametrize("shows", ["MachineError", "tell", "print", "BadRequest", "NotFound", "ServiceUnavailable"])
def test_no_sentence_goes_past_the_catalogue(shows):
    """mypy guards the places that take only a `Translatable`. These take any text."""
    found = list(calls(shows))
    texts = [
        (str(path), part.value)
        for path, call in found
        for argument in call.args
        for part in (argument.values if isinstance(argument, ast.JoinedStr) else [argument])
        if isinstance(part, ast.Constant) and sum(word.isalpha() for word in str(part.value).split()) > 1
    ]
    assert found
    assert texts == []


def test_numbers_are_written_as_the_reader_writes_them():
    text = tr("{value} is not a number from {lowest:,} to {highest:,}.", value="1.5", lowest=0.5, highest=20_000)
    assert text == "1.5 is not a number from 0.5 to 20,000."
    assert text.translated("de") == "1.5 ist keine Zahl von 0,5 bis 20.000."


def test_a_count_takes_its_plural():
    texts = [tr_count("{count} track", "{count} tracks", count) for count in (1, 2)]
    assert [(text, text.translated("de")) for text in texts] == [("1 track", "1 Track"), ("2 tracks", "2 Tracks")]


@given(st.text() | st.sampled_from([*MESSAGES, "{value}", "{0.__class__}", "%s"]))
def test_a_users_value_is_never_translated_or_taken_for_a_template(value):
    text = sentences(tr("{value} is not a voice.", value=quoted(value)), tr("Check the path."))
    assert text.translated("de") == f"{quoted(value)} ist keine Stimme. Prüfen Sie den Pfad."


def test_a_fault_can_be_sent_to_another_process():
    with pytest.raises(sayagain.InputError) as raised:
        sayagain.preview("Fire", procedure="distress", sender="Tern")
    (fault,) = pickle.loads(pickle.dumps(raised.value)).faults
    assert fault == raised.value.faults[0]
    assert "Notmeldung" in fault.problem.translated("de")
