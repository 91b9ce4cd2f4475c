"""Decides which words are names. Each rule is a function, and its name is what `preview --json` reports.

The words that the rules look for are in each language's `vocabulary.toml` and `notation.toml`.
"""

from sayagain.text.notation.names.finding import GIVEN, MARKED, RULE_NAMES, Naming, deciding_rule, find_names

__all__ = ["GIVEN", "MARKED", "RULE_NAMES", "Naming", "deciding_rule", "find_names"]
