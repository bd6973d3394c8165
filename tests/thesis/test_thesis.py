import csv
import io
import re
from collections import Counter, defaultdict
from itertools import combinations, product
from statistics import fmean

import numpy as np
import pytest

from tests.manual import page
from wgt_classic import solve
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.many_runs import solutions
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, TOUR_OF_ROW
from wgt_classic.thesis.evidence import DECOYS, groups_with, stored_evidence
from wgt_classic.thesis.experiment import ThesisRow, stored_fits
from wgt_classic.thesis.figures import Outcome, status, unit
from wgt_classic.thesis.results import results
from wgt_classic.thesis.search import search_problem, weigh_tour
from wgt_classic.thesis.tables import ROWS, TABLES
from wgt_classic.tuned.many_tours import giant_tours

PRICED = ("7.2", "7.4", "7.5", "7.6", "7.7", "7.8", "7.11", "7.13")


def seed_of(entry):
    return entry["command"][entry["command"].index("--seed") + 1]


@pytest.mark.parametrize("row", TABLES["7.2"].rows, ids=lambda row: row.label)
def test_each_1987_cost_is_a_usual_one(row):
    tours = giant_tours(row.run.problem, range(1, 201))
    found = solutions(row.run.problem, Variant(row.run.frota), tours)
    low, high = np.percentile([each.resumo.total_cost for each in found], [2, 98])
    assert low <= row.printed["total_cost"] <= high


@pytest.mark.parametrize("table", PRICED)
def test_every_command_gives_its_row_and_earns_its_status(wgt, table):
    for entry in wgt("thesis", table, "--json").json:
        run = wgt(*entry["command"], "--json").json
        run["share"] = 100 * run["variable_cost"] / run["total_cost"]
        assert {name: run[name] for name in entry["printed"]} == entry["obtained"]
        away = [(abs(run[name] - value), value) for name, value in entry["printed"].items()]
        earned = "open"
        if all(gap <= 1 for gap, _ in away):
            earned = "matched"
        elif all(gap <= max(1, 0.02 * value) for gap, value in away):
            earned = "close"
        assert entry["status"] == earned
        assert entry["note"] or earned == "matched"
        assert bool(entry["day"]) == ("--velocidade" in entry["command"])
        assert ("fitted" in entry["note"]) == (entry["day"] == "fitted") == bool(entry["fitted"])


def test_the_fusion_rows_count_vehicles_as_their_commands_do(wgt):
    for entry in wgt("thesis 7.12 --json").json:
        run = wgt(*entry["command"], "--json").json
        ours = {f"before_{v}": n for v, n in Counter(z["vehicle"] for z in run["zones"]).items()}
        ours |= {f"after_{v}": n for v, n in run["fleet"].items()}
        assert ours == {name: count for name, count in entry["obtained"].items() if count}
        assert entry["status"] == ("matched" if entry["obtained"] == entry["printed"] else "open")


def test_the_count_and_the_shared_seeds(wgt):
    entries = wgt("thesis --json").json
    by_table = {number: [e for e in entries if e["table"] == number] for number in TABLES}
    for number in ("7.1", "7.2", "7.4", "7.8", "7.9", "7.10"):
        assert {entry["status"] for entry in by_table[number]} == {"matched"}
    for number in ("7.4", "7.8"):
        assert len({seed_of(entry) for entry in by_table[number]}) == 1
    for number in ("7.1", "7.3", "7.9", "7.10"):
        assert all(
            wgt(*e["command"], "--json").json["fleet"] == e["fleet"] for e in by_table[number]
        )
    assert {entry["status"] for entry in by_table["7.3"]} == {"open"}
    statuses = [entry["status"] for number in PRICED for entry in by_table[number]]
    assert len(statuses) == 65
    assert statuses.count("matched") >= 63
    matched = [e for number in PRICED for e in by_table[number] if e["status"] == "matched"]
    assert sum(entry["tour"] == "original" for entry in matched) == 36
    assert all((e["tour"] == "original") == seed_of(e).startswith("original") for e in entries)
    by_key = {f"{entry['table']}/{entry['row']}": entry for entry in entries}
    for key, tour in TOUR_OF_ROW.items():
        assert (seed_of(by_key[key]), by_key[key]["status"]) == (tour.seed, "matched")


