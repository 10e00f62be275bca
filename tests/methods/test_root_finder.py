"""The search for the load at which a beam-column's sum reaches 1."""

import random

from pytest import approx

from strut.mechanics.curves import RIGID, largest_within_one


def test_it_finds_the_root_of_a_perry_sum_from_below_and_soon():
    chance = random.Random(1)
    for _ in range(2000):
        Pe, m = 10 ** chance.uniform(-2, 2), 10 ** chance.uniform(-6, 2)
        tried = []

        def total(P, Pe=Pe, m=m, tried=tried):
            tried.append(P)
            return P + m * P / (1 - P / Pe) if Pe > P else RIGID

        found = largest_within_one(total, 1.0)
        half = (1 + Pe * (1 + m)) / 2  # P^2 - 2 half P + Pe = 0
        assert found == approx(Pe / (half + (half * half - Pe) ** 0.5), rel=1e-9)
        assert len(tried) < 70 and total(found) <= 1


def test_the_ends_of_its_range():
    assert largest_within_one(lambda P: P / 9, 5.0) == 5
    assert largest_within_one(lambda P: 1.01 + P, 5.0) == 0
