"""Text that changes whenever a user's measure could give other numbers, and is the same in every process."""

import functools
import hashlib
import inspect
import pickle
import sysconfig
import types
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

_LIBRARIES = (*(sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")), str(Path(__file__).parents[1]))


def identity(thing: Any, within: tuple[int, ...] = ()) -> str:
    """`within` holds the objects that are being described, as one may refer back to them."""
    if thing is None or isinstance(thing, bool | int | float | complex | str | bytes | range | Path):
        return repr(thing)
    if id(thing) in within:
        return "again"
    parts = [identity(each, (*within, id(thing))) for each in _parts(thing)]
    if isinstance(thing, set | frozenset):
        parts.sort()
    return hashlib.sha256(repr([type(thing).__qualname__, parts]).encode()).hexdigest()


def _parts(thing: Any) -> list[Any]:
    if isinstance(thing, list | tuple | set | frozenset):
        return list(thing)
    if isinstance(thing, Mapping):
        return [each for item in thing.items() for each in item]
    if isinstance(thing, functools.partial):
        return [thing.func, thing.args, thing.keywords]
    if isinstance(thing, types.MethodType):
        return [thing.__func__, thing.__self__]
    if isinstance(thing, types.FunctionType):
        return _function_parts(thing)
    if isinstance(thing, types.CodeType):
        return [thing.co_code, thing.co_consts, thing.co_names]
    if isinstance(thing, staticmethod | classmethod | property | functools.cached_property):
        return [getattr(thing, name, None) for name in ("__func__", "fget", "func")]
    if isinstance(thing, types.ModuleType):
        return [thing.__name__]
    if isinstance(thing, type):
        members = {name: each for name, each in vars(thing).items() if name == "__call__" or name[:2] != "__"}
        return [thing.__qualname__] if _is_from_a_library(thing) else [thing.__bases__, members]
    if hasattr(thing, "__wrapped__"):
        return [thing.__wrapped__]
    if hasattr(thing, "__dict__") and not _is_from_a_library(type(thing)):
        return [type(thing), vars(thing)]
    if isinstance(thing, types.MemberDescriptorType):
        return [thing.__name__]
    try:
        return [type(thing), pickle.dumps(thing, protocol=4)]
    except Exception:  # what cannot be described is never taken for what it was before
        return [uuid.uuid4().hex]


def _function_parts(function: types.FunctionType) -> list[Any]:
    parts = [function.__code__, function.__defaults__, function.__kwdefaults__]
    for cell in function.__closure__ or ():
        parts.append(None if cell == types.CellType() else cell.cell_contents)
    if _is_from_a_library(function):
        return parts
    names = list(_names(function.__code__))
    used = [function.__globals__[name] for name in names if name in function.__globals__]
    modules = [vars(each) for each in used if inspect.ismodule(each) and not _is_from_a_library(each)]
    return [*parts, vars(function), *used, *(module[name] for module in modules for name in names if name in module)]


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, types.CodeType):
            yield from _names(inner)


def _is_from_a_library(thing: Any) -> bool:
    try:
        return inspect.getfile(thing).startswith(_LIBRARIES)
    except (TypeError, OSError):  # built in, or typed at a prompt
        return getattr(thing, "__module__", None) != "__main__"
