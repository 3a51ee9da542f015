"""The rows of a sweep's table that belong together, and what to call them."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

_WORDS = {
    "m": "non-linearity m",
    "channels": "channels N",
    "bolus_fraction": "bolus (thresholds)",
    "duration": "duration (s)",
    "delay": "delay (s)",
    "jitter": "jitter (s)",
    "frequency": "frequency (Hz)",
    "frequencies": "frequencies (Hz)",
    "pairing": "probability of pairing",
    "index_of_dispersion": "s.d. / mean",
    "variance_to_mean": "variance / mean",
}


def grouped(frame: pd.DataFrame, names: Sequence[str]) -> list[tuple[dict[str, Any], pd.DataFrame]]:
    if not names:
        return [({}, frame)]
    return [
        (dict(zip(names, labels, strict=True)), rows)
        for labels, rows in frame.groupby(list(names), sort=False, dropna=False)
    ]


def name_in_words(name: str, words: Mapping[str, str]) -> str:
    return words.get(name) or _WORDS.get(name) or name.removeprefix("share_").replace("_", " ")


def value_in_words(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:,.10g}"
