"""What a school's path may hold. Each key is checked by itself, so that one fault hides no other."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, ConfigDict, Field, PlainValidator, StringConstraints, TypeAdapter, create_model

from sayagain.base.errors import BadValueError, Fault, InputError, not_known, quoted, suggestion
from sayagain.base.locale import READER_LANGUAGES, Translatable, tr
from sayagain.base.own_files import parse_own_toml
from sayagain.base.schema import Table, key_path, one_of, validated, within
from sayagain.base.shipped import rulebook_names
from sayagain.text.languages import CODES
from sayagain.text.message import FIELD_NAMES
from sayagain.text.procedures import load_rulebook
from sayagain.training.exercises.plan import BLENDED, KINDS, LEVELS, Plan
from sayagain.training.exercises.single_calls import check_procedures
from sayagain.training.exercises.wording_schema import Text
from sayagain.training.marking import IDENTITY, label
from sayagain.training.path.units import EXAM, TRANSLATING_KINDS, composed

MOST_KILOBYTES = 500
MOST_UNITS = 60
MOST_COUNT = 20
LONGEST_TITLE = 100
LONGEST_TEXT = 3000
_NAME = re.compile(r"[\w-]{1,40}")
_USUAL_FACTS = (*IDENTITY, "position", "kilometre", "time", "date", "channel", "course", "quantity", "mark")
_EXAM_KEYS = ("name", "title", "text", "kind")
_Keys = tuple[str | int, ...]


def _at_most(limit: int) -> AfterValidator:
    def check(text: str) -> str:
        if len(text) > limit:
            problem = tr(
                "it has {characters:,} characters, and the limit is {limit:,}. Shorten it.",
                characters=len(text),
                limit=limit,
            )
            raise BadValueError(problem)
        return text

    return AfterValidator(check)


def _wording(limit: int) -> Any:
    """Returns the type of a plain text, or of one under each of any of the readers' languages."""
    text = Annotated[Text, _at_most(limit)]
    language = Annotated[str, one_of("language", READER_LANGUAGES)]
    plain: TypeAdapter[str] = TypeAdapter(text, config=ConfigDict(strict=True))
    keyed: TypeAdapter[dict[str, str]] = TypeAdapter(dict[language, text], config=ConfigDict(strict=True))

    def check(typed: object) -> str | dict[str, str]:
        if isinstance(typed, str):
            return plain.validate_python(typed)
        if isinstance(typed, dict) and typed:
            return keyed.validate_python(typed)
        form = tr('"text" or {{ en = "English", de = "German" }}')
        raise BadValueError(tr("{value} is not of the form {form}.", value=quoted(str(typed)), form=form))

    return Annotated[Any, PlainValidator(check)]


