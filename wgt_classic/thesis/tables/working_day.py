"""Tables 7.9 to 7.13: the working day, fusion and the prize."""

import re
from dataclasses import replace

from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase, Words
from wgt_classic.thesis.claims import lower, same_plan
from wgt_classic.thesis.experiment import TTAXA, Run, ThesisRow, ThesisTable
from wgt_classic.thesis.tables.calibration import TABLE_1
from wgt_classic.thesis.tables.cases import CE21, CE51, CE51_76, CE76, CE101, CW13, CW31, both

TABLE_9 = ThesisTable(
    "7.9",
    Phrase("The times", "Os tempos"),
    Phrase("Which times does the working day use?", "Que tempos a jornada usa?"),
    Phrase(
        "Tfixo 20 min, Tmax 9 or 10 h, Tcorte half of that, and a Ttaxa that unloads the "
        "largest vehicle in four hours. The speed is printed nowhere, so we fit it.",
        "Tfixo de 20 min, Tmax de 9 ou 10 h, Tcorte da metade disso, e uma Ttaxa que "
        "descarrega o maior veículo em quatro horas. A velocidade não foi impressa, e por"
        " isso a ajustamos.",
    ),
    tuple(
        ThesisRow(
            Phrase(f"Fleet {row.run.fleet}", f"Frota {row.run.fleet}"),
            row.run,
            {"ttaxa": TTAXA[row.run.fleet]},
            Phrase(
                "The scan heads this column #2; its rate is fleet 3's.",
                "A digitalização chama esta coluna de #2; sua taxa é a da frota 3.",
            )
            if row.run is CE21
            else "",
            follows=row.follows,
        )
        for row in TABLE_1.rows
    ),
)

# The run; distance and cost with no limit; Tmax; distance and cost within it.
_DAYS = (
    (replace(CW13, cvv=(0.5, 1, 2)), (454, 700), 9, (672, 924)),
    (CW31, (600, 2050), 10, (1377, 2427)),
    (CE51_76, (685, 2470), 10, (790, 2495)),
    (CE51, (734, 2734), 10, (1130, 2930)),
    (replace(CE51, cvv=(1, 1.2, 1.5)), (876, 2865), 10, (1130, 2930)),
    (replace(CE51, cvv=(2, 4, 6)), (1100, 4000), 9, (1269, 4637)),
    (CE76, (886, 1851), 10, (1652, 2577)),
    (replace(CE101, cvv=(10, 12, 15)), (1029, 20588), 10, (1952, 33523)),
)

TABLE_10 = ThesisTable(
    "7.10",
    Phrase("The cases of Table 7.11", "Os casos da Tabela 7.11"),
    Phrase(
        "On which problems, at which variable costs, is the working day tried?",
        "Em que problemas, e com que custos variáveis, a jornada é testada?",
    ),
    Phrase(
        "Eight cases. These are inputs: ours are read back from the runs of Table 7.11.",
        "Oito casos. São dados: os nossos são lidos das execuções da Tabela 7.11.",
    ),
    tuple(
        ThesisRow(
            f"{case} {run.name}",
            run,
            {f"cvv_{LETTERS[v]}": cvv for v, cvv in enumerate(run.frota.cvv.tolist())},
            follows=f"7.11/{2 * case - 1}",
        )
        for case, (run, *_) in enumerate(_DAYS, start=1)
    ),
)