@pytest.mark.parametrize(
    ("obtained", "earned"), [(501, "matched"), (501.1, "close"), (490, "close"), (510.1, "open")]
)
def test_status_bounds(obtained, earned):
    assert status(ThesisRow("", None, {"distance": 500}), {"distance": obtained}) == earned


def test_runs_place_each_figure_and_count_each_claim(wgt):
    first, second = wgt("thesis 7.13 --runs 30 --json").json[:2]

    def costs(entry):
        commands = ([*entry["command"], "--seed", seed, "--json"] for seed in range(1, 31))
        return np.array([wgt(*command).json["total_cost"] for command in commands])

    second_costs = costs(second)
    without_prize = costs({"command": [*second["command"], "--tcorte", 0]})
    verdict = second["runs"]["claims"][1]
    assert verdict["holds"] == (second_costs < without_prize - 1e-6).sum()
    assert verdict["fails"] == (second_costs > without_prize + 1e-6).sum()
    placing, own = first["runs"]["figures"][0], costs(first)
    assert sum(placing["histogram"]) == 30
    assert (own < 999.5).mean() <= placing["percentile"] / 100 <= (own < 1000.5).mean()


def test_each_claim_is_counted_by_case_and_by_speed(wgt):
    entry = wgt("thesis 7.13 --runs 5 --json").json[3]
    claim, counts = entry["runs"]["claims"][1], []
    for verdict in (claim, *claim["by_speed"]):
        command = [*entry["command"], "--velocidade", verdict["velocidade"], "--json"]
        savings = [
            wgt(*command, "--seed", seed, "--tcorte", 0).json["total_cost"]
            - wgt(*command, "--seed", seed).json["total_cost"]
            for seed in range(1, 6)
        ]
        signs = np.sign(np.round(savings, 6)).tolist()
        counts.append(f"{signs.count(1)}-{signs.count(0)}-{signs.count(-1)}")
        assert "{holds}-{ties}-{fails}".format(**verdict) == counts[-1]
    shown = " ".join(wgt("thesis 7.13 --runs 5 --full").out.split())
    assert f"4 CE76 #17 {counts[0]} (15) {' '.join(counts[1:])}" in shown


def test_table_7_8s_claim_is_that_the_plan_stays_from_50_to_80_percent(wgt):
    _, half, most = wgt("thesis 7.8 --runs 40 --json").json

    def plans(entry):
        runs = (wgt(*entry["command"], "--seed", seed, "--json").json for seed in range(1, 41))
        return [(run["fleet"], run["distance"]) for run in runs]

    same = sum(one == other for one, other in zip(plans(half), plans(most), strict=True))
    verdict = most["runs"]["claims"][0]
    assert (verdict["holds"], verdict["ties"], verdict["fails"]) == (same, 0, 40 - same)
    assert 30 < same < 40


def test_the_costs_inferred_for_ce21_give_the_three_shares_on_the_authors_tour():
    for claim in ROWS["7.8/3"].claims[1:]:
        plans = [solve(run.problem, run.frota, seed="original+32").resumo for run in claim.runs]
        shares = [100 * plan.variable_cost / plan.total_cost for plan in plans]
        assert shares == pytest.approx([20, 50, 80], abs=0.5)


def test_the_proportional_prize_is_set_against_the_half_prize(wgt):
    (entry,) = wgt("thesis 7.13/4 --runs 12 --json").json

    def distances(prize):
        commands = ([*entry["command"], "--seed", seed, "--prize", prize] for seed in range(1, 13))
        return np.array([wgt(*command, "--json").json["distance"] for command in commands])

    same = np.isclose(distances("half"), distances("proportional"), rtol=1e-12).sum()
    assert 0 < entry["runs"]["claims"][2]["holds"] == same < 12


def test_table_7_2s_claim_is_the_mean_gap_to_golden(wgt):
    entries = wgt("thesis 7.2 --runs 6 --json").json

    def gap(entry, seed):
        return (
            wgt(*entry["command"], "--seed", seed, "--json").json["total_cost"]
            / entry["golden_sgt"]
            - 1
        )

    gaps = [fmean(gap(entry, seed) for entry in entries) for seed in range(1, 7)]
    assert entries[-1]["runs"]["claims"][0]["holds"] == sum(each < 0.02 for each in gaps)
    assert f"\n{fmean(gaps):+.2%}  " in wgt("thesis 7.2 --runs 6 --full").out


