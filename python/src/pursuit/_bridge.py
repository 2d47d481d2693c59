"""Runs a user's tracker or detector for Pursuit, in a process of its own.

It needs only NumPy, and nothing else of this package. A message is its length in four
big-endian bytes and a JSON object. A request with a width is followed by the RGB bytes.
Four zero bytes come before the first answer.
"""

import ast
import copy
import gc
import importlib
import importlib.util
import inspect
import json
import math
import os
import random
import struct
import sys
import sysconfig
import tempfile
import threading
import time
import traceback
import zlib
from typing import Any, Callable, Dict, List, Optional, Set, Tuple

Message = Dict[str, Any]
METHODS = {"Tracker": "init(image, box) and update(image)",
           "MultiTracker": "update(image)", "Detector": "detect(image)"}
# A package that is installed anew changes its first files too.
FILES_OF_A_PACKAGE = 20


class Misuse(Exception):
    """A mistake that a traceback would not explain."""


class OpenedFiles:
    """The files that the user's code reads, without those that it writes."""

    def __init__(self) -> None:
        self.home = os.getcwd()
        self.known: Set[str] = set()
        self.read: List[str] = []
        self.written: List[str] = []
        self.packages: Dict[str, int] = {}
        self.modules = set(sys.modules)
        self.system = ("/proc/", "/sys/", "/dev/", "/etc/",
                       sysconfig.get_path("stdlib") + os.sep)
        sys.addaudithook(self.hear)

    def hear(self, event: str, arguments: Tuple[Any, ...]) -> None:
        if event not in ("open", "os.rename", "os.remove", "os.listdir", "os.scandir"):
            return
        path = arguments[1 if event == "os.rename" else 0]
        if not isinstance(path, (str, bytes, os.PathLike)):
            return
        if event in ("os.listdir", "os.scandir"):
            if os.path.abspath(path) not in [self.home, *sys.path] and "importlib" \
                    not in sys._getframe(1).f_code.co_filename:
                self.note(os.fsdecode(path))
        elif event != "open" or arguments[2] & (os.O_WRONLY | os.O_RDWR):
            self.known.add(self.name(os.fsdecode(path)))
            self.written.append(self.name(os.fsdecode(path)))
        else:
            self.note(os.fsdecode(path))

    def name(self, path: str) -> str:
        return os.path.normpath(path) if os.getcwd() == self.home \
            else os.path.abspath(path)

    def note(self, path: str) -> bool:
        """Whether it is new, and the user's own."""
        name = self.name(path)
        if name in self.known or "__pycache__" in name or name.startswith("<"):
            return False
        self.known.add(name)
        head, installed, tail = name.partition("-packages" + os.sep)
        if installed:
            package = head + tail.split(os.sep)[0]
            self.packages[package] = self.packages.get(package, 0) + 1
            if self.packages[package] > FILES_OF_A_PACKAGE or "-info" in package:
                return False
        elif name.startswith(self.system):
            return False
        self.read.append(name)
        return not installed

    def news(self) -> Message:
        # A module that has a compiled copy is never opened.
        for name in [] if len(sys.modules) == len(self.modules) else [*sys.modules]:
            if name not in self.modules:
                file = getattr(sys.modules.get(name), "__dict__", {}).get("__file__")
                if isinstance(file, str) and file.endswith(".py"):
                    self.note_source(file)
        self.modules = set(sys.modules)
        news = {"read": self.read, "written": self.written}
        self.read, self.written = [], []
        return news

    def note_source(self, file: str) -> None:
        """Native code opens files unheard, so those that the source names count too."""
        self.note(file)
        if "-packages" in file or file.startswith(self.system) \
                or not os.path.isfile(file):
            return
        with open(file, "rb") as source:
            nodes = ast.walk(ast.parse(source.read()))
        for text in (node.value for node in nodes if isinstance(node, ast.Constant)):
            if isinstance(text, str) and len(text) < 300:
                for path in (text, os.path.join(os.path.dirname(file), text)):
                    if os.path.isfile(path):
                        self.note(path)


