"""Tables in forms that do not come from the reader's own vocabulary.

Each gives the clean problem or a refusal, never another problem. Where a refusal offers a command,
that command is run too, and must give the clean problem.
"""

import csv
import shlex
from collections import Counter
from pathlib import Path
from random import Random

import pytest

from tests.workbooks import write_workbook

# The first of each is a plain English heading; the reader knows none of the others.
HEADINGS = {
    "name": ["name", "Kunde", "Destinataire", "Klient", "Shop"],
    "x": ["x", "Rechtswert", "abscisse", "Ost"],
    "y": ["y", "Hochwert", "ordonnée", "Nord"],
    "demand": ["demand", "Bedarf", "Menge", "colis", "Zamówienie", "to deliver"],
    "model": ["type", "Fahrzeug", "Modèle"],
    "plate": ["plate", "Kennzeichen", "immatriculation"],
    "capacity": ["capacity", "Nutzlast", "charge utile", "Ładowność"],
    "fixed": ["fixed cost", "Tagessatz", "forfait", "Grundgebühr"],
    "variable": ["cost per km", "Kilometersatz", "coût kilométrique"],
    "available": ["available", "Anzahl", "en parc"],
}
EXTRA_COLUMNS = {
    "payment": lambda rng: rng.choice(["total", "partial", "Total", "sum", ""]),
    "Bemerkung": lambda rng: rng.choice(["total 3", "-", "depot side", "#2 door", ""]),
    "Telefon": lambda rng: rng.randint(5550000, 5559999),
    "Volume (m3)": lambda rng: rng.randint(1, 99) / 100,
    "Stockwerk": lambda rng: rng.randint(0, 9),
}
DEMANDS = [
    [4, 12, 40, 1.125, 2.375],
    [800, 1200, 2500, 150],
    [800, 1125, 350],
    [800, 1.125, 350],
    [0.5, 1.25, 3, 40],
    [7, 8, 15, 30],
]


def columns_to_rows(rng, columns):
    def heading(role):
        choices = HEADINGS.get(role, [role])
        return rng.choice(choices) if rng.random() < 0.25 else choices[0]

    named = [[heading(role), *cells] for role, cells in columns.items()]
    return [list(row) for row in zip(*named, strict=True)]


def random_points(rng):
    count = rng.randint(3, 5)
    names = ["Yard", *rng.sample(["Total", "Mill", "Sum", "Bar 7", "Quay", "Inn"], count - 1)]
    demands = [0, *rng.choices(rng.choice(DEMANDS), k=count - 1)]
    x, y = ([rng.randint(-400, 400) / rng.choice([1, 4, 10]) for _ in names] for _ in "xy")
    clean = list(zip(x, y, demands, strict=True))
    columns = {"name": names, "x": x, "y": y, "demand": demands}
    if rng.random() < 0.2:
        columns["demand"] = [f"{demand:g} kg" for demand in demands]
    for heading, draw in EXTRA_COLUMNS.items():
        if rng.random() < 0.3:
            columns[heading] = [draw(rng) for _ in names]
    rows = columns_to_rows(rng, columns)
    if rng.random() < 0.25:
        rows.append(["Total", "", "", sum(demands)])
    return rows, clean


def random_fleet(rng):
    types = [(3000, 150, rng.choice([1, 1.5])), (9000, 420, rng.choice([2, 2.25]))]
    counts = [rng.randint(4, 6), rng.randint(1, 3)]
    if rng.random() < 0.5:
        kinds = [kind for kind, count in enumerate(counts) for _ in range(count)]
        rng.shuffle(kinds)
        columns = {"plate": [f"K-{rng.choice('XYZ')} {100 + row}" for row in range(len(kinds))]}
    else:
        kinds, columns = [0, 1], {"available": counts}
    columns["model"] = [["Van", "Lorry"][kind] for kind in kinds]
    for index, role in enumerate(("capacity", "fixed", "variable")):
        columns[role] = [types[kind][index] for kind in kinds]
    if rng.random() < 0.2:
        columns["Cost per 100 km"] = [cost * 100 for cost in columns.pop("variable")]
    if rng.random() < 0.3:
        columns["shift (min)"] = [480] * len(kinds)
    clean = [(*figures, count) for figures, count in zip(types, counts, strict=True)]
    return columns_to_rows(rng, columns), clean


def write_delimited(rng, path, rows):
    """As a spreadsheet saves it: decimal commas go with semicolons or tabs."""
    delimiter, decimal = rng.choice([",.", ";,", "\t.", "\t,"])
    grouping = "," if rng.random() < 0.3 else ""

    def written(cell):
        if isinstance(cell, str) and not cell.endswith(" kg"):
            return cell
        text = cell if isinstance(cell, str) else f"{cell:{grouping}.10g}"
        return text.translate(str.maketrans(",.", ".,")) if decimal == "," else text

    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(map(written, row) for row in rows)


def input_summary(result):
    found = result.json
    points = [(row["x"], row["y"], row["demand"]) for row in found["first_rows"]]
    keys = "capacity", "fixed_cost", "variable_cost", "available"
    assert len(points) == found["points"]
    return points, [tuple(each[key] for key in keys) for each in found["fleet"]]


def outcome(wgt, seed):
    rng = Random(seed)
    (points, clean_points), (fleet, clean_fleet) = random_points(rng), random_fleet(rng)
    if rng.random() < 0.15:
        write_workbook(Path("book.xlsx"), {"Kunden": points, "Flotte": fleet})
        result = wgt("check book.xlsx --fleet book.xlsx --json")
    else:
        write_delimited(rng, Path("points.csv"), points)
        write_delimited(rng, Path("fleet.csv"), fleet)
        result = wgt("check points.csv --fleet fleet.csv --json")
    if result.status == 0:
        assert input_summary(result) == (clean_points, clean_fleet), seed
        return "read"
    command = result.err.splitlines()[-1]
    if not command.startswith("wgt check"):
        return "asked" if "; give --" in result.err else "refused"
    again = wgt(*shlex.split(command)[1:])
    assert input_summary(again) == (clean_points, clean_fleet), seed
    return "advised"


@pytest.mark.parametrize("first", [0, 200])
def test_a_foreign_form_gives_the_clean_problem_or_a_refusal(wgt, first):
    outcomes = Counter(outcome(wgt, seed) for seed in range(first, first + 200))
    assert outcomes["read"] > 20
    assert outcomes["advised"] > 3
    assert outcomes["refused"] < 20
