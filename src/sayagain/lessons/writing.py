"""Lessons that sayagain writes: YAML from data, and starters to fill in."""

import csv
import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sayagain.errors import Fault, InputError, quoted
from sayagain.files import write_whole
from sayagain.lessons.draft import FORMAT
from sayagain.locale import sentences, tr

_STARTERS = Path(__file__).with_name("starters")
_WIDEST_CHARACTERS = 45
_LAST_COLUMN = 16_383


def dump_lesson(data: Mapping[str, Any]) -> str:
    """YAML that loads back to the same texts. Numbers and booleans are written as text, and None as nothing."""
    import yaml

    class Dumper(yaml.SafeDumper):
        def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
            super().increase_indent(flow, False)  # a list stands in from its key, as people write it

    texts = _as_texts({key: value for key, value in data.items() if key != "format"})
    return yaml.dump({"format": FORMAT, **texts}, Dumper=Dumper, allow_unicode=True, sort_keys=False, width=116)


def starter(suffix: str) -> bytes:
    """A short lesson or table to fill in. Raises `InputError` for a suffix that has none."""
    match suffix.casefold():
        case ".yaml" | ".yml":
            return (_STARTERS / "lesson.yaml").read_bytes()
        case ".json":
            import yaml

            data = yaml.load(starter(".yaml"), yaml.BaseLoader) | {"format": FORMAT}
            return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()
        case ".csv":
            # German Excel needs semicolons, and a byte-order mark to see UTF-8. It ignores the mark after `sep=`.
            text = io.StringIO()
            csv.writer(text, delimiter=";").writerows(_table())
            return text.getvalue().encode("utf-8-sig")
        case ".xlsx":
            return _workbook(_table())
    problem = (
        tr("{suffix} is not a kind of starter.", suffix=quoted(suffix)) if suffix else tr("the name has no ending.")
    )
    raise InputError(Fault(sentences(problem, tr("End the name in .yaml, .json, .csv or .xlsx."))))


def write_starter(path: Path) -> None:
    """Write the starter that the suffix asks for, unless something is at `path` already."""
    try:
        content = starter(path.suffix)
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


def _workbook(rows: list[list[str]]) -> bytes:
    """One sheet whose columns are all formatted as text, so that Excel leaves what is typed alone."""
    from xlsxwriter import Workbook

    packed = io.BytesIO()
    with Workbook(packed, {"in_memory": True}) as book:
        text = book.add_format({"num_format": "@", "valign": "top", "text_wrap": True})
        header = book.add_format({"num_format": "@", "bold": True})
        sheet = book.add_worksheet("Messages")
        sheet.freeze_panes(1, 0)
        for column, cells in enumerate(zip(*rows, strict=True)):
            sheet.set_column(column, column, min(max(map(len, cells)), _WIDEST_CHARACTERS) + 3, text)
            for row, cell in enumerate(cells):
                if cell:
                    sheet.write_string(row, column, cell, text if row else header)
        sheet.set_column(len(rows[0]), _LAST_COLUMN, 14, text)
    return packed.getvalue()


def _table() -> list[list[str]]:
    return list(csv.reader((_STARTERS / "table.csv").read_text("utf-8").splitlines(), delimiter=";"))
