"""Every option, with its help in both languages."""

import argparse
from pathlib import Path
from typing import Any, get_args

from wgt_classic import frota
from wgt_classic.cli.parser import values
from wgt_classic.files import reading
from wgt_classic.language import Language, Phrase, Words, say
from wgt_classic.methods import fusion
from wgt_classic.methods.fusion import Way
from wgt_classic.methods.many_runs import MOST_RUNS
from wgt_classic.methods.solving import METHODS
from wgt_classic.seeds import checked_seed
from wgt_classic.tempo import QUANTITIES, Prize


class Option:
    """`names` has its spellings, with spaces between. `settings` are those of argparse."""

    def __init__(self, names: str, value: Words | None, meaning: Phrase, **settings: Any) -> None:
        self.names, self.value, self.meaning, self.settings = names, value, meaning, settings

    def add_to(self, group: argparse._ActionsContainer) -> None:
        settings: dict[str, Any] = self.settings | {"help": say(self.meaning)}
        if self.value:
            settings["metavar"] = say(self.value)
        group.add_argument(*self.names.split(), **settings)


_FILE = Phrase("FILE", "ARQUIVO")
_PROBLEM = Phrase("PROBLEM", "PROBLEMA")
_ROLES = ", ".join(reading.ROLES)
_OTHER_METHODS = ", ".join(
    name for name, method in METHODS.items() if name != "wgt" and not method.plans_days
)

# Every command
LANG = Option(
    "--lang",
    None,
    Phrase(
        "the language of messages, reports and help (default: en; pt for the 1987 screens; the "
        "computer's for learn and practice)",
        "a língua das mensagens, dos relatórios e da ajuda (padrão: en; pt nas telas de 1987; a "
        "do computador em learn e practice)",
    ),
    choices=get_args(Language),
)

# The menu
SEED = Option(
    "--seed",
    "N",
    Phrase(
        "fixes the random tour, so that a run can be repeated: a whole number; original, for the "
        "generator of 1987; or original+299, for that generator after 299 draws (default: a "
        "number is drawn, and shown)",
        "fixa o roteiro sorteado, para que a execução possa ser repetida: um número inteiro; "
        "original, para o gerador de 1987; ou original+299, para esse gerador após 299 sorteios "
        "(padrão: um número é sorteado, e mostrado)",
    ),
    type=values.checked_by(checked_seed),
)
NO_TABLES = Option(
    "--no-tables",
    None,
    Phrase(
        "hide the long tables that scroll by in the menu (default: shown)",
        "oculta as longas tabelas que rolam pelo menu (padrão: aparecem)",
    ),
    action="store_true",
)
RECORD = Option(
    "--record",
    _FILE,
    Phrase(
        "save the seed and your answers in this new file",
        "grava a semente e as suas respostas neste arquivo novo",
    ),
    type=values.path,
)
REPLAY = Option(
    "--replay",
    _FILE,
    Phrase(
        "play the answers of a file that --record saved",
        "repete as respostas de um arquivo gravado por --record",
    ),
    type=values.path,
)

# The problem
PROBLEM = Option(
    "problem",
    _PROBLEM,
    Phrase(
        "the depot and the customers: a .xlsx, .csv, .XYP or .vrp file, or a bundled problem "
        "such as CE51",
        "o depósito e os clientes: um arquivo .xlsx, .csv, .XYP ou .vrp, ou um problema "
        "incluído, como CE51",
    ),
)
LESSON_PROBLEM = Option(
    "problem",
    _PROBLEM,
    Phrase(
        "the problem to teach with: a file, or a bundled problem such as CW13 (default: TURMA, a "
        "small example)",
        "o problema da lição: um arquivo, ou um problema incluído, como CW13 (padrão: TURMA, um "
        "pequeno exemplo)",
    ),
    nargs="?",
)
DISTANCES = Option(
    "--distances",
    _FILE,
    Phrase(
        "read the distances from this .xlsx, .csv, .DST or .vrp file (default: the problem's "
        "own, or else calculated from the coordinates)",
        "lê as distâncias deste arquivo .xlsx, .csv, .DST ou .vrp (padrão: as do próprio "
        "problema, ou calculadas pelas coordenadas)",
    ),
)

