"""The short cut through trains of boli, against following each event."""

import numpy as np
import pytest
from helpers import model_of

from sbmlneuron import Experiment, InputError
from sbmlneuron.sbml import timeline
from sbmlneuron.sbml.timetables import timetables

EDITS = [
    *[(f"<{old}/>", f"<{new}/>") for old, new in [("geq", "gt"), ("lt", "leq"), ("plus", "minus"), ("plus", "times")]],
    *[(f"> {old} <", f"> {new} <") for old, new in [("bolus", "B"), ("bolus", "delivered_1"), ("I1", "I2")]],
    *[(f"> {name}_1 <", f"> {name}_2 <") for name in ("delivered", "next")],
    *[(f'second">{old}', f'second">{new}') for old, new in [("0.", "1."), ("1.", "0."), ("0.005", "0")]],
    ('Time="false"', 'Time="true"'),
    ('initialValue="true"', 'initialValue="false"'),
    ('variable="I1"', 'variable="H2"'),
    ('less">1<', 'less">2.5<'),
    ('value="0"', 'value="1"'),
]


def both_ways(sbml, until, monkeypatch):
    """Whether the short cut was taken. Either way, the outcome must be that of the long one."""
    model, taken, outcomes = model_of(sbml), [], []
    for way in (lambda *arguments: taken.append(timetables(*arguments)) or taken[-1], lambda *_: None):
        monkeypatch.setattr(timeline, "timetables", way)
        try:
            found = timeline.unroll(model, until)
            changes = [(step.time, change) for step in found.steps for change in step.changes]
            outcomes.append((sorted(changes, key=lambda each: (each[0], each[1].target)), found.firings))
        except InputError as error:
            outcomes.append(str(error))
    assert outcomes[0] == outcomes[1]
    return any(taken)


@pytest.mark.parametrize(
    "experiment",
    [
        Experiment("cn", task="TC3", duration=5, encoding="compact"),
        Experiment("ccn", task="FB2", duration=5, encoding="compact"),
        Experiment("cn", task="associative", encoding="compact"),
    ],
    ids=["cn", "ccn", "associative"],
)
@pytest.mark.parametrize("until", [1.7, 100])
def test_our_own_files_take_the_short_cut(experiment, until, monkeypatch):
    assert both_ways(experiment.to_sbml(), until, monkeypatch)


def test_an_edited_file_gives_the_same_either_way(monkeypatch):
    sbml = Experiment("cn", task="TC2", channels=2, duration=2, encoding="compact").to_sbml()
    start, random, taken = sbml.index('id="delivered_1"'), np.random.default_rng(1), []
    for old, new in EDITS:
        places = [place for place in range(start, len(sbml)) if sbml.startswith(old, place)]
        for place in {places[0], *random.choice(places, 3)}:
            taken.append(both_ways(sbml[:place] + new + sbml[place + len(old) :], 2, monkeypatch))
    assert 0 < sum(taken) < len(taken)
