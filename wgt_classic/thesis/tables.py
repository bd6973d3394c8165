"""Tables 7.1 to 7.13 as printed. A printed figure is never changed to get a match."""

import re
from dataclasses import replace

from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase, Words
from wgt_classic.reals import plain
from wgt_classic.thesis.experiment import TTAXA, Claim, Costs, Row, Run, Table


def _name(run: Run) -> str:
    return f"{run.problem_name} #{run.fleet}"


def _listed(costs: Costs) -> str:
    return "/".join(map(plain, costs))


def _both(distance: float, total_cost: float) -> dict[str, float]:
    return {"distance": distance, "total_cost": total_cost}


CW13, CE21, CW31 = Run("CW13", 1), Run("CE21-51A", 3), Run("CW31", 7)
CE51_76, CE51, CE76, CE101 = Run("CE51-76", 13), Run("CE51", 15), Run("CE76", 17), Run("CE101", 19)

# Each problem of Table 7.1: its points; least, greatest and mean demand; and a row that runs it.
_PROBLEMS = (
    (CW13, 13, 11, 19, 15, "7.2/1"),
    (CE21, 21, 3, 41, 17.7, "7.2/3"),
    (CW31, 31, 0, 19, 8, "7.11/3"),
    (CE51_76, 51, 5, 37, 19.5, "7.2/7"),
    (CE51, 51, 3, 41, 15.5, "7.2/9"),
    (CE76, 76, 1, 37, 18.2, "7.2/11"),
    (CE101, 101, 1, 41, 14.6, "7.2/13"),
)

TABLE_1 = Table(
    "7.1",
    Phrase("The problems", "Os problemas"),
    Phrase("Which problems were solved?", "Que problemas foram resolvidos?"),
    Phrase(
        "Seven, from 13 to 101 points. Our files are checked against their printed demands.",
        "Sete, de 13 a 101 pontos. Nossos arquivos são conferidos com as demandas impressas.",
    ),
    None,
    tuple(
        Row(
            _name(run),
            run,
            dict(zip(("points", "min_demand", "max_demand", "mean_demand"), facts, strict=True)),
            follows=source,
        )
        for run, *facts, source in _PROBLEMS
    ),
)

# WGT's cost, its percentage above Golden's SGT, and its time in seconds.
_CALIBRATION = (
    (642, 3.5, 36),
    (736, 1.9, 47),
    (983, 1.9, 80),
    (7363, 6.4, 80),
    (1050, 2.2, 80),
    (7379, 0.0, 80),
    (2477, 1.1, 600),
    (9670, 0.3, 540),
    (2756, 1.2, 540),
    (2881, 0.9, 360),
    (1851, 3.9, 1260),
    (2511, 1.3, 1380),
    (9349, 0.7, 2400),
)

TABLE_2 = Table(
    "7.2",
    Phrase("Calibration", "Calibração"),
    Phrase(
        "Is one random giant tour nearly as good as Golden's best of 25 (SGT)?",
        "Um só roteiro gigante sorteado é quase tão bom quanto o melhor de 25 de Golden (SGT)?",
    ),
    Phrase("In 1987 it cost 1.9% more, on average.", "Em 1987 ele custou 1,9% a mais, em média."),
    Phrase(
        "One random tour is nearly as good as the best of 25.",
        "Um só roteiro sorteado é quase tão bom quanto o melhor de 25.",
    ),
    tuple(
        Row(
            _name(Run(*case)),
            Run(*case),
            {"total_cost": cost},
            background={"golden_sgt": cost / (1 + percent / 100), "best_known": BEST_KNOWN[case]},
        )
        for case, (cost, percent, _) in zip(BEST_KNOWN, _CALIBRATION, strict=True)
    ),
)

TABLE_3 = Table(
    "7.3",
    Phrase("Running times", "Tempos de execução"),
    Phrase("How long does one run take?", "Quanto demora uma execução?"),
    Phrase(
        "Up to 40 minutes on a 16-bit PC with no 8087, which is why 1987 drew one tour a problem.",
        "Até 40 minutos num PC de 16 bits sem 8087, e por isso 1987 sorteou um roteiro "
        "por problema.",
    ),
    None,
    tuple(
        Row(
            row.label,
            row.run,
            {"seconds": seconds},
            Phrase(
                "A time belongs to its machine, so it cannot be matched.",
                "Um tempo pertence à sua máquina, e não pode ser reproduzido.",
            ),
            follows=key,
            comparable=False,
        )
        for (key, row), (*_, seconds) in zip(
            TABLE_2.keyed_rows().items(), _CALIBRATION, strict=True
        )
    ),
)

