"""The d-CN for molecular programmers: Visual DSD, Peppercorn's PIL, and FASTA."""

from collections import defaultdict

import numpy as np

from ..citation import CITATION
from ..dsd.design import molecules_of, summarise
from ..dsd.molecules import Gate, Molecule, bare, notation, strands_of
from ..dsd.sequences import HIGHEST_M, LONG_DOMAIN_LENGTH, MOST_CHANNELS, length, sequence
from ..errors import InputError
from ..network import Network
from ..neurons.dcn import rate_family
from ..planning.plan import Plan


def _network(plan: Plan) -> Network:
    if plan.network is None:
        raise InputError("This format needs the strands that the generator has. Name dcn, not a model file.")
    if plan.description.model != "dcn":
        raise InputError(f"The {plan.description.name} is not made of DNA. This format is for dcn.")
    return plan.network


def _heading(plan: Plan, mark: str) -> list[str]:
    tube = f"In the tube: {summarise(_network(plan)).tube}."
    return [f"{mark} {' '.join(line.split())}" for line in (plan.description.heading, f"After {CITATION}", tube)]


def _plain(number: float) -> str:
    return np.format_float_positional(number, trim="-")


def visual_dsd(plan: Plan) -> str:
    lines, network, description = _heading(plan, "//"), _network(plan), plan.description
    value = {name: each.value for name, each in plan.parameters.items()}
    volume = value["Omega"] if network.counted else 1.0
    plotted = ["B", "L", *(f"H{n}" for n in range(1, description.channels + 1)), *network.roles.inputs]
    lines += [
        f"directive simulation {{final={_plain(description.duration)}; plots=[{'(); '.join(plotted)}()]}}",
        *(
            ["directive simulator stochastic"]
            if network.counted
            else ["directive simulator deterministic", "directive deterministic {stiff=true}"]
        ),
        "// Amounts are molecules, and binding rates are per molecule."
        if network.counted
        else "directive units {concentration=uM}",
        f"directive compilation {description.variant['semantics']}",
        f"directive migrate {_plain(value['k_migrate'] * LONG_DOMAIN_LENGTH**2)}",
        "",
    ]
    for toehold in summarise(network).toeholds:
        bind, unbind = (value[f"{step}_{rate_family(toehold)}"] for step in ("bind", "unbind"))
        lines.append(f"dom {toehold} = {{bind={_plain(bind / volume)}; unbind={_plain(unbind)}}}")
    supplied = [each for each in network.species if each.supplied]
    lines += ["", *(f"def {each.id}() = {each.structure}" for each in supplied), ""]

    process = [f"{_plain(each.initial)} {each.id}()" for each in supplied]
    process += [
        f"{step.reactants[0]}() ->{{{_plain(value[step.rate])}}}"
        for step in network.reactions
        if step.kind == "degradation"
    ]
    boli = plan.fixed_boli()
    timed = [
        (time, amount, network.roles.inputs[n - 1])
        for time, n, amount in zip(boli.time, boli.channel, boli.amount, strict=True)
    ]
    if network.injection:
        period = value[network.injection.period]
        times = period * np.arange(1, int(description.duration / period) + 1)
        timed += [(time, value[dose], name) for time in times for name, dose in network.injection.doses.items()]
    process += [f"{_plain(amount)} {name}() @ {_plain(time)}" for time, amount, name in sorted(timed)]
    return "\n".join([*lines, "( " + "\n| ".join(process), ")", ""])


def _kernel(molecule: Molecule) -> str:
    """Peppercorn's notation: the upper strands from left to right, and then the lower strand back again."""
    if not isinstance(molecule, Gate):
        return " ".join(map(bare, molecule))
    upper = [
        " ".join(
            bare(domain) + "(" * (each.start <= site < each.stop)
            for site, domain in enumerate(each.strand, each.offset)
        )
        for each in molecule.bound
    ]
    lower = [
        ")" if molecule.holder(site) else f"{bare(molecule.sites[site])}*"
        for site in reversed(range(len(molecule.sites)))
    ]
    return " + ".join([*upper, " ".join(lower)])


def pil(plan: Plan) -> str:
    lines, network = _heading(plan, "#"), _network(plan)
    design, volume = summarise(network), plan.parameters["Omega"].value if network.counted else 1.0
    lines += [
        "# Enumerate with: peppercorn --condensed --reject-remote --max-complex-size "
        + str(2 * (plan.description.m or 1) + 8),
        "# PIL has no timed input, so each input starts with one bolus. Leaks and later doses are left out,",
        "# and Peppercorn derives its own rates from the domain lengths.",
        "",
        *(f"length {name} = {length(f'{name}^')}" for name in design.toeholds),
        *(f"length {name} = {LONG_DOMAIN_LENGTH}" for name in design.long_domains),
        "",
    ]
    for species, molecule in molecules_of(network).items():
        amount = species.initial + (plan.parameters["bolus"].value if species.id in network.roles.inputs else 0)
        lines.append(f"{species.id} = {_kernel(molecule)} @initial {_plain(amount / volume)} uM")
    return "\n".join([*lines, ""])


def fasta(plan: Plan) -> str:
    network, description = _network(plan), plan.description
    if description.channels > MOST_CHANNELS or (description.m or 1) > HIGHEST_M:
        raise InputError(
            f"The paper gives sequences for at most {MOST_CHANNELS} channels and m = {HIGHEST_M}, "
            f"not for N = {description.channels} "
            f"and m = {description.m}. Write a .pil file, and design the sequences from that."
        )
    names, uses = {}, defaultdict(list)
    for species, molecule in molecules_of(network).items():
        if not isinstance(molecule, Gate):
            names[molecule] = species.id
        elif species.supplied:
            names[molecule.lower_strand] = f"{species.id}_lower"
        for strand in dict.fromkeys(strands_of(molecule)) if species.supplied else ():
            uses[strand].append(species.id)
    records = []
    for strand, places in uses.items():
        corrected = len(strand) == 2 and strand[0].startswith("te") and strand[0] != "te0^"
        note = "; corrected: the paper's table has the long domain of h2 here, where the design needs b" * corrected
        # '>' starts a record, so the domains go without their brackets.
        records.append(
            f">{names[strand]} 5'-{notation(strand)[1:-1]}-3'; in {', '.join(places)}{note}\n{sequence(strand)}\n"
        )
    return "".join(records)