def load(path: str) -> Any:
    sys.path[0] = os.path.dirname(path)
    sys.argv = [path]
    name = os.path.splitext(os.path.basename(path))[0]
    if name in sys.modules:
        name = "pursuit_tracker"
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None:
        raise Misuse("it is no Python file")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def factory(request: Message) -> Any:
    """A file's class, or what a command of the VOT toolkit names."""
    if request["kind"] == "vot":
        command = request["source"]
        module, _, name = command.rpartition(":" if ":" in command else ".")
        found = importlib.import_module(module or name)
        return getattr(found, name) if module else \
            getattr(found, "create_tracker", None) or found.Tracker
    found = load(request["source"])
    if not hasattr(found, request["class"]):
        raise Misuse(f"it needs class {request['class']}, with "
                     + METHODS[request["kind"]])
    return getattr(found, request["class"])


def seed_all(seed: int) -> None:
    random.seed(seed)
    sys.modules["numpy"].random.seed(seed % 2 ** 32)
    if "torch" in sys.modules:
        sys.modules["torch"].manual_seed(seed)


def chances() -> Any:
    state = sys.modules["numpy"].random.get_state()
    return random.getstate(), state[1].tobytes(), state[2]


def copied(values: Dict[str, Any], shared: List[Any]) -> Dict[str, Any]:
    memo = {id(each): each for each in shared}
    copies = {}
    for name, value in values.items():
        trial = dict(memo)
        try:
            copies[name], memo = copy.deepcopy(value, trial), trial
        except Exception:
            copies[name] = value  # Such as a session, or an open file.
    return copies


def takes(function: Callable[..., Any], name: str) -> bool:
    try:
        return name in inspect.signature(function).parameters
    except (TypeError, ValueError):
        return False


