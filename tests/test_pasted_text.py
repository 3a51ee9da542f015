"""Models and experiments as people type or paste them: the right value, or a message that names the cause."""

import pytest
from helpers import foreign

from sbmlneuron import InputError, load_experiment, simulate
from sbmlneuron.sbml import convert
from sbmlneuron.workers import no_further_workers

MODEL = """// Décroissance
species A = 10.5; A is "α"
k = 0.25; A => ; k * A
dose: at 0.5 after time >= 1, priority=2: A = A + 1000
"""
EXPERIMENT = 'format_version = 1\ntitle = "Café"  # µM\n[model]\nname = "cn"\n'


@pytest.fixture
def last_row(tmp_path, monkeypatch):
    monkeypatch.setattr(convert, "isolated", lambda function, argument: function(argument))

    def run(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        with no_further_workers():
            return simulate(tmp_path / name, duration=2, points=2, progress=False).trajectory.iloc[-1]

    return run


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("k = ", "k\u00a0= ", r"Line 3 has U\+00A0 \(no-break space\)"),
        ("0.25", "2.5e\u22121", "Line 3 .*minus sign"),
        ("=>", "→", "Line 3 .*rightwards arrow"),
        ('"α"', "“α”", "Line 2 .*quotation mark"),
        ("1000", "1 000", "In event dose, what it assigns to A is not a formula"),
        ("0.5 after", "0 5 after", "In event dose, its delay is not a formula"),
        ("priority=2", "priority=2 0", "In event dose, its priority is not a formula"),
        (MODEL, f"```\n{MODEL}```\n", "code fence"),
        (MODEL, f"```\n{MODEL}", "code fence"),
        (MODEL, "// to do", "defines no model"),
    ],
    ids=lambda text: ascii(text)[:20],
)
def test_a_slip_in_antimony_is_named(last_row, old, new, cause):
    with pytest.raises(InputError, match=cause):
        last_row("m.ant", MODEL.replace(old, new))


def test_words_in_any_script_do_not_disturb_antimony(last_row):
    # The event takes A from its trigger time: (10.5 / e^0.25 + 1000) / e^0.125
    assert last_row("m.ant", MODEL)["A"] == pytest.approx(889.713, rel=1e-5)


def test_priorities_in_comments_and_submodels_are_not_taken_for_lost_ones(last_row):
    text = "model part()\nspecies X = 0\nat time >= 1, priority=1: X = 7\nend\n// at time > 0, priority=1 0: X = 1\n"
    assert last_row("m.ant", text + "model *whole()\np: part()\nend\n")["p_X"] == 7


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"10.5"', '"10.5\u00a0"', "initialConcentration.*must be a double"),
        ('"10.5"', '"1_0.5"', "initialConcentration.*must be a double"),
        ("> 1000 <", "> 1,000 <", "' 1,000 ' is not a number"),
        ('boundaryCondition="false"', 'boundaryCondition="yes"', "boundaryCondition"),
        ("<?xml", "```xml\n<?xml", "code fence"),
    ],
    ids=ascii,
)
def test_a_slip_in_sbml_is_named(last_row, old, new, cause):
    with pytest.raises(InputError, match=cause):
        last_row("m.xml", foreign(MODEL).replace(old, new))


@pytest.mark.parametrize("true", ["True", "TRUE"])
def test_a_flag_in_capitals_holds_in_the_solver(last_row, true):
    sbml = foreign(MODEL).replace('boundaryCondition="false"', f'boundaryCondition="{true}"')
    assert last_row("m.xml", sbml)["A"] == 1010.5


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"```toml\n{EXPERIMENT}```\n", "code fence"),
        (EXPERIMENT.replace("name =", "name\u00a0="), "Line 4 .*no-break space"),
        (EXPERIMENT.replace('"cn"', "“cn”"), "Line 4 .*quotation mark"),
        (EXPERIMENT.replace('"cn"', "cn"), r"line 4, column 8\)\.$"),
    ],
    ids=["fence", "space", "quotes", "no hint"],
)
def test_a_slip_in_an_experiment_file_is_named(tmp_path, text, cause):
    (tmp_path / "e.toml").write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        load_experiment(tmp_path / "e.toml")
