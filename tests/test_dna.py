import json
import re
from collections import Counter

import libsbml
import pytest
from helpers import DNA_BOLI, final_weights, in_child, plain_roadrunner
from hypothesis import given
from hypothesis import strategies as st

from sbmlneuron import Experiment, InputError, parameters, save, simulate
from sbmlneuron.dsd.design import summarise
from sbmlneuron.dsd.molecules import notation, parse
from sbmlneuron.experiment import plan_of


def neuron(channels, m, **settings):
    return Experiment("dcn", task="FB1", channels=channels, m=m, duration=1e4, **settings)


def network(channels, m, **settings):
    return plan_of(neuron(channels, m, **settings)).network


@pytest.mark.parametrize(
    ("channels", "m", "species", "bimolecular"), [(1, 1, 50, 34), (1, 2, 54, 38), (1, 3, 58, 42), (3, 5, 136, 110)]
)
def test_size(channels, m, species, bimolecular):
    found = network(channels, m, decay="first-order")
    assert (len(found.species), sum(len(step.reactants) == 2 for step in found.reactions)) == (species, bimolecular)


def test_gates_are_those_of_the_listing():
    species = {each.id: (each.structure, each.initial) for each in network(3, 2).species}
    assert species["Polymer"] == ("{tb^*}[b te0^]:[b tb^]:[b te1^]:[b te2^]<b>", 10)
    assert species["Fork_WA2"] == ("[i]:[th^ h2]:<b>[te2^ b]{tiwa2^*}", 10_000)
    assert species["Join_SM3"] == ("{ta^*}[a3 th^]:[h3 tism^]:[i]", 25_000)
    assert species["i_tb"] == ("<i tb^>", 3 * (25_000 + 80_000))


def strands_in(structure):
    """Counted from the notation alone, without our own molecules."""
    if "[" not in structure:
        return Counter([structure.strip("<>")])
    upper = [" ".join(re.findall(r"[<\[]([^>\]]*)", segment)) for segment in structure.split(":")]
    lower = " ".join(re.findall(r"[{\[]([^}\]]*)", structure)).replace("*", "")
    return Counter([*upper, f"lower: {lower}"])


@given(st.integers(1, 12), st.integers(1, 12), st.sampled_from(["infinite", "detailed"]))
def test_every_reaction_conserves_every_strand(channels, m, semantics):
    found = network(channels, m, semantics=semantics)
    strands = {each.id: strands_in(each.structure) for each in found.species}
    assert len(strands) == len({each.structure for each in found.species}) == len(found.species)
    assert len({step.equation for step in found.reactions}) == len(found.reactions)
    assert all(notation(parse(each.structure)) == each.structure for each in found.species)
    for step in found.reactions:
        if step.rate != "k_B0":  # the listing's leak of B is not a DNA reaction
            before, after = (
                sum((strands[name] for name in side), Counter()) for side in (step.reactants, step.products)
            )
            assert before == after, step.equation


@given(st.integers(1, 8), st.integers(1, 6))
def test_design_summary_agrees_with_the_paper(channels, m):
    design = summarise(network(channels, m))
    assert len(design.toeholds) == 6 + channels + (m + 1)
    assert len(design.long_domains) == 2 + 3 * channels
    assert len(design.complexes) == 6 * channels + 1 + (channels + 1)


@pytest.mark.parametrize(("channels", "m"), [(1, 1), (1, 2), (1, 3), (2, 1)])
def test_peppercorn_finds_the_same_reactions(tmp_path, channels, m):
    save(neuron(channels, m), tmp_path / "x.pil")
    printed = in_child(
        """
        import json, sys
        from peppercornenumerator.enumerator import enumerate_pil
        found, _ = enumerate_pil(sys.argv[1], is_file=True, condensed=True, reject_remote=True, max_complex_size=20)
        print(json.dumps([[sorted(each.name for each in side) for side in (step.reactants, step.products)]
                          for step in found.condensed_reactions]))
        """,
        tmp_path / "x.pil",
    )
    ours = [
        [sorted(step.reactants), sorted(step.products)]
        for step in network(channels, m).reactions
        if len(step.reactants) == 2
    ]
    assert sorted(json.loads(printed)) == sorted(ours)


