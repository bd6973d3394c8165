import csv
import math
import re
from itertools import combinations, pairwise
from pathlib import Path

import pytest

from tests import listing_1987


def independent_key(document):
    """Every answer, from the JSON's figures alone; for a cut or a fusion, every right answer."""
    dist, p = listing_1987.matrix_from_one(document["distances"]), [None, *document["demands"]]
    n, fleet, rota = len(p) - 1, document["vehicles"], [None, *document["giant_tour"]]
    asked = {question["kind"]: question for question in document["questions"]}
    cost = listing_1987.costkm(n, dist, p, rota, fleet, None)

    def cuts(end):
        inner = (each for size in range(end) for each in combinations(range(3, end), size))
        return {(2, *each): sum(cost[k][m] for k, m in pairwise([2, *each, end])) for each in inner}

    a, b, c, d = (asked["swap_gain"][letter] for letter in "abcd")
    improved = listing_1987.opt2(n, dist, [None, *asked["swap_gain"]["tour"]])
    assert improved[1:] == asked["giro"]["tour"] != asked["swap_gain"]["tour"]
    k, m, least = asked["trip_cost"]["k"], asked["trip_cost"]["m"], min(cuts(n + 1).values())
    load, trips = sum(p[point] for point in rota[k:m]), asked["fusion"]["trips"]
    greedy = [2]
    while greedy[-1] <= n:
        greedy.append(max(m for m in range(2, n + 2) if cost[greedy[-1]][m] < 9e9))
    greedy_cost = cuts(n + 1)[tuple(greedy[:-1])]
    assert greedy_cost > least
    return greedy_cost, {
        "swap_gain": [dist[a][b] + dist[c][d] - dist[a][c] - dist[b][d]],
        "giro": [" ".join(map(str, listing_1987.giro(n, improved)[1:]))],
        "vehicle": [next(v for v, (capv, *_) in zip("ABC", fleet, strict=False) if capv >= load)],
        "trip_cost": [cost[k][m]],
        "next_f": [min(cuts(asked["next_f"]["j"]).values())],
        "least_cost": [least],
        "cut": [" ".join(map(str, cut)) for cut, price in cuts(n + 1).items() if price == least],
        "fusion": [
            f"{i} {j}"
            for (i, one), (j, other) in combinations(enumerate(trips, start=1), 2)
            if one["vehicle"] == other["vehicle"]
            and math.fsum([one["hours"], other["hours"]]) <= asked["fusion"]["tmax"] + 1e-9
        ],
    }


def answered(wgt, seed, answers, language="en"):
    typed = "".join(f"{answer}\n" for answer in answers)
    return " ".join(wgt(f"practice --seed {seed} --lang {language}", typed=typed).out.split())


@pytest.mark.parametrize("first", range(0, 100, 50))
def test_every_key_is_right_and_only_right_answers_score(wgt, first):
    for seed in range(first, first + 50):
        document = wgt(f"practice --seed {seed} --json").json
        assert 6 <= len(document["demands"]) <= 8
        greedy, right = independent_key(document)
        key = {question["kind"]: question["answer"] for question in document["questions"]}
        assert [kind for kind in right if key[kind] not in right[kind]] == []
        assert f"Score: 8 of 8. Seed {seed}." in answered(wgt, seed, key.values())
        assert "Score: 8 of 8" in answered(wgt, seed, [each[-1] for each in right.values()])
        wrong = {kind: a + 1 if isinstance(a, int) else "2" for kind, a in key.items()}
        marked = answered(wgt, seed, (wrong | {"least_cost": greedy}).values())
        assert "Score: 0 of 8" in marked
        assert f"Filling each vehicle in turn costs {greedy}," in marked


def test_common_slips_are_named_in_the_students_own_numbers(wgt):
    document = wgt("practice --seed 4 --json").json
    key = {question["kind"]: question["answer"] for question in document["questions"]}
    trip = document["questions"][3]
    back = document["distances"][0][document["giant_tour"][trip["m"] - 2] - 1]
    short = key["trip_cost"] - back * document["vehicles"]["ABC".index(key["vehicle"])][2]
    backwards = " ".join(["1", *key["giro"].split()[:0:-1]])
    slips = key | {"swap_gain": -key["swap_gain"], "giro": backwards, "trip_cost": short}
    marked = answered(wgt, 4, slips.values())
    assert "has the sign turned" in marked
    assert "runs the tour backwards" in marked
    assert f"{short} forgets the way back to the depot, {back}." in marked
    assert "faltou a volta" in answered(wgt, 4, slips.values(), "pt")