_LARGER = Phrase(
    "Dearer distance favours larger vehicles", "Distância mais cara favorece veículos maiores"
)
_LARGER_THAN_AT_FIRST = Claim(_LARGER, replace(CW13, cvv=(0.05,) * 3), "mean_capacity", "higher")

TABLE_4 = Table(
    "7.4",
    Phrase(
        "One variable cost for all vehicles (CW13 #1)",
        "Um custo variável para todos os veículos (CW13 #1)",
    ),
    Phrase("What changes as distance gets dearer?", "O que muda quando a distância encarece?"),
    Phrase(
        "Larger vehicles drive less distance, until the plan stops responding.",
        "Veículos maiores rodam menos, até que o plano deixa de reagir.",
    ),
    Phrase(
        "When distance costs more, larger vehicles are chosen.",
        "Quando a distância custa mais, escolhem-se veículos maiores.",
    ),
    tuple(
        Row(
            f"Cvv {cvv}",
            replace(CW13, cvv=(cvv,) * 3),
            {"distance": distance},
            claims=(_LARGER_THAN_AT_FIRST,) if cvv == 1000 else (),
        )
        for cvv, distance in (
            (0.05, 508),
            (0.2, 314),
            (1, 314),
            (5, 300),
            (10, 300),
            (100, 300),
            (1000, 300),
        )
    ),
)


def _true_costs(
    run: Run, cvv: Costs, repriced: tuple[int, int], planned: tuple[int, int]
) -> tuple[Row, Row]:
    blind = replace(run, reprice=cvv)
    claim = Claim(
        Phrase(
            "True variable costs beat repricing", "Os custos variáveis reais superam o recálculo"
        ),
        blind,
    )
    first = Row(
        Phrase(f"{_name(run)} repriced", f"{_name(run)} recalculado"), blind, _both(*repriced)
    )
    if run is CW13:
        note = Phrase(
            "The author's tour has the distance. The printed cost is probably a slip: he repriced "
            "the routes afterwards, outside the program.",
            "O roteiro do autor dá a distância. O custo impresso deve ser um engano: ele "
            "recalculou as rotas depois, fora do programa.",
        )
        first = replace(first, note=note, follows="7.5/2")
    return first, Row(
        Phrase(f"{_name(run)} planned", f"{_name(run)} planejado"),
        replace(run, cvv=cvv),
        _both(*planned),
        "",
        (claim,),
    )


TABLE_5 = Table(
    "7.5",
    Phrase("Variable costs by vehicle", "Custos variáveis por veículo"),
    Phrase(
        "Does it pay to plan with each vehicle's own variable cost?",
        "Compensa planejar com o custo variável de cada veículo?",
    ),
    Phrase(
        "A plan made with Cvv = 1 and then repriced costs more than one made with the true costs.",
        "Um plano feito com Cvv = 1 e depois recalculado custa mais que um feito com os "
        "custos reais.",
    ),
    Phrase(
        "It pays to plan with each vehicle's own variable cost.",
        "Compensa planejar com o custo variável de cada veículo.",
    ),
    (
        *_true_costs(CW13, (0.5, 1, 2), (322, 823), (454, 700)),
        *_true_costs(CE21, (0.5, 1, 2, 3, 6), (378, 2166), (728, 1103)),
        *_true_costs(CW31, (1, 5, 8, 12, 20), (754, 4062), (1382, 2582)),
        *_true_costs(CE51_76, (0.49, 0.87, 1.24, 3.18, 6.36, 11.3), (685, 6483), (1849, 2729)),
        *_true_costs(CE76, (0.5, 1, 1.5, 2), (886, 2034), (1741, 1743)),
        *_true_costs(CE101, (10, 12, 15), (1349, 21490), (1029, 20588)),
    ),
)

TABLE_6 = Table(
    "7.6",
    Phrase("Relative variable costs (CE51 #15)", "Custos variáveis relativos (CE51 #15)"),
    Phrase(
        "What if the large vehicles are dearer to drive than the small ones?",
        "E se rodar com os veículos grandes for mais caro que com os pequenos?",
    ),
    Phrase(
        "The fleet moves to small vehicles, and drives further.",
        "A frota passa a veículos pequenos, e roda mais.",
    ),
    Phrase(
        "When large vehicles cost more to drive, small ones are chosen.",
        "Quando rodar com os grandes custa mais, escolhem-se os pequenos.",
    ),
    tuple(
        Row(
            f"Cvv {_listed(cvv)}",
            replace(CE51, cvv=cvv),
            {"distance": distance},
            claims=(
                Claim(
                    Phrase(
                        "Dearer large vehicles favour small ones",
                        "Veículos grandes mais caros favorecem os pequenos",
                    ),
                    CE51,
                    "mean_capacity",
                ),
            )
            if cvv == (2, 4, 6)
            else (),
            follows=same_run,  # Table 7.11 prints these runs again, with their costs
        )
        for cvv, distance, same_run in (
            ((1, 1, 1), 734, "7.11/7"),
            ((1, 1.2, 1.5), 876, "7.11/9"),
            ((2, 3, 4), 1100, None),
            ((2, 4, 6), 1100, "7.11/11"),
        )
    ),
)

