"""The manual's figures are recomputed, and its commands and code are run."""

import json
import re
import shlex
from itertools import islice, pairwise
from pathlib import Path
from statistics import fmean

import pytest

import wgt_classic
from tests import listing_1987
from tests.manual import ROOT, blocks, fill_in_the_template, page, transcripts
from wgt_classic import Tempo, load_fleet, load_problem
from wgt_classic.cli.parser import parse
from wgt_classic.rotaleatoria import successive_seeds
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS
from wgt_classic.thesis.results import results
from wgt_classic.thesis.tables import TABLES

PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md")), ROOT / "data/README.md"]


def worked_example():
    """The lines of docs/lesson.md that hold figures, by the loop-for-loop procedures."""
    case = load_problem("TURMA"), load_fleet("TURMA")
    n, dist, p, fleet, times = listing_1987.inputs(*case, None)

    def tour_line(name, rota):
        length = sum(dist[a][b] for a, b in pairwise([*rota[1:], rota[1]]))
        return f"| {name} | {' '.join(map(str, rota[1:]))} | {length:g} |"

    drawn = listing_1987.rotaleatoria(n, "original")
    improved = listing_1987.opt2(n, dist, drawn)
    rota = listing_1987.giro(n, improved)
    yield from map(tour_line, ("Rotaleatoria", "Opt2", "Giro"), (drawn, improved, rota))
    cost = listing_1987.costkm(n, dist, p, rota, fleet, times)
    for k in range(2, n + 1):
        cells = ["" if m <= k else "∞" if c >= 9e9 else f"{c:g}" for m, c in enumerate(cost[k])]
        yield f"| **{k}** (point {rota[k]}) | {' | '.join(cells[3:])} |"
    f = {2: 0}
    for j in range(3, n + 2):
        f[j] = min(f[i] + cost[i][j] for i in range(2, j))
    yield f"| F(J) | {' | '.join(f'{value:g}' for value in f.values())} |"
    crit, total = listing_1987.critico(n, cost)
    yield f"{' → '.join(map(str, crit))}, of length {total:g}"


def in_words(plan):
    return " + ".join(f"{count} × {letter}" for letter, count in plan["fleet"].items())


def test_the_worked_example(wgt):
    text = page("docs/lesson.md")
    for line in worked_example():
        assert line in text
    rules = re.findall(r"^\|[^|]*\| `?([^|`]*)`? ?\| (.*), at (\d+) \|$", text, re.MULTILINE)
    command = "solve TURMA --seed original --json"
    for options, mix, cost in rules:
        command += f" {options}"
        plan = wgt(command).json
        assert in_words(plan) == mix
        assert plan["total_cost"] == int(cost)
    assert len(rules) == 4


def test_the_class_is_the_same_in_portuguese_and_fits_its_slides(wgt):
    english, portuguese = page("docs/lesson.md"), page("docs/aula.md")
    plan = r"^\| (\d+-\d+) \| \d+-(\d+) \|"
    rows = re.findall(plan, english, re.MULTILINE)
    assert rows == re.findall(plan, portuguese, re.MULTILINE)
    wgt("learn --html a.html")
    slides = re.findall('<section [^>]*id="(.*?)"', Path("a.html").read_text(encoding="utf-8"))
    assert slides[int(rows[-1][1]) - 1 :][:2] == ["summary-1", "homework-1"]
    for text in (english, portuguese):
        used = [slides[int(number) - 1] for number in re.findall(r"\(slide (\d+)\)", text)]
        assert used == ["what-if-1", "what-if-2", "what-if-3", "what-if-4", "your-cut-1"]


