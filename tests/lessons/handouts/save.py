"""Saves each handout in this folder through LibreOffice, as an instructor would."""

import subprocess
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).parent
SAVED = FOLDER / "saved"


def convert(sources, kind, profile, *options):
    command = ["soffice", f"-env:UserInstallation={profile}", "--headless", *options, "--convert-to", kind]
    subprocess.run([*command, "--outdir", SAVED, *sources], check=True, capture_output=True)


def save(sources):
    with tempfile.TemporaryDirectory() as folder:
        profile = Path(folder).as_uri()
        if pages := [source for source in sources if source.suffix == ".html"]:
            convert(pages, "odt:writer8", profile, "--infilter=HTML (StarWriter)")
            for kind in ("docx", "pdf"):
                convert([SAVED / f"{page.stem}.odt" for page in pages], kind, profile)
        if sheets := [source for source in sources if source.suffix == ".fods"]:
            for kind in ("ods", "xlsx", "xls"):
                convert(sheets, kind, profile)


if __name__ == "__main__":
    save([Path(name) for name in sys.argv[1:]] or sorted(FOLDER.iterdir()))
