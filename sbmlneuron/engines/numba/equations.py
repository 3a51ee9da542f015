"""Lay the rate equations and their Jacobian out as the tables of `rodas`."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .elimination import TooDense
from .flux_quads import Arrangement, arrange
from .fluxes import read_fluxes
from .lanes import QUAD
from .laws import refuse
from .program import Value
from .records import aligned, record
from .rodas import Network
from .state import State

_OPERATION = record("", "code left right target")
_FLUX = record("", "u v p q")
_PARTIAL = record("", "u v place")
_PIVOT = record("", "place slot")


class Equations:
    """The kernel's vector holds the moving species in the order of elimination, then all else that a rate reads.

    A value may stand in several slots. `slot` has the first of each name, and `moving` the name in each of the first.
    """

    def __init__(self, state: State) -> None:
        names, fluxes, program, rate_operations = read_fluxes(state.job)
        try:
            arranged = arrange(names, fluxes)
        except TooDense:
            refuse(state.job.model, "its species are too densely connected for a sparse solver")
        self.moving, quads, plan = arranged.moving, arranged.fluxes, arranged.plan
        self._values: list[Value] = list(self.moving)
        self._quads = {repr(self._values[at : at + QUAD]): at for at in range(0, len(self._values), QUAD)}
        self._moving_at = {name: at - at % QUAD for at, name in enumerate(self.moving)}
        factors = [
            tuple(map(self._quad_of, zip(*(each.factors for each in quad.fluxes), strict=True))) for quad in quads
        ]
        partials, slope_rates = self._partials(arranged)
        rates = [
            [flux.rates[side] * present for flux, present in zip(quad.fluxes, quad.present, strict=True)]
            for quad in quads
            for side in (0, 1)
        ]

        self._slots = defaultdict[str, list[int]](list)
        for at, value in enumerate(self._values):
            self._slots[repr(value)].append(at)
        self.slot = {name: self._slots_of(name)[0] for name in state.names}
        operations = [
            [(code, self._slots_of(left)[0], self._slots_of(right)[0], target) for target in self._slots_of(index)]
            for index, (code, left, right) in enumerate(program.operations)
        ]
        pivots = plan.factors.pivots.tolist()
        self.network = Network(
            np.array([each for copies in operations for each in copies], _OPERATION),
            sum(map(len, operations[:rate_operations])),
            np.array(factors, _FLUX),
            aligned(np.array(rates, float).ravel()),
            np.array(partials, _PARTIAL),
            aligned(np.array(slope_rates, float)),
            np.array([(pivots[at // QUAD] + at % QUAD, at) for at in map(self.slot.__getitem__, names)], _PIVOT),
            plan.factors,
        )
        self.start = np.array(
            [
                state.start[each] if isinstance(each, str) else 0.0 if isinstance(each, int) else each
                for each in self._values
            ]
        )

    def steps(self, state: State) -> NDArray[Any]:
        """The timed changes, each for every slot of its target."""
        steps, names = state.steps({name: index for index, name in enumerate(state.names)}), state.names
        slots = [self._slots_of(names[each]) for each in steps["target"][:-1].tolist()] + [[0]]
        steps = np.repeat(steps, [len(each) for each in slots])
        steps["target"] = [slot for each in slots for slot in each]
        return steps

    def _partials(self, arranged: Arrangement) -> tuple[list[tuple[int, int, int]], list[float]]:
        """The terms of −J, and a quad of rates for each."""
        slopes = [
            [
                (self._quad_of([each.u for each in lanes]), self._quad_of([each.v for each in lanes]), lanes)
                for lanes in zip(*(flux.slopes for flux in quad.fluxes), strict=True)
            ]
            for quad in arranged.fluxes
        ]
        partials, rates = [], []
        for row, index, deltas in arranged.changes:
            for u, v, lanes in slopes[index]:
                partials.append((u, v, arranged.plan.place[row, arranged.quad_of[lanes[0].species]]))
                rates += [-delta * each.rate for delta, each in zip(deltas, lanes, strict=True)]
        return partials, rates

    def _quad_of(self, values: Sequence[Value]) -> int:
        if isinstance(values[0], str) and values[0] in self._moving_at:
            return self._moving_at[values[0]]
        at = self._quads.setdefault(repr(list(values)), len(self._values))  # repr tells 1 from 1.0
        if at == len(self._values):
            self._values += values
        return at

    def _slots_of(self, value: Value) -> list[int]:
        if not (slots := self._slots[repr(value)]):
            slots.append(len(self._values))
            self._values.append(value)
        return slots
