"""A build hook that stops `pip install .` on a Python for which a speech engine has no wheel, and names the right one.

pip would try to compile the engine, or report a conflict between packages that the user has never heard of.
"""

import platform
import sys
import sysconfig

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def wrong_python(system: str, machine: str, version: tuple[int, int]) -> str:
    """In English and German. Empty if all is well. `system` is as `sysconfig.get_platform` names it."""
    if system in ("win-arm64", "win32"):
        return (
            'sayagain needs the x64 Python, also on a computer with an Arm processor: take the "Windows installer '
            '(64-bit)" from python.org.\n'
            "sayagain braucht das x64-Python, auch auf einem Computer mit Arm-Prozessor: Nehmen Sie den „Windows "
            "installer (64-bit)“ von python.org."
        )
    if system.startswith("macosx") and machine == "x86_64" and version > (3, 13):
        return (
            "On an Intel Mac, sayagain needs Python 3.11, 3.12 or 3.13.\n"
            "Auf einem Intel-Mac braucht sayagain Python 3.11, 3.12 oder 3.13."
        )
    return ""


class InstallCheck(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, object]) -> None:
        if advice := wrong_python(sysconfig.get_platform(), platform.machine(), sys.version_info[:2]):
            sys.exit(advice)
