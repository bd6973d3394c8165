"""The menu's keys, as the guide lists them."""

from wgt_classic.common.language import _
from wgt_classic.guide.explanation import Term

KEYS = (
    Term("?, F1", _("explain the screen. Esc gives it back")),
    Term("F2", _("change the language")),
    Term("↑", _("take back the last answer")),
    Term("↓", _("give that answer again. With answers on offer, skip on to the next sight")),
    Term("End", _("take the answers on offer, as far as the result")),
    Term("Enter", _("on an empty line, take the answer that is shown dimly")),
    Term(_("Space"), _("pause a running table or counter, or let it go on. Other keys hurry it")),
    Term("→, ←", _("show one step more of it, or one fewer")),
    Term("PgUp, PgDn", _("look back through all that this run has shown")),
    Term("Tab", _("complete the name of a file")),
    Term("Ctrl-C", _("leave, with an offer to save what you typed")),
)
