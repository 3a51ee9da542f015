"""Check that other tools get our answer from a file."""

import re
import warnings
from collections import defaultdict
from concurrent import futures
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from .. import limits
from ..analysis.context import replicates_of
from ..display import aligned
from ..engines.job import Values
from ..engines.replicates import replicate_seeds
from ..errors import InputError, NeuronWarning, SimulationError, check_whole, is_installed, warn
from ..files import PathLike
from ..progress import progress_bar
from ..run_settings import NO_BOLI, RunOptions, choose_settings, first_given
from ..sbml.boli import counters_of
from ..sbml.model import Model, parse_sbml, read_model
from ..sbml.source import read_source
from ..sbml.timeline import unroll
from ..sbml.validate import validate
from ..sbml.write import usual_clock_rate
from ..simulation import simulate
from ..workers import worker_count, worker_pool
from .other_tools import TOOLS, plain_run

TOLERANCE = 1e-4
FALSE_ALARMS = 1e-3  # the chance that stochastic runs of a sound file are said to disagree


@dataclass(frozen=True)
class ToolCheck:
    """How one tool compares with our own exact runner. None means not checked."""

    tool: str
    difference: float | None = None  # largest, between rate-equation results, as a share of the largest value
    input_arrived: bool | None = None
    stochastic_agrees: bool | None = None
    failed: bool = False
    notes: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return (
            not self.failed
            and (self.difference or 0) <= TOLERANCE
            and False not in (self.input_arrived, self.stochastic_agrees)
        )


@dataclass(frozen=True)
class Verification:
    errors: list[str]  # from libsbml
    warnings: list[str]
    checks: list[ToolCheck]
    notes: list[str]

    @property
    def ok(self) -> bool:
        return not self.errors and all(check.ok for check in self.checks)

    def __str__(self) -> str:
        def row(check: ToolCheck) -> list[str]:
            unknown = "FAILED" if check.failed else "not checked"
            size = check.difference
            return [
                check.tool,
                unknown if size is None else f"{size:.1e}" + " TOO LARGE" * (size > TOLERANCE),
                {True: "all", False: "LOST OR LATE", None: "not checked"}[check.input_arrived],
                {True: "agree", False: "DISAGREE", None: "not checked"}[check.stochastic_agrees],
            ]

        lines = [
            f"libsbml: {len(self.errors)} errors, {len(self.warnings)} warnings",
            *(self.errors + self.warnings)[:10],
            "",
        ]
        if self.checks:
            lines += [
                aligned([["Tool", "Largest difference", "Input arrived", "Stochastic runs"], *map(row, self.checks)]),
                "",
            ]
        lines += [*self.notes, *(f"{check.tool}: {note}" for check in self.checks for note in check.notes)]
        return "\n".join([*lines, "Every tool that was checked agrees." if self.ok else "The file does NOT pass."])


def verify(
    model: PathLike,
    *,
    duration: float | None = None,
    replicates: int = 8,
    workers: int | None = None,
    progress: bool = True,
) -> Verification:
    """Validate an SBML file or archive, and run it untouched in roadrunner, tellurium and COPASI.

    Args:
        model: SBML text, or the path of an .xml, .omex, .ant or .cps file or of a run folder.
        duration: Check only this many seconds.
        replicates: Stochastic runs in each tool: at least 4, or 0 for none.
        workers: Processes to use; all cores by default.
        progress: Whether to show a progress bar.

    >>> save(Experiment("cn", duration=1), "model.xml")
    >>> verify("model.xml", replicates=0, progress=False).ok
    True
    """
    if check_whole("The number of replicates", replicates, 0, limits.REPLICATES) in (1, 2, 3):
        raise InputError("Noise cannot be estimated from fewer than 4 replicates. Use 0 to skip stochastic runs.")
    source, cores = read_source(model), worker_count(workers)
    parsed = read_model(parse_sbml(source), source.name)
    problems = validate(source.text)
    errors, cautions = ([str(each) for each in problems if each.is_error == severe] for severe in (True, False))
    if errors:
        return Verification(errors, cautions, [], [])
    # The tools are compared on our own grid and tolerances, so of an archive's settings only the duration counts.
    options = RunOptions(method="ode", duration=first_given(duration, source.request.duration))
    run = choose_settings(options, parsed.description, len(parsed.species))
    for note in run.warnings:
        if note != NO_BOLI:  # here the rate equations only check the rate laws
            warn(note)
    comparison = _Comparison(source.text, parsed, run.duration, run.points, run.seed)
    present = [tool for tool, module in TOOLS.items() if is_installed(module)]
    with progress_bar("Verifying", 1 + len(present), progress, counts=True) as bar:
        comparison.run_reference(replicates, cores)
        checks = []
        for tool in TOOLS:
            bar.update(tool in present)
            checks.append(
                comparison.check(tool, cores) if tool in present else ToolCheck(tool, notes=["not installed."])
            )
    return Verification(errors, cautions, checks, comparison.notes)


