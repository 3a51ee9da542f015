"""What BioModels and the BioSimulators validator ask for. scripts/check_archives.py runs the validator itself."""

import io
import re
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import libsbml
import pytest
from check_archives import CREDIT
from helpers import ROOT, foreign, model_of
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from sbmlneuron import Circuit, Coupling, Experiment, InputError, load_experiment, save
from sbmlneuron.sbml.validate import validate
from sbmlneuron.share.archive import combine_archive
from sbmlneuron.workers import no_further_workers

FIRST, LATER = "2023-11-14T22:13:20Z", "2027-01-15T08:00:00Z"
SPACES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "vCard": "http://www.w3.org/2006/vcard/ns#",
}


@pytest.fixture(autouse=True)
def _at_a_fixed_date(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")


def small(**options):
    return Experiment("cn", task="FB1", channels=2, duration=1, **options)


def full_name(creator):
    return creator.getName() if creator.usingSingleName() else f"{creator.getGivenName()} {creator.getFamilyName()}"


def history(sbml):
    """As libsbml reads it: creators, created and modified."""
    document = libsbml.readSBMLFromString(sbml)
    assert document.getNumErrors() == 0
    if not document.getModel().isSetModelHistory():
        return None
    found = document.getModel().getModelHistory()
    assert found.hasRequiredAttributes()
    people = [found.getCreator(n) for n in range(found.getNumCreators())]
    return (
        [(full_name(each), each.getEmail(), each.getOrganisation()) for each in people],
        found.getCreatedDate().getDateAsString(),
        [found.getModifiedDate(n).getDateAsString() for n in range(found.getNumModifiedDates())],
    )


def test_an_author_gets_a_miriam_history_with_the_paper_and_the_licence():
    sbml = small(**CREDIT).to_sbml()
    people = [("Josiah Carberry", "carberry@example.org", "Université d'Exemple"), ("The <Pots> & Pans Lab", "", "")]
    assert (history(sbml), validate(sbml)) == ((people, FIRST, [FIRST]), [])
    links = etree.fromstring(sbml.encode()).xpath("//@rdf:resource", namespaces=SPACES)
    assert links == [
        "https://orcid.org/0000-0002-1825-0097",
        "https://identifiers.org/doi/10.1021/acssynbio.1c00625",
        "https://spdx.org/licenses/CC0-1.0",
    ]


@pytest.mark.parametrize("options", [{}, {"licence": "mit"}, {"author": " ; "}], ids=str)
def test_without_an_author_there_is_no_person_and_no_date(monkeypatch, options):
    before = small(**options).to_sbml()
    monkeypatch.delenv("SOURCE_DATE_EPOCH")
    assert combine_archive(small(**options).to_sbml()) == combine_archive(before)
    assert history(before) is None


def test_the_date_is_now_unless_it_is_fixed(monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH")
    before = datetime.now(UTC).replace(microsecond=0)
    assert before <= datetime.fromisoformat(history(small(author="A B").to_sbml())[1]) <= datetime.now(UTC)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH must be a whole number"):
        small(author="A B").to_sbml()


@pytest.mark.parametrize(
    ("author", "expected"),
    [
        ("Ada M. King", ["King", "Ada M."]),
        ("King, Ada Mary", ["King", "Ada Mary"]),
        ("Anna van der Berg", ["van der Berg", "Anna"]),
        ("A. King and Li Na; Plato", ["King", "A.", "Na", "Li", "Plato"]),
        ("Ada King, Li Na", ["Ada King, Li Na"]),
        ("Research and Development", ["Research and Development"]),
    ],
)
def test_a_name_is_split_only_where_that_is_safe(author, expected):
    sbml = small(author=author).to_sbml()
    parts = etree.fromstring(sbml.encode()).iter("{*}Family", "{*}Given", f"{{{SPACES['vCard']}}}text")
    assert [each.text for each in parts] == expected
    assert history(sbml)


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"email": "a@example.org"}, "Add --author"),
        ({"author": "A B", "email": "a.example.org"}, "not an e-mail address"),
        ({"author": "A B", "orcid": "0000-0002-1825"}, "not an ORCID iD"),
        ({"author": "A B", "orcid": "0000-0002-1852-0097"}, "typing mistake"),
        ({"author": "A B", "organisation": 3}, "must be text"),
        ({"licence": "mine"}, "not a licence that SPDX lists"),
    ],
    ids=str,
)
def test_bad_credit_is_refused(options, complaint):
    with pytest.raises(InputError, match=complaint):
        small(**options)


def test_usual_spellings_are_taken():
    told = model_of(small(author="A B", orcid="https://orcid.org/0000-0002-1694-233x", licence="cc by 4.0").to_sbml())
    assert (told.description.orcid, told.description.licence) == ("0000-0002-1694-233X", "CC-BY-4.0")