def test_the_manual_has_every_claims_counts_and_those_that_cannot_fail_do_not(wgt):
    holds = defaultdict(list)
    for entry in wgt("thesis --runs 200 --json").json:
        for claim in entry.get("runs", {}).get("claims", []):
            assert claim["can_fail"] or not any(v["fails"] for v in (claim, *claim["by_speed"]))
            holds[entry["table"], claim["claim"]].append(claim["holds"])
    for (table, _), counts in holds.items():
        span = " to ".join(map(str, sorted({min(counts), max(counts)})))
        assert f"| {table} | {len(counts)} | {span} |" in page("docs/reproduction.md")


def test_rows_that_were_one_run_say_when_they_need_different_seeds(wgt):
    entries = wgt("thesis 7.13 --json").json
    parted = [entry["row"] for entry in entries if "different seeds" in entry["note"]]
    assert parted == [1, 2, 5, 6]
    with_prize = wgt(*entries[4]["command"], "--prize", "half", "--json").json["total_cost"]
    report = " ".join(wgt("thesis 7.13 --full").out.split())
    assert f"row 6 {with_prize:.1f}." in report
    assert "different seeds" not in wgt("thesis 7.4 --full").out


def test_one_row_and_the_tables_as_csv_and_latex(wgt):
    assert wgt("thesis 7.6/2 --json").json == wgt("thesis 7.6 --json").json[1:2]
    assert "no row '5': its rows run from 1 to 4" in wgt("thesis 7.6/5").err
    lines = list(csv.DictReader(io.StringIO(wgt("thesis 7.11 --csv").out)))
    for line, entry in zip(lines, wgt("thesis 7.11 --json").json, strict=True):
        assert float(line["obtained_total_cost"]) == entry["obtained"]["total_cost"]
        assert (line["seed"], line["tour"]) == (seed_of(entry), entry["tour"])
    assert (
        r"1 & CW13 \#1 & 642 & 642.0 & matched & author's & original \\"
        in wgt("thesis 7.2 --latex").out
    )


@pytest.mark.parametrize("table", ["7.2", "7.4", "7.5", "7.7", "7.11", "7.13"])
def test_the_menu_replays_each_row_to_the_same_resumo_in_one_run_for_each_tour(wgt, table):
    replayed, rows = wgt("thesis", table, "--step", "--no-tables"), results(TABLES[table])
    assert (replayed.status, "***" in replayed.out) == (0, False)
    shown = re.findall(r"(?s)Totais *\n\n[^\n]*\n([^\n]*)\n.*?row (\d+) of \d+: the", replayed.out)
    assert sorted(int(number) for _, number in shown) == [result.number for result in rows]
    for line, number in shown:
        summary, run = rows[int(number) - 1].outcome.resumo, rows[int(number) - 1].row.run
        assert line.split()[3] == f"{summary.distance:.1f}"
        assert run.fuse or run.reprice or line.split()[-1] == f"{summary.total_cost:.1f}"
    tours = {(result.row.run.problem_name, result.fit.seed) for result in rows}
    assert replayed.out.count("W G T") == len(tours)
    assert "matched" in replayed.out.rpartition("beside 1987's")[2]


def test_a_row_that_changes_only_the_times_goes_back_to_tempo(wgt):
    second_row = wgt("thesis 7.13 --step --no-tables").out.split("row 4 of 6")[1]
    assert ("Dados de tempos" in second_row, "Dados da frota" in second_row) == (True, False)


def test_the_stored_fits_are_those_that_the_search_looks_for():
    rows = {key: row for table in TABLES.values() for key, row in table.keyed_rows().items()}
    searched = [key for key, row in rows.items() if not row.follows and key not in TOUR_OF_ROW]
    assert list(stored_fits()) == searched


