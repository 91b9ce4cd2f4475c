"""Every text of the program, its templates and its scripts exists in every reader's language."""

import ast
import pickle
import re
from collections import Counter
from string import Formatter

import pytest
from catalogue import ROOT, TRANSLATED, catalogue, extracted
from hypothesis import given
from hypothesis import strategies as st
from jinja2 import Environment, nodes
from markupsafe import Markup

import sayagain
from sayagain.base.choices import field_name
from sayagain.base.errors import quoted
from sayagain.base.locale import READER_LANGUAGES, sentences, tr, tr_context, tr_count
from sayagain.base.locale.captions import say, say_both

# How many literals each function takes first.
LITERALS = {"say": 1, "tr": 1, "tr_context": 2, "tr_count": 2, "trContext": 2, "trCount": 2}
STRING = r'"(?:[^"\\\n]|\\.)*"'
SCRIPT_CALL = re.compile(rf"(?<![\w.])(?<!function )({'|'.join(LITERALS)})\(")
SCRIPT_TOKEN = re.compile(rf"{STRING}|`[^`]*`|\w+|\S")


def sources(*suffixes):
    paths = sorted(path for suffix in suffixes for path in (ROOT / "src").rglob(f"*{suffix}"))
    return {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}


def listed(tokens):
    """Parts what follows an opening bracket at its own commas, up to the bracket that closes it."""
    items, depth = [[]], 0
    for token in tokens:
        depth += (token in "([{") - (token in ")]}")
        if depth < 0:
            break
        if token == "," and not depth:
            items.append([])
        else:
            items[-1].append(token)
    return list(filter(None, items))


def script_calls(source):
    """Gives each call's function, its arguments with None for what is no literal, and the names of its values."""
    for call in SCRIPT_CALL.finditer(source):
        arguments = listed(token[0] for token in SCRIPT_TOKEN.finditer(source, call.end()))
        literals = [ast.literal_eval(each[0]) if re.fullmatch(STRING, "".join(each)) else None for each in arguments]
        values = listed(arguments[-1][1:]) if arguments[-1][0] == "{" else []
        yield call[1], literals, {value[0] for value in values}


def template_calls(source):
    for call in Environment().parse(source).find_all(nodes.Call):
        if (name := getattr(call.node, "name", "")) in LITERALS:
            literals = [each.value if isinstance(each, nodes.Const) else None for each in call.args]
            yield name, literals, {keyword.key for keyword in call.kwargs}


@pytest.fixture(scope="module")
def python_calls():
    return [
        (path, node.func.id, node)
        for path, source in sources(".py").items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
    ]


@pytest.fixture(scope="module")
def calls(python_calls):
    """Each call that asks the catalogue. Babel passes over one that it cannot read, so it cannot check itself."""
    found = [
        (path, name, [getattr(each, "value", None) for each in call.args], {each.arg for each in call.keywords})
        for path, name, call in python_calls
        if name in LITERALS and name != "say"
    ]
    for suffix, read in ((".html", template_calls), (".js", script_calls)):
        found += [(path, *call) for path, source in sources(suffix).items() for call in read(source)]
    return found


@pytest.mark.parametrize("language", TRANSLATED)
def test_the_catalogue_translates_all_that_the_program_says_and_no_more(language):
    """`python tests/helpers/catalogue.py` brings it up to date."""
    said = {tuple(key) for _, *key in extracted()}
    entries = catalogue(language)
    assert {path.rpartition(".")[2] for path, *_ in extracted()} == {"py", "html", "js", "toml"}
    assert {(entry.msgctxt, entry.msgid, entry.msgid_plural or None) for entry in entries} == said
    assert len(entries) == len({entry.msgid_with_context for entry in entries})
    assert [entry.msgid for entry in entries if not entry.translated()] == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_has_the_fields_of_its_original(language):
    """`detail` is a library's English, which a translation may leave out."""
    for entry in catalogue(language):
        text = entry.msgid
        for translation in entry.msgstr_plural.values() or [entry.msgstr]:
            assert fields(text) - {("detail", "")} <= fields(translation) <= fields(text), text


def test_each_call_has_a_literal_that_babel_finds(calls):
    """In a script, Babel misses a call inside another one. Give the inner one a name first."""
    written = Counter((path, *literals[: LITERALS[name]]) for path, name, literals, _ in calls)
    assert written == Counter((path, *filter(None, key)) for path, *key in extracted() if path.startswith("src/"))


