"""This module tells a recording of the menu from the other text files."""

import re
from pathlib import Path

_SETTING_OR_REMARK = rb"(\s*(#|language\s*:|options\s*:).*\n)*"
_START = re.compile(rb"[^\w#]*" + _SETTING_OR_REMARK + rb"\s*seed\s*:", re.IGNORECASE)
_ENOUGH = 4096  # bytes


def is_recording(path: Path) -> bool:
    """A recording starts with its settings, and one of them is a line such as `seed: 7`."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            start = stream.read(_ENOUGH)
    except (OSError, ValueError):
        return False
    return bool(_START.match(start.replace(b"\0", b"")))  # an editor may have saved it as UTF-16