# Each case's fleets as they scan: with no limit, and within it.
_FLEETS_11 = (
    ("A2 B2", "A4 B4"),
    ("A1 B1 C1", "A6"),
    ("A1 B2 C2 D1 E2 F2", "A2 B2 C2 D1 E2 F2"),
    ("A4 B2 C2", "A1 B"),
    ("A1 B1 C1", "A1 B"),
    ("A1 B", "A21"),
    ("A2 B2 C2", "A21 B2"),
    ("A4 B4", "A2 B"),
)
_DEARER = Phrase("A limit on the day raises the cost", "Limitar a jornada aumenta o custo")
_ONLY_REMOVES_TRIPS = Phrase(
    "the limit only takes trips away from an optimal cut's choice",
    "o limite só tira viagens das opções de um corte ótimo",
)
_FURTHER = Phrase("It adds distance", "Aumenta a distância")
_SMALLER = Phrase("It favours smaller vehicles", "Favorece os veículos menores")
_AFTER_FUSION = Phrase(
    "Inferred: this cost is after fusion, eight trips on the seven vehicles of Table 7.12.",
    "Inferido: este custo é após a fusão, com oito viagens nos sete veículos da Tabela 7.12.",
)


def _working_day(case: int) -> tuple[ThesisRow, ThesisRow]:
    run, free, tmax, limited = _DAYS[case - 1]
    free_fleet, limited_fleet = _FLEETS_11[case - 1]
    within_a_day, is_fused = replace(run, tmax=tmax), run is CW31
    return (
        ThesisRow(
            Phrase(f"{case} {run.name} no limit", f"{case} {run.name} sem limite"),
            run,
            both(*free),
            as_scanned={"fleet": free_fleet},
        ),
        ThesisRow(
            f"{case} {run.name} {tmax} h",
            replace(within_a_day, fuse=is_fused),
            both(*limited),
            _AFTER_FUSION if is_fused else "",
            (
                lower(_DEARER, "total_cost", run, within_a_day, _ONLY_REMOVES_TRIPS),
                lower(_FURTHER, "distance", run, than=within_a_day),
                lower(_SMALLER, "mean_capacity", within_a_day, than=run),
            ),
            as_scanned={"fleet": limited_fleet},
        ),
    )


TABLE_11 = ThesisTable(
    "7.11",
    Phrase("The working day", "A jornada de trabalho"),
    Phrase("What does a limit on the working day cost?", "Quanto custa limitar a jornada?"),
    Phrase(
        "As a rule: more trips, on smaller vehicles, over more distance, at a higher cost.",
        "Em regra: mais viagens, em veículos menores, com mais distância e custo maior.",
    ),
    tuple(row for case in range(1, 9) for row in _working_day(case)),
)


def _fusion(
    run: Run, before: str, after: str, follows: str | None = None, note: Words = ""
) -> ThesisRow:
    printed = {
        f"{moment}_{letter}": float(dict(re.findall(r"([A-Z])(\d+)", mix)).get(letter, 0))
        for moment, mix in (("before", before), ("after", after))
        for letter in LETTERS[: len(run.frota)]
    }
    claim = lower(
        Phrase(
            "Fusion, two trips a day on one vehicle, lowers the cost",
            "A fusão, duas viagens por dia num só veículo, reduz o custo",
        ),
        "total_cost",
        replace(run, fuse=True),
        than=replace(run, fuse=False),
        never_fails=Phrase(
            "fusion keeps the trips, and only spares vehicles",
            "a fusão mantém as viagens, e só poupa veículos",
        ),
    )
    return ThesisRow(run.name, replace(run, fuse=True), printed, note, (claim,), follows)


def _limited(case: int) -> Run:
    return TABLE_11.rows[2 * case - 1].run


_TOO_SMALL = Phrase(
    "The scan garbled the counts: the fleet that it shows cannot carry the demand.",
    "A digitalização embaralhou as contagens: a frota que ela mostra não leva a demanda.",
)