def test_evidence_equals_a_plain_count(wgt):
    row = TABLES["7.11"].rows[0]
    _, evidence = search_problem({"7.11/1": row}, 300)
    plans = [solve(row.run.problem, row.run.frota, seed=seed).resumo for seed in range(1, 301)]
    hits = sum(abs(plan.distance - 454) <= 1 and abs(plan.total_cost - 700) <= 1 for plan in plans)
    assert evidence["7.11/1"][:2] == (300, hits)
    for entry in wgt("thesis --json").json:
        weighed = entry["status"] == "matched" and entry["table"] in PRICED
        assert ("evidence" in entry) == weighed
        assert not weighed or 1 <= entry["evidence"]["hits"] <= entry["evidence"]["seeds"]


def test_a_tours_chance_equals_a_plain_count():
    tour, places = AUTHORS_TOURS[0], 150

    def prints(row, seed):
        summary = solve(row.run.problem, row.run.frota, seed=seed).resumo
        return status(row, Outcome(row.run, summary).figures(row.printed)) == "matched"

    seeds = [f"original+{draws}" for draws in range(places)]
    hits = sum(all(prints(ROWS[key], seed) for key in tour.rows) for seed in seeds)
    assert weigh_tour(tour, places)[0] == hits
    assert hits / places == pytest.approx(tour.chance / 100_000, abs=0.08)


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_report_opens_with_the_verdict_and_ends_with_seeds_and_chance(wgt, language):
    report = wgt(f"thesis --full --runs 3 --lang {language}").out
    decoy, verdict = {"en": ("decoy", "conclusions"), "pt": ("isca", "conclusões")}[language]
    assert verdict in "".join(report.splitlines()[:15])
    assert report.rindex("wgt solve") < report.index("11,778" if language == "en" else "11.778")
    assert report.rindex("wgt solve") < report.index(decoy)
    assert not set(re.findall(r"7\.\d+/\d+", report.partition(decoy)[2])) & set(TOUR_OF_ROW)
    assert max(len(line) for line in report.splitlines() if " wgt solve " not in line) < 80


def test_one_table_comes_with_only_the_explanation_that_it_needs(wgt):
    on_his_tours, searched, inputs = (
        wgt("thesis", table, "--full").out for table in ("7.8", "7.6", "7.9")
    )
    assert ("By chance" in on_his_tours, "decoy" in on_his_tours) == (True, False)
    assert ("By chance" in searched, "decoy" in searched) == (False, True)
    assert "giant tour" not in inputs
    assert "To repeat a row" not in inputs


def test_a_warning_is_given_once(wgt):
    report = " ".join(wgt("thesis --runs 2 --full").out.split())
    for warning in ("Do not rely on the counts", "no paired experiment", "counts as half"):
        assert report.count(warning) == 1


def test_the_counts_equal_a_recount_and_stand_in_the_manual(wgt):
    entries = {f"{e['table']}/{e['row']}": e for e in wgt("thesis --json").json}
    matched = {
        k: e for k, e in entries.items() if e["table"] in PRICED and e["status"] == "matched"
    }
    unrounded = [
        key
        for key, entry in matched.items()
        if any(round(entry["obtained"][name]) != x for name, x in entry["printed"].items())
    ]
    assert " ".join(unrounded) == "7.2/13 7.5/6 7.11/3 7.11/8 7.11/10"
    twice = [f"{a}={b}" for a, b in combinations(matched, 2) if ROWS[a].reprints(ROWS[b])]
    assert twice == [
        *("7.2/11=7.11/13", "7.5/2=7.11/1", "7.5/12=7.11/15"),
        *("7.6/1=7.11/7", "7.6/2=7.11/9", "7.6/4=7.11/11"),
    ]
    texts = wgt("thesis --runs 2").out, page("README.md"), page("docs/reproduction.md")
    for text in (" ".join(each.split()) for each in texts):
        for count in ("27 sure and 9 likely", "5 matched rows", "At least 6 runs", "5 of 7"):
            assert count in text


def test_the_fused_row_says_that_its_cost_is_not_the_printed_one(wgt):
    (entry,) = wgt("thesis 7.12/1 --json").json
    cost = wgt(*entry["command"], "--json").json["total_cost"]
    assert f"costs {cost:.2f}, where Table 7.13 prints 775" in entry["note"]


def test_our_times_have_one_digit(wgt):
    times = re.findall(r"(?m)^ ?\d+  \S+ #\d+ +\d+ +([\d.]+) ", wgt("thesis 7.3").out)
    assert [len(each.replace(".", "").strip("0")) for each in times] == [1] * 13


