"""The procedure card: a rulebook's procedures side by side, as one HTML file to print."""

from sayagain.output.card.page import Card, procedure_card

__all__ = ["Card", "procedure_card"]
