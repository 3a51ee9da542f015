"""The paper's simulation figures, each as a study that declares its runs, its criteria and their nulls."""

from ..lab import Study
from . import ccn, cn, cn_coincidence, dcn, dcn_supplies

_BY_NEURON = {
    "cn": (*cn.STUDIES, *cn_coincidence.STUDIES),
    "ccn": ccn.STUDIES,
    "dcn": (*dcn.STUDIES, *dcn_supplies.STUDIES),
}

WORDS = {
    "H": "initial weight (molecules)",
    "H_in_µM": "weights (µM)",
    "bolus": "bolus (µM)",
    "case": "weights",
    "change": "input",
    "decay": "forgetting",
    "delay_ms": "delay (ms)",
    "frequency_ratio": "frequency of A1 / that of A2",
    "fuel": "fuel (× the listing's)",
    "k_B0": "leak of B (1/s)",
    "pairings": "number of pairings",
    "period": "time between doses (s)",
    **{f"before_H{n}": f"H{n}" for n in (1, 2, 3)},
    **{f"{what}_A{n}": f"A{n}" for what in ("converted", "signal", "integrated") for n in (1, 2, 3)},
}
"""What the figures call the studies' own axes and measures."""

STUDIES: dict[str, Study] = {
    f"{prefix}-{study.__name__.replace('_', '-')}": study for prefix, studies in _BY_NEURON.items() for study in studies
}
