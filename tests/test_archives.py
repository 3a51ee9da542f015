"""An archive's SED-ML is followed, refused or warned of. The model is a decay, so A = A0 exp(-kt) is the truth."""

import warnings
import zipfile
from math import exp

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, foreign, model_of
from hypothesis import given
from hypothesis import strategies as st

from sbmlneuron import Experiment, InputError, NeuronWarning, analyse, save, simulate, verify
from sbmlneuron.run_settings import RunOptions, choose_settings
from sbmlneuron.sbml.source import read_source
from sbmlneuron.workers import no_further_workers

FAULTS = ROOT / "tests/faults/archives"
DECAY = zipfile.ZipFile(FAULTS / "change.omex").read("model.xml").decode()
K = "/sbml:sbml/sbml:model/sbml:listOfParameters/sbml:parameter[@id='k']"
A = "/sbml:sbml/sbml:model/sbml:listOfSpecies/sbml:species[@id='A']"
TIMES = 'initialTime="0" outputStartTime="0" outputEndTime="10" numberOfPoints="10"'
TASK = '<task id="t" modelReference="m" simulationReference="s"/>'
MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'


@pytest.fixture(autouse=True)
def _in_this_process(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with no_further_workers():
        yield


def course(times=TIMES, kisao=19, parameters=(), name="s"):
    listed = "".join(f'<algorithmParameter kisaoID="KISAO:{term:07}" value="{value}"/>' for term, value in parameters)
    return (
        f'<uniformTimeCourse id="{name}" {times}><algorithm kisaoID="KISAO:{kisao:07}">'
        f"<listOfAlgorithmParameters>{listed}</listOfAlgorithmParameters></algorithm></uniformTimeCourse>"
    )


def model(changes="", source="model.xml", name="m"):
    return f'<model id="{name}" source="{source}"><listOfChanges>{changes}</listOfChanges></model>'


def change(target=f"{K}/@value", value=0.5):
    return f'<changeAttribute target="{target}" newValue="{value}"/>'


def sedml(models=None, simulations=None, tasks=TASK, namespace="http://sed-ml.org/sed-ml/level1/version3"):
    return (
        f'<sedML xmlns="{namespace}"><listOfSimulations>{simulations or course()}</listOfSimulations>'
        f"<listOfModels>{models or model()}</listOfModels><listOfTasks>{tasks}</listOfTasks></sedML>"
    )


def zipped(files):
    with zipfile.ZipFile("a.omex", "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return "a.omex"


def archive(text=None, sbml=DECAY, files=None, entry='format="application/xml"'):
    """As vague as manifests come: generic formats, and no master."""
    files = files or {"model.xml": sbml, "sim.xml": text or sedml()}
    manifest = "".join(f'<content location="./{name}" {entry}/>' for name in files)
    return zipped({"manifest.xml": f"<omexManifest>{manifest}</omexManifest>", **files})


def ours(*edits, **settings):
    save(Experiment("cn", **{"duration": 0.5, **settings}), "ours.omex")
    with zipfile.ZipFile("ours.omex") as original:
        files = {name: original.read(name).decode() for name in original.namelist()}
    for old, new in edits:
        assert old in files["simulation.sedml"]
        files["simulation.sedml"] = files["simulation.sedml"].replace(old, new, 1)
    return zipped(files)


def last(path, column="A", **options):
    return simulate(path, progress=False, **options).trajectory[column].iloc[-1]


def settings_of(path, **options):
    source = read_source(path, options.get("method"))
    return choose_settings(RunOptions(**options), model_of(source.text).description, 1, source.request)


@pytest.mark.parametrize(
    ("name", "first", "end", "rows", "value"),
    [
        ("change", 0, 10, 11, 100 * exp(-5)),
        ("two_models", 0, 10, 11, 100 * exp(-1)),
        ("copasi", 2, 7, 11, 100 * exp(-0.7)),  # exported by COPASI 4.49
        ("tellurium", 1, 5, 9, 50 * exp(-1.25)),  # from phraSED-ML: model m1 with k = 0.25, A = 200*k
    ],
)
def test_the_command_follows_an_archive(cli, name, first, end, rows, value):
    status, _, errors = cli("simulate --quiet -o t.csv", FAULTS / f"{name}.omex")
    table = pd.read_csv("t.csv")
    assert (status, errors) == (0, "Wrote t.csv\n")
    assert table["time"].tolist() == np.linspace(first, end, rows).tolist()
    assert table["A"].iloc[-1] == pytest.approx(value, rel=1e-4)


def test_the_command_follows_a_stochastic_algorithm(cli):
    assert "exact stochastic" in cli("simulate -o t.csv --replicates 50", FAULTS / "gillespie.omex")[1]
    ends = pd.read_csv("t.csv").query("time == 10")["A"]
    assert ends.dtype == np.int64
    assert ends.mean() == pytest.approx(100 * exp(-1), abs=3)  # binomial, so the mean's deviation is 0.68
    assert 3 < ends.std() < 7
    assert "stochastic simulation, seed 7" in cli("simulate -o t.csv", FAULTS / "copasi_ssa.omex")[1]


def test_the_command_follows_a_colleagues_edit_to_ours(cli):
    path = FAULTS / "ours_edited.omex"
    assert cli("simulate --quiet -o t.csv", path)[::2] == (0, "Wrote t.csv\n")
    unchanged = zipfile.ZipFile(path).read("model.xml").decode()
    result = simulate(path)
    assert model_of(result.sbml).values["k_H0"] == 50 != model_of(unchanged).values["k_H0"]
    assert pd.read_csv("t.csv").equals(simulate(result.sbml, duration=1).trajectory)
    assert not result.trajectory.equals(simulate(unchanged, duration=1).trajectory)


def test_options_override_the_sedml():
    path = archive(sedml(model(change()), course(kisao=29, parameters=[(488, 7), (498, 3)])))
    result = simulate(path, method="ode", duration=2, points=3)
    assert result.trajectory["A"].tolist() == pytest.approx([100, 100 * exp(-0.5), 100 * exp(-1)], rel=1e-6)
    followed, overridden = settings_of(path), settings_of(path, seed=0, replicates=2)
    assert (followed.seed, followed.replicates, overridden.seed, overridden.replicates) == (7, 3, 0, 2)


COMPUTED = (
    f'<computeChange target="{K}/@value"><listOfVariables><variable id="a" target="{A}"/></listOfVariables>'
    '<listOfParameters><parameter id="p" value="50"/></listOfParameters>'
    f"{MATH.format('<apply><divide/><ci>p</ci><ci>a</ci></apply>')}</computeChange>"
)


@pytest.mark.parametrize(
    "models",
    [
        model(change(f"{K.replace('sbml:', 'other:')}/@value")),
        model(change(f"{K.replace('sbml:', '')}/@value")),
        model(change("/sbml:sbml/sbml:model/descendant::*[@id=&quot;k&quot; and @constant='true']/@value")),
        model(change("//parameter[1]")),
        model(change(value=9), name="base") + model(change(), "base"),
        model(source="#base") + model(change(), name="base"),
        model(COMPUTED),
        model(f'<changeXML target="{K}"><newXML><parameter id="k" value="0.5" constant="true"/></newXML></changeXML>'),
        model(
            '<addXML target="/sbml:sbml/sbml:model"><newXML><listOfInitialAssignments><initialAssignment symbol="k">'
            f"{MATH.format('<cn>0.5</cn>')}"
            "</initialAssignment></listOfInitialAssignments></newXML></addXML>"
        ),
    ],
    ids=range(9),
)
def test_each_way_to_change_a_rate(models):
    assert last(archive(sedml(models))) == pytest.approx(100 * exp(-5), rel=1e-5)


def test_other_changes():
    assert last(archive(sedml(model(change(f"{A}/@initialAmount", 7))))) == pytest.approx(7 * exp(-1), rel=1e-5)
    assert last(archive(sedml(model('<removeXML target="//sbml:reaction"/>')))) == 100
    overruled = archive(sedml(model(change())), foreign("A -> ; k*A; A = 100; k = q / 10; q = 1"))
    with pytest.warns(NeuronWarning, match="no effect, because an initialAssignment sets k"):
        assert last(overruled) == pytest.approx(100 * exp(-1), rel=1e-5)


@pytest.mark.parametrize("source", ["../models/my%20model.xml", "models/my model.xml", "..\\models\\my model.xml"])
@pytest.mark.parametrize("entry", ["", 'format="http://identifiers.org/combine.specifications/sed-ml.level-1"'])
def test_paths_and_vague_manifests(source, entry):
    text = sedml(model(source=source), namespace="http://sed-ml.org/")
    files = {"other.xml": DECAY.replace("0.1", "9"), "models/my model.xml": DECAY, "sed/s": text.encode("utf-16")}
    assert read_source(archive(files=files, entry=entry)).text == DECAY


@pytest.mark.parametrize("engine", ["roadrunner", "copasi"])
def test_a_later_initial_time_moves_the_clock_but_not_the_initial_values(engine):
    sbml = foreign("A -> ; 0.1*time*A; A = 100; B = time; C = 0; at time >= 3.5: C = time")
    times = 'initialTime="2" outputStartTime="3" outputEndTime="5" numberOfSteps="2"'
    table = simulate(archive(sedml(simulations=course(times)), sbml), engine=engine).trajectory
    assert table["time"].tolist() == [3, 4, 5]
    assert table["A"].tolist() == pytest.approx([100 * exp(-0.05 * (t * t - 4)) for t in (3, 4, 5)], rel=1e-5)
    assert table["C"].tolist() == pytest.approx([0, 3.5, 3.5])


@given(st.integers(-30, 30), st.integers(0, 20), st.integers(0, 20), st.integers(1, 6), st.integers(1, 99))
def test_any_times_and_rate_give_the_analytic_decay(start, wait, span, steps, rate):
    first, end = (start + wait + 1) / 10, (start + wait + 1 + span) / 10
    times = f'initialTime="{start / 10}" outputStartTime="{first}" outputEndTime="{end}" numberOfSteps="{steps}"'
    table = simulate(archive(sedml(model(change(value=rate / 100)), course(times)))).trajectory
    assert table["time"].tolist() == pytest.approx(np.linspace(first, end, steps + 1 if span else 1), abs=1e-12)
    assert table["time"].iloc[-1] == end
    assert table["A"].to_numpy() == pytest.approx(100 * np.exp(-rate / 100 * (table["time"] - start / 10)), rel=1e-5)


def test_tolerances_reach_the_solver():
    def error(tolerance):
        return abs(last(archive(sedml(simulations=course(parameters=[(209, tolerance)])))) - 100 * exp(-1))

    assert error(1e-12) < 1e-8 < 1e-4 < error(1e-2)


def test_one_step_and_a_steady_state():
    assert last(archive(sedml(simulations='<oneStep id="s" step="5"/>'))) == pytest.approx(100 * exp(-0.5), rel=1e-5)
    steady = archive(sedml(model(change()), '<steadyState id="s"/>'))
    assert last(steady, duration=2) == pytest.approx(100 * exp(-1), rel=1e-5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (sedml(model(change(K.replace("'k'", "'q'") + "/@value"))), r"@id='q'.* matches no element"),
        (sedml(model(change(f"{K}/@valeu"))), "no attribute 'valeu'"),
        (sedml(model(change("//["))), "not a valid XPath"),
        (sedml(model(change(value="0,5"))), "must give a number, not '0,5'"),
        (sedml(model(f'<setValue target="{K}"/>')), "setValue"),
        (sedml(model(COMPUTED.replace("<ci>p", "<ci>q"))), "it uses 'q'"),
        (sedml(model(source="#n") + model(source="m", name="n")), "made from itself"),
        (sedml(model(name="n")), "model 'm', which it does not define"),
        (sedml('<model id="m" language="urn:sedml:language:cellml" source="model.xml"/>'), "cellml"),
        (sedml(simulations=course(name="other")), "simulation that is not defined"),
        (sedml(simulations=course(kisao=437)), "KISAO:0000437.*--method"),
        (sedml(simulations=course(parameters=[(209, "tight")])), "KISAO:0000209 must be a finite number"),
        (sedml(simulations=course(TIMES.replace('Time="10"', 'Time="-1"'))), "out of order"),
        (sedml(simulations=course(TIMES.replace('Points="10"', 'Points="2.5"'))), "numberOfPoints must be a whole"),
        (sedml(simulations='<steadyState id="s"/>'), "steadyState 's'.*--duration"),
        (sedml(tasks='<repeatedTask id="scan"/>'), "repeatedTask 'scan'"),
        (sedml()[:-9], "is not SED-ML"),
    ],
    ids=lambda value: value if len(value) < 60 else "",
)
def test_what_cannot_be_followed_is_refused_by_name(text, message):
    with pytest.raises(InputError, match=message):
        simulate(archive(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (sedml(simulations=course(kisao=39)), "approximate algorithm KISAO:0000039"),
        (sedml(simulations=course(parameters=[(467, 0.1)])), "KISAO:0000467 to 0.1, which is not followed"),
        (sedml(tasks=f'<repeatedTask id="scan"/>{TASK}'), "repeatedTask 'scan'"),
        (sedml(model(source="urn:miriam:biomodels.db:BIOMD1")), "BIOMD1.*Nothing is fetched.*model.xml"),
        (
            sedml(model() + model(change(), name="n"), tasks=TASK + TASK.replace('"t"', '"u"').replace('"m"', '"n"')),
            r"only the task 't' is used.*task 'u' \(it differs in its model",
        ),
    ],
    ids=range(5),
)
def test_what_is_left_out_is_warned_of_by_name(text, message):
    with pytest.warns(NeuronWarning, match=message):
        assert len(simulate(archive(text)).warnings) == 1


def test_an_archive_that_was_unpacked_and_zipped_again_as_a_folder():
    with zipfile.ZipFile(FAULTS / "change.omex") as original:
        files = {f"edited/{name}": original.read(name) for name in original.namelist()}
    files["__MACOSX/edited/._sim.sedml"] = b"\0\5\26\7"
    assert last(zipped(files)) == pytest.approx(100 * exp(-5), rel=1e-5)


def test_several_files():
    files = {"model.xml": DECAY, "b.sedml": sedml(model(change())), "a.sedml": sedml()}
    manifest = '<m><content location="b.sedml"/><content location="a.sedml" master="true"/></m>'
    with pytest.warns(NeuronWarning, match="task 't' of b.sedml"):
        assert read_source(zipped({"manifest.xml": manifest, **files})).text == DECAY
    two = {"a.xml": DECAY, "b.xml": DECAY}
    with pytest.raises(InputError, match="a.xml, b.xml"):
        read_source(archive(files=two))
    with pytest.raises(InputError, match="urn:model.*Nothing is fetched"):
        read_source(archive(files={**two, "s.sedml": sedml(model(source="urn:model"))}))


@pytest.mark.parametrize("method", [None, "ode", "ssa"])
@pytest.mark.parametrize(
    "experiment",
    [
        None,
        {"model": "cn", "duration": 0.3, "seed": 2**40},
        {"model": "cn", "task": "associative"},
        {"model": "dcn", "duration": 1e4},
    ],
)
def test_our_unedited_archives_run_as_their_models_do(experiment, method):
    path = ROOT / "tests/stored/v1/compact.omex"
    if experiment:
        save(Experiment(**experiment), path := "a.omex")
    text = zipfile.ZipFile(path).read("model.xml").decode()
    assert read_source(path, method).text == text
    assert settings_of(path, method=method) == settings_of(text, method=method)


SET_LEAK = change(K.replace("'k'", "'k_H0'") + "/@value", 50)
EDIT_FIRST_MODEL = ('source="model.xml"/>', f'source="model.xml"><listOfChanges>{SET_LEAK}</listOfChanges></model>')


@pytest.mark.parametrize(
    ("edit", "what"),
    [
        (EDIT_FIRST_MODEL, "model"),
        (('outputEndTime="0.5"', 'outputEndTime="0.2"'), "duration"),
        (('value="1e-08"', 'value="1e-3"'), "relative tolerance"),
        (("KISAO:0000019", "KISAO:0000437"), "algorithm"),
    ],
)
def test_an_edit_to_our_task_that_is_not_run_is_warned_of(edit, what):
    with pytest.warns(NeuronWarning, match=f"task 'deterministic' \\(it differs in its {what}"):
        assert settings_of(ours(edit)) == settings_of("ours.omex")


def test_edits_to_our_task_that_is_run_take_effect():
    assert settings_of(ours(('488" value="1"', '488" value="5"'))).seed == 5
    assert model_of(read_source(ours(EDIT_FIRST_MODEL), "ode").text).values["k_H0"] == 50
    with pytest.raises(InputError, match="initialTime is -1"):
        simulate(ours(('initialTime="0"', 'initialTime="-1"')), method="ode")


def test_verify_and_analyse_see_the_changed_model(monkeypatch):
    path = ours(EDIT_FIRST_MODEL, EDIT_FIRST_MODEL)
    result = simulate(path, method="ode", points=51)
    seen = []
    monkeypatch.setattr("sbmlneuron.analysis.analyse.warn_of_low_fuel", lambda _, context: seen.append(context.values))
    with warnings.catch_warnings(action="ignore"):
        analyse(result.trajectory, model=path)
    assert seen[0]["k_H0"] == 50

    monkeypatch.setattr("sbmlneuron.share.verification.TOOLS", {})
    monkeypatch.setattr(
        "sbmlneuron.share.verification.simulate", lambda text, **how: seen.append(text) or simulate(text, **how)
    )
    assert "from 0 to 10 s" in str(verify(FAULTS / "change.omex", replicates=0))
    assert model_of(seen[-1]).values["k"] == 0.5


def test_numba_runs_stochastically_unless_the_model_is_not_counted():
    assert settings_of(Experiment("dcn", duration=1e4).to_sbml(), engine="numba").method == "ode"
    assert settings_of(ours(), engine="numba").method == settings_of(DECAY, engine="numba").method == "ssa"
