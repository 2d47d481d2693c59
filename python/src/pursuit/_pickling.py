"""Pickles the classes and functions of a notebook or a main program by their content.

Importing such a program would run it again. Unlike cloudpickle's, these bytes are the
same each time, so that stored runs are reused.
"""

import builtins
import importlib
import io
import marshal
import pickle
import sys
import types
from typing import Any, Dict, Iterator, Tuple

KEPT = ("__defaults__", "__kwdefaults__", "__qualname__", "__dict__")


def dumps(value: Any) -> bytes:
    file = io.BytesIO()
    ContentPickler(file).dump(value)
    return file.getvalue()


def is_local(value: Any) -> bool:
    """Whether another process could not import it."""
    found: Any = sys.modules.get(value.__module__)
    for name in value.__qualname__.split("."):
        found = getattr(found, name, None)
    return value.__module__ == "__main__" or (
        found is not value and value.__module__ != "builtins")


def names_in(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from names_in(constant)


def portable(code: types.CodeType) -> types.CodeType:
    """A notebook's cells have new file names in each kernel."""
    name = "<cell>" if "ipy" in code.co_filename else code.co_filename
    return code.replace(co_filename=name, co_consts=tuple(
        portable(each) if isinstance(each, types.CodeType) else each
        for each in code.co_consts))


def new_function(code: types.CodeType, scope: Dict[str, Any]) -> Any:
    scope["__builtins__"] = builtins
    return types.FunctionType(code, scope, closure=tuple(
        types.CellType() for _ in code.co_freevars))


def fill_function(function: Any, state: Tuple[Any, ...]) -> None:
    used, cells, attributes = state
    function.__globals__.update(used)
    for cell, content in zip(function.__closure__ or (), cells):
        cell.cell_contents = content
    fill(function, attributes)


def new_class(name: str, bases: Tuple[type, ...]) -> type:
    return types.new_class(name, bases)


def fill(target: Any, attributes: Dict[str, Any]) -> None:
    for name, value in attributes.items():
        setattr(target, name, value)


def read_only(content: Dict[Any, Any]) -> Any:
    return types.MappingProxyType(content)


def module_with(name: str, parts: Tuple[str, ...]) -> Any:
    for part in parts:
        importlib.import_module(part)
    return importlib.import_module(name)


class ContentPickler(pickle.Pickler):
    def __init__(self, file: Any) -> None:
        super().__init__(file, 4)
        self.scopes: Dict[int, Dict[str, Any]] = {}

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, types.ModuleType):
            return importlib.import_module, (value.__name__,)
        if isinstance(value, types.CodeType):
            # Later versions mark shared objects, which differ from run to run.
            return marshal.loads, (marshal.dumps(portable(value), 2),)
        if isinstance(value, (staticmethod, classmethod)):
            return type(value), (value.__func__,)
        if isinstance(value, property):
            return property, (value.fget, value.fset, value.fdel)
        if isinstance(value, types.MappingProxyType):
            return read_only, (dict(value),)
        if isinstance(value, types.FunctionType) and is_local(value):
            return self.function(value)
        if isinstance(value, type) and is_local(value):
            attributes = {name: each for name, each in vars(value).items()
                          if name not in ("_abc_impl", "__slots__") and not isinstance(
                              each, (types.GetSetDescriptorType,
                                     types.MemberDescriptorType))}
            return (new_class, (value.__name__, value.__bases__), attributes,
                    None, None, fill)
        return NotImplemented

    def function(self, value: Any) -> Any:
        names = sorted(set(names_in(value.__code__)))
        used = {name: value.__globals__[name]
                for name in names if name in value.__globals__}
        for name, each in used.items():
            if isinstance(each, types.ModuleType):
                used[name] = Package(each.__name__, tuple(
                    f"{each.__name__}.{part}" for part in names
                    if f"{each.__name__}.{part}" in sys.modules))
        cells = [cell.cell_contents for cell in value.__closure__ or ()]
        scope = self.scopes.setdefault(id(value.__globals__), {"__name__": "__main__"})
        state = used, cells, {name: getattr(value, name) for name in KEPT}
        return new_function, (value.__code__, scope), state, None, None, fill_function


class Package:
    """A module with those of its parts that a function names, as after `import a.b`."""

    def __init__(self, name: str, parts: Tuple[str, ...]) -> None:
        self.arguments = name, parts

    def __reduce__(self) -> Any:
        return module_with, self.arguments