def flat(value: Any) -> List[float]:
    """The numbers in any nesting of lists, arrays and tensors."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (list, tuple)):
        return [number for part in value for number in flat(part)]
    return [float(value)]


def array(value: Any) -> Any:
    tensor = hasattr(value, "detach")
    return sys.modules["numpy"].asarray(
        value.detach().float().cpu() if tensor else value).squeeze()


def runs_of(mask: Any) -> List[int]:
    numpy = sys.modules["numpy"]
    edges = numpy.flatnonzero(numpy.diff(mask.ravel() > 0.5, prepend=False))
    return [0, 0, mask.shape[1], mask.shape[0],
            *numpy.diff(edges, prepend=0, append=mask.size).tolist()]


def mask_of(runs: List[int], image: Any) -> Any:
    numpy = sys.modules["numpy"]
    x, y, width, height, *lengths = runs
    mask = numpy.zeros(image.shape[:2], bool)
    mask[y:y + height, x:x + width] = numpy.repeat(
        numpy.arange(len(lengths)) % 2, lengths).reshape(height, width)
    return mask


def rows_of(result: Any, least: int, form: str) -> List[List[Any]]:
    """Rows of numbers, of which the last may be a class in words."""
    try:
        rows = [[cell if isinstance(cell, str) else float(cell) for cell in row]
                for row in ([] if result is None else result)]
        if all(least <= len(row) <= 7 and not any(
                isinstance(cell, str) for cell in row[:least]) for row in rows):
            return rows
    except (TypeError, ValueError):
        pass
    raise Misuse(f"it gave {result!r:.200}; return rows of {form}")


def png(image: Any) -> bytes:
    def chunk(data: bytes) -> bytes:
        return struct.pack(f">I{len(data)}sI", len(data) - 4, data, zlib.crc32(data))
    head = struct.pack(">2I5B", image.shape[1], image.shape[0], 8, 2, 0, 0, 0)
    rows = zlib.compress(b"".join(b"\0" + row.tobytes() for row in image), 0)
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        map(chunk, [b"IHDR" + head, b"IDAT" + rows, b"IEND"]))


class Worker:
    """Each public method answers the request of its name."""

    def __init__(self) -> None:
        self.make: Any = None
        self.made_with: Any = None
        self.own: Any = None
        self.options: Message = {}
        self.fresh: Dict[str, Any] = {}
        self.shared: List[Any] = []
        self.seeded = False
        self.heat_map: Optional[Any] = None
        self.heat_box: Optional[Any] = None

    def prepare(self, request: Message, image: Any) -> Message:
        """Builds the object, unless the last one was built in the same way."""
        seed, arguments = request["seed"], request["arguments"]
        self.options = request
        seed_all(seed)
        self.make = self.make or factory(request)
        if self.made_with != (arguments, seed if self.seeded else None):
            self.own, self.fresh, self.shared, self.made_with = None, {}, [], None
            seed_all(seed)
            before = chances()
            given = {name: self.literal(value) if name in request["untyped"] else value
                     for name, value in arguments.items()}
            if takes(self.make, "seed"):
                given.setdefault("seed", seed)
            self.own = self.make(**given)
            self.seeded = "seed" in given or chances() != before
            self.made_with = (arguments, seed if self.seeded else None)
            torch = sys.modules.get("torch")
            self.shared = [self.own] + [each for each in gc.get_objects() if torch
                                        and issubclass(type(each), torch.nn.Module)]
            self.fresh = copied(getattr(self.own, "__dict__", {}), self.shared)
        return self.reset(request, image)

    @staticmethod
    def literal(text: str) -> Any:
        try:
            return ast.literal_eval(text)
        except (ValueError, SyntaxError):
            return text

    def reset(self, request: Message, image: Any) -> Message:
        """Each start finds the attributes as __init__ left them, networks aside."""
        if hasattr(self.own, "__dict__"):
            vars(self.own).clear()
            vars(self.own).update(copied(self.fresh, self.shared))
        seed_all(self.options["seed"])
        self.heat_map = None
        return {}

    def start(self, request: Message, image: Any) -> Message:
        box = tuple(request["box"])
        mask = mask_of(request["mask"], image) if "mask" in request else None
        if self.options["kind"] == "vot":
            region = box if mask is None or self.options["convert"] != "mask" else mask
            new: Any = (region, {})
            first = self.options["initialize_method"]
            self.call_vot(first if hasattr(self.own, first) else "initialize", image,
                          [new] if getattr(self.own, "multiobject", False) else new)
        elif self.is_got10k():
            self.own.init(self.picture(image), array(box))
        elif takes(self.own.init, "mask"):
            self.own.init(image, box, mask=mask)
        else:
            self.own.init(image, box)
        return {}

    def update(self, request: Message, image: Any) -> Message:
        if self.options["kind"] == "vot":
            result = self.call_vot(self.options["update_method"], image, None)
            result = result[0] if getattr(self.own, "multiobject", False) else result
            if isinstance(result, tuple) and isinstance(result[-1], dict):
                result = result[0], result[1].get("confidence", 1)
        else:
            result = self.own.update(self.picture(image))
        try:
            return self.estimate(result, image)
        except (TypeError, ValueError):
            raise Misuse(f"update gave {result!r:.200}; return a box x, y, w, h, "
                         "or a box and a confidence") from None

    def estimate(self, result: Any, image: Any) -> Message:
        if isinstance(result, (list, tuple)) and len(result) == 2:
            result = {"box": result[0], "confidence": result[1]}
        elif not isinstance(result, dict):
            result = {"box": result}
        if not {"box", "mask"} & set(result):
            raise ValueError
        self.heat_map, self.heat_box = result.get("heat"), result.get("heat_box")
        box, mask = result.get("box"), result.get("mask")
        if box is not None and array(box).shape == image.shape[:2]:
            box, mask = None, box
        [confidence] = flat(result.get("confidence", 1))
        answer: Message = {"confidence": confidence, "candidates": rows_of(
            result.get("candidates"), 5, "x, y, w, h, probability as candidates")}
        if box is not None:
            answer["box"] = flat(box)
            polygon = self.options["kind"] == "vot" and array(box).ndim == 2
            if len(answer["box"]) != 4 and not polygon:
                raise ValueError
        if mask is not None:
            if array(mask).shape != image.shape[:2]:
                raise Misuse(f"its mask has the shape {array(mask).shape}; give it the "
                             f"image's, which is {image.shape[:2]}")
            answer["mask"] = runs_of(array(mask))
        return answer

    def heat(self, request: Message, image: Any) -> Message:
        if self.heat_map is None:
            return {}
        values = array(self.heat_map)
        if values.ndim != 2:
            raise Misuse(f"its heat has the shape {values.shape}; give it two axes")
        step = 1 + max(values.shape) // 200
        return {"heat": values[::step, ::step].astype(float).tolist(),
                "box": [] if self.heat_box is None else flat(self.heat_box)}

    def follow(self, request: Message, image: Any) -> Message:
        finds = [request["detections"]] if "detections" in request else []
        return {"rows": rows_of(self.own.update(image, *finds), 5,
                                "id, x, y, w, h, and perhaps a score and a class")}

    def detect(self, request: Message, image: Any) -> Message:
        return {"rows": rows_of(self.own.detect(image), 5,
                                "x, y, w, h, score, and perhaps a class")}

    def is_got10k(self) -> bool:
        return any(kind.__module__.startswith("got10k.")
                   for kind in type(self.own).__mro__)

    def picture(self, image: Any) -> Any:
        return importlib.import_module("PIL.Image").fromarray(image) \
            if self.is_got10k() else image

    def call_vot(self, name: str, image: Any, new: Any) -> Any:
        """The toolkit hands over a file's path, and as much more as a method takes."""
        method = getattr(self.own, name)
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "frame.png")
            with open(path, "wb") as file:
                file.write(png(image))
            return method(*[path, new, {}][:len(inspect.signature(method).parameters)])


