"""The examples in the docs run, and their links lead somewhere."""

import re
import shlex
import shutil

import nbformat
import pytest
from helpers import ROOT, in_child
from nbclient import NotebookClient

from sbmlneuron import load_experiment
from sbmlneuron.cli.parser import make_parser

PAGES = [ROOT / "README.md", ROOT / "models/README.md", *sorted(ROOT.glob("docs/*.md"))]


def block(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)[1]


def test_the_readme_example_learns(tmp_path):
    code = block("README.md", "python")
    assert sum(map(bool, code.splitlines())) == 5
    assert re.search(r"Solved TC3 +yes", in_child(code, cwd=tmp_path))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["learning.png", "neuron.omex"]


@pytest.mark.slow
def test_the_api_example_writes_its_files(tmp_path):
    in_child(block("docs/usage.md", "python"), cwd=tmp_path)
    assert (tmp_path / "relearning/report.html").exists()
    assert (tmp_path / "relearning.omex").exists()


@pytest.mark.slow
def test_the_sweep_example_prints_its_own_measure(tmp_path):
    assert in_child(block("docs/sweeps.md", "python"), cwd=tmp_path).count("peak_B") == 4


@pytest.mark.slow
def test_the_tellurium_example_learns_without_our_package(tmp_path):
    (tmp_path / "models").mkdir()
    shutil.copy(ROOT / "models/cn_TC3.xml", tmp_path / "models")
    ranking = "for rows in (smooth, noisy): print(*rows[500:, 1:].mean(axis=0).argsort()[2:] + 1)"
    printed = in_child(block("docs/simulators.md", "python") + ranking, cwd=tmp_path)
    assert printed.splitlines()[-2:] == ["1 2 3", "1 2 3"]


def test_the_experiment_file_example_loads(tmp_path):
    (tmp_path / "mine.toml").write_text(block("docs/formats.md", "toml"))
    assert [task.start for task in load_experiment(tmp_path / "mine.toml").task] == [0, 50]


@pytest.mark.parametrize("example", sorted(ROOT.glob("docs/examples/*.py")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_the_examples_run_and_learn(example, tmp_path):
    assert re.search(r"Solved \w+ +yes", in_child(example.read_text("utf-8"), cwd=tmp_path))


@pytest.mark.slow
def test_the_notebook_runs_and_shows_summaries(tmp_path):
    notebook = nbformat.read(ROOT / "docs/example.ipynb", as_version=4)
    NotebookClient(notebook, timeout=200, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [output["data"] for cell in notebook.cells for output in cell.get("outputs", []) if "data" in output]
    assert "CN on task TC3" in shown[0]["text/html"]
    assert "clearly higher weights" in shown[1]["text/html"]
    assert sum("image/png" in each for each in shown) == 2


def test_every_command_shown_is_understood():
    fenced = [text for page in PAGES for text in page.read_text("utf-8").split("```")[1::2]]
    lines = [line for text in fenced for line in text.splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("sbmlneuron ")]
    assert {make_parser().parse_args(words).command for words in commands} >= {"run", "sweep", "verify", "reproduce"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], anchor
