"""`sayagain cache`"""

from typing import Annotated

import typer

from sayagain.base.locale import tr
from sayagain.cli.terminal import tell


def cache(clear: Annotated[bool, typer.Option("--clear", help="Delete the clips. Voice models stay.")] = False) -> None:
    """Show or clear the cache of synthesised clips.

    SAYAGAIN_CACHE moves it, and SAYAGAIN_CACHE_MB sets its cap.

    Example: sayagain cache --clear
    """
    from sayagain.sound.synthesis import ClipCache

    clips = ClipCache()
    if clear:
        from sayagain.sound.recognition.whisper_files import remove_unfinished

        clips.clear()
        remove_unfinished()
    usage = clips.usage()
    tell(tr("Folder: {folder}", folder=clips.folder))
    tell(tr("Clips:  {count}", count=usage.clips))
    tell(tr("Size:   {size:.1f} MB of at most {cap:.0f} MB", size=usage.size_bytes / 1e6, cap=clips.cap_bytes / 1e6))
