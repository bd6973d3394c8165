"""One problem, written in many forms. Each gives the clean result or a refusal, never another."""

import csv
from random import Random

import pytest

from tests.workbooks import write_workbook
from wgt_classic import WgtError
from wgt_classic.files.loading import Loader
from wgt_classic.files.read_options import ReadOptions

HEADINGS = {
    "name": ["name", "Nome", "Nombre del cliente", "StoreName", "Cliente"],
    "id": ["id", "StoreID", "Código", "customer_no"],
    "x": ["x", "Coord X", "x_km", "PosX (km)"],
    "y": ["Y", "coordenada_y", "YCoord", "y [km]"],
    "demand": ["demand", "Peso (kg)", "DEMANDA", "orderWeightKg", "Cantidad", "Qtde", "carga_kg"],
    "type": ["vehicle", "Veículo", "Tipo"],
    "capacity": ["capacity", "Capacidade (kg)", "CAPACIDAD", "maxPayloadKg", "Carga máx."],
    "fixed": ["fixed cost", "Custo fixo (R$)", "CostoFijo", "fixed_cost_eur", "Custo/dia"],
    "variable": ["variable cost", "Custo/km", "cost_per_km_eur", "Coste variable", "R$/km"],
    "available": ["available", "Nº de veículos", "number", "Disponibles", "NumVehicles", "Qtd"],
}
EXTRAS = {"Telefone": 5551234, "Notes": 'a 32" screen, fragile', "Service time (min)": 15}
NAMES = ["Depósito", "Silva, J.", 'Bar "do" Zé', "#12", "Rua 7; fundos", "Posto\nNorte"]


def clean_problem(rng):
    n = rng.randint(3, 6)
    points = {
        "name": NAMES[:n],
        "id": rng.sample(range(500, 520), n),
        "x": [rng.randint(-9999, 9999) / 100 for _ in range(n)],
        "y": [rng.randint(-999, 999) / 10 for _ in range(n)],
        "demand": [0, 800, *(rng.choice([150, 1200, 2500, 1234]) for _ in range(n - 2))],
    }
    fleet = {
        "type": ["Van", "Truck"],
        "capacity": [900, rng.choice([3000, 12500])],
        "fixed": [450, 1400],
        "variable": [1, rng.choice([1.5, 2, 2.25])],
        "available": [rng.randint(1, 9), rng.randint(1, 9)],
    }
    far = {(i, j): rng.randint(100, 9999) / 100 for i in range(n) for j in range(i)}
    return (
        points,
        fleet,
        [[far.get((i, j), far.get((j, i), 0)) for j in range(n)] for i in range(n)],
    )


def table(rng, columns, extras):
    named = [[rng.choice(HEADINGS[role]), *values] for role, values in columns.items()]
    size = len(named[0]) - 1
    named += [[name, *[value] * size] for name, value in extras.items() if rng.random() < 0.3]
    rng.shuffle(named)
    return [["Entregas de março"], []] * (rng.random() < 0.3) + [
        *map(list, zip(*named, strict=True))
    ]


def matrix(rng, points, dist):
    n, by = len(dist), rng.choice(["name", "id", None])
    if by is None:
        return dist
    order, labels = rng.sample(range(n), n), points[by]
    top = [rng.choice(["", "de/para", "StoreID"]), *(labels[j] for j in order)]
    return [top, *([labels[i], *(dist[i][j] for j in order)] for i in order)]


def write_text(rng, path, rows):
    comma, grouped = rng.random() < 0.5, rng.random() < 0.5

    def written(cell):
        if isinstance(cell, str):
            return cell
        text = f"{cell:,}" if grouped else str(cell)
        return text.translate(str.maketrans(",.", ".,")) if comma else text

    with path.open("w", encoding=rng.choice(["utf-8-sig", "cp1252", "utf-16"]), newline="") as file:
        quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        writer = csv.writer(file, delimiter=rng.choice(",;\t|"), quoting=quoting)
        writer.writerows([written(cell) for cell in row] for row in rows)
    return path


def read_one_form(seed, folder):
    rng = Random(seed)
    points, fleet, dist = clean_problem(rng)
    sheets = {
        "Clientes": table(rng, points, EXTRAS),
        "Frota": table(rng, fleet, {"Speed (km/h)": 60}),
        "km": matrix(rng, points, dist),
    }
    if suffix := rng.choice([".xlsx", ".xls", ".ods", *[""] * 7]):
        shuffled = dict(rng.sample(list(sheets.items()), 3))
        files = write_workbook(folder / f"book{suffix}", shuffled), None, None
    else:
        files = [
            write_text(rng, folder / f"{n}.csv", sheets[n]) for n in ("Clientes", "km", "Frota")
        ]
    inputs = Loader(ReadOptions(notify=lambda notice: None)).load(*files)
    xyp, frota = inputs.problem.xyp, inputs.frota
    assert [xyp.x.tolist(), xyp.y.tolist(), xyp.p.tolist()] == [*points.values()][2:]
    assert [*map(list, (frota.capv, frota.cfv, frota.cvv, frota.available))] == [*fleet.values()][
        1:
    ]
    assert inputs.problem.dist.tolist() == dist


@pytest.mark.parametrize("first", range(0, 600, 200))
def test_every_form_gives_the_clean_result_or_a_refusal(tmp_path, first):
    refusals = []
    for seed in range(first, first + 200):
        try:
            read_one_form(seed, tmp_path)
        except WgtError as error:
            refusals.append(str(error))
    assert [each for each in refusals if "--columns" not in each and "--decimal" not in each] == []
    assert len(refusals) < 20
