"""Each command: what it is for, the options that it takes, and an example."""

from argparse import ArgumentParser
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from wgt_classic.cli.parser import options as o
from wgt_classic.language import Phrase, say

Groups = Mapping[Phrase, Sequence[o.Option]]

_EXAMPLE = Phrase("example:", "exemplo:")
_OUTPUT = Phrase("output", "saída")
_PROBLEM = Phrase("the problem", "o problema")
_FLEET = Phrase("the fleet", "a frota")
_METHOD = Phrase("the method", "o método")

_VEHICLES = o.FLEET, o.CAPACITY, o.CFV, o.CVV
_FILES: Groups = {Phrase("reading files", "leitura de arquivos"): (o.DISK, *o.READING)}
_DAY: Groups = {
    Phrase("the working day", "a jornada"): (
        *(o.TMAX, o.VELOCIDADE, o.TFIXO, o.TTAXA),
        *(o.FUSE, o.RELOAD, o.FUSE_SECONDS, o.TCORTE, o.PRIZE),
    )
}
_CASE: Groups = {
    _PROBLEM: (o.PROBLEM, o.DISTANCES),
    _FLEET: (*_VEHICLES, o.AVAILABLE, o.REPRICE),
}


class Command(NamedTuple):
    summary: Phrase  # for the list of commands
    description: Phrase
    usage: Phrase
    groups: Groups
    example: str

    def texts(self) -> dict[str, Any]:
        return {
            "usage": say(self.usage),
            "description": say(self.description),
            "epilog": f"{say(_EXAMPLE)}\n  {self.example}",
        }

    def add_options_to(self, parser: ArgumentParser) -> None:
        # Code that the commands share reads these, though some commands do not offer them.
        parser.set_defaults(available=None, reprice=None)
        o.LANG.add_to(parser)
        for title, options in self.groups.items():
            group = parser.add_argument_group(say(title))
            for option in options:
                option.add_to(group)


MENU = Command(
    Phrase("the 1987 program", "o programa de 1987"),
    Phrase(
        "Choose a mixed delivery fleet and its routes. With no command, this is the 1987 menu "
        "program: try the problem CW13 and the fleet FROTA1. For the options of a command, add "
        "--help after its name.",
        "Escolhe uma frota mista de entregas e os seus roteiros. Sem comando, este é o programa "
        "de menus de 1987: experimente o problema CW13 e a frota FROTA1. Para ver as opções de "
        "um comando, ponha --help depois do seu nome.",
    ),
    Phrase("wgt [COMMAND] [options]", "wgt [COMANDO] [opções]"),
    {Phrase("the menu", "o menu"): (o.SEED, o.NO_TABLES, o.RECORD, o.REPLAY), **_FILES},
    "wgt --seed original",
)

