"""The report's figures for other programs, as CSV."""

from collections import ChainMap
from collections.abc import Mapping, Sequence
from typing import Any

from wgt_classic.common.reals import plain
from wgt_classic.files.tables.csv_out import Field
from wgt_classic.thesis.conclusions import WeighedConclusion, weighed_conclusions
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import RowStudy

CsvRecord = dict[str, Field]


def csv_rows(studies: Sequence[RowStudy], seeds: int) -> list[list[Field]]:
    """Give a line for each row, with a column for whatever any of them has."""
    figures = [_figures(study.result) for study in studies]
    # Scripts rely on the places of these columns, long texts last, so all others follow them.
    heads = sorted(_heads(figures), key=lambda head: head in ("command", "note"))
    weighed = {each.conclusion.table: each for each in weighed_conclusions(studies)}
    further = (
        [_background(study.result) for study in studies],
        [_conclusion(weighed.get(study.result.table.number)) for study in studies],
        [_placings(study, seeds) for study in studies],
        [_claims(study) for study in studies],
        [_day(study.result) for study in studies],
    )
    heads += [head for part in further for head in _heads(part)]
    records = [dict(ChainMap(*parts)) for parts in zip(figures, *further, strict=True)]
    return _lines(heads, records)


def conclusions_csv_rows(weighed: Sequence[WeighedConclusion], seeds: int) -> list[list[Field]]:
    """Give a line for each claim, case and speed."""
    records = [
        _conclusion(each) | {"seeds": seeds} | _flat(effect.as_json())
        for each in weighed
        for effect in each.effects
    ]
    return _lines(_heads(records), records)


def _heads(records: list[CsvRecord]) -> list[str]:
    return list(dict.fromkeys(head for record in records for head in record))


def _lines(heads: list[str], records: list[CsvRecord]) -> list[list[Field]]:
    return [list(heads), *([record.get(head) for head in heads] for record in records)]


def _figures(result: Result) -> CsvRecord:
    entry = result.as_json()
    record = {key: entry[key] for key in ("table", "row", "label", "status", "tour")}
    record["seed"] = str(result.fit.seed)
    record["fitted_velocidade"] = result.fitted_speed
    record["fleet"] = result.outcome.resumo.mix
    for name, text in result.row.as_scanned.items():
        record[f"scanned_{name}"] = text
    for name, printed in result.row.printed.items():
        record[f"printed_{name}"], record[f"obtained_{name}"] = printed, result.obtained[name]
    return record | {"command": " ".join(["wgt", *result.command]), "note": entry["note"]}


def _background(result: Result) -> CsvRecord:
    record: CsvRecord = {}
    if result.best_of_25:
        record["best_of_25"] = result.best_of_25
        for name, cost in result.row.background.items():
            record[name], record[f"{name}_gap_percent"] = cost, 100 * (result.best_of_25 / cost - 1)
    if len(result.parted_from) == 2:
        (other,) = result.parted_from.keys() - {result.number}
        record["other_row_cost_on_this_tour"] = result.on_its_tour(other)["total_cost"]
    if tour := result.authors_tour:
        record["tour_is_sure"] = _yes_or_no(tour.doubt is None)
        record["tour_by_chance"] = tour.chance
    if result.evidence:
        record |= _flat(result.evidence.as_json() | {"strong": result.evidence.strong}, "evidence_")
    return record


def _day(result: Result) -> CsvRecord:
    if result.tempo is None:
        return {}
    times = {"tfixo": result.tempo.tfixo, "velocidade": result.tempo.velocidade}
    return {"day": result.row.run.day_source, **times}


def _placings(study: RowStudy, seeds: int) -> CsvRecord:
    record: CsvRecord = {"runs": seeds} if study.distributions or study.claims else {}
    for each in study.distributions:
        placed = {"least": each.least, "most": each.most, "percentile": each.percentile}
        record |= _flat(placed, f"{each.figure}_")
    return record


def _claims(study: RowStudy) -> CsvRecord:
    record: CsvRecord = {}
    for number, claim in enumerate(study.claims, start=1):
        record[f"claim_{number}"] = claim.claim.text.en
        verdicts = {f"at_{plain(each.speed or 0)}_": each for each in claim.by_speed}
        for speed, verdict in ({"": claim.own} | verdicts).items():
            figures = verdict.as_json()
            del figures["velocidade"]
            record |= _flat(figures, f"claim_{number}_{speed}")
    return record


def _conclusion(weighed: WeighedConclusion | None) -> CsvRecord:
    if weighed is None:
        return {}
    return {"conclusion": weighed.conclusion.number, "verdict": weighed.standing}


def _flat(entry: Mapping[str, Any], prefix: str = "") -> CsvRecord:
    record: CsvRecord = {}
    for key, value in entry.items():
        if key == "interval_95":
            record[f"{prefix}{key}_low"], record[f"{prefix}{key}_high"] = value or (None, None)
        else:
            record[prefix + key] = _yes_or_no(value) if isinstance(value, bool) else value
    return record


def _yes_or_no(is_so: bool) -> str:
    return "yes" if is_so else "no"