def test_each_call_gives_the_fields_of_its_text_and_no_second_text(calls):
    for path, name, literals, values in calls:
        wanted = fields(literals[LITERALS[name] - 1])
        counted = {"count"} if name in ("tr_count", "trCount") else set()
        assert values | counted == {field for field, _ in wanted} | counted, (path, literals)
        assert not any(isinstance(each, str) for each in literals[LITERALS[name] :]), (path, literals)
        assert path.endswith(".py") or not any(spec for _, spec in wanted), "only Python's tr takes a format"


@pytest.mark.parametrize("language", TRANSLATED)
def test_no_template_or_script_holds_a_translation(language):
    """It would show by its letters, by its language's key, or by being a text of the catalogue."""
    entries = catalogue(language)
    translated = {entry.msgstr for entry in entries} - {entry.msgid for entry in entries} - {""}
    own_letters = re.compile("[äöüÄÖÜß„]")
    keyed = re.compile(rf"""\b(?:{"|".join(READER_LANGUAGES)})["']?: *["'`]|data-{language}=|"in-{language}">""")
    found = [
        (path, text)
        for path, source in sources(".html", ".js").items()
        for text in (
            *own_letters.findall(source),
            *keyed.findall(source),
            *translated.intersection(re.findall(r"""(?=["'`>]([^"'`<>\n]+)["'`<])""", source)),
        )
    ]
    assert found == []


@pytest.mark.parametrize("shows", ["MachineError", "tell", "print", "BadRequest", "NotFound", "ServiceUnavailable"])
def test_no_sentence_goes_past_the_catalogue(python_calls, shows):
    """mypy guards the places that take only a `Translatable`. These take any text."""
    found = [(path, call) for path, name, call in python_calls if name == shows]
    texts = [
        (path, part.value)
        for path, call in found
        for argument in call.args
        for part in (argument.values if isinstance(argument, ast.JoinedStr) else [argument])
        if isinstance(part, ast.Constant) and sum(word.isalpha() for word in str(part.value).split()) > 1
    ]
    assert found
    assert texts == []


def test_a_context_tells_two_translations_of_one_text_apart():
    texts = [tr("Spelling"), tr_context("view", "Spelling")]
    assert [(text, text.translated("de")) for text in texts] == [
        ("Spelling", "Buchstabieren"),
        ("Spelling", "Alphabet"),
    ]


def test_a_caption_has_every_language_and_escapes_all_but_markup():
    caption = '<span class="in-en">Or hold {0}.</span><span class="in-de">Oder halten Sie {0}.</span>'
    assert say("Or hold {key}.", key=Markup("<kbd>F8</kbd>")) == caption.format("<kbd>F8</kbd>")
    assert say("Or hold {key}.", key="<{key}>") == caption.format("&lt;{key}&gt;")
    assert say_both(tr("Or hold {key}.", key="<b>")) == caption.format("&lt;b&gt;")


def test_numbers_are_written_as_the_reader_writes_them():
    text = tr("{value} is not a number from {lowest:,} to {highest:,}.", value="1.5", lowest=0.5, highest=20_000)
    assert text == "1.5 is not a number from 0.5 to 20,000."
    assert text.translated("de") == "1.5 ist keine Zahl von 0,5 bis 20.000."


def test_a_count_takes_its_plural():
    texts = [tr_count("{count} track", "{count} tracks", count) for count in (1, 2)]
    assert [(text, text.translated("de")) for text in texts] == [("1 track", "1 Übung"), ("2 tracks", "2 Übungen")]


@given(st.text() | st.sampled_from([*(entry.msgid for entry in catalogue("de")), "{value}", "{0.__class__}", "%s"]))
def test_a_users_value_is_never_translated_or_taken_for_a_template(value):
    text = sentences(tr("{value} is not a voice.", value=quoted(value)), tr("Check the path."))
    assert text.translated("de") == f"{quoted(value)} ist keine Stimme. Prüfen Sie den Pfad."


def test_a_fault_can_be_sent_to_another_process():
    with pytest.raises(sayagain.InputError) as raised:
        sayagain.preview("Fire", procedure="distress", sender="Tern")
    (fault,) = pickle.loads(pickle.dumps(raised.value)).faults
    assert fault == raised.value.faults[0]
    assert "Notmeldung" in fault.problem.translated("de")


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_field_that_a_fault_names_has_a_name_for_the_reader(language):
    named = {
        call.args[1].value
        for source in sources(".py").values()
        for call in ast.walk(ast.parse(source))
        if isinstance(call, ast.Call)
        and getattr(call.func, "id", "") == "Fault"
        and [type(each) for each in call.args[1:2]] == [ast.Constant]
    }
    assert "recording" in named
    assert {name for name in named if name and field_name(name).translated(language) == name} == set()