@pytest.mark.parametrize("name", ["docs/lesson.md", "docs/aula.md"])
def test_the_homeworks_answers(wgt, name):
    day = "--tmax 8 --tcorte 4 --tfixo 30 --ttaxa 6 --velocidade 20 --fuse pairs"

    def solved(change):
        return wgt(f"solve TURMA --seed original {day} {change} --json")

    text = " ".join(re.split("## (?:Homework|Exercícios)", page(name))[1].split())
    changes = ["", "--cvv 2,2.5,3", "--cvv 8,10,12", "--cfv 60,180,260", "--tmax 5"]
    plans = [solved(change).json for change in (*changes, "--tcorte 5", "--tcorte 6")]
    told = re.findall(r"(\d × [ABC](?: \+ \d × [ABC])?)(?:, at|, por| e custa) (\d+)", text)
    assert told == [(in_words(plan), f"{plan['total_cost']:g}") for plan in plans]
    assert "point 9 cannot be served: a trip to it alone takes 4.1 h" in solved("--tmax 4").err
    assert re.search(r"(point|ponto) 9 [^.]* 4[.,]1 h", text)

    def costs(frota, tempo):
        n, dist, p, fleet, times = listing_1987.inputs(load_problem("TURMA"), frota, tempo)
        return listing_1987.costkm(n, dist, p, [None, 1, 3, 4, 7, 6, 5, 8, 9, 2], fleet, times)

    frota, tempo = load_fleet("TURMA"), Tempo(tmax=8, tcorte=4, tfixo=30, ttaxa=6, velocidade=20)
    before, after = (
        listing_1987.critico(9, costs(frota.replace(cfv=[60, cfv, 260]), tempo))[1]
        for cfv in (160, 180)
    )
    assert re.search(f"{before:g} (to|para) {after:g}", text)
    cost = costs(frota, None)
    alone, least = sum(cost[k][k + 1] for k in range(2, 10)), listing_1987.critico(9, cost)[1]
    greedy = cost[2][7] + cost[7][10]
    figures = alone, cost[2][7], cost[7][10], greedy, least, alone - least, greedy - least
    assert re.findall(r"\d{3,}", text.partition("(slide 12)")[2])[:7] == [f"{x:g}" for x in figures]


def test_the_commands_of_the_lab_run(wgt):
    commands = re.findall("`wgt ((?:sweep|compare) .*?)`", page("docs/aula.md"))
    assert [wgt(command).status for command in commands] == [0, 0]


