"""Sixteen or four numbers that a kernel treats as one. LLVM turns each operation into vector instructions."""

from collections.abc import Callable, Iterable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.extending import models, register_model

intrinsic: Callable[[Callable[..., Any]], Any] = extending.intrinsic

WIDTH, QUAD = 16, 4
_INDEX = ir.IntType(32)
_VECTOR, _QUAD_VECTOR = (ir.VectorType(ir.DoubleType(), count) for count in (WIDTH, QUAD))


class _Vector(types.Type):  # type: ignore[misc]
    def __init__(self, shape: Any) -> None:
        super().__init__(f"Vector{shape.count}")
        self.shape = shape


register_model(_Vector)(lambda manager, kind: models.PrimitiveModel(manager, kind, kind.shape))
_LANES, _QUAD = _Vector(_VECTOR), _Vector(_QUAD_VECTOR)


def _shuffled(builder: Any, first: Any, second: Any, indices: Iterable[int]) -> Any:
    chosen = list(indices)
    return builder.shuffle_vector(first, second, ir.Constant(ir.VectorType(_INDEX, len(chosen)), chosen))


def _spread(builder: Any, value: Any, shape: Any = _VECTOR) -> Any:
    if value.type == ir.DoubleType():
        value = builder.insert_element(ir.Constant(_QUAD_VECTOR, ir.Undefined), value, _INDEX(0))
        value = _shuffled(builder, value, value, [0] * _QUAD_VECTOR.count)
    return _shuffled(builder, value, value, (index % value.type.count for index in range(shape.count)))


def _address(context: Any, builder: Any, signature: Any, arguments: Any, shape: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    return builder.bitcast(builder.gep(data, [arguments[1]]), shape.as_pointer())


def _loading(kind: _Vector) -> Any:
    @intrinsic
    def operation(typing: Any, array: Any, start: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return builder.load(_address(context, builder, signature, arguments, kind.shape), align=8)

        return kind(array, types.uint64), build

    return operation


load, load_quad = _loading(_LANES), _loading(_QUAD)  # from `array[start:]`, with no check of its bounds


@intrinsic
def store(typing: Any, array: Any, start: Any, lanes: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        builder.store(arguments[2], _address(context, builder, signature, arguments, lanes.shape), align=8)

    return types.void(array, types.uint64, lanes), build


@intrinsic
def gather(typing: Any, array: Any, indices: Any) -> Any:
    """`array[indices[:WIDTH]]`"""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        values, places = (
            context.make_array(kind)(context, builder, each).data
            for kind, each in zip(signature.args, arguments, strict=True)
        )
        lanes = ir.Constant(_VECTOR, ir.Undefined)
        for lane in map(_INDEX, range(WIDTH)):
            place = builder.load(builder.gep(places, [lane]))
            lanes = builder.insert_element(lanes, builder.load(builder.gep(values, [place])), lane)
        return lanes

    return _LANES(array, indices), build


@intrinsic
def repeated(typing: Any, number: Any) -> Any:
    """One number in every place of a register. Sums and products of these are ready to meet lanes without delay."""
    return _QUAD(types.float64), lambda context, builder, _, arguments: _spread(builder, arguments[0], _QUAD_VECTOR)


@intrinsic
def single(typing: Any, number: Any) -> Any:
    """The reverse of `repeated`."""
    return types.float64(number), lambda context, builder, _, values: builder.extract_element(values[0], _INDEX(0))


@intrinsic
def last(typing: Any, lanes: Any) -> Any:
    return types.float64(lanes), lambda context, builder, _, values: builder.extract_element(
        values[0], _INDEX(WIDTH - 1)
    )


def _arithmetic(instruction: str) -> Any:
    @intrinsic
    def operation(typing: Any, left: Any, right: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return getattr(builder, instruction)(arguments[0], _spread(builder, arguments[1], left.shape))

        return left(left, right), build

    return operation


plus, minus, times, over = map(_arithmetic, ("fadd", "fsub", "fmul", "fdiv"))


@intrinsic
def mean(typing: Any, quad: Any) -> Any:
    """In every lane, and the same to the last digit."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        total = arguments[0]
        for distance in (1, 2):
            total = builder.fadd(total, _shuffled(builder, total, total, (lane ^ distance for lane in range(QUAD))))
        return builder.fmul(total, ir.Constant(_QUAD_VECTOR, [1 / QUAD] * QUAD))

    return quad(quad), build


@intrinsic
def running_sums(typing: Any, lanes: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        sums, nothing = arguments[0], ir.Constant(_VECTOR, [-0.0] * WIDTH)
        for half in (1, 2, 4, 8):  # the upper half of each stretch gains the last sum of the lower half
            lower_ends = (index // half * half - 1 if index & half else WIDTH for index in range(WIDTH))
            sums = builder.fadd(sums, _shuffled(builder, sums, nothing, lower_ends))
        return sums

    return _LANES(lanes), build


@intrinsic
def count_at_most(typing: Any, first: Any, first_bound: Any, second: Any, second_bound: Any) -> Any:
    """How many lanes of the two are at most their bound."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        # Each answer fills 8 bytes. To keep one of them where it lies is much quicker than to pack them in order.
        parts = []
        for lanes, bound in (arguments[:2], arguments[2:]):
            is_within = builder.fcmp_ordered("<=", lanes, _spread(builder, bound))
            answers = builder.sext(is_within, ir.VectorType(ir.IntType(64), WIDTH))
            parts += [_shuffled(builder, answers, answers, range(at, at + 4)) for at in range(0, WIDTH, 4)]
        for bits in (32, 16, 8):
            count = 256 // bits
            pieces = [builder.bitcast(each, ir.VectorType(ir.IntType(bits), count)) for each in parts]
            in_turns = [index + count * (index % 2) for index in range(count)]
            parts = [_shuffled(builder, pieces[at], pieces[at + 1], in_turns) for at in range(0, len(pieces), 2)]
        signs = builder.icmp_signed("<", parts[0], ir.Constant(parts[0].type, None))
        return builder.zext(builder.ctpop(builder.bitcast(signs, ir.IntType(32))), ir.IntType(64))

    return types.uint64(first, first_bound, second, second_bound), build