def end_with_parent(parent: int) -> None:
    """A tracker that hangs would never notice that Pursuit was killed."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def finite(value: Any) -> Any:
    """JSON has no NaN."""
    if isinstance(value, list):
        return [finite(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def send(answers: Any, message: Message) -> None:
    data = json.dumps({name: finite(each) for name, each in message.items()}).encode()
    answers.write(struct.pack(">i", len(data)) + data)
    answers.flush()


def serve(requests: Any, answers: Any) -> None:
    try:
        numpy = importlib.import_module("numpy")
        importlib.import_module("numpy.random")
    except ImportError:
        raise Misuse(f"{sys.executable} has no NumPy; install it, or name "
                     "another interpreter in PURSUIT_PYTHON") from None
    worker, opened = Worker(), OpenedFiles()
    while len(head := requests.read(4)) == 4:
        request, image = json.loads(requests.read(struct.unpack(">i", head)[0])), None
        if "width" in request:
            # A new array each time, because a tracker may keep the last one.
            image = numpy.empty((request["height"], request["width"], 3), numpy.uint8)
            requests.readinto(image.reshape(-1).data)
        answer = getattr(worker, request["do"])(request, image)
        send(answers, {**answer, **opened.news()})


def main() -> None:
    # The user's code, and native code below it, get other streams than ours.
    requests = os.fdopen(os.dup(0), "rb")
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    answers.write(bytes(4))
    answers.flush()
    if sys.platform == "linux":
        import fcntl
        try:
            fcntl.fcntl(requests, getattr(fcntl, "F_SETPIPE_SZ", 1031), 1 << 20)
        except OSError:
            pass  # A small pipe is only slower.
    threading.Thread(target=end_with_parent, args=[os.getppid()], daemon=True).start()
    try:
        serve(requests, answers)
        return
    except Misuse as misuse:
        text = str(misuse)
    except BaseException as error:
        own = [frame for frame in traceback.extract_tb(error.__traceback__)
               if not frame.filename.startswith(("<pursuit>", "<frozen importlib"))]
        text = "".join(["Traceback (most recent call last):\n"]
                       + traceback.format_list(own)
                       + traceback.format_exception_only(type(error), error))
    send(answers, {"error": text})
    # Pursuit ends the processes that the tracker has started, while it can find them.
    requests.read()


if __name__ == "__main__":
    main()
