"""Write a circuit as one flat model. From there on it is a file like any other."""

from dataclasses import replace

from .. import arithmetic, limits
from ..circuit import Circuit, Coupling
from ..errors import InputError, warn
from ..experiment import Experiment, UnsetSeed, plan_of
from ..roles import Roles, channel_labels, with_new_ids
from ..sbml import sbo
from ..sbml.annotate import annotate
from ..sbml.compose import side_by_side
from ..sbml.description import Description, with_first_member
from ..sbml.document import Document
from ..sbml.mathml import Formula, local_name, substitute, symbols
from ..sbml.record import read_description
from ..sbml.setting import means_amount
from ..stimuli.tasks import Phase, as_tasks, resolve_tasks
from . import common
from .models import ModelFile

_SEEDS_APART = 1_000_000_007  # so that no two neurons share their input, in one run or across a sweep's


def composed(asked: Experiment, circuit: Circuit) -> ModelFile:
    first = plan_of(next(iter(circuit.neurons.values()))).description
    longest = max(plan_of(each).description.duration for each in circuit.neurons.values())
    run = common.with_run(Description(model="circuit", name="Circuit", roles=first.roles), asked, longest)
    members, documents = {}, {}
    for index, (name, neuron) in enumerate(circuit.neurons.items()):
        seed = (run.seed + index * _SEEDS_APART) % limits.SEED if isinstance(neuron.seed, UnsetSeed) else neuron.seed
        plan = plan_of(replace(neuron, seed=seed, duration=common.given(neuron.duration, run.duration)))
        documents[name] = plan.document()
        written = read_description(documents[name].root, name) or plan.description  # with the ids of its input
        members[name] = _as_member(name, written, circuit)
        if neuron.duration is not None and neuron.duration < run.duration and not written.draws_input:
            warn(f"The input of neuron {name} ends at {neuron.duration:g} s, before the circuit's run does.")
    document = side_by_side(documents)
    for coupling in circuit.couplings:
        _couple(document, coupling, members[coupling.source], members[coupling.target])
    links = [
        f"The signal of {each.source} feeds channel {each.channel} of {each.target}." for each in circuit.couplings
    ]
    description = replace(
        run,
        summary=" ".join(["Several neurons in one model. Each id begins with the name of its neuron.", *links]),
        citation=first.citation,
        caveats=tuple(dict.fromkeys(caveat for each in members.values() for caveat in each.caveats)),
        roles=_end_to_end([each.roles for each in members.values()]),
        unit=first.unit,
        advice=first.advice,
        members=tuple(members.values()),
    )
    annotate(document, with_first_member(description, description.members[0]))
    return ModelFile("the circuit", document.text())


def _as_member(name: str, description: Description, circuit: Circuit) -> Description:
    prefixed = f"{name}_{{}}".format
    roles = with_new_ids(replace(description.roles, labels=channel_labels(description.roles)), prefixed)
    expected: tuple[Phase, ...] | None = () if any(each.target == name for each in circuit.couplings) else None
    if name in circuit.expect:
        expected = resolve_tasks(as_tasks(circuit.expect[name]), description.channels, description.timing)
    return replace(
        description,
        model=name,
        roles=roles,
        bolus=prefixed(description.bolus),
        at_start={prefixed(each): amount for each, amount in description.at_start.items()},
        input_reactions=tuple(map(prefixed, description.input_reactions)),
        input_counters={prefixed(each): prefixed(counter) for each, counter in description.input_counters.items()},
        expected=expected,
    )


def _end_to_end(all_roles: list[Roles]) -> Roles:
    def joined(role: str) -> list:  # type: ignore[type-arg]
        return [each for roles in all_roles for each in getattr(roles, role)]

    return Roles(
        joined("inputs"),
        joined("weights"),
        plasticity=joined("plasticity"),
        reserves=joined("reserves"),
        timing=all_roles[0].timing,
    )


def _couple(document: Document, coupling: Coupling, source: Description, target: Description) -> None:
    """One reaction for each term of the signal, so that a sum over cells stays mass action."""
    rate = document.fresh(f"k_{coupling.source}_to_{coupling.target}_{coupling.channel}")
    meaning = f"The signal of {coupling.source} makes input {coupling.channel} of {coupling.target}"
    unit = document.unit("1/s") if document.model.get("timeUnits") == "second" else None
    document.add_parameter(rate, float(coupling.rate), unit, meaning, sbo.FORWARD_CONSTANT)
    made, signal = target.roles.inputs[coupling.channel - 1], arithmetic.parse(source.roles.signal or "")
    if document.by_id[made].get("boundaryCondition") in ("true", "1"):
        raise InputError(f"{made} is a boundary species, which no reaction changes, so nothing can be coupled to it.")
    ruled = {each.get("variable") for each in document.all("Rules")}
    for term in signal[1:] if isinstance(signal, tuple) and signal[0] == "plus" else [signal]:
        species = sorted(name for name in symbols(term) if local_name(document.by_id[name]) == "species")
        catalysts = [term] if term in species and term not in ruled else []
        amount = substitute(term, {name: _amount_of(document, name) for name in species})
        document.add_reaction(
            f"{term if isinstance(term, str) else coupling.source}_makes_{made}",
            (catalysts, [*catalysts, made], [] if catalysts else species),
            ("times", rate, amount),
            (sbo.REACTIONS["conversion"], sbo.MASS_ACTION if catalysts else None),
        )


def _amount_of(document: Document, name: str) -> Formula:
    species = document.by_id[name]
    return name if means_amount(species) else ("times", species.get("compartment"), name)
