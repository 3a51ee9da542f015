"""Metrics as rows of text, for the terminal, a notebook and the report."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .metrics import Metrics


def weight_table(metrics: "Metrics") -> list[list[str]]:
    def column(values: list[float] | None, spreads: list[float] | None, style: str) -> list[str]:
        if values is None:
            return ["-"] * len(metrics.weights)
        return [f"{value:{style}}" + (f" ± {spreads[n]:{style}}" if spreads else "") for n, value in enumerate(values)]

    names = metrics.names or [str(n) for n in range(1, len(metrics.weights) + 1)]
    weights = column(metrics.weights, metrics.weights_sd, ".2f" if max(metrics.weights) >= 1 else ".3g")
    shares = column(metrics.normalised_weights, metrics.normalised_weights_sd, ".3f")
    columns = {"Weight": names, f"Mean ({metrics.unit})": weights, "Normalised": shares}
    if units := metrics.recorded_units:
        columns["Recorded unit"] = [*units, *["-"] * len(names)][: len(names)]
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def findings(metrics: "Metrics") -> list[tuple[str, str]]:
    if metrics.neurons:
        return [(f"{label}, {name}", text) for name, each in metrics.neurons.items() for label, text in findings(each)]
    spread = f", {metrics.replicates} replicates (± is their standard deviation)" if metrics.replicates > 1 else ""
    dispersion = metrics.index_of_dispersion
    rows = [
        ("Averaged over", f"{metrics.window[0]:g} to {metrics.window[1]:g} s{spread}"),
        ("Index of dispersion", "none: all weights are zero" if dispersion is None else f"{dispersion:.3f}"),
    ]
    if metrics.variance_to_mean is not None:
        rows.append(("Variance to mean", f"{metrics.variance_to_mean:.3g} {metrics.unit}"))
    if metrics.responses:
        listed = ", ".join(f"{name.replace('_', ' ')} {value:.3g}" for name, value in metrics.responses.items())
        rows.append(("Learning signal", f"{listed} ({metrics.unit}·s)"))
    if metrics.output_rate is not None:
        rows.append(("Output rate", f"{metrics.output_rate:.3g} Hz, at a level of {metrics.output_level:g}"))
    shares = {"Patterns answered": metrics.patterns_answered, "False alarms": metrics.false_alarms}
    rows += [(label, f"{share:.0%}") for label, share in shares.items() if share is not None]
    if metrics.fuel_left:
        rows.append(("Fuel left", ", ".join(f"{family} {share:.0%}" for family, share in metrics.fuel_left.items())))
    flags = {"Settled": metrics.settled, "Separation": metrics.separation, "Temporal order": metrics.temporal_order}
    rows += [(label, "yes" if flag else "no") for label, flag in flags.items() if flag is not None]
    return [
        *rows,
        (f"Solved {metrics.task or ''}".strip(), {True: "yes", False: "no", None: "unknown"}[metrics.solved]),
    ]
