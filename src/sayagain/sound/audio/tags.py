"""What a file says about itself, as ID3v2.3 (which Windows and car stereos read) and as plain fields."""

# mutagen is only partly annotated.
# mypy: disallow-untyped-calls=False

import io
from collections.abc import Sequence
from dataclasses import dataclass

from mutagen import id3

from sayagain.base.locale import SOURCE_LANGUAGE, tr
from sayagain.text.languages import INTERNATIONAL, LanguageCode, language_for

NOTICE = tr("Training aid made with sayagain. Never transmit this recording.")
_ARTIST = "sayagain"
_UTF_16 = id3.Encoding.UTF16  # version 2.3 has no UTF-8
ID3_HEADER_BYTES = 10
_SIZE_SHIFTS = (21, 14, 7, 0)  # the header ends in the size, seven bits to a byte
_TABLE_ENTRIES = 255  # a table of contents counts them in one byte


@dataclass(frozen=True)
class Tags:
    title: str = ""
    album: str = ""
    track: int = 0
    track_count: int = 0
    transcript: str = ""
    language: LanguageCode = INTERNATIONAL
    reader: str = SOURCE_LANGUAGE
    """The language of the notice."""


@dataclass(frozen=True)
class Chapter:
    title: str
    start_s: float = 0.0
    end_s: float = 0.0


def fields(tags: Tags) -> dict[str, str]:
    """Returns the tags that are set, by their names in a Vorbis comment."""
    named = {
        "title": tags.title,
        "album": tags.album,
        "artist": _ARTIST,
        "tracknumber": str(tags.track or ""),
        "tracktotal": str(tags.track_count or ""),
        "comment": NOTICE.translated(tags.reader),
        "lyrics": tags.transcript,
        "language": language_for(tags.language).iso_639_2,
    }
    return {name: _storable(text) for name, text in named.items() if text}


def id3_frames(tags: Tags) -> list[id3.Frame]:
    named = fields(tags)
    if tags.track and tags.track_count:
        named["tracknumber"] += f"/{tags.track_count}"
    kinds = {"title": id3.TIT2, "album": id3.TALB, "artist": id3.TPE1, "tracknumber": id3.TRCK, "language": id3.TLAN}
    frames: list[id3.Frame] = [
        kind(encoding=_UTF_16, text=named[name]) for name, kind in kinds.items() if name in named
    ]
    frames.append(id3.COMM(encoding=_UTF_16, lang=language_for(tags.reader).iso_639_2, text=named["comment"]))
    if "lyrics" in named:
        frames.append(id3.USLT(encoding=_UTF_16, lang=named["language"], text=named["lyrics"]))
    return frames


def id3_block(tags: Tags, chapters: Sequence[Chapter] = ()) -> bytes:
    """Returns the tag that opens an MP3. Its size does not depend on the chapters' times."""
    # mutagen may sort frames by size, and players list chapters in the file's order: so each is rendered alone.
    rendered = [_rendered(frame) for frame in id3_frames(tags) + _chapter_frames(chapters)]
    body = b"".join(tag[ID3_HEADER_BYTES:] for tag in rendered)
    size = bytes(len(body) >> shift & 0x7F for shift in _SIZE_SHIFTS)
    return rendered[0][: ID3_HEADER_BYTES - len(size)] + size + body


def id3_length(opening: bytes) -> int:
    """Returns the size of the tag with which a file opens, given its first `ID3_HEADER_BYTES`."""
    if not opening.startswith(b"ID3"):
        return 0
    return ID3_HEADER_BYTES + sum(byte << shift for byte, shift in zip(opening[6:], _SIZE_SHIFTS, strict=False))


def _rendered(frame: id3.Frame) -> bytes:
    tag, file = id3.ID3(), io.BytesIO()
    tag.add(frame)
    tag.save(file, v2_version=3, padding=lambda _: 0)
    return file.getvalue()


def _chapter_frames(chapters: Sequence[Chapter]) -> list[id3.Frame]:
    if not chapters:
        return []
    names = [f"ch{number:05}" for number in range(len(chapters))]  # zeros, for players that sort by name
    frames: list[id3.Frame] = [
        id3.CHAP(
            element_id=name,
            start_time=round(1000 * chapter.start_s),
            end_time=round(1000 * chapter.end_s),
            sub_frames=[id3.TIT2(encoding=_UTF_16, text=_storable(chapter.title))],
        )
        for name, chapter in zip(names, chapters, strict=True)
    ]
    if len(names) > _TABLE_ENTRIES:
        tables = {f"toc{at:05}": names[at : at + _TABLE_ENTRIES] for at in range(0, len(names), _TABLE_ENTRIES)}
        frames += [_table(name, entries, id3.CTOCFlags.ORDERED) for name, entries in tables.items()]
        names = list(tables)
    return [_table("toc", names, id3.CTOCFlags.ORDERED | id3.CTOCFlags.TOP_LEVEL), *frames]


def _table(name: str, entries: list[str], flags: int) -> id3.Frame:
    return id3.CTOC(element_id=name, flags=flags, child_element_ids=entries, sub_frames=[])


def _storable(text: str) -> str:
    """Replaces NUL, which ends a tag's text, and the lone surrogates that stand for a file name's stray bytes."""
    return text.replace("\0", " ").encode(errors="replace").decode()