# The fleet
FLEET = Option(
    "--fleet",
    Phrase("FLEET", "FROTA"),
    Phrase(
        "the vehicles: a .xlsx, .csv, .FRT or .vrp file, or a bundled fleet from 1 to 20 "
        "(default: the problem's own)",
        "os veículos: um arquivo .xlsx, .csv, .FRT ou .vrp, ou uma frota incluída, de 1 a 20 "
        "(padrão: a do próprio problema)",
    ),
)
CAPACITY = Option(
    "--capacity",
    "A,B,..",
    Phrase(
        "give a fleet with no file: the capacity of each vehicle type, in the unit of the demands",
        "dá uma frota sem arquivo: a capacidade de cada tipo de veículo, na unidade das demandas",
    ),
    type=values.listed(values.figure(frota.CAPACITY)),
)
CFV = Option(
    "--cfv",
    "A,B,..",
    Phrase(
        "the fixed cost of each vehicle type, from the smallest, paid once for each vehicle "
        "used (default: the fleet's; 0 with --capacity)",
        "o custo fixo de cada tipo de veículo, a partir do menor, pago uma vez por veículo "
        "usado (padrão: o da frota; 0 com --capacity)",
    ),
    type=values.listed(values.figure(frota.FIXED_COST)),
)
CVV = Option(
    "--cvv",
    "A,B,..",
    Phrase(
        "the variable cost of each vehicle type, from the smallest, for each unit of distance "
        "(default: the fleet's; 1 with --capacity)",
        "o custo variável de cada tipo de veículo, a partir do menor, por unidade de distância "
        "(padrão: o da frota; 1 com --capacity)",
    ),
    type=values.listed(values.figure(frota.VARIABLE_COST)),
)
AVAILABLE = Option(
    "--available",
    "A,B,..",
    Phrase(
        "the number of vehicles of each type, from the smallest; write any for no limit "
        "(default: the fleet's, or no limit)",
        "o número de veículos de cada tipo, a partir do menor; escreva any se não há limite "
        "(padrão: o da frota, ou sem limite)",
    ),
    type=values.listed(values.limit),
)
REPRICE = Option(
    "--reprice",
    "A,B,..",
    Phrase(
        "price the finished plan with these variable costs, to see what planning with the wrong "
        "ones costs (default: no repricing)",
        "recalcula o plano pronto com estes custos variáveis, para ver quanto custa planejar "
        "com os errados (padrão: não recalcula)",
    ),
    type=values.listed(values.figure(frota.VARIABLE_COST)),
)

# The working day
TMAX = Option(
    "--tmax",
    "H",
    Phrase(
        "the length of the working day, in hours (default: no limit)",
        "a duração da jornada, em horas (padrão: sem limite)",
    ),
    type=values.figure(QUANTITIES["tmax"]),
)
VELOCIDADE = Option(
    "--velocidade",
    "KMH",
    Phrase(
        "the average speed, in units of distance an hour; every other time needs it (no default)",
        "a velocidade média, em unidades de distância por hora; todos os outros tempos precisam "
        "dela (sem padrão)",
    ),
    type=values.figure(QUANTITIES["velocidade"]),
)
TFIXO = Option(
    "--tfixo",
    "MIN",
    Phrase(
        "the time spent at each customer, in minutes (default: 0)",
        "o tempo gasto em cada cliente, em minutos (padrão: 0)",
    ),
    type=values.figure(QUANTITIES["tfixo"]),
)
TTAXA = Option(
    "--ttaxa",
    "MIN",
    Phrase(
        "the time to unload one unit of demand, in minutes (default: 0)",
        "o tempo para descarregar uma unidade de demanda, em minutos (padrão: 0)",
    ),
    type=values.figure(QUANTITIES["ttaxa"]),
)
TCORTE = Option(
    "--tcorte",
    "H",
    Phrase(
        "a trip of at most this many hours wins the prize (default: no prize; with --prize, "
        "half of --tmax)",
        "uma viagem de até tantas horas ganha o prêmio (padrão: sem prêmio; com --prize, a "
        "metade de --tmax)",
    ),
    type=values.figure(QUANTITIES["tcorte"]),
)
PRIZE = Option(
    "--prize",
    None,
    Phrase(
        "favour short trips, which can share a vehicle, by planning with part of their fixed "
        "cost: half counts half of it, and proportional counts the share of the day that the "
        "trip takes (default: half, if --tcorte is given)",
        "favorece as viagens curtas, que podem dividir um veículo, planejando com parte do seu "
        "custo fixo: half conta a metade, e proportional conta a fração da jornada que a viagem "
        "ocupa (padrão: half, se houver --tcorte)",
    ),
    choices=get_args(Prize),
)
FUSE = Option(
    "--fuse",
    None,
    Phrase(
        "let a vehicle make several trips in its day: pairs allows two, as the thesis does; "
        "exact allows any number; mixed also lets a large vehicle take a small one's trip "
        "(default: one trip each)",
        "deixa um veículo fazer várias viagens na jornada: pairs permite duas, como na tese; "
        "exact permite qualquer número; mixed também deixa um veículo grande fazer a viagem de "
        "um pequeno (padrão: uma viagem cada)",
    ),
    choices=get_args(Way),
)
RELOAD = Option(
    "--reload",
    "MIN",
    Phrase(
        "with --fuse, the time at the depot between two trips, in minutes (default: 0)",
        "com --fuse, o tempo no depósito entre duas viagens, em minutos (padrão: 0)",
    ),
    type=values.figure(fusion.RELOAD),
)
FUSE_SECONDS = Option(
    "--fuse-seconds",
    "S",
    Phrase(
        "the time limit of --fuse exact and mixed, in seconds (default: 10)",
        "o limite de tempo de --fuse exact e mixed, em segundos (padrão: 10)",
    ),
    type=values.figure(fusion.TIME_LIMIT),
)

