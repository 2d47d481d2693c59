"""Turns ids, files and classes into the words that the program takes for a tracker."""

import hashlib
import inspect
import itertools
import math
import os
import re
import sys
import tempfile
from typing import Any, Iterable, List, Union

from . import _pickling
from ._command import Path, PursuitError, text_of

Tracker = Union[Path, type]

STUB = '''import os
import pickle
import sys

sys.path[1:1] = {paths!r}
with open(os.path.join(os.path.dirname(__file__), "class.pickle"), "rb") as file:
    Own = pickle.load(file)


class Tracker(Own):
    def __init__(self, {parameters}):
        super().__init__({arguments})
'''


def variant(tracker: Tracker, /, **parameters: Any) -> str:
    """A tracker with some parameters changed."""
    source = file_of(tracker) if isinstance(tracker, type) else os.fspath(tracker)
    return source + "".join(f":{name}={text_of(value)}"
                            for name, value in parameters.items())


def sweep(tracker: Tracker, /, **grid: Iterable[Any]) -> List[str]:
    """A variant for every combination of some parameters' values."""
    source = variant(tracker)
    return [variant(source, **dict(zip(grid, values)))
            for values in itertools.product(*grid.values())]


def name_of(tracker: Tracker) -> str:
    """What the tables call it."""
    if isinstance(tracker, type):
        return tracker.__name__
    return re.sub(r"^(?:.*[/\\])?([^/\\]+)\.py(?=:|$)", r"\1", os.fspath(tracker))


def is_plain(value: Any) -> bool:
    return type(value) in (bool, int, str) or (
        type(value) is float and math.isfinite(value))


def file_of(kind: type) -> str:
    """A file that brings a class to another process. Its path follows its content."""
    try:
        pickled = _pickling.dumps(kind)
    except Exception as error:
        raise PursuitError(f"{kind.__name__} cannot go to another process: {error}; "
                           "make that object in __init__") from error
    given = list(inspect.signature(getattr(kind, "__init__")).parameters.values())[1:]
    own = {each.name: float(each.default) if each.annotation in (float, "float")
           else each.default for each in given if is_plain(each.default)}
    here = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    stub = STUB.format(
        paths=[os.path.abspath(path) for path in sys.path] + [here],
        parameters="".join(f"{name}={value!r}, " for name, value in own.items())
        + ("**more" if len(own) < len(given) else ""),
        arguments="".join(f"{name}={name}, " for name in own)
        + ("**more" if len(own) < len(given) else "")).encode()
    home = os.environ.get("PURSUIT_HOME") or os.path.expanduser("~/.pursuit")
    folder = os.path.join(os.path.abspath(home), "classes",
                          hashlib.sha256(stub + pickled).hexdigest()[:20])
    os.makedirs(folder, exist_ok=True)
    for name, content in ("class.pickle", pickled), (kind.__name__ + ".py", stub):
        if not os.path.exists(os.path.join(folder, name)):
            with tempfile.NamedTemporaryFile(dir=folder, delete=False) as file:
                file.write(content)
            os.replace(file.name, os.path.join(folder, name))
    return os.path.join(folder, kind.__name__ + ".py")