def test_the_exports_hold_what_the_screen_shows(wgt):
    lines = list(csv.DictReader(io.StringIO(wgt("thesis 7.2 --runs 7 --csv").out)))
    entries = wgt("thesis 7.2 --runs 7 --json").json
    assert list(lines[0])[:12] == [
        *("table", "row", "label", "status", "tour", "seed", "fitted_velocidade", "fleet"),
        *("printed_total_cost", "obtained_total_cost", "command", "note"),
    ]
    for line, entry in zip(lines, entries, strict=True):
        for name in ("best_of_25", "golden_sgt", "best_known"):
            assert float(line[name]) == entry[name]
        assert float(line["total_cost_percentile"]) == entry["runs"]["figures"][0]["percentile"]
        assert int(line["claim_1_holds"]) == entry["runs"]["claims"][0]["holds"]


@pytest.mark.parametrize("table", ["7.2", "7.13"])
def test_every_figure_in_a_table_on_the_screen_is_in_the_latex(wgt, table):
    def figures(text):
        return set(re.findall(r"\d+(?:[.-]\d+)*", text))

    lines = wgt("thesis", table, "--runs", 7, "--full").out.splitlines()
    shown = "\n".join(line for line in lines if re.match(r" ?\d+  [^w]", line))
    assert figures(shown) <= figures(wgt("thesis", table, "--runs", 7, "--latex").out)


def test_each_figure_stands_under_its_own_head(wgt):
    lines = wgt("thesis 7.11").out.splitlines()
    at = next(number for number, line in enumerate(lines) if line.endswith("Tour"))
    assert lines[at - 1].split() == ["Distance", "Total", "cost"]
    ends = [head.end() for head in re.finditer("1987|Ours", lines[at])]
    for line, entry in zip(lines[at + 1 :], wgt("thesis 7.11 --json").json, strict=False):
        shown = [float(line[:end].split()[-1]) for end in ends]
        sides = entry["printed"], entry["obtained"]
        expected = [side[name] for name in ("distance", "total_cost") for side in sides]
        assert shown == pytest.approx(expected, abs=0.051)
        tour = {"original": "author's", "searched": "searched"}[entry["tour"]]
        assert line.split()[-2:] == [entry["status"], tour]


def test_the_search_finds_one_seed_for_a_table(wgt):
    rows = TABLES["7.4"].keyed_rows() | {"7.11/2": TABLES["7.11"].rows[1]}
    fits, evidence = search_problem(rows, 2_000)
    assert evidence["7.11/2"].hits > 0
    assert evidence[" ".join(TABLES["7.4"].keyed_rows())].strong
    assert len({fit.seed for key, fit in fits.items() if key.startswith("7.4")}) == 1
    for key, row in rows.items():
        assert (
            wgt(*row.run.command(fits[key]), "--json").json["distance"] == row.printed["distance"]
        )


@pytest.mark.parametrize("key", ["7.2/3", "7.11/1"])
def test_the_share_of_decoys_equals_a_plain_calculation(key):
    """The decoys are random, so their share is compared with that of an even grid of decoys."""
    row, seeds = ROWS[key], 400
    plans = [solve(row.run.problem, row.run.frota, seed=s).resumo for s in range(1, seeds + 1)]
    seen = {tuple(getattr(plan, name) for name in row.printed) for plan in plans}
    factors = [1 + sign * by for sign in (-1, 1) for by in np.linspace(0.005, 0.02, 30)]
    decoys = product(*([round(value * f) for f in factors] for value in row.printed.values()))
    share = fmean(
        any(all(abs(a - b) <= 1 for a, b in zip(decoy, run, strict=True)) for run in seen)
        for decoy in decoys
    )
    evidence = search_problem({key: row}, seeds)[1][key]
    spread = (share * (1 - share) / DECOYS) ** 0.5
    assert evidence.decoys_matched == pytest.approx(share, abs=3 * spread)
    assert evidence.strong == (share <= 0.2) == (key == "7.11/1")