def _name(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise BadValueError(tr("{value} is not a name of up to 40 letters, digits and hyphens.", value=quoted(text)))
    return text


def _fact(kind: str) -> str:
    try:
        label(kind)
    except KeyError:
        raise BadValueError(not_known(kind, suggestion(kind, _USUAL_FACTS))) from None
    return kind


def _table(name: str, keys: Mapping[str, Any]) -> type[Table]:
    """Makes every key optional, so that each can be checked alone."""
    fields: dict[str, Any] = {key: (kind, None) for key, kind in keys.items()}
    return create_model(name, __base__=Table, **fields)


_Name = Annotated[str, AfterValidator(_name)]
_Title = _wording(LONGEST_TITLE)
_Field = Annotated[str, StringConstraints(strip_whitespace=True), _at_most(LONGEST_TEXT)]
_PathFile = _table(
    "PathFile",
    {
        "title": _Title,
        "rules": Annotated[str, one_of("rules", rulebook_names())],
        "official_texts": bool,
        "skills": dict[str, Any],
        "unit": Annotated[list[Any], Field(min_length=1)],
    },
)
_Skills = dict[_Name, _Title]  # type: ignore[valid-type]
_Unit = _table(
    "Unit",
    {
        "name": _Name,
        "title": _Title,
        "text": _wording(LONGEST_TEXT),
        "skill": str,
        "kind": Annotated[str, one_of("kind", [*(kind for kind in KINDS if kind not in BLENDED), EXAM])],
        "procedure": Annotated[list[str], Field(min_length=1)],
        "set": bool,
        "into": Annotated[str, one_of("language", CODES)],
        "facts": list[Annotated[str, AfterValidator(_fact)]],
        "count": Annotated[int, within(1, MOST_COUNT)],
        "level": Annotated[int, within(min(LEVELS), max(LEVELS))],
        "table": Annotated[str, one_of("table", ("letters", "digits"))],
        "model": _table("Model", dict.fromkeys((*FIELD_NAMES, "translation", "language"), _Field)),
    },
)


def read_own_path(content: bytes, name: str) -> dict[str, Any]:
    """Returns plain data for `path_from`, with the program's own names. Raises `InputError` with every fault."""
    if len(content) > MOST_KILOBYTES * 1024:
        raise InputError(Fault(tr("is larger than {size} kB, which no path needs.", size=MOST_KILOBYTES), where=name))
    file = Path(name)
    checker = _Checker(file)
    data = checker.path(parse_own_toml(content, file))
    if checker.faults:
        raise InputError(*checker.faults)
    return data


class _Checker:
    """Gathers a file's faults. What depends on a faulty key is not checked, so no fault is told twice."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self.faults: list[Fault] = []

    def path(self, typed: dict[str, Any]) -> dict[str, Any]:
        data = self._sound_keys(_PathFile, typed, ())
        self._require(("title", "rules", "skills", "unit"), typed, ())
        rules, skills, units = data.get("rules", ""), data.get("skills"), data.get("unit", [])
        if rules and data.get("official_texts") and load_rulebook(rules).inland:
            self._fault(tr("the official texts are for radio at sea. Remove this key."), ("official_texts",))
        if len(units) > MOST_UNITS:
            problem = tr("there are {count:,} units, and the limit is {limit}.", count=len(units), limit=MOST_UNITS)
            self._fault(problem, ("unit",))
            return data
        data["skills"] = self._sound_keys(_Skills, skills or {}, ("skills",))
        places = [_place_of(unit, number) for number, unit in enumerate(units, 1)]
        data["unit"] = [self._unit(unit, rules, skills, at) for unit, at in zip(units, places, strict=True)]
        self._check_order(data["unit"], places)
        taught = [unit.get("skill") for unit in data["unit"]]
        for skill in data["skills"]:
            if units and skill not in taught:
                self._fault(tr("no unit has this skill. Give it one, or remove it."), ("skills", skill))
        return data

    def _unit(self, typed: object, rules: str, skills: Mapping[str, Any] | None, at: _Keys) -> dict[str, Any]:
        if not isinstance(typed, dict):
            self._checked(_Unit, typed, at)
            return {}
        unit = self._sound_keys(_Unit, typed, at)
        self._require(_EXAM_KEYS, typed, at)
        kind = unit.get("kind", "")
        if kind == EXAM:
            for key in (key for key in unit if key not in _EXAM_KEYS):
                self._fault(tr("the mock exam does not take this key. Remove it."), (*at, key))
            return unit
        if kind:
            self._require(("skill", "count") if "procedure" in typed else ("skill", "count", "model"), typed, at)
        if skills is not None and "skill" in unit and unit["skill"] not in skills:
            advice = suggestion(unit["skill"], skills) if skills else tr("List it under [skills].")
            self._fault(not_known(unit["skill"], advice), (*at, "skill"))
        if kind and "into" in unit and kind not in TRANSLATING_KINDS:
            self._fault(tr("only a unit of translation or vocabulary takes this key. Remove it."), (*at, "into"))
        if kind and unit.get("set") and kind != "speak":
            self._fault(tr("only a unit of the kind speak takes this key. Remove it."), (*at, "set"))
        if rules and "procedure" in unit:
            unit["procedure"] = self._procedures(unit["procedure"], kind or BLENDED[0], rules, at)
        if rules and "model" in unit:
            self._check_model(unit["model"], rules, (*at, "model"))
        return unit

    def _procedures(self, typed: list[str], kind: str, rules: str, at: _Keys) -> list[str]:
        """Returns the rulebook's own names. They must suit the kind, and have exercises."""
        try:
            names = Plan(kind, procedures=tuple(typed)).procedures_in(load_rulebook(rules))
            check_procedures(names)
        except InputError as error:
            self.faults += self._placed(error, at)
            return []
        return list(names)

    def _check_model(self, fields: Mapping[str, str], rules: str, at: _Keys) -> None:
        try:
            composed(fields, rules, {}, None)
        except InputError as error:
            self.faults += self._placed(error, at)

    def _check_order(self, units: list[dict[str, Any]], places: list[_Keys]) -> None:
        names = [unit.get("name") for unit in units]
        for index, (unit, at) in enumerate(zip(units, places, strict=True)):
            if "name" in unit and (first := names.index(unit["name"])) < index:
                self._fault(tr("unit {number} has this name too. Choose another.", number=first + 1), (*at, "name"))
            if unit.get("kind") == EXAM and not 0 < index == len(units) - 1:
                self._fault(tr("the mock exam must be the last unit, and follow others."), (*at, "kind"))

    def _sound_keys(self, schema: Any, typed: Mapping[str, Any], at: _Keys) -> dict[str, Any]:
        checked = (self._checked(schema, {key: value}, at) for key, value in typed.items())
        return {key: value for each in checked for key, value in each.items()}

    def _checked(self, schema: Any, typed: object, at: _Keys) -> dict[str, Any]:
        try:
            return dict(validated(schema, typed, self._file, at))
        except InputError as error:
            self.faults += error.faults
            return {}

    def _require(self, keys: tuple[str, ...], typed: Mapping[str, Any], at: _Keys) -> None:
        for key in (key for key in keys if key not in typed):
            self._fault(tr("this key is missing."), (*at, key))

    def _fault(self, problem: Translatable, at: _Keys) -> None:
        self.faults.append(Fault(problem, key_path(at), str(self._file)))

    def _placed(self, error: InputError, at: _Keys) -> Iterator[Fault]:
        for fault in error.faults:
            yield replace(fault, field=key_path((*at, fault.field) if fault.field else at), where=str(self._file))


def _place_of(unit: object, number: int) -> _Keys:
    """Names a unit as `unit 4 "positions"`, since its name may be missing or used twice."""
    name = unit.get("name") if isinstance(unit, dict) else None
    return (f"unit {number} {quoted(name)}" if isinstance(name, str) else f"unit {number}",)
