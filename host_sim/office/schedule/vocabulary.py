"""The words of vocabulary.toml, and the forms in which text is compared with them."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

VOCABULARY: dict[str, Any] = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
LONGEST_PHRASE = 240  # characters; more than any header or name, and it bounds the patterns' work

_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"[^\W\d_]+|\d+|[+%#]")


def words_in(text: str) -> list[str]:
    """In lower case. `P_LL`, `DeadLoad` and `M3` are each two."""
    spaced = _WORD_BREAK.sub(" ", unicodedata.normalize("NFKC", text[:LONGEST_PHRASE]))
    return _WORD.findall(spaced.lower())


def reduced(text: str) -> str:
    return "".join(words_in(text))


def reduced_set(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(map(reduced, texts))


def by_spelling(spellings: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """From each reduced spelling to what it spells."""
    return {reduced(text): name for name, texts in spellings.items() for text in texts}


def pattern(name: str) -> re.Pattern[str]:
    text = VOCABULARY["patterns"][name]
    return re.compile(text if isinstance(text, str) else "|".join(text), re.IGNORECASE)


def phrase_in(text: str, phrases: Iterable[str]) -> str | None:
    """The first that it holds as whole words."""
    spaced = f" {' '.join(words_in(text))} "
    return next((each for each in phrases if f" {' '.join(words_in(each))} " in spaced), None)