def test_nonsense_and_an_early_end_are_marked_and_not_fatal(wgt):
    assert "Score: 0 of 8. Seed 1." in answered(
        wgt, 1, ["[b]", "", "1e999", "\x1b", "nan", "?", "0"]
    )
    assert "--html" in wgt("practice --count 3").err


def test_a_vehicle_is_called_too_small_or_too_large_as_it_is(wgt):
    named = set()
    for seed in range(12):
        document = wgt(f"practice --seed {seed} --json").json
        right = document["questions"][2]["answer"]
        for letter, (capacity, *_) in zip("ABC", document["vehicles"], strict=False):
            marked = answered(wgt, seed, ["", "", letter])
            too_small = f"{letter} carries only {capacity}." in marked
            too_large = f"{letter} would carry it, but is not the smallest" in marked
            assert (too_small, too_large) == (letter < right, letter > right)
            named.add((too_small, too_large))
    assert len(named) == 3


def test_a_fusion_needs_one_type_of_vehicle_and_room_in_the_day(wgt):
    seen = set()
    for seed in range(14):
        fusion = wgt(f"practice --seed {seed} --json").json["questions"][-1]
        for (a, one), (b, other) in combinations(enumerate(fusion["trips"], start=1), 2):
            alike = one["vehicle"] == other["vehicle"]
            fits = one["hours"] + other["hours"] <= fusion["tmax"] + 1e-9
            marked = answered(wgt, seed, [""] * 7 + [f"{a} {b}"])
            assert ("Score: 1 of 8" in marked) == (alike and fits)
            assert ("take different vehicles" in marked) == (not alike)
            seen.add((alike, fits))
    assert len(seen) == 4


def test_the_answer_page_lists_every_right_answer_and_the_sheet_gives_none_away(wgt):
    wgt("practice --seed 0 --count 100 --lang en --html a.html")
    page = Path("a.html").read_text(encoding="utf-8")
    sheets = re.findall('<section class="sheet">.*?</section>', page, re.DOTALL)
    keys = re.findall('<section class="key">.*?</section>', page, re.DOTALL)
    with_several = set()
    for seed, (sheet, key) in enumerate(zip(sheets, keys, strict=True)):
        _, right = independent_key(wgt(f"practice --seed {seed} --json").json)
        printed = dict(zip(right, re.findall("<b>(.*?)</b>", key), strict=True))
        for kind in ("cut", "fusion"):
            assert sorted(printed[kind].split(" or ")) == sorted(right[kind])
            with_several |= {kind} if len(right[kind]) > 1 else set()
        assert right["giro"][0] not in re.findall("<li>.*?</li>", sheet)[2]
    assert with_several == {"cut", "fusion"}


def test_the_portuguese_has_decimal_commas(wgt):
    told = answered(wgt, 3, ["2,5"] * 7 + ["1 2"], "pt")
    assert re.search(r"\d,\d h", told)
    assert not re.search(r"\d\.\d", told)


def test_the_key_can_go_in_a_file_of_its_own(wgt):
    wgt("practice --seed 1 --count 3 --html both.html")
    wgt("practice --seed 1 --count 3 --html sheets.html --key key.html")
    both, sheets, key = (
        re.findall("<section.*?</section>", Path(f"{name}.html").read_text(encoding="utf-8"), re.S)
        for name in ("both", "sheets", "key")
    )
    assert (sheets, key) == (both[:3], both[3:])
    assert len(key) == 3


def test_a_csv_key_has_a_line_for_each_student_and_can_be_written_again(wgt):
    for _ in range(2):
        result = wgt("practice --seed 0 --lang en --key key.CSV")
        assert (result.status, result.err) == (0, "")
    with Path("key.CSV").open(encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    assert [line.pop("student") for line in lines] == [str(number) for number in range(1, 41)]
    for line in lines:
        _, right = independent_key(wgt(f"practice --seed {line.pop('seed')} --json").json)
        given = {kind: sorted(answer.split(" or ")) for kind, answer in line.items()}
        assert given == {kind: sorted(map(str, answers)) for kind, answers in right.items()}
