"""Requests that would exhaust the memory or run for days are stopped, or announced, before that work starts."""

import resource

import pytest

from sbmlneuron import Experiment, NeuronWarning, memory
from sbmlneuron.neurons import assembly


def test_a_network_too_large_for_the_memory_is_refused(cli, monkeypatch):
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (2_000_000_000, resource.RLIM_INFINITY))
    status, _, said = cli("generate dcn --channels 2000 -m 100 --semantics detailed -o big.xml")
    assert status == 2
    assert "138,815 species and 187,204 reactions" in said
    assert "3.4 GB of memory, and there are 2.0 GB" in said


def test_a_network_that_fits_but_is_large_is_announced(monkeypatch):
    monkeypatch.setattr(assembly, "usable_memory", lambda: 1e11)
    with pytest.raises(NeuronWarning, match=r"roughly [\d.]+ GB of memory"):  # the suite makes it an error
        Experiment("dcn", channels=2000)


def test_a_containers_memory_counts(tmp_path, monkeypatch):
    (tmp_path / "unlimited").write_text("max\n")
    (tmp_path / "limited").write_text("123456\n")
    monkeypatch.setattr(memory, "_CONTAINER_LIMITS", [tmp_path / name for name in ("absent", "unlimited", "limited")])
    assert memory.usable_memory() == 123456


def test_extreme_rates_are_refused(cli):
    status, _, said = cli("run cn --set k_plus=1e30 --set k_minus=1e30 --duration 2 -o out")
    assert (status, "years" in said, "lower rates" in said) == (2, True, True)


def test_many_channels_are_refused_with_the_time_in_both_engines(cli):
    status, _, said = cli("run dcn --channels 300 -o out")
    assert status == 2
    assert "5 days in roadrunner" in said
    assert "--engine numba would be about 100 times as fast" in said
