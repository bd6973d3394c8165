"""The guide in its three sizes: a caption, a panel beside the screen, and the whole of it."""

import textwrap
from collections.abc import Iterator, Sequence

from rich.text import Text

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Language, Words, _, say, speaking, spoken
from wgt_classic.guide.explanation import Explanation, Term
from wgt_classic.guide.keys import KEYS
from wgt_classic.guide.questions import Outcomes, meaning_of
from wgt_classic.guide.subjects import explained
from wgt_classic.lesson.scenes.parts.listing import LISTING, marked
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.kinds import ArcsPicture, Picture
from wgt_classic.screens.subjects import TitlePage
from wgt_classic.screens.terminal import Moment
from wgt_classic.screens.terminal.palette import style_of_ink

GuideRows = list[Text]

_HEADING, _ASKED, _TERM = "class:guide.heading", "class:guide.asked", "bold"
_TALLEST_MAP, _TALLEST_ARCS = 22, 9  # rows
_WIDEST_TERM = 12  # of a column of terms; a longer one pushes its meaning on


class MenuGuide:
    """This guide explains the menu.

    `opening` is said on the title screen, for a run that has answers on offer.
    """

    def __init__(self, opening: Words = "") -> None:
        self._opening = opening

    def caption(self, moment: Moment, width: int, height: int) -> GuideRows:
        explanation = self._explained(moment)
        heading = Text.assemble((_heading(explanation), _HEADING))
        heading.append(" " + "─" * (width - heading.cell_len - 1), style_of_ink("dim"))
        asked = _asked(moment, explanation, width, on_one_line=True)
        return [heading, *_fitted(explanation, asked, width, height - 1, gap=0)]

    def panel(self, moment: Moment, width: int, height: int) -> GuideRows:
        explanation = self._explained(moment)
        rows = [*_folded(_heading(explanation), width, _HEADING), Text()]
        if explanation.picture:
            rows += [*_drawn(explanation.picture, width, max(height // 2 - 1, 2)), Text()]
        asked = _asked(moment, explanation, width)
        rows += _fitted(explanation, asked, width, height - len(rows), gap=1)
        terms = [Text(), *_terms(explanation.terms, moment.languages.screens, width)]
        return rows + terms if len(rows) + len(terms) <= height else rows

    def in_full(self, moment: Moment, width: int) -> GuideRows:
        explanation = self._explained(moment)
        of_this_run = [*explanation.figures, *explanation.details]
        sections = {
            _("This run"): [row for each in of_this_run for row in _folded(each, width)],
            _("The question"): _asked(moment, explanation, width, with_pause=True),
            _("On the screen"): _terms(explanation.terms, moment.languages.screens, width),
            _("In the code"): list(_code(explanation, width)),
            _("Keys"): _terms(KEYS, spoken(), width),
        }
        rows = _folded(_heading(explanation), width, _HEADING) + _folded(explanation.idea, width)
        for title, section in sections.items():
            if section:
                rows += [Text(), Text.assemble((say(title), _HEADING)), *section]
        return rows

    def _explained(self, moment: Moment) -> Explanation:
        explanation = explained(moment.subject)
        if self._opening and isinstance(moment.subject, TitlePage):
            return explanation._replace(idea="", figures=[self._opening, *explanation.figures])
        return explanation


def _heading(explanation: Explanation) -> str:
    procedure = explanation.procedure
    return f"{procedure.name}: {say(procedure.job)}"


def _fitted(
    explanation: Explanation, asked: GuideRows, width: int, height: int, gap: int
) -> GuideRows:
    """Give the room to the question, then to the figures in turn, and then to the idea."""
    idea = _folded(explanation.idea, width)
    first, *others = [_folded(each, width) for each in explanation.figures] or [idea]
    room = height - (len(asked) + gap if asked else 0)
    if len(first) > room:
        first[max(room, 0) :] = []
        if first:
            first[-1] = Text(first[-1].plain[: width - 2] + " …")
    room -= len(first)
    while others and len(others[0]) <= room:
        room -= len(others[0])
        first = first + others.pop(0)
    has_room_for_the_idea = explanation.figures and len(idea) + gap <= room
    paragraphs = [idea if has_room_for_the_idea else [], first, asked]
    return [row for each in paragraphs if each for row in (*[Text()] * gap, *each)][gap:]


def _asked(
    moment: Moment,
    explanation: Explanation,
    width: int,
    *,
    on_one_line: bool = False,
    with_pause: bool = False,
) -> GuideRows:
    question = moment.question
    if question is None or (question.is_pause and not with_pause):
        return []
    meaning = meaning_of(question, explanation.procedure.name)
    if not isinstance(meaning, Outcomes):
        return _folded(meaning or "", width, _ASKED)
    yes = "Y" if moment.languages.screens == "en" else "S"
    answers = [f"{yes}: {say(meaning.yes)}", f"N: {say(meaning.no)}"]
    if on_one_line and len(both := "   ".join(answers)) <= width:
        answers = [both]
    return [row for answer in answers for row in _folded(answer, width, _ASKED, indent=3)]


def _terms(terms: Sequence[Term], language: Language, width: int) -> GuideRows:
    with speaking(language, as_in_1987=True):
        shown = [say(term.shown).strip() for term in terms]
    column = max((len(each) for each in shown if len(each) <= _WIDEST_TERM), default=0) + 2
    rows = []
    for name, term in zip(shown, terms, strict=True):
        entry = _folded(f"{name}  ".ljust(column) + say(term.meaning), width, indent=column)
        entry[0].stylize(_TERM, 0, len(name))
        rows += entry
    return rows


def _code(explanation: Explanation, width: int) -> Iterator[Text]:
    name, __, lines, python = explanation.procedure
    yield from _folded(_("1987 listing: {name}, lines {lines}", name=name, lines=lines), width)
    yield from _folded(f"Python: wgt_classic/{python}", width, indent=2)
    if name in LISTING:
        yield from _folded(_("In our pseudocode:"), width)
        for line, is_running in marked(name, explanation.running or "none"):
            yield from _folded(line, width, _ASKED if is_running else "", indent=13)


def _folded(words: Words, width: int, style: str = "", indent: int = 0) -> GuideRows:
    lines = textwrap.wrap(
        printable(say(words)),
        max(width, indent + 10),
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    )
    return [Text.assemble((line, style)) for line in lines]


def _drawn(picture: Picture, width: int, most_rows: int) -> GuideRows:
    """A kind of picture always takes the same rows, so that the words under it keep still."""
    if isinstance(picture, ArcsPicture):
        canvas = Canvas(width, min(most_rows, _TALLEST_ARCS))
        if picture.arcs:
            picture.draw(canvas.part(rows=slice(-picture.rows, None)))
    else:
        canvas = Canvas(width, min(most_rows, width // 2, _TALLEST_MAP))
        picture.draw(canvas)
    return [
        Text.assemble(*((text, style_of_ink(ink)) for text, ink in row)) for row in canvas.rows()
    ]
