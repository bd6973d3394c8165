"""The Portuguese of every message, read straight from its gettext .po file.

Python's gettext reads only compiled .mo files, which could fall out of step with a corrected .po.
A test holds this reader equal to Babel's.
"""

import re
from functools import cache
from pathlib import Path

PATH = Path(__file__).with_name("locale") / "pt_BR.po"

_CONTINUED = re.compile(r'"[ \t]*\n[ \t]*"')  # a text goes on in the next line
_ENTRY = re.compile(
    r'^(?:msgctxt "(.*)"\n)?msgid "(.*)"\n(?:msgid_plural ".*"\n)?'
    r'msgstr(?:\[0\])? "(.*)"$(?:\nmsgstr\[1\] "(.*)"$)?',
    re.MULTILINE,
)
_ESCAPED = {"n": "\n", "t": "\t"}


def portuguese(message: str, context: str = "", form: int = 0) -> str:
    """Empty if the catalogue has none. A plural goes by its singular, and has the forms 0 and 1."""
    forms = _translations().get((context, message))
    return _unescaped(forms[form]) if forms else ""


@cache
def _translations() -> dict[tuple[str, str], tuple[str, str]]:
    return parsed(PATH.read_text(encoding="utf-8-sig"))


def parsed(text: str) -> dict[tuple[str, str], tuple[str, str]]:
    entries = _ENTRY.findall(_CONTINUED.sub("", text))
    return {
        (context, _unescaped(message)): (singular, plural)
        for context, message, singular, plural in entries
    }


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    return re.sub(r"\\(.)", lambda escape: _ESCAPED.get(escape[1], escape[1]), text)
