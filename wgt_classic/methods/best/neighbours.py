"""Which customers lie near each other. The search tries to join only those."""

import numpy as np

from wgt_classic.methods.best.rules import Rules
from wgt_classic.reals import Ints


def nearest(rules: Rules, among: Ints, count: int) -> Ints:
    """A row for each of these customers: the others that are nearest to it, nearest first."""
    rows = []
    for customer in among:
        others = among[among != customer]
        order = np.argsort(rules.problem.dist[customer, others], kind="stable")
        rows.append(others[order[:count]])
    return np.array(rows)
