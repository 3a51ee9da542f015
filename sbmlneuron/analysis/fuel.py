"""How much of each reserve is left. A starved circuit looks like a neuron that learned nothing."""

import pandas as pd

from ..errors import warn
from ..roles import Reserve
from .context import Context, replicates_of

LOW_SHARE = 0.2
LOW_BOLI = 10  # a gate slows as it empties, so a small stock starves the circuit long before it is used up


def _stocks(frame: pd.DataFrame, context: Context) -> dict[str, tuple[float, float, Reserve]]:
    """For each name, the share and the amount not yet spent, where and when they are lowest."""
    stocks: dict[str, tuple[float, float, Reserve]] = {}
    for run in replicates_of(frame) if context.roles.reserves else ():
        for reserve in context.roles.reserves:
            names = list(filter(None, (reserve.stock, reserve.spent)))
            if all(name in run for name in names):
                total = sum(context.values.get(name, float(run[name].iloc[0])) for name in names)
                last = float(run[names[-1]].iloc[-1])
                left = max(0.0, total - last if reserve.spent else last)
                found = (left / total if total else 0.0, left, reserve)
                stocks[reserve.name] = min(stocks.get(reserve.name, found), found)
    return stocks


def fuel_left(frame: pd.DataFrame, context: Context) -> dict[str, float] | None:
    return {name: share for name, (share, _, _) in _stocks(frame, context).items()} or None


def warn_of_low_fuel(frame: pd.DataFrame, context: Context) -> None:
    for neuron in context.of_table(frame.columns).neurons():
        is_generated = neuron.description is None or (neuron.description.preset and neuron is context)
        for name, (share, amount, reserve) in _stocks(frame, neuron).items():
            if share < LOW_SHARE or amount < LOW_BOLI * (neuron.bolus or 0.0):
                cure = (is_generated and reserve.setting) or f"{reserve.stock} and its like"
                warn(
                    f"Fuel ran low: one channel has {amount:,.0f} {neuron.unit} ({share:.0%}) of its supply for "
                    f"{name} left, so its weight may show starvation as well as learning. "
                    f"Raise {cure}, or shorten the run."
                )