def test_the_stored_evidence_is_of_the_size_that_a_small_search_finds():
    """CW13 has so few tours that 3,000 seeds see nearly all that 100,000 do."""
    rows = {key: ROWS[key] for key in ("7.2/1", "7.2/2", "7.8/1")}
    _, found = search_problem(rows, 3000)
    for key in rows:
        ours, stored = found[key], stored_evidence()[key]
        assert ours.hits / ours.seeds == pytest.approx(stored.hits / stored.seeds, rel=0.15)
        assert ours.decoys_matched == pytest.approx(stored.decoys_matched, abs=0.15)
        assert ours.strong == stored.strong


def test_the_mean_capacity_is_that_of_the_vehicles_chosen():
    run = TABLES["7.4"].rows[0].run
    summary = solve(run.problem, run.frota, seed=1).resumo
    capacities = [run.frota.capv[zone.vehicle] for zone in summary.zones]
    assert Outcome(run, summary).figure("mean_capacity") == pytest.approx(fmean(capacities))


def test_the_report_keeps_printed_figures_as_printed(wgt):
    assert re.search(r"CW13 #1 +642 +642\.0 ", wgt("thesis 7.2").out)
    assert re.search(r"CE101 #19 +2400 +[\d.]+ +17 h", wgt("thesis 7.3").out)
    assert re.search(r"A1 B2 C1 C1 +A12 B1 C1", wgt("thesis 7.6 --full").out)


def test_the_groups_of_a_row_are_those_that_hold_it_with_others():
    groups = [key.split() for key in stored_evidence() if " " in key]
    row = groups[0][0]
    assert [keys for keys, _ in groups_with({row})] == [keys for keys in groups if row in keys]


def test_ctrl_c_reports_on_the_seeds_that_every_problem_has_had(wgt, ctrl_c):
    three = wgt("thesis 7.5 --runs 3 --json").json
    ctrl_c("thesis", at=3.5 / 50)
    stopped = wgt("thesis 7.5 --runs 50 --json")
    assert stopped.json == three
    assert "interrupted after 3 of 50 tours" in stopped.err


@pytest.mark.parametrize("table", ["7.12", "7.13"])
def test_the_replay_leads_from_the_resumo_through_the_fusion_to_the_row(wgt, table):
    replayed, rows = wgt("thesis", table, "--step", "--no-tables").out, results(TABLES[table])
    steps = re.findall(
        r"(?s)(Zonas de entrega  Resumo.*?)row (\d+) of \d+: fusion(.*?) Table", replayed
    )
    assert len(steps) == len(rows)
    for resumo, number, card in steps:
        *zones, totals = re.findall(r"(?m)^ +(\d+)((?: +[\d.]+){7})$", resumo)
        fixed = {zone: figures.split()[4] for zone, figures in zones}
        shared = re.findall(r"(?m)^(\d+) \+ (\d+) .* (\S+)$", card)
        assert all(fixed[one] == fixed[other] == saving for one, other, saving in shared)
        saved = sum(float(saving) for *_, saving in shared)
        cost = rows[int(number) - 1].outcome.resumo.total_cost
        assert f"{totals[1].split()[-1]} - {saved:.1f} = {cost:.1f}" in " ".join(card.split())


def test_the_replay_shows_the_repricing(wgt):
    assert "519.0 + 320.0 = 839.0" in wgt("thesis 7.5/1 --step --no-tables").out


def test_the_short_report_opens_in_plain_words_and_leaves_the_details_to_full(wgt):
    short, full = wgt("thesis").out, wgt("thesis --full").out
    assert len(short.splitlines()) < 310 < len(full.splitlines())
    opening = short.partition("The words in the tables")[0]
    assert "Man Yu Chih" in opening
    assert not re.search("(?i)prize|fusion|repric|clear|tour|seed|#|Cvv", opening)
    assert " ".join(opening.split()).count("only the size was in question") == 2
    for detail in ("95% interval", "decoy", "Table 7.9 ", "wgt solve"):
        assert (detail in short, detail in full) == (False, True)
    assert short.count("Step through it: wgt thesis 7.") == 9
    assert "Ttaxa, min" in wgt("thesis 7.9").out
    assert len(wgt("thesis 7.2").out.splitlines()) < 55


def test_a_figure_may_be_off_by_one_in_its_last_printed_place():
    assert [unit("total_cost", printed) for printed in (642, 88.8, 7.25)] == [1, 0.1, 0.01]
