"""A coverage-guided fuzzer for the reader. It needs atheris. Add what it finds to test_fuzzer_finds.py.

PYTHONPATH=tests/helpers python tests/text/notation/fuzz.py CORPUS_FOLDER -max_total_time=600 -max_len=80
"""

import sys

import atheris

with atheris.instrument_imports(include=["sayagain"]):
    from invariants import check_any_text


def try_one(data):
    choice, text = sum(data[:1]), data[1:].decode(errors="ignore")
    check_any_text(text, ("en", "de")[choice & 1], ("dictation", "on-air")[choice >> 1 & 1])


if __name__ == "__main__":
    atheris.Setup(sys.argv, try_one)
    atheris.Fuzz()
