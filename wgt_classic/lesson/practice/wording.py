"""The words of the practice, in both languages."""

from wgt_classic.language import _

TITLE = _("WGT practice, seed {seed}")
NAME = _("Name:")
INTRODUCTION = _(
    "Point 1 is the depot. The first table has each point's demand and its distances. A trip "
    "costs its distance × Cvv + Cfv, on the smallest vehicle that carries its load."
)
WRONG = _("No.")
OR = _("or")
UNREAD = _("That is no answer of this kind.")

ONE_SIDE = _("{given} is only one pair of legs: take the other pair from it.")
