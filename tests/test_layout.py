"""The rules of docs/code.md: imports point one way, and a name has one meaning."""

import ast
import re
from collections import defaultdict
from pathlib import Path

import wgt_classic
from tests.manual import page

PACKAGE = Path(wgt_classic.__file__).parent
MODULES = {
    path.relative_to(PACKAGE): ast.parse(path.read_text(encoding="utf-8"))
    for path in PACKAGE.rglob("*.py")
    if path.parent != PACKAGE or not path.name.startswith("__")  # those two gather the rest
}


def imported(tree):
    """The package's folders and modules, however late they are imported."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0
            names = [f"{node.module}.{each.name}" for each in node.names]
        else:
            names = [each.name for each in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("wgt_classic."))


def test_a_layer_imports_only_from_its_own_and_those_after_it():
    listed = re.findall(r"^(\d)\. (.*)", page("docs/code.md"), re.MULTILINE)
    layer = {name: int(n) for n, names in listed for name in re.findall("`(.*?)`", names)}
    assert set(layer) == {path.parts[0] for path in MODULES if len(path.parts) > 1}
    (procedures,) = (int(n) for n, names in listed if names == "The procedures")
    upwards = [
        (str(path), name)
        for path, tree in MODULES.items()
        for name in imported(tree)
        if layer.get(name, procedures) < layer.get(path.parts[0], procedures)
    ]
    assert upwards == []


def test_no_two_types_have_one_name():
    homes = defaultdict(list)
    for path, tree in MODULES.items():
        for node in tree.body if path.parts[0] != "tuned" else ():  # a twin has its twin's name
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(str(path))
            elif isinstance(node, ast.Assign) and "TypeVar" not in ast.unparse(node.value):
                homes[ast.unparse(node.targets[0])].append(str(path))
    types = {name: paths for name, paths in homes.items() if re.match("[A-Z][a-z]", name)}
    assert {name: paths for name, paths in types.items() if len(paths) > 1} == {}


def test_the_top_level_is_the_eleven_procedures():
    procedures = "xyp distancias rotaleatoria opt2 giro frota tempo zonas costkm critico resumo"
    assert {path.stem for path in MODULES if len(path.parts) == 1} == set(procedures.split())