class _Comparison:
    def __init__(self, text: str, model: Model, duration: float, points: int, seed: int) -> None:
        self.text, self.model, self.duration, self.points, self.seed = text, model, duration, points, seed
        description, timeline = model.description, unroll(model, duration)
        self.times = np.linspace(0, duration, points)
        changing = [name for name, each in model.species.items() if not each.is_fixed]
        self.compared = list(description.roles.weights) if description else changing or list(model.rate_rules)
        if not self.compared:
            raise InputError(f"{model.name} has no species that change, so there is nothing to compare.")
        # Tools differ on whether a row at the very time of an event shows the state before or after it.
        jumps = [step.time for step in timeline.steps if any(change.target in self.compared for change in step.changes)]
        self.unambiguous = ~np.isin(np.round(self.times / duration, 12), np.round(np.array(jumps) / duration, 12))
        self.due: dict[str, list[float]] = defaultdict(list)
        counters = counters_of(model) if description else set()
        for event in model.events:
            for counter in event.assignments:
                if counter in counters and event.id in timeline.firings:
                    self.due[counter] += timeline.firings[event.id]
        drawn = (name for each in description.neurons for name in each.input_counters.values()) if description else ()
        self.drawn = [name for name in drawn if name in model.species]  # the counters of boli that reactions make
        what = "weights" if description else "species"
        self.notes = [
            f"Compared with our exact runner: the {what} from 0 to {duration:g} s, to {TOLERANCE:g} of the largest."
        ]
        self.noisy: Values | None = None

    def run_reference(self, replicates: int, cores: int) -> None:
        def run(method: str, count: int) -> pd.DataFrame:
            return simulate(
                self.text,
                method=method,
                duration=self.duration,
                points=self.points,
                replicates=count,
                workers=cores,
                progress=False,
            ).trajectory

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", re.escape(NO_BOLI), NeuronWarning)
            smooth = run("ode", 1)
        self.smooth, self.expected = smooth[self.compared].to_numpy(), self._gains(smooth)
        if why_not := self._why_not_stochastic(replicates):
            self.notes.append(f"No stochastic runs: {why_not}")
            return
        try:
            self.noisy = self._means(replicates_of(run("ssa", replicates)))
            self.notes.append(
                f"Stochastic: means over the second half of {replicates} runs in each tool, by Welch's test."
            )
        except InputError as refusal:
            self.notes.append(f"No stochastic runs: {refusal}")

    def _why_not_stochastic(self, replicates: int) -> str:
        model = self.model
        amounts = np.array([model.values.get(name, 0.0) * model.size_of(name) for name in model.species])
        is_counted = (
            model.description.usual_method == "ssa"
            if model.description
            else np.all(amounts % 1 == 0) and model.reactions
        )
        if not model.description and any(each.reversible for each in model.reactions):
            return "the model has reversible reactions."
        return "none were asked for." if not replicates else "" if is_counted else "the model does not count molecules."

    def _means(self, runs: list[pd.DataFrame]) -> Values:
        late = self.unambiguous & (self.times >= self.duration / 2)
        return np.array([run[self.compared].to_numpy()[late].mean(axis=0) for run in runs])

    def _gains(self, run: pd.DataFrame) -> Values:
        counts = run[self.drawn].to_numpy(float)
        return np.asarray(counts[-1] - counts[0])

    def check(self, tool: str, cores: int) -> ToolCheck:
        model, count = self.model, 0 if self.noisy is None else len(self.noisy)
        # Seeds of its own for each tool, so that every comparison is between independent samples.
        seeds = replicate_seeds(self.seed + 1 + list(TOOLS).index(tool), count)
        sizes = {
            name: model.values.get(model.species[name].compartment, 1.0) if name in model.species else 1.0
            for name in [*self.compared, *self.due, *self.drawn]
        }
        jobs = [("ode", 0), *(("ssa", seed) for seed in seeds)]
        try:
            with worker_pool(min(cores, len(jobs))) as pool:
                running = [
                    pool.submit(plain_run, tool, self.text, method, self.duration, self.points, seed, sizes)
                    for method, seed in jobs
                ]
                smooth, *noisy = outcomes = [each.result() for each in running]
        except (futures.BrokenExecutor, SimulationError):
            return ToolCheck(tool, failed=True, notes=["it crashed."])
        if failures := [each for each in outcomes if isinstance(each, str)]:
            return ToolCheck(tool, failed=True, notes=failures[:1])
        gap = np.abs(smooth[self.compared].to_numpy() - self.smooth)[self.unambiguous].max()
        difference = float(np.nan_to_num(gap, nan=np.inf) / (np.abs(self.smooth).max() or 1))
        faults = [
            fault
            for (method, _), run in zip(jobs, outcomes, strict=True)
            if (fault := self._missing_input(run, method))
        ]
        faults += self._unlikely_counts(noisy)
        arrived = not faults if self.due or (self.drawn and noisy) else None
        return ToolCheck(tool, difference, arrived, self._agree(noisy) if noisy else None, notes=faults[:1])

    def _unlikely_counts(self, runs: list[pd.DataFrame]) -> list[str]:
        """A count of boli that reactions make is Poisson, with the mean that the rate equations give."""
        from scipy.stats import poisson

        if not (runs and self.drawn):
            return []
        counts, means = np.round(sum(map(self._gains, runs))), len(runs) * self.expected.clip(0)
        tails = np.minimum(poisson.cdf(counts, means), poisson.sf(counts - 1, means))
        return [
            f"in {len(runs)} stochastic runs, {name} counted {count:g} boli, when about {mean:.0f} were due."
            for name, count, mean, tail in zip(self.drawn, counts, means, tails, strict=True)
            if 2 * tail < FALSE_ALARMS / (2 * len(self.drawn) * len(TOOLS))
        ]

    def _missing_input(self, run: pd.DataFrame, method: str) -> str:
        """Each counter must keep up with its events. Under Gillespie a bolus may wait a hundred ticks of the clock."""
        description = self.model.description
        usual_clock = min(usual_clock_rate(each.timing) for each in description.neurons) if description else 1.0
        grace = 1e-9 * self.duration + (100 / usual_clock if method == "ssa" else 0)
        for counter, due in self.due.items():
            times, queue = np.sort(due), np.arange(len(due)) * grace * (method == "ssa")
            latest = np.maximum.accumulate(times - queue) + queue + grace  # in a burst, each waits for the one before
            least, most = (
                np.searchsorted(latest, self.times),
                np.searchsorted(times, self.times + 1e-9 * self.duration, "right"),
            )
            counted = np.round(run[counter].to_numpy() - self.model.values[counter])
            if (wrong := np.flatnonzero((counted < least) | (counted > most))).size:
                how, row = "a stochastic run" if method == "ssa" else "the rate equations", wrong[0]
                return f"in {how}, {counter} was {counted[row]:g} at {self.times[row]:g} s, when {most[row]} were due."
        return ""

    def _agree(self, runs: list[pd.DataFrame]) -> bool:
        from scipy.stats import ttest_ind

        assert self.noisy is not None
        theirs = self._means(runs)
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):  # about columns that never vary
            chances = ttest_ind(self.noisy, theirs, equal_var=False).pvalue
        same = np.isclose(self.noisy.mean(axis=0), theirs.mean(axis=0))
        level = FALSE_ALARMS / (2 if self.drawn else 1)  # the counts of boli take the other half
        return bool(np.all(same | (chances > level / (len(self.compared) * len(TOOLS)))))