# Reading files
DISK = Option(
    "--disk",
    Phrase("DIR", "PASTA"),
    Phrase(
        "the folder in which files are looked for, and in which the menu saves (default: the "
        "current one)",
        "a pasta em que os arquivos são procurados, e em que o menu grava (padrão: a atual)",
    ),
    type=values.folder,
    default=Path(),
)
DEPOT = Option(
    "--depot",
    Phrase("NAME|X,Y", "NOME|X,Y"),
    Phrase(
        "the depot, by its name, its code or its place; give LAT,LON where the points are in "
        "degrees (default: the one that the table shows)",
        "o depósito, pelo nome, pelo código ou pela posição; use LAT,LON se os pontos estão em "
        "graus (padrão: o que a tabela indica)",
    ),
)
COLUMNS = Option(
    "--columns",
    Phrase("ROLE=HEADING,..", "PAPEL=TÍTULO,.."),
    Phrase(
        f"say which column holds what, as in demand=Peso; the roles are {_ROLES} (default: told "
        "by the headings)",
        f"diz o que cada coluna contém, como em demand=Peso; os papéis são {_ROLES} (padrão: "
        "deduzidos dos títulos)",
    ),
    type=values.headings_by_role,
    action="append",
    default=[],
)
SHEET = Option(
    "--sheet",
    Phrase("NAME", "NOME"),
    Phrase(
        "the sheet to read, if the workbook has several; it may be given more than once "
        "(default: told by what each holds)",
        "a planilha a ler, se a pasta de trabalho tiver várias; pode ser repetido (padrão: "
        "deduzida do conteúdo de cada uma)",
    ),
    action="append",
    default=[],
)
DECIMAL = Option(
    "--decimal",
    Phrase("MARK", "SINAL"),
    Phrase(
        "the decimal mark, point or comma, where a number such as 1.234 leaves it in doubt; "
        "demand=comma sets it for one kind of figure (default: told by the file)",
        "o sinal decimal, point (ponto) ou comma (vírgula), quando um número como 1.234 deixa "
        "dúvida; demand=comma vale para um só tipo de valor (padrão: deduzido do arquivo)",
    ),
    type=values.decimal_mark,
    action="append",
    default=[],
)
DETOUR = Option(
    "--detour",
    "F",
    Phrase(
        "multiply calculated distances by this factor, since roads are not straight (default: 1)",
        "multiplica as distâncias calculadas por este fator, pois as ruas não são retas "
        "(padrão: 1)",
    ),
    type=values.figure(reading.DETOUR),
    default=1.0,
)
ROUND = Option(
    "--round",
    None,
    Phrase(
        "round calculated distances to whole numbers, as TSPLIB does (default: not rounded)",
        "arredonda as distâncias calculadas para inteiros, como a TSPLIB (padrão: sem arredondar)",
    ),
    action="store_true",
)
SYMMETRIC = Option(
    "--symmetric",
    None,
    Phrase(
        "where a distance differs in the two directions, take the mean or the larger (default: "
        "such a matrix is refused)",
        "se uma distância difere nos dois sentidos, usa a média (mean) ou a maior (max) "
        "(padrão: tal matriz é recusada)",
    ),
    choices=get_args(reading.Symmetric),
)
READING = DEPOT, COLUMNS, SHEET, DECIMAL, DETOUR, ROUND, SYMMETRIC