COMMANDS = {
    "solve": Command(
        Phrase("plan a fleet and its routes", "planeja uma frota e os seus roteiros"),
        Phrase(
            "Plan a fleet and its routes, with no questions asked.",
            "Planeja uma frota e os seus roteiros, sem fazer perguntas.",
        ),
        Phrase("wgt solve PROBLEM [options]", "wgt solve PROBLEMA [opções]"),
        {
            **_CASE,
            _METHOD: (o.METHOD, o.SEED, o.STARTS, o.SECONDS),
            _OUTPUT: (o.XLSX, o.MAP, o.SVG, o.CSV, o.JSON, o.SOL),
            **_DAY,
            **_FILES,
        },
        "wgt solve CE51 --method best --seed 7 --xlsx plan.xlsx",
    ),
    "check": Command(
        Phrase("show how your files are read", "mostra como os seus arquivos são lidos"),
        Phrase(
            "Show how a problem's files are read, and whether anything rules out a plan. Nothing "
            "is solved, so --seed and --reprice are accepted but not used.",
            "Mostra como os arquivos de um problema são lidos, e se algo impede um plano. Nada é "
            "resolvido, e por isso --seed e --reprice são aceitos, mas não usados.",
        ),
        Phrase("wgt check PROBLEM [options]", "wgt check PROBLEMA [opções]"),
        {**_CASE, _METHOD: (o.SEED,), _OUTPUT: (o.JSON,), **_DAY, **_FILES},
        "wgt check CE51 --fleet 16",
    ),
    "thesis": Command(
        Phrase("reproduce the tables of the thesis", "reproduz as tabelas da tese"),
        Phrase(
            "Run the experiments of the thesis's Chapter 7, and set our figures beside 1987's.",
            "Executa os experimentos do capítulo 7 da tese, e põe os nossos números ao lado dos "
            "de 1987.",
        ),
        Phrase("wgt thesis [TABLE[/ROW]] [options]", "wgt thesis [TABELA[/LINHA]] [opções]"),
        {
            Phrase("the experiments", "os experimentos"): (o.TABLE, o.RUNS),
            _OUTPUT: (o.STEP, o.NO_TABLES, o.REPORT_PAGE, o.CSV, o.LATEX, o.JSON),
        },
        "wgt thesis 7.8 --runs 200",
    ),
    "sweep": Command(
        Phrase("see what one cost or time changes", "mostra o efeito de um custo ou tempo"),
        Phrase(
            "Vary one cost or time, the fleet or the prize. The 1987 method cuts the same giant "
            "tours for each value.",
            "Varia um custo, um tempo, a frota ou o prêmio. O método de 1987 corta os mesmos "
            "roteiros gigantes para cada valor.",
        ),
        Phrase(
            "wgt sweep PROBLEM --vary NAME=V1,V2,.. [options]",
            "wgt sweep PROBLEMA --vary NOME=V1,V2,.. [opções]",
        ),
        {
            **_CASE,
            _METHOD: (o.VARY, o.SWEEP_RUNS, o.SEED),
            _OUTPUT: (o.CSV, o.JSON, o.LATEX, o.CHART),
            **_DAY,
            **_FILES,
        },
        "wgt sweep CE51 --vary cvv=0.1,1,5 --runs 200",
    ),
    "learn": Command(
        Phrase("watch the algorithm work", "mostra o algoritmo em ação"),
        Phrase(
            "Watch the 1987 algorithm work, one step at a time, forwards and backwards.",
            "Mostra o algoritmo de 1987 em ação, passo a passo, para a frente e para trás.",
        ),
        Phrase("wgt learn [PROBLEM] [options]", "wgt learn [PROBLEMA] [opções]"),
        {
            _PROBLEM: (o.LESSON_PROBLEM, o.DISTANCES, o.SEED),
            _FLEET: _VEHICLES,
            _OUTPUT: (o.SLIDES,),
            **_DAY,
            **_FILES,
        },
        "wgt learn CW13 --seed 7 --html slides.html",
    ),
    "practice": Command(
        Phrase("do the algorithm by hand, and be marked", "corrige o algoritmo feito à mão"),
        Phrase(
            "Do each step of the algorithm by hand, on a small new problem, and be marked at once.",
            "Faça à mão cada passo do algoritmo, num pequeno problema novo, e veja a correção.",
        ),
        Phrase("wgt practice [options]", "wgt practice [opções]"),
        {_PROBLEM: (o.PRACTICE_SEED,), _OUTPUT: (o.WORKSHEETS, o.COUNT, o.JSON)},
        "wgt practice --seed 1 --count 30 --html class.html",
    ),
    "compare": Command(
        Phrase("run every method on one problem", "executa todos os métodos num problema"),
        Phrase(
            "Run every method on one problem, and compare their costs and times.",
            "Executa todos os métodos num problema, e compara os seus custos e tempos.",
        ),
        Phrase("wgt compare PROBLEM [options]", "wgt compare PROBLEMA [opções]"),
        {**_CASE, _METHOD: (o.COMPARED, o.SEED), _OUTPUT: (o.JSON,), **_DAY, **_FILES},
        "wgt compare CW13 --seed 7",
    ),
    "convert": Command(
        Phrase("write a problem in another format", "grava um problema em outro formato"),
        Phrase(
            "Convert between workbooks, CSV, the 1987 files and VRPLIB. A workbook made from a "
            "bundled problem is a template for your own.",
            "Converte entre pastas de trabalho, CSV, os arquivos de 1987 e VRPLIB. A pasta de "
            "trabalho feita de um problema incluído serve de modelo para a sua.",
        ),
        Phrase("wgt convert SOURCE TARGET [options]", "wgt convert ORIGEM DESTINO [opções]"),
        {
            _PROBLEM: (o.SOURCE, o.DISTANCES),
            _OUTPUT: (o.TARGET, o.PART, o.FORCE),
            _FLEET: (*_VEHICLES, o.AVAILABLE),
            **_FILES,
        },
        "wgt convert CE21-51A mine.xlsx",
    ),
}
