"""Every public name explains its arguments, and its example runs."""

import doctest
import inspect
import re

import pytest

import sbmlneuron

PUBLIC = {name: getattr(sbmlneuron, name) for name in sbmlneuron.__all__ if not name.startswith("_")}


@pytest.mark.parametrize("name", [name for name, each in PUBLIC.items() if ">>>" in (each.__doc__ or "")])
def test_the_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, dict(PUBLIC), name, None, None)
    said = []
    assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example, out=said.append).failed, "".join(said)


@pytest.mark.parametrize("name", [name for name in PUBLIC if not name.endswith(("Error", "Warning", "Metrics"))])
def test_each_argument_is_explained(name):
    explained = re.findall(r"^\s+(\w+): ", PUBLIC[name].__doc__, re.MULTILINE)
    assert [
        each for each in inspect.signature(PUBLIC[name]).parameters if each not in explained and each[0] != "_"
    ] == []
