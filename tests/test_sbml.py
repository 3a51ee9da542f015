import libsbml
import numpy as np
import pandas as pd
import pytest
from helpers import model_of, plain_roadrunner, schedule_in, weights
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from sbmlneuron import Experiment, InputError, parameters, simulate
from sbmlneuron.experiment import plan_of

unusual_input = pytest.mark.filterwarnings("ignore::sbmlneuron.errors.NeuronWarning")

EVERY_KIND = [
    Experiment("cn", task="TC3", duration=20),
    Experiment("cn", task="FB1", channels=1, duration=3, preset="as-printed"),
    Experiment("cn", task="associative", title="<b>&amp;</b>", author="Ünal 李"),
    Experiment("ccn", task="FB2", duration=2),
    Experiment("ccn", task="TC2", activation="hill", duration=20),
    Experiment("dcn"),
    Experiment("dcn", decay="first-order", semantics="detailed", channels=2, duration=1e5),
    Experiment("dcn", preset="low-copy"),
    Experiment(
        "dcn",
        spikes=pd.DataFrame({"time": [0, 900, 900.5], "channel": [1, 1, 2], "amount": [1, 0.25, 10]}),
        encoding="compact",
    ),
    Experiment("cn", spikes=pd.DataFrame({"time": [0, 1, 1], "channel": [1, 1, 2], "amount": [7, 8, 50]})),
]


@pytest.mark.parametrize("experiment", EVERY_KIND, ids=repr)
def test_libsbml_finds_nothing_and_every_part_has_an_sbo_term(experiment):
    document = libsbml.readSBMLFromString(experiment.to_sbml())
    document.checkConsistency()
    assert document.getErrorLog().toString() == ""
    model = document.getModel()
    assert document.getLevel() == 3
    reactions = list(model.getListOfReactions())
    parts = [*model.getListOfSpecies(), *model.getListOfParameters(), *model.getListOfCompartments(), *reactions]
    assert all(part.isSetSBOTerm() for part in parts + [each.getKineticLaw() for each in reactions])
    assert not any(each.getReversible() or each.getKineticLaw().getNumLocalParameters() for each in reactions)
    assert model.getCVTerm(0).getResourceURI(0).endswith("10.1021/acssynbio.1c00625")


def test_the_ccn_has_a_compartment_for_each_channel():
    species = model_of(Experiment("ccn", duration=1).to_sbml()).species
    assert [species[name].compartment for name in ("H1", "A3", "E5_5", "B")] == [
        "cell1",
        "cell3",
        "cell5",
        "extracellular",
    ]


@pytest.mark.parametrize("model", ["cn", "ccn", "dcn"])
@unusual_input
def test_every_listed_parameter_reaches_the_file(model):
    variants = {
        "cn": [{}],
        "ccn": [{}, {"activation": "hill"}],
        "dcn": [{}, {"preset": "low-copy", "semantics": "detailed", "decay": "first-order"}],
    }[model]

    def values(variant, settings):
        network = plan_of(Experiment(model, channels=2, duration=1, parameters=settings, **variant)).network
        return [each.initial for each in network.species], network.parameters

    for each in parameters(model):
        assert any(values(variant, {each.name: 777}) != values(variant, {}) for variant in variants), each.name


def test_initial_amounts_can_be_set_by_species():
    values = model_of(Experiment("cn", duration=1, parameters={"H": 5, "H2": 9, "B": 3, "k_AB": 7}).to_sbml()).values
    assert [values[name] for name in ("H1", "H2", "B", "k_AB")] == [5, 9, 3, 7]


def test_short_protocols_have_named_events_and_long_ones_two_for_each_channel():
    short, long = Experiment("cn", duration=3), Experiment("cn", duration=1000)
    assert len(model_of(short.to_sbml()).events) == len(short.boli())
    assert len(model_of(sbml := long.to_sbml()).events) == 10
    assert schedule_in(sbml) == plan_of(long).schedule
    assert len(long.boli()) > 9000


@unusual_input
@given(
    boli=st.lists(
        st.tuples(
            st.floats(0, 1e6) | st.sampled_from([0, 0.1 + 0.2, 0.3, 1e-7]), st.integers(1, 3), st.integers(1, 60)
        ),
        min_size=1,
        max_size=40,
    ),
    encoding=st.sampled_from(["named", "compact"]),
    model=st.sampled_from(["cn", "dcn"]),
)
def test_a_schedule_survives_sbml(boli, encoding, model):
    table = pd.DataFrame(boli, columns=["time", "channel", "amount"]).query("time == 0 or time > 1e-200")
    table = pd.concat([table, pd.DataFrame([(1.0, 1, 1)], columns=table.columns)])
    options = {"decay": "first-order"} if model == "dcn" else {}
    experiment = Experiment(model, spikes=table, channels=3, encoding=encoding, **options)
    found = schedule_in(experiment.to_sbml())
    assert found == plan_of(experiment).schedule
    assert found.amount.sum() == table["amount"].sum()


@pytest.mark.parametrize("seed", [None, 1], ids=["cvode", "gillespie"])
@pytest.mark.parametrize("model", ["cn", "ccn"])
def test_plain_roadrunner_learns_and_gets_every_bolus(model, seed):
    experiment = Experiment(model, task="TC3", duration=30)
    counters = [f"delivered_{n}" for n in range(1, 6)]
    rows = plain_roadrunner(experiment.to_sbml(), 30.1, weights(5) + counters, seed)
    learned = rows[50:, :5].mean(axis=0)
    assert learned[2] > learned[0] > max(learned[3:])
    assert list(rows[-1, 5:]) == plan_of(experiment).schedule.counts(5)


@unusual_input
def test_the_watchdog_saves_bursts_under_gillespie():
    burst = np.concatenate([start + 2e-6 * np.arange(10) for start in (0.1, 0.5, 0.9)])
    sbml = Experiment("cn", spikes=[burst], bolus=1, duration=1.2).to_sbml()
    root = etree.fromstring(sbml.encode())
    watchdog = root.find(".//{*}event[@id='watchdog_A1']")
    watchdog.getparent().remove(watchdog)
    for seed in (None, 1, 2):
        assert plain_roadrunner(sbml, 1.2, ["delivered_1"], seed)[-1] == [30]
    assert plain_roadrunner(etree.tostring(root, encoding="unicode"), 1.2, ["delivered_1"], 1)[-1] < [30]


def test_the_clock_is_what_wakes_an_idle_neuron():
    awake, idle = (Experiment("cn", duration=2, parameters={"k_clock": rate}).to_sbml() for rate in (10_000, 0))
    assert plain_roadrunner(awake, 2, ["delivered_1"], 1)[-1] > 0 == plain_roadrunner(idle, 2, ["delivered_1"], 1)[-1]


@given(
    st.text(st.characters(exclude_categories=["Cs", "Cc"], exclude_characters="\ufffe\uffff"), min_size=1)
    | st.just('&amp; "]]>" <x/> &#65;')
)
def test_users_text_stays_text(text):
    sbml = Experiment("cn", task="FB1", channels=1, duration=1, title=text, author=text).to_sbml()
    told = model_of(sbml).description
    assert (told.title, told.author, etree.fromstring(sbml.encode())[0].get("name")) == (text, text, text)
    assert libsbml.readSBMLFromString(sbml).getNumErrors() == 0


def test_no_author_is_invented():
    assert "Author" not in Experiment("cn", duration=1).to_sbml()


def test_a_newer_annotation_is_refused():
    with pytest.raises(InputError, match="format version 3, from a newer"):
        simulate(Experiment("cn", duration=1).to_sbml().replace('"format_version": 2', '"format_version": 3'))
