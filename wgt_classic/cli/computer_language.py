"""This module finds the language that the computer is set to."""

import locale
import os
from contextlib import suppress

from wgt_classic.common.language import Language


def computer_language() -> Language:
    """The settings are tried in gettext's order. Of a list, the first that we speak wins."""
    settings = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    names = next(filter(None, settings), "")
    with suppress(ValueError):
        names = names or locale.getlocale()[0] or ""  # Windows sets none of those
    for name in names.lower().split(":"):
        if name.startswith(("pt", "portuguese")):
            return "pt"
        if name.startswith("en"):
            break
    return "en"
