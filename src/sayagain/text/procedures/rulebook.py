"""A rulebook: a folder of templates, and a `rulebook.toml` that names the rulebook it extends."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from sayagain.base.choices import Choices
from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.locale import Translatable, by_language, tr, verbatim
from sayagain.base.shipped import read_shipped, rulebook_names, shipped
from sayagain.text.languages import LanguageCode, language_for
from sayagain.text.notation import language_of

SUFFIX = ".jinja"
SETTINGS_FILE = "rulebook.toml"


@dataclass(frozen=True, eq=False)
class Rulebook:
    name: str
    folders: tuple[Path, ...]
    """Its own, then those that it extends."""
    title: Translatable
    summary: Translatable
    language: LanguageCode
    inland: bool
    call_signs: bool
    mmsi: bool
    over: str
    out: str
    coast_station: str
    """It answers a learner's call that names no station."""
    replace: Mapping[str, str]
    """Wording of the templates, and what this rulebook says in its place."""
    example: Mapping[str, str]
    procedures: Mapping[str, Mapping[str, Any]]
    """What `rulebook.toml` says about each."""
    lacks: frozenset[str]

    @property
    def is_shipped(self) -> bool:
        return self.folders[0].parent == shipped("templates")

    @property
    def shown_name(self) -> Translatable:
        return Choices("rules", [self.name]).shown(self.name) if self.is_shipped else verbatim(self.name)

    @cached_property
    def templates(self) -> Mapping[str, Path]:
        """By file name. Those that start with an underscore are parts of others."""
        found = {path.name: path for folder in reversed(self.folders) for path in sorted(folder.glob(f"*{SUFFIX}"))}
        return {
            name: path
            for name, path in found.items()
            if not name.startswith(".") and (path.stem not in self.lacks or path.parent == self.folders[0])
        }

    @cached_property
    def procedure_names(self) -> list[str]:
        names = [path.stem for name, path in self.templates.items() if not name.startswith("_")]
        return [name for name in self.procedures if name in names] + [n for n in names if n not in self.procedures]

    @cached_property
    def procedure_choices(self) -> Choices:
        titles = {name: about.get("title", {}) for name, about in self.procedures.items()}
        return Choices("procedure", self.procedure_names, titles)

    def procedure_meant(self, text: str) -> str:
        """The procedure of that name or title, in any reader's words; empty if there is none."""
        name = re.sub("[ _]", "-", text.casefold())
        return name if name in self.procedure_names else self.procedure_choices.meant(text)

    def language_for(self, text: str) -> LanguageCode | None:
        """An international frame holds texts in any language. A national rulebook's language holds for all.

        None if the text's words do not decide.
        """
        return language_of(text) if language_for(self.language).is_international else self.language

    def follows_text(self, procedure: str) -> bool:
        """Whether it is spoken in its text's language, as a routine call is and a distress call is not."""
        is_free = not procedure or bool(self.procedures.get(procedure, {}).get("follows_text"))
        return is_free and language_for(self.language).is_international


def list_rulebooks() -> list[Rulebook]:
    return [load_rulebook(name) for name in rulebook_names()]


def load_rulebook(rules: str) -> Rulebook:
    """`rules` is a shipped rulebook's name, or the absolute path of a folder."""
    if not Path(rules).is_absolute():
        return _loaded(shipped("templates") / rules, ())
    files = sorted(path for path in Path(rules).iterdir() if path.suffix in (SUFFIX, ".toml") and path.is_file())
    if not files:
        problem = tr(
            "{path} holds no template ({suffix}). Make a start with: sayagain rules sea -o FOLDER",
            path=quoted(rules, 200),
            suffix=SUFFIX,
        )
        raise InputError(Fault(problem, "rules"))
    return _loaded(Path(rules), tuple((path.name, path.stat().st_mtime_ns) for path in files))


def sound_rulebook(rules: str) -> Rulebook | None:
    """To read fields by. None if it has faults, which are reported when a message is framed."""
    try:
        return load_rulebook(rules)
    except InputError:
        return None


@lru_cache(maxsize=32)
def _loaded(folder: Path, _changed: tuple[tuple[str, int], ...]) -> Rulebook:
    is_shipped = folder.parent == shipped("templates")
    data = read_shipped(folder / SETTINGS_FILE) if is_shipped else _own_settings(folder / SETTINGS_FILE)
    own: dict[str, Any] = {"name": folder.name} | {key: by_language(data.pop(key, {})) for key in ("title", "summary")}
    extends = data.pop("extends", "" if is_shipped else "sea")
    if not extends:
        return Rulebook(**data, **own, replace={}, folders=(folder,), lacks=frozenset())
    base = load_rulebook(extends)
    inherited = {name: getattr(base, name) for name in Rulebook.__dataclass_fields__}
    procedures = {
        name: {**base.procedures.get(name, {}), **about} for name, about in data.get("procedures", {}).items()
    }
    merged: dict[str, Any] = {
        "folders": (folder, *base.folders),
        "lacks": base.lacks | set(map(str, data.get("lacks", []))),
        "procedures": {**base.procedures, **procedures},
        "example": {**base.example, **data.get("example", {})},
    }
    return Rulebook(**inherited | data | own | merged)


def _own_settings(path: Path) -> dict[str, Any]:
    if not path.exists():
        return {}
    from sayagain.text.procedures.rulebook_schema import read_own_rulebook

    return read_own_rulebook(path)
