"""What a fleet means as a limit, and we do not keep, is a warning beside the plan."""

from pathlib import Path

import pytest


def warnings(wgt, fleet, options=""):
    Path("p.csv").write_text("x,y,demand\n0,0,0\n3,4,5\n0,9,5\n", "utf-8")
    Path("f.csv").write_text(fleet.replace("|", "\n"), "utf-8")
    return wgt(f"solve p.csv --fleet f.csv {options} --json").json["warnings"]


@pytest.mark.parametrize(
    ("heading", "cells", "limit"),
    [
        ("range (km)", "90|95", "a range"),
        ("Autonomía", "90|95", "a range"),
        ("alcance", "90|95", "a range"),
        ("max km", "90|95", "a range"),
        ("jornada (h)", "8|9", "a working day"),
        ("max_duration", "480|500", "a working day"),
        ("Shift hours", "8|9", "a working day"),
        ("available until", "12:00|16:00", "a working day"),
        ("disponible_hasta", "12|16", "a working day"),
        ("max stops", "8|9", "a limit on stops or trips"),
        ("volume (m3)", "8|9", "a second capacity"),
    ],
)
def test_an_unused_limit_is_named(wgt, heading, cells, limit):
    first, second = cells.split("|")
    fleet = f"capacity,fixed,variable,{heading}|9,1,1,{first}|20,2,1,{second}"
    (warning,) = warnings(wgt, fleet)
    assert f"column '{heading}' looks like {limit}, which" in warning
    assert ("--tmax" in warning) == (limit in ("a range", "a working day"))
    assert "--tmax" not in warnings(wgt, fleet, "--tmax 99 --velocidade 1")[0]


@pytest.mark.parametrize("heading", ["year", "max speed (km/h)", "cost per hour", "odometer (km)"])
def test_another_unused_column_is_only_a_note(wgt, heading):
    fleet = f"capacity,fixed,variable,available,{heading}|9,1,1,2,80|20,2,1,2,90"
    assert warnings(wgt, fleet) == []


@pytest.mark.parametrize(
    "fleet", ["type,capacity|Van,9|Van,8|Bike,2", "driver,capacity|Ana,9|Rui,8|Bia,2"]
)
def test_the_advice_for_rows_that_may_be_vehicles_limits_them(wgt, fleet):
    (warning,) = warnings(wgt, fleet)
    advice = warning.partition("give ")[2]
    assert warnings(wgt, fleet, advice) == []
    types = wgt(f"check p.csv --fleet f.csv {advice} --json").json["fleet"]
    assert [each["available"] for each in types] == [1, 1, 1]