def test_detailed_semantics_approach_the_infinite_ones():
    """With fast steps, a strand exchange is an even race between two toeholds, so it completes half the time."""
    settings = {"spikes": DNA_BOLI, "m": 1, "duration": 9900, "decay": "first-order"}
    document = libsbml.readSBMLFromString(Experiment("dcn", **settings).to_sbml())
    whole = final_weights(simulate(libsbml.writeSBMLToString(document), points=2))
    for reaction in document.getModel().getListOfReactions():
        if "_spent" not in reaction.getId() and reaction.getNumReactants() == 2:
            law = reaction.getKineticLaw()
            law.setMath(libsbml.parseL3Formula(f"0.5 * {libsbml.formulaToL3String(law.getMath())}"))
    halved = final_weights(simulate(libsbml.writeSBMLToString(document), points=2))

    def detailed(unbinding):
        rates = {each.name: unbinding for each in parameters("dcn") if each.name.startswith("unbind")}
        experiment = Experiment(
            "dcn", semantics="detailed", parameters={**rates, "k_migrate": 1000 * unbinding}, **settings
        )
        return final_weights(simulate(experiment, points=2))

    found = [detailed(rate) for rate in (1e3, 1e5, 1e7, 1e9)]
    errors = [abs(each / halved - 1).max() for each in found]
    assert errors == sorted(errors, reverse=True)
    assert errors[-1] < 1e-3 < 0.1 < errors[0]
    assert found[-1] == pytest.approx(whole, rel=0.1)


@pytest.mark.parametrize(("period", "doses"), [(1000, 51), (700, 73), (0, 1)])
def test_plain_roadrunner_fires_every_injection(period, doses):
    experiment = Experiment("dcn", task="FB1", duration=50_500, parameters={"collector_period": period, "dose_H": 0.02})
    last = plain_roadrunner(
        experiment.to_sbml(), 50_500, ["Collector_B", "Collector_B_spent", "Collector_H2", "Collector_H2_spent"]
    )[-1]
    assert [last[:2].sum(), last[2:].sum()] == pytest.approx([12 * doses, 0.02 * doses], rel=1e-5)


def test_files_grow_linearly_with_the_channels():
    small, middle, large = (len(Experiment("dcn", channels=n, duration=1).to_sbml()) for n in (5, 15, 25))
    assert large - middle == pytest.approx(middle - small, rel=0.02)


def test_fasta_has_every_strand_and_they_pair(tmp_path):
    save(neuron(3, 5), tmp_path / "x.fasta")
    text = (tmp_path / "x.fasta").read_text()
    records = dict(re.findall(r"^>(\S+).*\n([ACGT]+)$", text, re.MULTILINE))
    assert len(records) == text.count(">") == len(summarise(network(3, 5)).strands)
    assert records["A1"] == "GACACCCTAAACTTATCTAAACAT"
    assert records["E1"] == "TACCAA" + records["B"][7:] != "TACCAA" + records["H2"][5:]
    assert re.search(r"^>E1 .*corrected", text, re.MULTILINE)
    upper = "GACA" + records["a1_th"] + records["h1_tism"] + records["waste_i"]
    assert records["Join_SM1_lower"] == upper[::-1].translate(str.maketrans("ACGT", "TGCA"))


@pytest.mark.parametrize(
    ("experiment", "name", "message"),
    [
        (neuron(4, 1), "x.fasta", "at most 3 channels"),
        (neuron(1, 6), "x.fasta", "m = 5"),
        (Experiment("cn"), "x.dsd", "not made of DNA"),
    ],
)
def test_dna_formats_refuse_what_they_cannot_hold(tmp_path, experiment, name, message):
    with pytest.raises(InputError, match=message):
        save(experiment, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_visual_dsd_holds_the_whole_experiment(tmp_path):
    experiment = Experiment("dcn", duration=1e5, semantics="detailed", title="two\nlines")
    save(experiment, tmp_path / "x.dsd")
    text = (tmp_path / "x.dsd").read_text()
    assert set(re.findall(r"(\w+)\(\)", text)) == set(re.findall(r"def (\w+)", text))
    assert set(re.findall(r"(\w+)\^", text)) == set(re.findall(r"dom (\w+)", text))
    assert (len(re.findall(r"A\d\(\) @", text)), text.count("12 Collector_B()")) == (len(experiment.boli()), 101)
    for line in (
        "// two lines",
        "directive compilation detailed",
        "directive migrate 8000",
        "dom th = {bind=0.001; unbind=10}",
        "| B() ->{2}",
    ):
        assert line in text.splitlines()
