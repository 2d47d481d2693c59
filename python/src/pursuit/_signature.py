"""Reads a file's class and its keyword arguments from the source, and runs none of it.

Its arguments are the file, the class's name or nothing, the kinds that are wanted, and
the folders in which modules are looked for. It prints one JSON object.
"""

import ast
import json
import os
import sys
from typing import Any, Dict, List, NamedTuple, Optional, Set

NEEDS = {"Tracker": {"init", "update"}, "MultiTracker": {"update"},
         "Detector": {"detect"}}
DEEPEST = 10


class Module(NamedTuple):
    path: str
    body: List[ast.stmt]


class Found(NamedTuple):
    module: Module
    node: ast.ClassDef


def read(path: str) -> Module:
    try:
        with open(path, "rb") as file:
            return Module(path, ast.parse(file.read()).body)
    except (OSError, SyntaxError, ValueError):
        return Module(path, [])  # Running it will say what is wrong.


def find(module: Module, name: str, depth: int = 0) -> Optional[Found]:
    """A class of the module, or one that it imports from a file within reach."""
    for node in reversed(module.body):
        if isinstance(node, ast.ClassDef) and node.name == name:
            return Found(module, node)
        if isinstance(node, ast.ImportFrom) and depth < DEEPEST:
            here = os.path.join(os.path.dirname(module.path),
                                *[".."] * (node.level - 1))
            paths = [os.path.join(folder, *(node.module or "").split(".")) + ending
                     for folder in [here, *sys.argv[4:]]
                     for ending in (".py", "/__init__.py")]
            for alias in node.names:
                if (alias.asname or alias.name) == name:
                    for path in filter(os.path.isfile, paths):
                        return find(read(path), alias.name, depth + 1)
    return None


def ancestry(found: Found, depth: int = 0) -> List[Found]:
    bases = [find(found.module, base.id) for base in found.node.bases
             if isinstance(base, ast.Name) and base.id != found.node.name]
    return [found] + [each for base in bases if base and depth < DEEPEST
                      for each in ancestry(base, depth + 1)]


def methods(found: Found) -> Dict[str, ast.FunctionDef]:
    return {node.name: node for each in reversed(ancestry(found))
            for node in each.node.body if isinstance(node, ast.FunctionDef)}


def value_of(module: Module, node: Optional[ast.expr]) -> Any:
    """None, unless it is a plain number, truth value or text, or a name for one."""
    for line in module.body if isinstance(node, ast.Name) else []:
        if isinstance(line, ast.Assign) and ast.dump(line.targets[0]) == ast.dump(
                ast.Name(getattr(node, "id", ""), ast.Store())):
            node = line.value
    try:
        value = ast.literal_eval(node or "")
    except (ValueError, SyntaxError, TypeError):
        return None
    return value if isinstance(value, (int, float, str)) and value == value \
        and value not in (float("inf"), -float("inf")) else None


def describe(found: Found) -> Dict[str, Any]:
    defaults: Dict[str, Any] = {}
    is_open = True

    def add(module: Module, name: str, kind: Optional[ast.expr],
            default: Optional[ast.expr]) -> None:
        value = value_of(module, default)
        is_float = type(value) is int and getattr(kind, "id", "") == "float"
        defaults.setdefault(name, float(value) if is_float else value)

    for module, node in ancestry(found):
        own = [each.args for each in node.body
               if isinstance(each, ast.FunctionDef) and each.name == "__init__"]
        if own and is_open:
            given = own[0].args[1:]
            absent: List[Optional[ast.expr]] = [None] * len(given)
            values = (absent + own[0].defaults)[len(own[0].defaults):]
            for each, value in zip(given + own[0].kwonlyargs,
                                   values + own[0].kw_defaults):
                add(module, each.arg, each.annotation, value)
            is_open = own[0].kwarg is not None
        elif is_open and any("dataclass" in ast.dump(d) for d in node.decorator_list):
            for line in node.body:
                if isinstance(line, ast.AnnAssign):
                    add(module, getattr(line.target, "id", ""), line.annotation,
                        line.value)
    update = methods(found).get("update")
    known = "__init__" in methods(found) or any(
        each.node.bases and len(ancestry(each)) == 1 for each in ancestry(found))
    return {"defaults": defaults, "open": is_open and known,
            "detections": update is not None and len(update.args.args) > 2}


def kind_of(found: Found, kinds: List[str]) -> Optional[str]:
    own: Set[str] = set(methods(found))
    return next((kind for kind in kinds if NEEDS[kind] <= own and (
        kind != "MultiTracker" or found.node.name.endswith(kind))), None)


def main() -> None:
    module, name, kinds = read(sys.argv[1]), sys.argv[2], sys.argv[3].split(",")
    own = [Found(module, node) for node in module.body
           if isinstance(node, ast.ClassDef)]
    # A base class that is only imported, such as got10k's Tracker, comes last.
    name = name or next((each.node.name for kind in kinds for each in own
                         if each.node.name == kind), "")
    fitting = [each.node.name for each in own if kind_of(each, kinds)]
    bases = {base.node.name for each in own for base in ancestry(each)[1:]}
    choices = [each for each in fitting if each not in bases]
    name = name or (choices[0] if len(choices) == 1 else kinds[0])
    found = find(module, name)
    print(json.dumps({
        "class": name, "kind": (found and kind_of(found, kinds)) or kinds[0],
        "choices": choices if len(choices) > 1 and not found else [],
        **(describe(found) if found else {"defaults": {}, "open": True})}))


if __name__ == "__main__":
    main()
