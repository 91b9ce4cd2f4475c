"""Lessons that sayagain writes: YAML from data, and starters to fill in."""

import csv
import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError, quoted
from sayagain.base.files import write_whole
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE, sentences, tr
from sayagain.lessons.draft import FORMAT

_STARTERS = Path(__file__).with_name("starters")


def dump_lesson(data: Mapping[str, Any]) -> str:
    """Returns YAML that loads back to the same texts. Numbers and booleans become text, and None is left out."""
    import yaml

    class Dumper(yaml.SafeDumper):
        def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
            super().increase_indent(flow, False)  # a list stands in from its key, as people write it

        def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
            return super().represent_scalar(
                tag, value, "|" if "\n" in value else style
            )  # line by line, as it was typed

    texts = _as_texts({key: value for key, value in data.items() if key != "format"})
    return yaml.dump({"format": FORMAT, **texts}, Dumper=Dumper, allow_unicode=True, sort_keys=False, width=116)


def starter(suffix: str, language: str = SOURCE_LANGUAGE) -> bytes:
    """Returns a short lesson or table to fill in. Raises `InputError` for a suffix or a language that has none."""
    try:
        language = Choices("language", READER_LANGUAGES).parse(language)
    except BadValueError as error:
        raise InputError(Fault(error.problem, "language")) from None
    match suffix.casefold():
        case ".yaml" | ".yml":
            return (_STARTERS / language / "lesson.yaml").read_bytes()
        case ".json":
            import yaml

            data = yaml.load(starter(".yaml", language), yaml.BaseLoader) | {"format": FORMAT}
            return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()
        case ".csv":
            # German Excel needs semicolons, and a byte-order mark to see UTF-8. It ignores the mark after `sep=`.
            text = io.StringIO()
            csv.writer(text, delimiter=";").writerows(_table(language))
            return text.getvalue().encode("utf-8-sig")
        case ".xlsx":
            from sayagain.lessons.starters.workbook import workbook

            return workbook(_table(language), language)
    problem = (
        tr("{suffix} is not a kind of starter.", suffix=quoted(suffix)) if suffix else tr("the name has no ending.")
    )
    raise InputError(Fault(sentences(problem, tr("End the name in .yaml, .json, .csv or .xlsx."))))


def write_starter(path: Path, language: str = SOURCE_LANGUAGE) -> None:
    """Write the starter that the suffix asks for, unless something is at `path` already."""
    try:
        content = starter(path.suffix, language)
    except InputError as error:
        raise InputError(*error.located(str(path))) from None
    if path.exists() or path.is_symlink():
        raise InputError(Fault(tr("it exists already, and is left as it is. Choose another name."), where=str(path)))
    write_whole(path, content)


def _as_texts(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _as_texts(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_as_texts(item) for item in value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def _table(language: str) -> list[list[str]]:
    return list(csv.reader((_STARTERS / language / "table.csv").read_text("utf-8").splitlines(), delimiter=";"))
