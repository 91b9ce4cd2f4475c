"""Templates that would run or grow without end, each in another way."""

import pytest

import sayagain
from sayagain.text.procedures import allowance

LONG = '{% set a = "x" * 40000 %}'
TOO_LONG, TOO_OFTEN, TOO_MUCH, TOO_INTRICATE = "50,000 characters", "50,000 times", "far more work", "deeply nested"
INCLUDE = '{% include "mine.jinja" %}'
VARIABLES = "{% set " + ",".join(f"v{n}" for n in range(900)) + " = range(900) %}"

ENDLESS = {
    "includes that double": ("{% set n = n|default(0) + 1 %}{% if n < 40 %}" + INCLUDE * 2 + "{% endif %}", "mistyped"),
    "a search in a range": ('{{ "x" in range(99999999999) }}', TOO_OFTEN),
    "a list of long texts": (LONG + "{% set b = [a] * 40000 %}", TOO_LONG),
    "a list that doubles": ("{% set a = [1] %}" + "{% set a = [a, a] %}" * 60, TOO_LONG),
    "a table that doubles": ("{% set a = 1 %}" + "{% set a = {1: a, 2: a} %}" * 60, TOO_LONG),
    "arguments that double": ("{% macro m() %}{{ m(varargs, varargs) }}{% endmacro %}{{ m() }}", TOO_LONG),
    "a sum that doubles": (LONG + "{% set a = a + a %}" * 60, TOO_LONG),
    "a filter that doubles": ('{% set a = "a" %}' + "{% set a = a|times(10) %}" * 60, TOO_LONG),
    "a set block": (LONG + "{% set b %}{% for _ in range(400) %}{{ a }}{% endfor %}{% endset %}", TOO_MUCH),
    "a filter block": (
        "{% filter upper %}{% for _ in range(9999) %}" + "x" * 999 + "{% endfor %}{% endfilter %}",
        TOO_MUCH,
    ),
    "a recursive loop": (LONG + "{% for _ in a recursive %}{{ loop(a) if loop.depth < 50 }}{% endfor %}", "mistyped"),
    "many variables": (LONG + "{% set b = a|upper %}" * 999, TOO_MUCH),
    "a wide format": ('{{ "%9999999999d" is odd }}', "not offered"),
    "plain output": ("{% for _ in range(9999) %}MAYDAY {% endfor %}", TOO_LONG),
    "a field many times": ("{% for _ in range(20000) %}{{ text }}{% endfor %}", TOO_LONG),
    "a long file": ("{{ 1 }}" * 8000, TOO_INTRICATE),
    "many pieces": ("{{ 1 }}" * 6000, TOO_INTRICATE),
    "deep brackets": ("{{ " + "(" * 5000 + "1" + ")" * 5000 + " }}", TOO_INTRICATE),
    "a long chain": ("{{ 1" + " + 1" * 2000 + " }}", TOO_INTRICATE),
    "a long number": ("{{ " + "9" * 5000 + " }}", TOO_INTRICATE),
    "a long hexadecimal number": ("{{ 0x" + "f" * 5000 + " }}", TOO_INTRICATE),
    "long code": (VARIABLES + INCLUDE * 900, TOO_INTRICATE),
    "deep loops": ("{% for _ in 'a' %}" * 25 + "{% endfor %}" * 25, "nested"),
    "an argument twice": ("{{ 'a'|times(count=1, count=2) }}", "count"),
    "a number in a field": ("{{ 1 in text }}", "mistake"),
}
SLOW_TO_END = ("a recursive loop", "includes that double", "a field many times")


def fault_of(folder, line):
    (folder / "mine.jinja").write_text(f"{{# Ours. #}}\n{line}")
    with pytest.raises(sayagain.InputError) as caught:
        sayagain.preview("Fog", procedure="mine", rules=folder)
    return str(caught.value)


@pytest.mark.parametrize(
    ("line", "complaint"),
    [pytest.param(*row, id=name, marks=[pytest.mark.slow] * (name in SLOW_TO_END)) for name, row in ENDLESS.items()],
)
def test_it_ends_with_its_file_and_line(tmp_path, line, complaint):
    fault = fault_of(tmp_path, line)
    assert "mine.jinja, line 2: " in fault
    assert complaint in fault


@pytest.mark.parametrize("has_thread_clock", [True, False], ids=["usual", "pyodide"])
def test_what_weighs_little_but_is_slow_is_ended_by_the_clock(tmp_path, monkeypatch, has_thread_clock):
    if not has_thread_clock:
        monkeypatch.delattr("time.thread_time")
    monkeypatch.setattr(allowance, "_PROCESSOR_S", 0.2)
    fault = fault_of(tmp_path, "{% for _ in range(40000) %}{% if 'x' in range(40000) %}{% endif %}{% endfor %}")
    assert f"mine.jinja, line 2: it does {TOO_MUCH}" in fault


def test_an_imported_template_weighs_what_it_writes(tmp_path):
    (tmp_path / "_long.jinja").write_text(LONG + "{{ a }}{{ a }}")
    assert TOO_LONG in fault_of(tmp_path, '{% import "_long.jinja" as long %}{% set b = [long] * 40000 %}')


def test_replacements_that_multiply_are_refused(tmp_path):
    chain = "".join(f'w{n} = "{f"w{n + 1} " * 10}"\n' for n in range(20))
    (tmp_path / "rulebook.toml").write_text(f"[replace]\n{chain}")
    assert f"rulebook.toml: it writes more than {TOO_LONG}" in fault_of(tmp_path, "w0 {{ text }}")


def test_the_checks_leave_jinjas_language_as_it_is(tmp_path):
    (tmp_path / "_parts.jinja").write_text("{% macro twice(word='fog') %}{{ word }} {{ caller() }}{% endmacro %}")
    (tmp_path / "_base.jinja").write_text("{% block body %}rain{% endblock %} {{ text }}")
    (tmp_path / "mine.jinja").write_text("""{% extends "_base.jinja" %}{% block body %}
        {% from "_parts.jinja" import twice %}{% call twice() %}{{ super() }}{% endcall %}
        {% set one, two = ["wind", "sea"][:2] %}{% set both | upper | lower %}{{ one ~ " " ~ two }}{% endset %}
        {{ both }}
        {% for field in [assistance, details] if field %}{{ field }} {{ "last" if loop.last }}{% endfor %}
        {% with n = 3 %}{{ {true: "odd"}[n is odd] }} {{ missing | default("calm") }}{% endwith %}{% endblock %}""")
    said = sayagain.preview("ahead", details="ice", procedure="mine", rules=tmp_path).written
    assert said.split() == ["fog", "rain", "wind", "sea", "ice", "last", "odd", "calm", "ahead"]
