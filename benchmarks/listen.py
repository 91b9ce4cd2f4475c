"""Whisper small copies what the voices say. Exits with 1 if a goal is missed. See docs/intelligibility.md."""

import argparse
import sys
import time

from listening.hearing import Hearing
from listening.sections import SECTIONS, USUAL

from sayagain.base.reporter import Reporter
from sayagain.sound.recognition.whisper import Whisper
from sayagain.sound.synthesis import Studio
from sayagain.text.settings import CHOICES


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"of {', '.join(SECTIONS)} ({' '.join(USUAL)})")
    parser.add_argument("--seed", type=int, default=16, help="of the material (16)")
    parser.add_argument("--scale", type=float, default=1, help="a factor on the size of every sample (1)")
    parser.add_argument("--only", nargs="+", metavar="TEXT", help="the rows whose voice holds this, such as john")
    parser.add_argument("--grades", nargs="+", choices=CHOICES["radio"], default=CHOICES["radio"])
    parser.add_argument("--band", nargs="+", choices=CHOICES["band"], default=["vhf"])
    parser.add_argument("--show-faults", action="store_true", help="print each copy that has one")
    parser.add_argument("--threads", type=int, default=0, help="of the listener (one for each core)")
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"there is no section {unknown.pop()}")
    if not 0.1 <= options.scale <= 100:
        parser.error("the scale is from 0.1 to 100")
    missed, start_s = False, time.monotonic()
    with Studio() as studio:
        hearing = Hearing(Whisper(Reporter(), options.threads), studio, options.seed, options.show_faults)
        for name in options.sections or USUAL:
            print(f"\n{SECTIONS[name].__doc__}\n")
            missed |= SECTIONS[name](hearing, options)
    print(f"\nThis took {(time.monotonic() - start_s) / 60:.1f} minutes.")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
