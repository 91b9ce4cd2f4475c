"""Copies a rulebook out for an instructor to edit."""

from pathlib import Path

from sayagain.base.errors import Fault, InputError, quoted
from sayagain.base.files import write_whole
from sayagain.base.locale import tr
from sayagain.text.procedures.rulebook import SETTINGS_FILE, Rulebook

_SETTINGS = """\
# Your own rulebook. Use it with: --rules FOLDER
# A template that you delete is taken from the rulebook named here. One that you add is a new procedure.
format = 1
extends = "{name}"

# Wording that is changed in every template at once, such as: "ALL STATIONS" = "ALL SHIPS"
[replace]
{replace}"""


def copy_rulebook(rulebook: Rulebook, folder: Path) -> list[Path]:
    """Writes all of a shipped rulebook's templates, the inherited ones too. No file is overwritten."""
    contents = {folder / name: path.read_bytes() for name, path in rulebook.templates.items()}
    replace = "".join(f'"{written}" = "{said}"\n' for written, said in rulebook.replace.items())
    contents[folder / SETTINGS_FILE] = _SETTINGS.format(name=rulebook.name, replace=replace).encode()
    taken = folder if folder.is_file() else next((path for path in contents if path.exists()), None)
    if taken:
        raise InputError(
            Fault(tr("{path} exists already. Choose a new folder.", path=quoted(str(taken), 200)), "output")
        )
    for path, content in contents.items():
        write_whole(path, content)
    return list(contents)
