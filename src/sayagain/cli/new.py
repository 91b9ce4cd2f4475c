"""`sayagain new`: a starter lesson or table to fill in."""

from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.terminal import tell


def new(file: Annotated[Path, typer.Argument(metavar="FILE", help="Ends in .yaml, .json, .csv or .xlsx.")]) -> None:
    """Write a starter lesson or table to fill in. An existing file is never overwritten.

    Example: sayagain new course.xlsx
    """
    from sayagain.lessons.writing import write_starter

    write_starter(file, reader_language())
    name = f'"{file}"' if " " in str(file) else file
    tell(tr("Wrote {file}. Fill it in, then run: sayagain render {name} -o FOLDER", file=file, name=name))