# Methods
METHOD = Option(
    "--method",
    Phrase("NAME", "NOME"),
    Phrase(
        "how to plan: wgt is the 1987 method, and best finds the cheapest plans, in seconds. "
        f"The others are for comparison, and docs/methods.md explains them: {_OTHER_METHODS} "
        "(default: wgt)",
        "como planejar: wgt é o método de 1987, e best acha os planos mais baratos, em "
        "segundos. Os outros servem para comparação, e docs/methods.md os explica: "
        f"{_OTHER_METHODS} (padrão: wgt)",
    ),
    choices=METHODS,
    default="wgt",
)
STARTS = Option(
    "--starts",
    "K",
    Phrase(
        "try this many random tours, and keep the cheapest plan; best searches this many times "
        "as long (default: 1; 25 for sgt)",
        "tenta tantos roteiros sorteados, e fica com o plano mais barato; best multiplica por "
        "isso a sua busca (padrão: 1; 25 para sgt)",
    ),
    type=values.whole(1),
)
SECONDS = Option(
    "--seconds",
    "S",
    Phrase(
        "make best search for this many seconds (default: a fixed amount of work, which a seed "
        "can repeat)",
        "faz best buscar por tantos segundos (padrão: uma quantidade fixa de trabalho, que a "
        "semente repete)",
    ),
    type=values.figure(fusion.TIME_LIMIT),
)
COMPARED = Option(
    "--methods",
    "A,B,..",
    Phrase(
        "compare only these methods, as in wgt,cw,best (default: all)",
        "compara só estes métodos, como em wgt,cw,best (padrão: todos)",
    ),
)
VARY = Option(
    "--vary",
    Phrase("NAME=V1,V2,..", "NOME=V1,V2,.."),
    Phrase(
        "what to vary, and its values. NAME is cvv or cfv for all the vehicles, where 1/1.2/1.5 "
        "gives each type its own; cvv.A or cfv.A for one type; tmax, tcorte, tfixo, ttaxa or "
        "velocidade; fleet, as in fleet=15,16; or prize, as in prize=none,half,proportional",
        "o que variar, e os seus valores. NOME é cvv ou cfv para todos os veículos, e 1/1.2/1.5 "
        "dá um valor a cada tipo; cvv.A ou cfv.A para um só tipo; tmax, tcorte, tfixo, ttaxa "
        "ou velocidade; a frota, com fleet=15,16; ou o prêmio, com prize=none,half,proportional",
    ),
    required=True,
    action="append",
)
SWEEP_RUNS = Option(
    "--runs",
    "K",
    Phrase(
        f"cut the same K tours for every value, and sum them up: seeds 1 to K, or K seeds from "
        f"--seed on; at most {MOST_RUNS} (default: one tour)",
        f"corta os mesmos K roteiros para cada valor, e os resume: as sementes de 1 a K, ou K "
        f"sementes a partir de --seed; no máximo {MOST_RUNS} (padrão: um roteiro)",
    ),
    type=values.whole(1, MOST_RUNS),
)

# Output
JSON = Option(
    "--json",
    None,
    Phrase(
        "print the result as one JSON document, for another program",
        "imprime o resultado como um documento JSON, para outro programa",
    ),
    action="store_true",
)
CSV = Option(
    "--csv",
    _FILE,
    Phrase(
        "write the table as CSV, into this file or, with no file, to standard output",
        "grava a tabela em CSV, neste arquivo ou, sem arquivo, na saída padrão",
    ),
    nargs="?",
    const="-",
    type=values.output,
)
LATEX = Option(
    "--latex",
    _FILE,
    Phrase(
        "write the results as a LaTeX table with booktabs, into this file or, with no file, to "
        "standard output",
        "grava os resultados como tabela LaTeX com booktabs, neste arquivo ou, sem arquivo, na "
        "saída padrão",
    ),
    nargs="?",
    const="-",
    type=values.output,
)
CHART = Option(
    "--svg",
    _FILE,
    Phrase(
        "draw each value's costs, distances and fleet as a chart in greys, for a paper",
        "desenha os custos, as distâncias e a frota de cada valor num gráfico em tons de cinza, "
        "para um artigo",
    ),
    type=values.output,
)
XLSX = Option(
    "--xlsx",
    _FILE,
    Phrase(
        "write the plan as a workbook, with each stop in driving order",
        "grava o plano como pasta de trabalho, com as paradas na ordem do percurso",
    ),
    type=values.file_only,
)
MAP = Option(
    "--map",
    None,
    Phrase("draw the routes in the terminal", "desenha os roteiros no terminal"),
    action="store_true",
)
SVG = Option(
    "--svg",
    _FILE,
    Phrase(
        "draw the routes as a picture, for a browser or for slides",
        "desenha os roteiros numa figura, para o navegador ou para slides",
    ),
    type=values.output,
)
SOL = Option(
    "--sol",
    _FILE,
    Phrase(
        "write the plan as a VRPLIB solution, for another solver to check",
        "grava o plano como solução VRPLIB, para outro programa conferir",
    ),
    type=values.output,
)