_FIRST_FIXED_COSTS = replace(CE76, capv=(20, 89, 304), cfv=(80, 355, 1216), cvv=(0.67, 1.15, 1.56))
_CHEAPEST_ROOM = Phrase(
    "The fleet moves to the vehicle with the lowest fixed cost per unit of capacity",
    "A frota passa ao veículo de menor custo fixo por unidade de capacidade",
)

TABLE_7 = Table(
    "7.7",
    Phrase("Fixed costs (CE76)", "Custos fixos (CE76)"),
    Phrase(
        "What if the fixed costs change and the variable costs do not?",
        "E se mudarem os custos fixos, e não os variáveis?",
    ),
    Phrase(
        "The choice moves to the vehicle with the lowest fixed cost per unit of capacity.",
        "A escolha passa ao veículo de menor custo fixo por unidade de capacidade.",
    ),
    Phrase(
        "The vehicle with the least fixed cost for its capacity is chosen.",
        "Escolhe-se o veículo de menor custo fixo para a sua capacidade.",
    ),
    tuple(
        Row(
            f"Cfv {_listed(cfv)}",
            replace(_FIRST_FIXED_COSTS, cfv=cfv),
            {"distance": distance},
            Phrase(
                "Inferred: the problem and the capacities, 20, 89 and 304, which the scan has "
                "lost. They are the first row's fixed costs over the 4 that it prints for a unit "
                "of capacity. Any B from 86 to 93, and any C from 301 to 304, gives the same.",
                "Inferidos: o problema e as capacidades, 20, 89 e 304, que a digitalização perdeu. "
                "São os custos fixos da primeira linha divididos por 4, o seu custo por unidade de "
                "capacidade. Qualquer B de 86 a 93, e qualquer C de 301 a 304, dá o mesmo.",
            ),
            (Claim(_CHEAPEST_ROOM, _FIRST_FIXED_COSTS, "mean_capacity", "higher"),)
            if cfv[0] == 216
            else (),
        )
        for cfv, distance in (
            ((80, 355, 1216), 786),
            ((104, 355, 851), 786),
            ((160, 355, 604), 721),
            ((216, 355, 434), 721),
        )
    ),
)

_LOW_SHARE = replace(CW13, cfv=(20, 40, 60), cvv=(0.07, 0.13, 0.2))

TABLE_8 = Table(
    "7.8",
    Phrase(
        "The share of variable costs (CW13 #1, Cfv 20/40/60)",
        "A parcela dos custos variáveis (CW13 #1, Cfv 20/40/60)",
    ),
    Phrase(
        "Does the plan depend on how much of the cost is variable?",
        "O plano depende de quanto do custo é variável?",
    ),
    Phrase(
        "It changes between a share of 20% and one of 50%, and not from there to 80%.",
        "Ele muda entre a parcela de 20% e a de 50%, e não daí até 80%.",
    ),
    Phrase(
        "As variable costs take a larger share, larger vehicles are chosen.",
        "Quando a parcela variável cresce, escolhem-se veículos maiores.",
    ),
    tuple(
        Row(
            f"Cvv {_listed(cvv)}",
            replace(_LOW_SHARE, cvv=cvv),
            dict(zip(("distance", "variable_cost", "total_cost", "share"), figures, strict=True)),
            claims=(Claim(_LARGER, _LOW_SHARE, "mean_capacity", "higher"),)
            if figures[3] == 80
            else (),
        )
        for cvv, figures in (
            ((0.07, 0.13, 0.2), (392, 55, 275, 20)),
            ((0.26, 0.53, 0.79), (332, 218, 438, 50)),
            ((1.06, 2.12, 3.18), (332, 878, 1098, 80)),
        )
    ),
)

