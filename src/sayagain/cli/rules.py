"""`sayagain rules`: lists the rulebooks, and copies one out."""

from pathlib import Path
from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.options import AsJson
from sayagain.cli.terminal import tell
from sayagain.text.procedures import copy_rulebook, list_rulebooks, load_rulebook
from sayagain.text.settings import Settings


def rules(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A rulebook. To copy, the default is sea.")
    ] = None,
    folder: Annotated[Path | None, typer.Option("-o", "--output", metavar="DIR", help="Copy it here, to edit.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the rulebooks, or copy one out to change its wording.

    Example: sayagain rules sea -o my-school
    """
    chosen = load_rulebook(Settings().updated({"rules": name or ""}, folder=None).rules)
    listed = [chosen] if name else list_rulebooks()
    if folder:
        files = copy_rulebook(chosen, folder)
        tell(
            tr(
                '{count} files in {folder}. Edit them, and use them with: --rules "{folder}"',
                count=len(files),
                folder=folder,
            )
        )
    elif as_json:
        print_json([{"name": book.name, "language": book.language, "summary": book.summary} for book in listed])
    else:
        rows = [(book.shown_name, book.language, book.summary) for book in listed]
        print_table((tr("Rulebook"), tr("Language"), tr("Whom it is for")), rows)