# wgt thesis
TABLE = Option(
    "table",
    Phrase("TABLE", "TABELA"),
    Phrase(
        "one table of the thesis, from 7.1 to 7.13, or one row, as 7.6/2 (default: all)",
        "uma tabela da tese, de 7.1 a 7.13, ou uma linha, como 7.6/2 (padrão: todas)",
    ),
    nargs="?",
)
STEP = Option(
    "--step",
    None,
    Phrase(
        "watch each row being typed into the 1987 menu, with a stop wherever there is "
        "something to see",
        "mostra cada linha sendo digitada no menu de 1987, parando onde há algo para ver",
    ),
    action="store_true",
)
RUNS = Option(
    "--runs",
    "K",
    Phrase(
        "also run seeds 1 to K, to show how usual each 1987 figure is and how often each claim "
        "holds (default: none)",
        "também executa as sementes de 1 a K, para mostrar quão comum é cada número de 1987 e "
        "quantas vezes cada afirmação vale (padrão: nenhuma)",
    ),
    type=values.whole(1, MOST_RUNS),
)
REPORT_PAGE = Option(
    "--html",
    _FILE,
    Phrase(
        "write the report as one printable web page, with maps",
        "grava o relatório como uma página web para impressão, com mapas",
    ),
    type=values.output,
)

# wgt learn and wgt practice
SLIDES = Option(
    "--html",
    _FILE,
    Phrase(
        "write the lesson as slides, in one web page (default: shown in the terminal)",
        "grava a lição como slides, numa só página web (padrão: aparece no terminal)",
    ),
    type=values.output,
)
PRACTICE_SEED = Option(
    "--seed",
    "N",
    Phrase(
        "fixes the exercise: a whole number, original or original+N (default: a number is drawn, "
        "and shown)",
        "fixa o exercício: um número inteiro, original ou original+N (padrão: um número é "
        "sorteado, e mostrado)",
    ),
    type=values.checked_by(checked_seed),
)
WORKSHEETS = Option(
    "--html",
    _FILE,
    Phrase(
        "write printable worksheets, followed by their worked answers",
        "grava folhas de exercícios para impressão, seguidas dos gabaritos",
    ),
    type=values.output,
)
COUNT = Option(
    "--count",
    "K",
    Phrase(
        "with --html, the number of different worksheets (default: 1)",
        "com --html, o número de folhas diferentes (padrão: 1)",
    ),
    type=values.whole(1, 500),
)

# wgt convert
SOURCE = Option(
    "source",
    Phrase("SOURCE", "ORIGEM"),
    Phrase(
        "the file to read, or a bundled problem or fleet",
        "o arquivo a ler, ou um problema ou frota incluídos",
    ),
)
TARGET = Option(
    "target",
    Phrase("TARGET", "DESTINO"),
    Phrase(
        "the file to write. A .xlsx or .vrp file takes the whole problem; a .csv, .tsv, .XYP, "
        ".DST or .FRT file takes one part",
        "o arquivo a gravar. Um .xlsx ou .vrp recebe o problema inteiro; um .csv, .tsv, .XYP, "
        ".DST ou .FRT recebe uma parte",
    ),
    type=Path,
)
PART = Option(
    "--part",
    None,
    Phrase(
        "the part that a .csv file gets (default: what the source holds, or else its points)",
        "a parte que um arquivo .csv recebe: pontos, distâncias ou frota (padrão: o que a "
        "origem contém, ou os seus pontos)",
    ),
    choices=("points", "distances", "fleet"),
)
FORCE = Option(
    "--force -f --overwrite",
    None,
    Phrase(
        "replace the target if it exists (default: it is kept)",
        "substitui o destino, se ele existir (padrão: ele é mantido)",
    ),
    action="store_true",
)
