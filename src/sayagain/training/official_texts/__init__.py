"""Finds the exam's published texts, with their translations, in a learner's own copy.

`lines` takes the documents from the lessons' readers, `pieces` lists where a text may end, `pairing` chooses the texts
that tell the same in both languages, and `row` keeps those that stand together.
"""

from sayagain.training.official_texts.finding import ADDRESS, OFFICIAL_COUNT, SOURCE, Found, texts_in

__all__ = ["ADDRESS", "OFFICIAL_COUNT", "SOURCE", "Found", "texts_in"]