def test_a_change_adds_to_the_history_and_passing_a_file_on_does_not(monkeypatch):
    first = Experiment(small(author="A B", email="a@example.org", licence="MIT").to_sbml()).to_sbml()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    assert Experiment(first).to_sbml() == first
    assert history(Experiment(first, task="FB2").to_sbml()) == ([("A B", "a@example.org", "")], FIRST, [FIRST, LATER])
    second = Experiment(first, author="C D", licence="CC0").to_sbml()
    assert history(second) == ([("A B", "a@example.org", ""), ("C D", "", "")], FIRST, [FIRST, LATER])
    assert "MIT" not in re.sub("record:.* end", "", second)
    third = Experiment(second, author="A B", organisation="U").to_sbml()
    assert history(third)[0] == [("A B", "a@example.org", "U"), ("C D", "", "")]


def test_a_users_own_model_and_a_circuit_get_a_history():
    own = Experiment(foreign("a => x; a; a = 0; x = 0"), inputs=["a"], weights=["x"], author="A B")
    circuit = Circuit({"a": small(), "b": small()}, [Coupling("a", "b", channel=1, rate=5)])
    for experiment in (own, Experiment(circuit, author="A B")):
        assert history(experiment.to_sbml()) == ([("A B", "", "")], FIRST, [FIRST])


def test_the_history_survives_copasi():
    import basico

    model = basico.load_model_from_string(small(author="Ada King", email="a@example.org").to_sbml())
    assert [each["last_name"] for each in basico.get_miriam_annotation(model=model)["creators"]] == ["King"]
    back = basico.save_model_to_string(type="sbml", sbml_level=3, sbml_version=1, model=model)
    assert history(Experiment(back, task="FB2").to_sbml())[:2] == ([("Ada King", "a@example.org", "")], FIRST)


@given(st.text(st.sampled_from('ab Z,;.&<"é李\n'), min_size=1, max_size=12))
def test_any_author_gives_a_history_that_libsbml_accepts(author):
    assert bool(history(small(author=author).to_sbml())) == bool(author.strip(" ;\n"))


def check_as_the_validator_does(data):
    """Returns the statements about the archive."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    listed = list(etree.fromstring(archive.read("manifest.xml")))
    assert sorted(each.get("location") for each in listed) == sorted({".", *archive.namelist()} - {"manifest.xml"})
    kinds = r"http://purl\.org/NET/mediatypes/[\w.+-]+/[\w.+-]+|http://identifiers\.org/combine\.specifications/[\w.-]+"
    assert all(re.fullmatch(kinds, each.get("format")) for each in listed)
    (master,) = (each.get("location") for each in listed if each.get("master") == "true")

    sed = etree.fromstring(archive.read(master))
    assert len(sed.xpath("//@id")) == len(set(sed.xpath("//@id")))
    (source,) = set(sed.xpath("//@source"))
    assert not [each for each in validate(archive.read(source).decode(), thorough=False) if each.is_error]
    model, declared = etree.fromstring(archive.read(source)), {key: uri for key, uri in sed.nsmap.items() if key}
    assert {len(model.xpath(target, namespaces=declared)) for target in sed.xpath("//@target")} == {1}
    for labels in (report.xpath(".//@label") for report in sed.iter("{*}report")):
        assert len(labels) == len(set(labels))

    (about,) = etree.fromstring(archive.read("metadata.rdf"))

    def find(path):
        return about.xpath(path, namespaces=SPACES)

    assert (find("@rdf:about"), len(find("dc:title[normalize-space()]"))) == (["."], 1)
    assert all(len(find(name)) <= 1 for name in ("dc:description", "dc:license", "dc:created"))
    assert not find("*[*][not(*/rdfs:label)]")  # it ignores those
    assert not find("//@rdf:resource[contains(., 'identifiers.org')]")  # it would need a network
    assert set(find("*/@rdf:resource")) <= set(archive.namelist())  # the thumbnail
    return find


@pytest.mark.parametrize("credit", [{}, CREDIT], ids=["anonymous", "credited"])
def test_archives_meet_the_validators_demands(cli, credit):
    flags = [f"--{name}={value}" for name, value in credit.items()]
    with no_further_workers():
        assert cli("generate cn --duration 1 -o plain.omex", *flags)[0] == 0
        assert cli("run cn --duration 1 --points 11 --method ode -o out", *flags)[0] == 0
    assert cli("pack out -o results.omex")[0] == 0
    for name in ("plain.omex", "results.omex"):
        find = check_as_the_validator_does(Path(name).read_bytes())
        assert find("dc:creator/*/vCard:hasName/*/*/text()") == ["Carberry", "Josiah"] * bool(credit)
        assert find("dc:created/text() | dc:modified/text()") == [FIRST, FIRST] * bool(credit)
    assert {name: getattr(load_experiment("out/experiment.toml"), name) for name in credit} == credit
    assert history(Path("out/trained.xml").read_text("utf-8")) == history(Path("out/model.xml").read_text("utf-8"))


def test_a_run_of_the_first_format_packs_into_a_valid_archive(cli):
    assert cli("pack -o old.omex", ROOT / "tests/stored/v1/run")[0] == 0
    check_as_the_validator_does(Path("old.omex").read_bytes())


def test_credit_survives_antimony(tmp_path):
    save(small(**CREDIT), tmp_path / "m.ant")
    sbml = Experiment(tmp_path / "m.ant").to_sbml()
    assert history(sbml)[0] == history(small(**CREDIT).to_sbml())[0]
    assert sbml.count("spdx.org/licenses/CC0-1.0") == 1
