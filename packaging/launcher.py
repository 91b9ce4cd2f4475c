"""The app's program. With no arguments, as on a double click, it opens the page. With any, it is the command line."""

import os
import sys

from sayagain.sound.engines.system.process import CHILD_OPTION


def restore_environment() -> None:
    """The browser must not load the app's libraries in place of its own. A child of the app sets them up afresh."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", ""):
            os.environ["LD_LIBRARY_PATH"] = original
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"


def speak_for_parent() -> None:
    """The parent reports the last line of a failure, and PyInstaller would add one of its own."""
    from sayagain.sound.engines.system.child import main

    try:
        main()
    except Exception as error:  # noqa: BLE001 - each system's driver raises classes of its own
        sys.exit(f"{type(error).__name__}: {error}")


restore_environment()
if sys.argv[1:] == [CHILD_OPTION]:
    speak_for_parent()
else:
    from sayagain.cli.app import main_of_app

    main_of_app()
