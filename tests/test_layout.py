"""The diagram inside the file, as libsbml and COPASI read it."""

from itertools import combinations
from pathlib import Path

import libsbml
import numpy as np
import pytest
from draw_layout import corner_and_size, draw_layout

from sbmlneuron import Experiment, save, simulate
from sbmlneuron.sbml.layout import LAYOUT
from sbmlneuron.sbml.validate import validate
from sbmlneuron.workers import isolated

CASES = {
    "cn": {"model": "cn"},
    "cn, one channel": {"model": "cn", "task": "unbiased", "channels": 1},
    "cn, long chain": {"model": "cn", "channels": 2, "m": 12},
    "cn, reactions": {"model": "cn", "channels": 2, "encoding": "reactions"},
    "ccn": {"model": "ccn", "channels": 3},
    "ccn, m = 7": {"model": "ccn", "channels": 3, "m": 7},
    "ccn, Hill": {"model": "ccn", "channels": 4, "activation": "hill"},
}


def bounds(glyph):
    (x, y), width, height = corner_and_size(glyph)
    return np.array([x, y]), np.array([x + width, y + height])


def overlap(first, second):
    return (first[0] < second[1]).all() and (second[0] < first[1]).all()


def inside(inner, outer):
    return (outer[0] <= inner[0]).all() and (inner[1] <= outer[1]).all()


@pytest.fixture(params=CASES, scope="module")
def drawn(request):
    document = libsbml.readSBMLFromString(text := Experiment(**CASES[request.param], duration=1).to_sbml())
    assert (validate(text), document.getPackageRequired("layout")) == ([], False)
    yield document.getModel(), document.getModel().getPlugin("layout").getLayout(0)
    del document  # its parts live only as long as it does


def test_each_species_is_drawn_in_its_own_compartment_and_touches_no_other(drawn):
    model, layout = drawn
    rooms = {each.getCompartmentId(): bounds(each) for each in layout.getListOfCompartmentGlyphs()}
    assert rooms.keys() == {each.getId() for each in model.getListOfCompartments()}
    glyphs = list(layout.getListOfSpeciesGlyphs())
    for glyph in glyphs:
        innermost = [name for name, room in rooms.items() if overlap(bounds(glyph), room)][-1]
        assert innermost == model.getSpecies(glyph.getSpeciesId()).getCompartment()
        assert inside(bounds(glyph), rooms[innermost])
    assert not any(overlap(*pair) for pair in combinations(map(bounds, glyphs), 2))
    assert not any(overlap(*pair) for pair in combinations(list(rooms.values())[1:], 2))
    left_out = {each.getId() for each in model.getListOfSpecies()} - {each.getSpeciesId() for each in glyphs}
    assert all(name.startswith(("tick", "delivered", "wait")) for name in left_out)


def test_the_lines_are_the_reactions_and_pass_through_no_species(drawn):
    model, layout = drawn
    boxes = np.array([bounds(each) for each in layout.getListOfSpeciesGlyphs()])
    for step in layout.getListOfReactionGlyphs():
        reaction, found = model.getReaction(step.getReactionId()), {}
        for link in step.getListOfSpeciesReferenceGlyphs():
            found[layout.getSpeciesGlyph(link.getSpeciesGlyphId()).getSpeciesId()] = link.getRoleString()
            segment = link.getCurve().getCurveSegment(0)
            ends = [(point.getXOffset(), point.getYOffset()) for point in (segment.getStart(), segment.getEnd())]
            along = np.linspace(*ends, 50)[:, None]
            assert not ((boxes[:, 0] < along) & (along < boxes[:, 1])).all(axis=2).any()
        used, made, read = (
            {each.getSpecies() for each in side}
            for side in (reaction.getListOfReactants(), reaction.getListOfProducts(), reaction.getListOfModifiers())
        )
        roles = {"substrate": used - made, "product": made - used, "modifier": read | (used & made)}
        assert found == {name: role for role, names in roles.items() for name in names}


def test_many_channels_show_one_and_the_dcn_has_none():
    document = libsbml.readSBMLFromString(sbml := Experiment("ccn", channels=9, duration=1).to_sbml())
    layout = document.getModel().getPlugin("layout").getLayout(0)
    assert (layout.getNumCompartmentGlyphs(), "channel 1 of 9" in layout.getName()) == (2, True)
    assert "H1" in [text.get_text() for text in draw_layout(sbml).axes[0].texts]
    assert LAYOUT not in Experiment("dcn", duration=10).to_sbml()


def through_copasi(text):
    import basico

    model = basico.load_model_from_string(text)
    layout = model.getListOfLayouts().get(0)
    glyphs = layout.getListOfMetaboliteGlyphs()
    named = {glyphs.get(n).getModelObjectName() for n in range(glyphs.size())}
    exported = [model.exportSBMLToString(level, version) for level, version in ((2, 4), (3, 1))]
    return layout.getListOfCompartmentGlyphs().size(), named, exported


def test_copasi_opens_it_and_the_file_comes_back_whole():
    original = Experiment("ccn", task="TC2", channels=2, m=2, duration=1)
    compartments, named, exported = isolated(through_copasi, original.to_sbml())
    assert (compartments, {"H1", "H2", "B", "E2_2"} <= named) == (3, True)
    expected = simulate(Experiment(original.to_sbml(), task="FB1", duration=1), method="ode", engine="numba")
    for text in exported:
        again = Experiment(text, task="FB1", duration=1)
        assert "compartmentGlyph" in again.to_sbml()
        assert not [problem for problem in validate(again.to_sbml()) if problem.is_error]
        weights = simulate(again, method="ode", engine="numba").metrics().weights
        assert weights == pytest.approx(expected.metrics().weights, rel=1e-6)


def test_a_glyph_goes_with_the_input_that_it_shows(tmp_path):
    text = Experiment("cn", task="FB1", channels=2, duration=1, encoding="reactions").to_sbml()
    edited = text.replace('layout:species="I2"', 'layout:species="delivered_2"')
    edited = edited.replace('layout:reaction="I1_to_A1"', 'layout:reaction="bolus_on_1"')
    save(simulate(edited, engine="numba", points=11), path := Path(tmp_path, "trained.xml"))
    for changed in (path.read_text("utf-8"), Experiment(edited, task="FB1", encoding="named", duration=1).to_sbml()):
        assert validate(changed) == []
        assert ("glyph_I1_to_A1" in changed, "glyph_A1_to_B" in changed) == (False, True)