def test_the_notebook_is_plain_python_that_does_what_the_package_does(capsys):
    cells = json.loads(page("docs/wgt.ipynb"))["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    assert "import" not in code
    names = {}
    exec(code, names)
    assert "Custo total: 642\n" in capsys.readouterr().out
    problem, frota = load_problem("CW13"), load_fleet(1)
    assert (names["DISTANCIA"], names["DEMANDA"]) == (problem.dist.tolist(), problem.xyp.p.tolist())
    rnd = names["gerador_de_1987"]()
    for seed in islice(successive_seeds("original", 13), 30):
        tour = names["giro"](names["dois_opt"](names["sortear"](rnd)))
        total, trips = names["cortar"](tour)
        plan = wgt_classic.solve(problem, frota, seed=seed).resumo
        assert (total, trips) == (plan.total_cost, [list(zone.points) for zone in plan.zones])


def test_the_library_page_runs_and_names_the_public_api():
    text, names = page("docs/library.md"), {}
    for code in blocks(text, "python"):
        exec(code, names)
    assert all(f"`{name}" in text for name in wgt_classic.__all__)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_commands_parse_and_links_lead_somewhere(wgt, path):
    text = path.read_text(encoding="utf-8")
    for line in "".join(blocks(text, "sh")).replace("\\\n", "").splitlines():
        if line.strip().startswith("wgt"):
            words = shlex.split(line, comments=True)[1:]
            args = parse(words)
            if args.command in ("solve", "sweep") and "." not in args.options.case.problem:
                assert wgt(*words).status == 0, line
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        linked = path.parent / target if target else path
        assert linked.exists(), target
        if anchor:
            headings = re.findall("^#+ (.*)", page(linked).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_output_that_is_shown_is_the_real_one(wgt, path):
    for name, table in re.findall(r"`(\w+\.csv)`:\s+```csv\n(.*?)```", page(path), re.DOTALL):
        Path(name).write_text(table, encoding="utf-8")
    for command, shown in transcripts(page(path)):
        result = wgt(*shlex.split(command)[1:])
        parts = re.split(r"^\.\.\.\n", shown, flags=re.MULTILINE)
        pattern = r"(?:.*\n)*".join(map(re.escape, parts))
        if command.startswith("wgt compare"):  # a time belongs to its machine
            pattern = re.sub(r"%(\\ )+\d*(\\\.\d+)?", r"% +[\\d.]+", pattern)
        assert re.fullmatch(pattern, result.err + result.out), command
        if path.name == "deliveries.md" and command.startswith("wgt convert"):
            fill_in_the_template("mine.xlsx")


def test_the_page_on_deliveries_can_be_followed_in_portuguese(wgt):
    for command, shown in transcripts(page("docs/deliveries.md")):
        result = wgt(*shlex.split(command)[1:], "--lang", "pt")
        assert (result.status, result.err) == (0, "")
        assert all(line in result.out for line in re.findall("^Totais.*", shown, re.MULTILINE))
        if command.startswith("wgt convert"):
            fill_in_the_template("mine.xlsx")


def test_the_reproduction_page_has_the_count_and_every_unmatched_row():
    rows = [result for table in TABLES.values() for result in results(table)]
    matched = sum(row.status == "matched" for row in rows if row.row.prints_distance_or_cost)
    weighed = [row for row in rows if row.evidence]
    searched = [row.evidence.strong for row in weighed if row.tour == "searched"]
    for name in ("README.md", "docs/reproduction.md"):
        text = " ".join(page(name).split())
        assert f"We reproduce {matched} of the thesis's 65 results" in text
        assert f"{matched - len(searched)} of them are on the author's own" in text
    assert f"Of the {len(searched)} matches on searched seeds, {sum(searched)} are strong" in text
    for tour in AUTHORS_TOURS:
        start = re.escape(f"{tour.problem} | `{tour.seed}`")
        assert re.search(f"{start} [^`]* {tour.rows[0]}[^`]* {tour.chance:,} ", text)
    for row in rows:
        if row.status != "matched":
            label = row.key if row.row.comparable else row.table.number
            assert re.search(
                rf"\| [^|]*{label}\b[^|]*\| {row.status} ", page("docs/reproduction.md")
            )


def test_the_legacy_guide_points_at_functions_that_exist():
    mirrors = re.findall(r"`([a-z0-9_/]+\.py): ([\w, ]+)`", page("LEGACY_LISTING.md"))
    assert len(mirrors) > 15
    for file, names in mirrors:
        for name in names.split(", "):
            assert re.search(rf"(def|class) {name}\b", page(f"wgt_classic/{file}")), (file, name)


def test_the_rows_that_the_menu_page_lists_come_out_of_their_seeds(wgt):
    rows = re.findall(
        r"^\| `(original.*?)` \| (.*?) \| (.*?) \| .*? \| (.*?) \|", page("docs/menu.md"), re.M
    )
    assert len(rows) == 5
    for seed, problem, fleets, costs in rows:
        for fleet, cost in zip(fleets.split(", "), costs.split(", "), strict=True):
            found = wgt(f"solve {problem} --fleet {fleet} --seed {seed} --json").json
            assert found["total_cost"] == pytest.approx(float(cost), abs=1)


def test_the_study_page_states_what_its_study_and_its_own_method_give(wgt):
    text, names = page("docs/experiment.md"), {}
    (code,) = blocks(text, "python")
    entries = wgt("compare --thesis --methods ros-gamma --json").json
    exec(code, names)
    entries += names["study"].as_json()

    def gap(method):
        return fmean(entry["gap_percent"] for entry in entries if entry["method"] == method)

    assert f"the mean gap is {gap('nearest'):.1f}%, against {gap('wgt'):.1f}%" in text
    assert f"`ros-gamma` ends {gap('ros-gamma'):.1f}% above" in text
