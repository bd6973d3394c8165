"""Comparing the labels of some distances with a column of the points."""

from collections.abc import Sequence

from wgt_classic.files.tables.cells import key

Labels = Sequence[str | None]  # a triangle may leave one point unlabelled
Order = tuple[int, ...]  # the place of each point among the labels


def in_common(names: Sequence[str], labels: Labels) -> set[str]:
    return set(map(key, names)) & {key(label) for label in labels if label}


def places_among(names: Sequence[str], labels: Labels) -> Order | None:
    """Find the place of each name among the labels, if each has a label of its own."""
    for same in (str, key):
        wanted = [same(name) for name in names]
        given = [label and same(label) for label in labels]
        if None in given and len(missing := set(wanted) - set(given)) == 1:
            given[given.index(None)] = missing.pop()
        if given == wanted:
            return tuple(range(len(wanted)))
        place = {label: index for index, label in enumerate(given)}
        are_distinct = len(place) == len(given) and len(set(wanted)) == len(wanted)
        if are_distinct and place.keys() >= set(wanted):
            return tuple(place[name] for name in wanted)
    return None


def counted(labels: Labels) -> Order | None:
    """Find the place of each number, if the labels are just the numbers from 1, or from 0."""
    numberings = ([str(first + index) for index in range(len(labels))] for first in (1, 0))
    orders = (places_among(numbers, labels) for numbers in numberings)
    return min(filter(None, orders), default=None)
