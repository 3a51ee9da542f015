"""The parts of the stochastic kernel: its random numbers against numpy's, and its lanes against exact fluxes."""

import numpy as np
import pytest
from helpers import foreign, job_of
from numba import njit
from scipy import stats

from sbmlneuron.engines.numba import noise
from sbmlneuron.engines.numba.propensities import PAIRED, PLAIN, SEATS
from sbmlneuron.engines.numba.stochastic import Gillespie

CHANCE = 1e-4


@njit
def blocks(random, count):
    found = np.empty((count, len(random.numbers)))
    for row in range(count):
        noise.refill(random)
        found[row] = random.numbers
    return found


def test_each_stream_is_numpys_sfc64_and_the_waits_are_its_logarithms():
    random, generator, expected = noise.seeded(3), np.random.SFC64(), []
    for words in zip(random.a, random.b, random.c, strict=True):
        generator.state = generator.state | {"state": {"state": np.array([*words, 0], np.uint64)}}
        expected.append(((generator.random_raw(400) >> np.uint64(12)) + 0.5) / 2**52)
    (waits, picks), (for_waits, for_picks) = np.hsplit(blocks(random, 400), 2), np.hsplit(np.transpose(expected), 2)
    assert np.array_equal(picks, for_picks)
    assert np.allclose(waits, -np.log(for_waits), rtol=1e-14, atol=0)


def balanced_network(random, with_hub):
    """Each reaction and its reverse balance at the means, so the amounts are Poisson and each flux is known."""
    means = {f"S{n}": float(random.integers(1, 5)) for n in range(60)}
    names = list(means)

    def some(count):
        return list(random.choice(names[1:], count, replace=False))

    complexes = [([], [name], 3) for name in names]
    complexes += [([names[0], a], [b], 400 * 0.7**n) for n in range(20 * with_hub) for a, b in [some(2)]]
    complexes += [(both[:2], both[2:], 30 * 0.85**n) for n in range(20) for both in [some(4)]]
    complexes += [(both[:3], both[3:], 2) for both in [some(5), some(5)]]
    if not with_hub:  # these touch nothing else, as a gate and its fuel do
        means |= {f"G{n}": 3.0 for n in range(16)}
        complexes += [([f"G{n}", f"G{n + 1}"], [f"G{n + 2}", f"G{n + 3}"], 400) for n in range(0, 16, 4)]
    sides = [(*each, flux) for left, right, flux in complexes for each in ((left, right), (right, left))]
    reactions = [
        f"{' + '.join(left)} => {' + '.join(right)}; "
        + " * ".join([str(flux / np.prod([means[name] for name in left])), *left])
        for left, right, flux in sides
    ]
    text = f"substanceOnly species {', '.join(f'{name} = 1' for name in means)}; {'; '.join(reactions)}"
    return text, means, np.array([flux for _, _, flux in sides])


@pytest.mark.parametrize(("seed", "with_hub"), [(1, True), (2, True), (3, False), (4, False)])
def test_every_reaction_of_a_random_network_fires_at_its_exact_rate(seed, with_hub):
    random, duration = np.random.default_rng(seed), 400
    text, means, fluxes = balanced_network(random, with_hub)
    engine = Gillespie(job_of(foreign(text), duration, 2, "ssa", "numba"))
    network, positions = engine._lay_out(fluxes.tolist())
    kinds = np.bincount(np.digitize(positions, [PLAIN, PAIRED, SEATS]), minlength=4)
    assert list(kinds > 0) == [with_hub, True, True, True]
    assert len(network.groups)
    assert network.reactions["is_simple" if with_hub else "stays_paired"].any()

    rates = []
    for replicate in range(20):
        engine.start[[engine.slot[name] for name in means]] = random.poisson(list(means.values()))
        assert engine.run(replicate, lambda time: None).rows.min() >= 0
        rates.append(engine.fired / duration)
    exact, off = (stats.ttest_1samp(rates, factor * fluxes).pvalue.min() * len(fluxes) for factor in (1, 1.03))
    assert exact > CHANCE > off
