"""A neuron, its input and its run settings. This module imports nothing heavy, so that --help stays quick."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from functools import cached_property
from typing import TYPE_CHECKING

from .display import summary_html
from .errors import InputError, collected_warnings
from .options import Option, declared, number, words
from .settings import DEFAULT_SEED, ENCODINGS, ENGINES, METHODS, check_run_settings

if TYPE_CHECKING:
    import pandas

    from .planning.models import ModelSource
    from .planning.plan import Plan
    from .recordings.read import SpikeSource
    from .stimuli.tasks import Task


class UnsetSeed(int):
    """The default seed, which gives way to a file's own."""


class Settings(Mapping[str, float]):
    """A dictionary that cannot be changed after it was checked."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self._values = dict(values)

    def __getitem__(self, name: str) -> float:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __or__(self, other: Mapping[str, float]) -> dict[str, float]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, float]) -> dict[str, float]:
        return {**other, **self}

    def copy(self) -> dict[str, float]:
        return dict(self)

    def __repr__(self) -> str:
        return repr(self._values)


@dataclass(frozen=True, repr=False, eq=False)
class Experiment:
    """Everything that goes into one SBML file, and how to run it.

    What is left as None follows from the model and the task; `resolved()` fills it in. Mistakes raise `InputError`
    at once. Use `dataclasses.replace` for a changed copy.

    Args:
        model: The name of a built-in neuron; SBML text, or the path of an .xml, .omex, .ant or .cps file or of a run
            folder; or a `Network`, `Neuron` or `Circuit`. A file keeps its input unless `task` or `spikes` is given.
        preset: A named set of constants. This and the next five need a generator, so they are not for files.
        channels: The number of inputs, N.
        m: The non-linearity.
        activation: For ccn, chain or hill.
        decay: For dcn, collectors or first-order.
        semantics: For dcn, infinite or detailed.
        encoding: How the input is written: an event for each bolus (named) or for each channel (compact); or
            without events, as Poisson trains that each run draws for itself (reactions).
        parameters: Values of parameters, and initial amounts, by id.
        freeze: Switch plasticity and forgetting off.
        inputs: The species that receive boli. This and the next four give a file its roles; see `Roles`.
        weights: The species that hold the weights, in the same order.
        state: The species that sums the inputs.
        signal: The learning signal.
        plasticity: The parameters that `freeze` sets to zero.
        level: The signal counts as an output spike when it rises through this.
        task: A name such as "FB2" or "TC3", a `Task`, or several in sequence.
        bolus: The size of a bolus, in the model's unit.
        bolus_fraction: The same, as a fraction of the neuron's threshold.
        spikes: Your own boli: a file, a DataFrame, or an array of times for each channel.
        duration: In seconds.
        seed: Of the boli and the chemical noise. A file's own is used unless this is given.
        method: ssa (stochastic) or ode (rate equations).
        engine: roadrunner, copasi or numba.
        points: Rows of output, both ends included.
        replicates: The number of stochastic runs.
        title: The model's name, and the report's heading.
        author: "Given Family" or "Family, Given"; several are joined by ";". The file then has a MIRIAM history,
            dated now or at SOURCE_DATE_EPOCH.
        email: Of the first author, as are the next two.
        organisation: Where the author works.
        orcid: An ORCID iD.
        licence: An SPDX id such as "CC0-1.0", or the web address of a licence.

    >>> save(Experiment("cn", task="TC3", duration=5), "cn.xml")
    >>> Experiment("cn.xml", task="FB1", parameters={"k_H0": 0.1, "H1": 100})
    <Experiment: CN on task FB1 (N = 5, m = 5), ... boli>
    """

    model: "ModelSource"
    _: KW_ONLY
    preset: str | None = declared(Option("model", "a set of constants; 'parameters MODEL' lists them", "NAME"))
    channels: int | None = declared(
        Option("model", "number of inputs (default: 5; 3 for dcn)", "N", number, basic=True)
    )
    m: int | None = declared(Option("model", "non-linearity (default: follows the task)", "M", number, basic=True))
    activation: str | None = declared(Option("model", "ccn: chain (default), or hill for a Hill function", "KIND"))
    decay: str | None = declared(Option("model", "dcn: forget by collectors (default), or first-order", "KIND"))
    semantics: str | None = declared(Option("model", "dcn: infinite (default), or detailed: three steps each", "KIND"))
    encoding: str | None = declared(
        Option("model", "an event per bolus or per channel (default: by length), or no events", choices=ENCODINGS)
    )
    parameters: Mapping[str, float] = field(default_factory=dict)
    freeze: bool = declared(Option("model", "switch learning and forgetting off", convert=bool, basic=True), False)

    inputs: Sequence[str] | None = declared(Option("roles", "species that receive boli", "ID,…", words, basic=True))
    weights: Sequence[str] | None = declared(
        Option("roles", "species that hold the weights", "ID,…", words, basic=True)
    )
    state: str | None = declared(Option("roles", "species that sums the inputs", "ID"))
    signal: str | None = declared(Option("roles", "the learning signal: an id, or a formula such as E1+E2", "ID"))
    plasticity: Sequence[str] | None = declared(Option("roles", "parameters that --freeze sets to zero", "ID,…", words))
    level: float | None = declared(Option("roles", "of the signal, at which it is an output spike", "AMOUNT", number))

    task: "str | Task | Sequence[str | Task] | None" = declared(
        Option("stimulus", "FBk, TCk, mixed, associative or unbiased (default: TC2, or a file's own)", basic=True)
    )
    bolus: float | None = declared(Option("stimulus", "size of a bolus, in molecules or µM", "B", number, basic=True))
    bolus_fraction: float | None = declared(Option("stimulus", "the same, as a fraction of the threshold", "F", number))
    spikes: "SpikeSource | None" = declared(
        Option("stimulus", "your own: a table of time and channel, NWB, or a Phy folder", "FILE", basic=True)
    )

    duration: float | None = declared(
        Option("run", "in seconds (default: 100; 1e6 for dcn; or a file's own)", "T", number, basic=True)
    )
    seed: int = declared(
        Option("run", "of the boli and the chemical noise (default: 1, or a file's own)", "S", number, basic=True),
        UnsetSeed(DEFAULT_SEED),
    )
    method: str | None = declared(
        Option("run", "stochastic, or rate equations (default: ssa for molecules)", choices=METHODS, basic=True)
    )
    engine: str | None = declared(
        Option("run", "default: roadrunner; sweeps take numba where it pays off", choices=ENGINES)
    )
    points: int | None = declared(Option("run", "rows of output, both ends included", "P", number))
    replicates: int | None = declared(Option("run", "number of runs", "R", number, basic=True))

    title: str = declared(Option("", "name of the model, and heading of the report"), "")
    author: str = declared(Option("", "creator in the file's dated history; join several by ';'", "NAME"), "")
    email: str = declared(Option("", "of the first author", "ADDRESS"), "")
    organisation: str = declared(Option("", "of the first author", "NAME", also=["--organization"]), "")
    orcid: str = declared(Option("", "of the first author", "ID"), "")
    licence: str = declared(
        Option("", "of the model: an SPDX id such as CC0-1.0, or a web address", "ID", also=["--license"]), ""
    )

    def __post_init__(self) -> None:
        from .planning.models import as_model
        from .recordings.read import as_spikes

        if not isinstance(self.parameters, Mapping):
            raise InputError(f"parameters must map names to numbers, not {self.parameters!r}.")
        if not isinstance(self.freeze, bool):
            raise InputError(f"freeze must be true or false, not {self.freeze!r}.")
        check_run_settings(self.method, self.engine, self.points, self.replicates)
        # Own copies: the caller's file, table, list or dictionary may change after this.
        object.__setattr__(self, "model", as_model(self.model, self.method))
        object.__setattr__(self, "parameters", Settings(self.parameters))
        object.__setattr__(self, "spikes", None if self.spikes is None else as_spikes(self.spikes))
        for name in ("task", "inputs", "weights", "plasticity"):
            if isinstance(value := getattr(self, name), list):
                object.__setattr__(self, name, list(value))
        _ = self._plan

    @cached_property
    def _plan(self) -> "Plan":
        from .planning.models import make_plan

        with collected_warnings() as notes:
            return replace(make_plan(self), warnings=tuple(notes))

    def to_sbml(self) -> str:
        """The whole experiment, boli and injections included, as SBML Level 3."""
        return self._plan.document().text()

    def boli(self) -> "pandas.DataFrame":
        """The input, as a spike table with the columns time, channel and amount."""
        import pandas

        schedule = self._plan.fixed_boli()
        return pandas.DataFrame({"time": schedule.time, "channel": schedule.channel, "amount": schedule.amount})

    def resolved(self) -> "Experiment":
        """The same experiment with every default of the model and the task written out."""
        return replace(self, **self._plan.spelled_out())

    def __repr__(self) -> str:
        description = self._plan.description
        boli = "boli drawn by each run" if description.draws_input else f"{len(self._plan.schedule):,} boli"
        return f"<Experiment: {description.heading}, {boli}>"

    def _repr_html_(self) -> str:
        description = self._plan.description
        return summary_html(description.heading, [*description.facts(), ("Boli", self._plan.boli_in_words())])


OPTIONS: dict[str, Option] = {each.name: each.metadata["option"] for each in fields(Experiment) if each.metadata}
VARIANTS = ("activation", "decay", "semantics")
GENERATOR_OPTIONS = ("preset", "channels", "m", *VARIANTS)


def plan_of(experiment: Experiment) -> "Plan":
    """For the rest of this package: what an experiment comes to."""
    return experiment._plan