TABLE_12 = ThesisTable(
    "7.12",
    Phrase("Fusion", "Fusão"),
    Phrase(
        "How many vehicles does it save to make two trips a day?",
        "Quantos veículos se poupam com duas viagens por dia?",
    ),
    Phrase(
        "From one vehicle to half of them. The counts are as scanned, and the scan garbles them.",
        "De um veículo à metade deles. As contagens são as digitalizadas, que estão embaralhadas.",
    ),
    (
        _fusion(
            replace(CE21, tmax=10, prize="half"),
            "B2 C2 D4",
            "B1 C1 D2",
            note=Phrase(
                "Inferred: this run has the prize, since Table 7.13 shows its fleet.",
                "Inferido: esta execução tem o prêmio, pois a Tabela 7.13 mostra sua frota.",
            ),
        ),
        _fusion(replace(CW31, tmax=10, prize="half"), "A4 B4", "A2 B2"),
        _fusion(
            _limited(2),
            "A6",
            "A7",
            "7.11/4",
            Phrase(
                f"{_TOO_SMALL.en} Its A6 is surely an A8.", f"{_TOO_SMALL.pt} Seu A6 é decerto A8."
            ),
        ),
        _fusion(_limited(3), "A2 B2 C2 D1 E2 F2", "A1 B1 C1 D1 E1 F2", "7.11/6", _TOO_SMALL),
        _fusion(_limited(6), "A21", "A20"),
        _fusion(replace(CE51, tmax=10), "A4 B2 C2", "A2 B2 C1", None, _TOO_SMALL),
        _fusion(_limited(7), "A21 B2", "A14 B2", "7.11/14", _TOO_SMALL),
    ),
)


_BOTH_PAY = Phrase(
    "Prize and fusion together lower the cost", "Prêmio e fusão, juntos, reduzem o custo"
)
_PRIZE_PAYS = Phrase(
    "In most cases, the prize lowers the cost beyond what fusion alone does",
    "Na maioria dos casos, o prêmio reduz o custo além do que a fusão faz sozinha",
)
_PROPORTIONAL_IS_THE_SAME = Phrase(
    "On CE76 and CE101, a prize in proportion to the trip's time gives the same plan",
    "Em CE76 e CE101, um prêmio proporcional à duração da viagem dá o mesmo plano",
)


def _prize(
    run: Run, before: tuple[str, int], after: tuple[str, int]
) -> tuple[ThesisRow, ThesisRow]:
    """`before` and `after` each have the fleet as it scans, and the cost."""
    fused = replace(run, fuse=True)
    prized = replace(fused, prize="half")
    claims = [
        lower(_BOTH_PAY, "total_cost", prized, than=run),
        lower(_PRIZE_PAYS, "total_cost", prized, than=fused),
    ]
    if run.problem_name in ("CE76", "CE101"):
        proportional = replace(fused, prize="proportional")
        claims.append(same_plan(_PROPORTIONAL_IS_THE_SAME, prized, proportional))
    return (
        ThesisRow(
            Phrase(f"{run.name} no prize", f"{run.name} sem prêmio"),
            fused,
            {"total_cost": before[1]},
            as_scanned={"fleet": before[0]},
        ),
        ThesisRow(
            Phrase(f"{run.name} prize", f"{run.name} com prêmio"),
            prized,
            {"total_cost": after[1]},
            claims=tuple(claims),
            as_scanned={"fleet": after[0]},
        ),
    )


TABLE_13 = ThesisTable(
    "7.13",
    Phrase("The prize", "O prêmio"),
    Phrase(
        "Does halving the fixed cost of short trips, while planning, lower the real cost?",
        "Cortar pela metade o custo fixo das viagens curtas, ao planejar, reduz o custo real?",
    ),
    Phrase(
        "In 1987 it did, on these three. We infer that both rows are after fusion: CE76's"
        " 2527 is Table 7.11's 2577 less two vehicles A.",
        "Em 1987 reduziu, nestes três. Inferimos que as duas linhas são após a fusão: os "
        "2527 de CE76 são os 2577 da Tabela 7.11 menos dois veículos A.",
    ),
    (
        *_prize(replace(CE21, tmax=10), ("B1 C1 D1 E2", 1000), ("B1 C1 D2", 775)),
        *_prize(_limited(7), ("A14 B6", 2527), ("A21 B2", 2477)),
        *_prize(_limited(8), ("A26", 33523), ("A27", 33105)),
    ),
)
