"""Problems with a working day, against the loop-for-loop listing and brute force."""

from collections import Counter
from itertools import combinations, pairwise, permutations

import pytest

from tests.lesson.practice.test_practice import answered

SEEDS = range(24)


def worked(document):
    """Every answer that the day changes, from the JSON's figures alone."""
    dist, day, fleet = document["distances"], document["day"], document["vehicles"]
    line = [None, None, *(point - 1 for point in document["giant_tour"][1:])]

    def trip(k, m):
        distance = sum(dist[a][b] for a, b in pairwise([0, *line[k:m], 0]))
        load = sum(document["demands"][point] for point in line[k:m])
        vehicle = next((each for each in fleet if each[0] >= load), None)
        return distance, 60 * distance / day["velocidade"] + day["tfixo"] * (m - k), vehicle

    def cost(k, m, tmax=day["tmax"], tcorte=day["tcorte"]):
        distance, minutes, vehicle = trip(k, m)
        if vehicle is None or minutes > 60 * tmax:
            return 9e9
        return distance * vehicle[2] + vehicle[1] / (2 if minutes <= 60 * tcorte else 1)

    def cuts(end, **rules):
        inner = (each for size in range(end) for each in combinations(range(3, end), size))
        return {(2, *c): sum(cost(*arc, **rules) for arc in pairwise([2, *c, end])) for c in inner}

    def bill(order):
        total, left = sum(d * vehicle[2] for d, _, vehicle in order), list(order)
        while left:
            _, minutes, vehicle = left.pop()
            total += vehicle[1]
            if left and left[-1][2] == vehicle and minutes + left[-1][1] <= 60 * day["tmax"]:
                left.pop()
        return total

    asked, end = {each["kind"]: each for each in document["questions"]}, len(line)
    least = min(cuts(end).values())
    (best,) = [cut for cut, price in cuts(end).items() if price == least]
    assert min(cuts(end, tcorte=0).values()) > min(cuts(end, tmax=99, tcorte=0).values())
    timed, priced = ([asked[kind][x] for x in "km"] for kind in ("trip_minutes", "trip_cost"))
    assert trip(*timed)[1] > 60 * day["tmax"] >= 2 * trip(*priced)[1]
    return {
        "trip_minutes": trip(*timed)[1],
        "trip_cost": cost(*priced),
        "next_f": min(cuts(asked["next_f"]["j"]).values()),
        "least_cost": least,
        "cut": " ".join(map(str, best)),
        "bill": min(map(bill, permutations(trip(*arc) for arc in pairwise([*best, end])))),
    }


def test_every_key_is_right_whole_and_hard_to_guess(wgt):
    answers = Counter()
    for seed in SEEDS:
        document = wgt(f"practice --day --seed {seed} --json").json
        key = {each["kind"]: each["answer"] for each in document["questions"]}
        assert worked(document).items() <= key.items()
        assert len({cvv for *_, cvv in document["vehicles"]}) == len(document["vehicles"])
        assert key["bill"] != key["least_cost"]
        answers.update(key.items())
    assert max(answers.values()) <= len(SEEDS) / 4


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_terminal_marks_it_and_names_a_forgotten_prize(wgt, language):
    questions = wgt("practice --day --seed 2 --json").json["questions"]
    key = [each["answer"] for each in questions]
    assert " 8 " + {"en": "of", "pt": "de"}[language] + " 8" in answered(
        wgt, "2 --day", key, language
    )
    assert "is Critico's cost, with the prize" in answered(wgt, "2 --day", [*key[:7], key[5]])


def test_without_it_a_seed_keeps_its_problem(wgt):
    document = wgt("practice --seed 7 --json").json
    assert document["vehicles"] == [[11, 30, 1], [15, 55, 1], [20, 65, 2]]
    answers = [each["answer"] for each in document["questions"]]
    assert answers == [18, "1 7 2 8 6 3 5 4", "B", 102, 99, 198, "2 4 7", "1 3"]
