"""Brings the catalogue up to date with the messages in the code: python -m tests.catalogue"""

import ast
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from wgt_classic.common.catalogue import PATH

PACKAGE = PATH.parents[2]


def calls_to(*names):
    """Each with its file, in the order in which they stand."""
    for path in sorted(PACKAGE.rglob("*.py"), key=Path.as_posix):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") in names]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield path.relative_to(PACKAGE).as_posix(), call


def in_the_code():
    template = Catalog()
    for file, call in calls_to("_", "ngettext", "pgettext"):
        if (file, call.func.id) == ("common/language.py", "pgettext"):
            continue  # it only passes a message on
        texts = [ast.literal_eval(argument) for argument in call.args]
        context = texts.pop(0) if call.func.id == "pgettext" else None
        english = tuple(texts) if call.func.id == "ngettext" else texts[0]
        template.add(english, locations=[(file, None)], context=context)
    return template


def stored():
    with PATH.open("rb") as file:
        return read_po(file, abort_invalid=True)


def store(catalogue):
    for message in catalogue:
        message.flags.discard("python-format")  # Babel takes any % for a placeholder
        if "{" in str(message.id):
            message.flags.add("python-brace-format")  # so that Poedit checks the {fields}
    with PATH.open("wb") as file:
        write_po(file, catalogue, width=100, ignore_obsolete=True, include_lineno=False)


if __name__ == "__main__":
    catalogue = stored()
    catalogue.update(in_the_code(), update_creation_date=False)
    store(catalogue)
    for message in catalogue:
        if message.id and (message.fuzzy or not message.string or "" in set(message.string)):
            print(f"To translate: {message.id!r}")
