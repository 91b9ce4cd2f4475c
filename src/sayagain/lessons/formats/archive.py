"""The zipped XML that Office and OpenDocument files are made of, unpacked within the limits."""

import io
import posixpath
import zipfile
import zlib
from typing import NoReturn
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from sayagain.base.errors import BadValueError
from sayagain.base.limits import FILE_BYTES, FILE_MEGABYTES
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.lessons.findings import MOST_PIECES, WHOLE_FILE, Findings

_MOST_TAGS = 2 * MOST_PIECES
_MOST_PARTS = 10_000
LOCKED = tr("it has a password. Save a copy without one.")
_COPY = tr("Copy the messages to a new file.")


def local(name: str) -> str:
    """Drops a tag's or attribute's namespace, which differs between the strict and the usual kind of file."""
    return name.rpartition("}")[2]


def attribute(element: Element | None, name: str, default: str = "") -> str:
    pairs = () if element is None else element.items()
    return next((value for key, value in pairs if local(key) == name), default)


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch, "val") not in ("0", "false", "off", "none")


def refuse_damaged(findings: Findings, cause: Translatable) -> NoReturn:
    findings.refuse(WHOLE_FILE, tr("the file is damaged ({cause}). Open it and save it again.", cause=cause))


class _WithoutDoctype(ElementTree.TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise BadValueError(tr("it defines XML entities"))  # which can multiply themselves; Office writes none


class Archive:
    def __init__(self, data: bytes, findings: Findings) -> None:
        self._findings = findings
        self._bytes = self._tags = 0
        if data.count(b"PK\x01\x02") > _MOST_PARTS:  # the signature of an entry in the zip's directory
            findings.refuse(WHOLE_FILE, sentences(tr("it holds more than {limit:,} parts.", limit=_MOST_PARTS), _COPY))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            self.damaged(tr("it is cut short or not zipped"))
        self._parts = {part.filename.replace("\\", "/").casefold(): part for part in self._zip.infolist()}
        self._check_size(sum(part.file_size for part in self._zip.infolist()))

    def damaged(self, cause: Translatable) -> NoReturn:
        refuse_damaged(self._findings, cause)

    def locked(self) -> NoReturn:
        self._findings.refuse(WHOLE_FILE, LOCKED)

    def has(self, name: str) -> bool:
        return name.casefold() in self._parts

    def links(self, name: str) -> list[tuple[str, str, str]]:
        """Returns the id, kind and name of each part that part `name` refers to. No name means the archive."""
        folder, base = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{base}.rels")
        if listing.casefold() not in self._parts:
            return []
        return [
            (
                link.get("Id", ""),
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in self.xml(listing)
        ]

    def linked(self, name: str, kind: str) -> Element:
        """Returns the part of `kind` that part `name` refers to, or an empty element if there is none."""
        return next((self.xml(target) for _, other, target in self.links(name) if other == kind), Element(kind))

    def main_part(self) -> str:
        """Returns the name of the document's or workbook's part, or an empty text for another kind of zip."""
        linked = [target for _, kind, target in self.links("") if kind == "officeDocument"]
        usual = [name for name in ("word/document.xml", "xl/workbook.xml") if name in self._parts]
        return next(iter(linked + usual), "")

    def xml(self, name: str) -> Element:
        part = self._parts.get(name.casefold())
        if part is None or part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            self.damaged(tr("a part of it is missing"))
        try:
            with self._zip.open(part) as stream:
                data = stream.read(FILE_BYTES + 1)  # the size that the directory states may be false
            # Counted at each reading, since any number of sheets can name one part.
            self._bytes += len(data)
            self._tags += data.count(b"<")
            self._check_size(self._bytes)
            if self._tags > _MOST_TAGS:
                problem = tr(
                    "it holds more than {limit:,} XML tags, perhaps from formatting on empty cells.", limit=_MOST_TAGS
                )
                self._findings.refuse(WHOLE_FILE, sentences(problem, _COPY))
            return ElementTree.fromstring(data, ElementTree.XMLParser(target=_WithoutDoctype()))
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OverflowError):
            self.damaged(tr("it cannot be unpacked"))
        except BadValueError as error:
            self.damaged(error.problem)
        except (ElementTree.ParseError, ValueError, LookupError) as error:
            self.damaged(tr("its XML cannot be read: {detail}", detail=str(error)))

    def _check_size(self, size_bytes: int) -> None:
        if size_bytes > FILE_BYTES:
            self._findings.refuse(
                WHOLE_FILE, tr("it unpacks to more than {size} MB. Remove pictures, or split it.", size=FILE_MEGABYTES)
            )
