"""Bounce, overlap and ghosts, replayed at pin level while the whole firmware runs."""

import random

import pytest

from host_sim.sim.chips import LEGENDS


def replay(hands, edges):
    """Edges are (milliseconds, key, closed), and land even in mid-scan or mid-write."""
    bench, heard = hands.bench, []
    edges, start = sorted(edges, reverse=True), bench.microseconds

    def on_time():
        while edges and start + 1000 * edges[-1][0] <= bench.microseconds:
            _, key, closed = edges.pop()
            (bench.keys.closed.add if closed else bench.keys.closed.discard)(key)

    press = hands.loop.ui.press
    hands.loop.ui.press = lambda key: heard.append(key) or press(key)
    bench.on_time = on_time
    hands.wait(edges[0][0] + 100)
    hands.settle()
    return "".join(heard)


def bouncy(chance, at, key, closed):
    times = sorted(chance.uniform(0, 6) for _ in range(2 * chance.randrange(4) + 1))
    return [(at + time, key, closed == (index % 2 == 0)) for index, time in enumerate(times)]


@pytest.mark.parametrize("seed", range(6))
def test_fast_bouncing_overlapping_keys_are_each_heard_once_and_in_order(hands, seed):
    chance, edges, at = random.Random(seed), [], 0
    keys = "".join(chance.choice("1234567890AB#C*") for _ in range(150))
    for key, following in zip(keys, keys[1:] + " ", strict=True):
        edges += bouncy(chance, at, key, True) + bouncy(chance, at + 45, key, False)
        at += 90 if key == following else chance.uniform(38, 70)
    assert replay(hands, edges) == keys


def test_every_pair_of_keys_can_overlap(hands):
    pairs = [a + b for a in LEGENDS for b in LEGENDS if a != b]
    hands.loop.ui.press = lambda key: None
    edges = [
        (100 * index + offset, pair[which], closed)
        for index, pair in enumerate(pairs)
        for offset, which, closed in ((0, 0, True), (20, 1, True), (40, 0, False), (60, 1, False))
    ]
    assert replay(hands, edges) == "".join(pairs)


def test_three_corners_of_a_rectangle_make_no_ghost(hands):
    edges = [(0, "1", True), (30, "2", True), (60, "4", True)] + [
        (150, key, False) for key in "124"
    ]
    assert replay(hands, edges) == "12"


def test_a_glitch_is_no_press_and_a_long_hold_is_one(hands):
    assert (
        replay(hands, [(0, "1", True), (2, "1", False), (50, "2", True), (3000, "2", False)]) == "2"
    )


def test_keys_typed_during_a_long_calculation_wait_for_it(hands):
    hands.press("1 1 D 15# 300")
    slow = hands.loop.clock.since
    hands.loop.clock.since = lambda then: (
        hands.bench.pass_time(3000 * bool(hands.loop.ui.job)) or slow(then)
    )
    assert (
        replay(hands, [(0, "#", True), (50, "#", False), (90, "2", True), (150, "2", False)])
        == "#2"
    )
    assert "W16X67" in hands.screen()[2]


def test_a_key_struck_twice_is_heard_twice_though_its_own_work_hides_most_of_the_gap(hands):
    hands.loop.ui.press = lambda key: hands.bench.pass_time(85_000)
    edges = [(0, "1", True), (60, "1", False), (100, "1", True), (160, "1", False)]
    assert replay(hands, edges) == "11"