TABLE_9 = Table(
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
    None,
    tuple(
        Row(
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

TABLE_10 = Table(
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
    None,
    tuple(
        Row(
            f"{case} {_name(run)}",
            run,
            {f"cvv_{LETTERS[v]}": cvv for v, cvv in enumerate(run.frota.cvv.tolist())},
            follows=f"7.11/{2 * case - 1}",
        )
        for case, (run, *_) in enumerate(_DAYS, start=1)
    ),
)


def _working_day(case: int) -> tuple[Row, Row]:
    run, free, tmax, limited = _DAYS[case - 1]
    fused = run is CW31
    return (
        Row(
            Phrase(f"{case} {_name(run)} no limit", f"{case} {_name(run)} sem limite"),
            run,
            _both(*free),
        ),
        Row(
            f"{case} {_name(run)} {tmax} h",
            replace(run, tmax=tmax, fuse=fused),
            _both(*limited),
            Phrase(
                "Inferred: this cost is after fusion, eight trips on the seven vehicles of Table "
                "7.12.",
                "Inferido: este custo é após a fusão, com oito viagens nos sete veículos da "
                "Tabela 7.12.",
            )
            if fused
            else "",
            (
                Claim(
                    Phrase("A day limit raises the cost", "Limitar a jornada aumenta o custo"),
                    run,
                    direction="higher",
                ),
            ),
        ),
    )


TABLE_11 = Table(
    "7.11",
    Phrase("The working day", "A jornada de trabalho"),
    Phrase("What does a limit on the working day cost?", "Quanto custa limitar a jornada?"),
    Phrase(
        "More trips, on smaller vehicles, over more distance, at a higher cost.",
        "Mais viagens, em veículos menores, com mais distância e custo maior.",
    ),
    Phrase("A limit on the working day raises the cost.", "Limitar a jornada aumenta o custo."),
    tuple(row for case in range(1, 9) for row in _working_day(case)),
)


def _fusion(run: Run, before: str, after: str, follows: str | None = None, note: Words = "") -> Row:
    printed = {
        f"{moment}_{letter}": float(dict(re.findall(r"([A-Z])(\d+)", mix)).get(letter, 0))
        for moment, mix in (("before", before), ("after", after))
        for letter in LETTERS[: len(run.frota)]
    }
    claim = Claim(
        Phrase("Fusion lowers the cost", "A fusão reduz o custo"), replace(run, fuse=False)
    )
    return Row(_name(run), replace(run, fuse=True), printed, note, (claim,), follows)


def _limited(case: int) -> Run:
    return TABLE_11.rows[2 * case - 1].run


_TOO_SMALL = Phrase(
    "The scan garbled the counts: the fleet that it shows cannot carry the demand.",
    "A digitalização embaralhou as contagens: a frota que ela mostra não leva a demanda.",
)

TABLE_12 = Table(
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
    Phrase(
        "Fusion, two trips a day on one vehicle, lowers the cost.",
        "A fusão, duas viagens por dia num só veículo, reduz o custo.",
    ),
    (
        _fusion(
            replace(CE21, tmax=10, prize=True),
            "B2 C2 D4",
            "B1 C1 D2",
            note=Phrase(
                "Inferred: this run has the prize, since Table 7.13 shows its fleet.",
                "Inferido: esta execução tem o prêmio, pois a Tabela 7.13 mostra sua frota.",
            ),
        ),
        _fusion(replace(CW31, tmax=10, prize=True), "A4 B4", "A2 B2"),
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


def _prize(run: Run, before: int, after: int) -> tuple[Row, Row]:
    fused = replace(run, fuse=True)
    claims = (
        Claim(
            Phrase(
                "Prize and fusion together lower the cost",
                "Prêmio e fusão, juntos, reduzem o custo",
            ),
            run,
        ),
        Claim(
            Phrase(
                "The prize lowers the cost beyond what fusion alone does",
                "O prêmio reduz o custo além do que a fusão faz sozinha",
            ),
            fused,
        ),
    )
    return (
        Row(
            Phrase(f"{_name(run)} no prize", f"{_name(run)} sem prêmio"),
            fused,
            {"total_cost": before},
        ),
        Row(
            Phrase(f"{_name(run)} prize", f"{_name(run)} com prêmio"),
            replace(fused, prize=True),
            {"total_cost": after},
            "",
            claims,
        ),
    )


TABLE_13 = Table(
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
    Phrase(
        "A prize for short trips lowers the cost beyond fusion alone.",
        "Um prêmio às viagens curtas reduz o custo além do que a fusão reduz.",
    ),
    (
        *_prize(replace(CE21, tmax=10), 1000, 775),
        *_prize(_limited(7), 2527, 2477),
        *_prize(_limited(8), 33523, 33105),
    ),
)

TABLES = {
    table.number: table
    for table in (
        *(TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_5, TABLE_6, TABLE_7),
        *(TABLE_8, TABLE_9, TABLE_10, TABLE_11, TABLE_12, TABLE_13),
    )
}
ROWS = {key: row for table in TABLES.values() for key, row in table.keyed_rows().items()}
