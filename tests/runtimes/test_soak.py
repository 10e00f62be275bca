"""The whole firmware, compiled as it ships, inside the heap budget."""

import pytest

from tools import soak
from tools.bench_device import deepest_chain

LANDMARKS = (
    "PASS", "FAIL", "MAX", "NO:", "More", "Fits", "Lightest,", "Passes up to", "Setup",
    "Answers OK", "WARNING", "Assumed", "Saved #", "#Open", "deflects", "Tag", "Pick one", "Shape",
)  # fmt: skip


def test_ten_thousand_keys_and_commands_in_the_heap_budget(compiled):
    result = soak.soak(compiled, 10_000)
    assert soak.faults(result) == []
    assert soak.growth(result) <= 0
    seen = "\n".join(set(result.screens))
    assert [mark for mark in LANDMARKS if mark not in seen] == []


def test_a_heap_too_small_is_noticed(compiled):
    with pytest.raises(RuntimeError, match=r"MemoryError|stuck|faults"):
        if soak.faults(soak.soak(compiled, 250, "140k")):
            raise RuntimeError("faults")


def test_the_deepest_call_chain_keeps_clear_of_the_picos_31_frames():
    assert 10 < deepest_chain() <= 24
