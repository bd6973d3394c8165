"""The Portuguese of every message is read straight from its gettext .po file.

Python's gettext reads only compiled .mo files, which could fall out of step with a corrected .po.
Babel would read it, but takes longer than a whole run does. Tests hold this reader equal to both.
"""

import codecs
import re
from functools import cache
from pathlib import Path

PATH = Path(__file__).with_name("locale") / "pt_BR.po"

_CHARSET = re.compile(rb"charset=([\w-]+)")
_STRING = r'"[^"\\\n]*+(?:\\.[^"\\\n]*+)*+"'
_STRINGS = rf"((?:\s*+{_STRING})++)\s*+"  # a text may go on over several lines
_ENTRY = re.compile(
    rf"""((?:\s*+\#.*+)*+)\s*+
    (?:(?:msgctxt{_STRINGS})?
    msgid{_STRINGS}
    (?:msgid_plural{_STRINGS})?
    msgstr\s*+(?:\[\s*0\s*\])?{_STRINGS}
    (?:msgstr\s*\[\s*1\s*\]{_STRINGS})?)?""",
    re.VERBOSE,
)
_FUZZY = re.compile(r"^\s*#,.*\bfuzzy\b", re.MULTILINE)


def portuguese(message: str, context: str = "", form: int = 0) -> str:
    """Give the translation, or "" if there is none. A plural goes by its singular."""
    translations, charset = _catalogue()
    forms = translations.get((context, message))
    return _text(forms[form], charset) if forms else ""


@cache
def _catalogue() -> tuple[dict[tuple[str, str], tuple[str, str]], str]:
    """Read the file. A translation stays as it is written there, until it is wanted."""
    data = PATH.read_bytes().removeprefix(codecs.BOM_UTF8)
    declared = _CHARSET.search(data)
    charset = declared[1].decode() if declared and declared[1] != b"CHARSET" else "utf-8"
    entries = _ENTRY.findall(data.decode(charset, "replace"))
    translations = {
        (_text(context, charset), _text(message, charset)): (singular, plural)
        for comments, context, message, __, singular, plural in entries
        if message and not ("fuzzy" in comments and _FUZZY.search(comments))
    }
    return translations, charset


def _text(strings: str, charset: str) -> str:
    """Join quoted strings into one text. Their escapes are those of C, and stand for bytes."""
    if "\\" not in strings:
        return "".join(strings.split('"')[1::2])
    escaped = (each[1:-1].encode(charset) for each in re.findall(_STRING, strings))
    unescaped = (each.decode("unicode_escape").encode("latin-1") for each in escaped)
    return b"".join(unescaped).decode(charset, "replace")
