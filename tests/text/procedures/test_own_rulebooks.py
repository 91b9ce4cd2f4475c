import pytest
from shorthand import plain, spoken

import sayagain
from sayagain.text.compose import compose_typed
from sayagain.text.procedures import copy_rulebook, list_procedures, list_rulebooks


@pytest.mark.parametrize(
    "rulebook",
    [
        pytest.param(each, id=each.name, marks=[pytest.mark.slow] * (each.name not in ("sea", "inland-2008")))
        for each in list_rulebooks()
    ],
)
def test_a_copy_says_what_the_original_says(rulebook, tmp_path):
    copy_rulebook(rulebook, tmp_path)
    assert list_procedures(str(tmp_path)) == list_procedures(rulebook.name)
    for procedure in list_procedures(rulebook.name):
        fields = {"procedure": procedure.name, **procedure.example}
        assert (
            compose_typed(fields, {"rules": str(tmp_path)}).text == compose_typed(fields, {"rules": rulebook.name}).text
        )


def test_copying_overwrites_nothing(tmp_path):
    (tmp_path / "silence.jinja").write_text("mine")
    with pytest.raises(sayagain.InputError, match="exists already"):
        copy_rulebook(list_rulebooks()[0], tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_one_file_is_a_rulebook_that_extends_sea(tmp_path):
    source = "{{ to | call }}\r\nHier spricht {{ sender.name }}, Kanal {{ channel }}, schöne Grüße\r\nOVER"
    (tmp_path / "greeting.jinja").write_bytes(source.encode("cp1252"))
    said = spoken(procedure="greeting", rules=tmp_path, sender="Yacht Tern/DA1020", channel=6, closing="out")
    assert said == plain("all stations hier spricht Tern channel <06> schöne Grüße out")
    greeting = list_procedures(str(tmp_path))[-1]
    assert (greeting.required, greeting.optional) == (("from", "channel"), ("to", "dsc", "closing"))
    assert spoken(procedure="silence", rules=tmp_path) == "all stations silence mayday"


def test_settings_of_a_rulebook(tmp_path):
    (tmp_path / "rulebook.toml").write_text('extends = "sea"\nmmsi = false\n[replace]\n"ALL STATIONS" = "all ships"')
    said = spoken(procedure="routine", rules=tmp_path, sender="Tern/211000110")
    assert said == "all ships this is tern tern over"


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("{{ postion }}", 'Did you mean "position"'),
        ("{{ sender.nam }}", 'Did you mean "name"'),
        ("{{ sender | identfy }}", 'Did you mean "identify"'),
        ("{{ sender | identify(tims=3) }}", "tims"),
        ("{% if %}", "Expected an expression"),
        ('{{ "MAYDAY" | times(3000) }}', "limit"),
        ('{{ "MAYDAY " * 10000000000 }}', "50,000 characters"),
        ("{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}", "50,000 times"),
        ("{% macro m(s) %}{{ m(s ~ s) }}{% endmacro %}{{ m('a') }}", "50,000 characters"),
        ("{{ 9 ** 9 ** 9 }}", "not offered"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ sender.__class__ }}", "may not"),
        ("{{ sender.slots }}", "may not"),
        ("{{ 'a'.ljust(10000000000) }}", "may not"),
        ('{% include "../outside.jinja" %}', "there is no template"),
        ('{% include "mine.jinja" %}', "without end"),
    ],
)
def test_a_mistake_is_reported_by_file_and_line(tmp_path, line, complaint):
    (tmp_path / "outside.jinja").write_text("outside")
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/mine.jinja").write_text(f"MAYDAY\n{line}\n")
    with pytest.raises(sayagain.InputError, match=r"mine\.jinja, line 2: ") as caught:
        sayagain.preview(procedure="mine", rules=tmp_path / "rules", sender="Tern")
    assert complaint in str(caught.value)


@pytest.mark.parametrize("body", ["MAYDAY MAYDAY MAYDAY " * 3, "{{ text }}"])
def test_the_output_limit_counts_wording_and_fields(tmp_path, body):
    (tmp_path / "mine.jinja").write_text(f"{{{{ text }}}}{{% for _ in range(1000) %}}{body}{{% endfor %}}")
    with pytest.raises(sayagain.InputError, match=r"mine\.jinja.*50,000 characters"):
        sayagain.preview("fire on board " * 5, procedure="mine", rules=tmp_path)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ('extends = "seaa"', 'Did you mean "sea"'),
        ("format = 2", "update sayagain"),
        ("[replace]\nOVER = 1", "text in quotes"),
    ],
)
def test_a_faulty_rulebook_file_is_refused(tmp_path, content, complaint):
    (tmp_path / "rulebook.toml").write_text(content)
    with pytest.raises(sayagain.InputError, match=complaint):
        sayagain.preview("test", rules=tmp_path)
