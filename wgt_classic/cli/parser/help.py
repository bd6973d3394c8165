"""A command's help is laid out as argparse would, but in the language being spoken."""

import shutil
import textwrap

from wgt_classic.cli.parser import arguments
from wgt_classic.cli.parser.commands import COMMANDS, MENU, USES, Command
from wgt_classic.common.language import Words, _, say

HelpEntry = tuple[str, Words]  # what is typed, and what it does

_MOST_INDENT = 24  # of the meanings; a longer option has its meaning on the next line
_USES_INDENT = 4 + max(map(len, USES))


def help_text(command: Command) -> str:
    width = shutil.get_terminal_size().columns - 2
    sections = _sections(command)
    longest = max(len(typed) for entries in sections.values() for typed, __ in entries)
    indent = min(longest + 4, _MOST_INDENT, max(width - 20, 4))
    paragraphs = [
        say(_("usage: {usage}", usage=command.usage)),
        "\n".join(_wrapped(command.description, width)),
    ]
    if command is MENU:
        uses = [line for use in USES.items() for line in _lines(use, _USES_INDENT, width)]
        paragraphs.append("\n".join(uses))
    for title, entries in sections.items():
        lines = [line for entry in entries for line in _lines(entry, indent, width)]
        paragraphs.append("\n".join([f"{say(title)}:", *lines]))
    if command is MENU:
        reading = _("For --depot and the other options for tables, see wgt solve --help.")
        paragraphs.append("\n".join(_wrapped(reading, width)))
    paragraphs.append(say(_("example:")) + f"\n  {command.example}\n")
    return "\n\n".join(paragraphs)


def _sections(command: Command) -> dict[Words, list[HelpEntry]]:
    general: list[HelpEntry] = [("-h, --help", _("show this help message and exit"))]
    sections: dict[Words, list[HelpEntry]] = {}
    if command is MENU:
        general.append(("--version", _("show the version, and exit")))
        title = _("commands, each with its own --help")
        sections[title] = [(name, each.summary) for name, each in COMMANDS.items()]
    sections[_("options")] = general
    general.append(_entry(arguments.LANG))
    for title, group in command.groups.items():
        sections[title] = [_entry(option) for option in group]
    return sections


def _entry(option: arguments.Option) -> HelpEntry:
    value = say(option.value or "")
    if not option.names[0].startswith("-"):
        return value, option.meaning
    if option.takes_a_value and not value:
        value = "{" + ",".join(option.settings["choices"]) + "}"
    if option.settings.get("nargs") == "?":
        value = f"[{value}]"
    return f"{', '.join(option.names)} {value}".rstrip(), option.meaning


def _lines(entry: HelpEntry, indent: int, width: int) -> list[str]:
    typed, meaning = entry
    lines = [" " * indent + line for line in _wrapped(meaning, width - indent)]
    if lines and len(typed) + 4 <= indent:
        return [f"  {typed}".ljust(indent) + lines[0].lstrip(), *lines[1:]]
    return [f"  {typed}", *lines]


def _wrapped(words: Words, width: int) -> list[str]:
    return textwrap.wrap(say(words), max(width, 11), break_on_hyphens=False)
