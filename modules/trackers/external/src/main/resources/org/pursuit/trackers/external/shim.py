"""Runs a user's Tracker for Pursuit. Its arguments are the file and a seed.

Numbers are big-endian. A request is the width, the height, a box (NaN after the first
frame) and the RGB bytes. An answer is the length of an error's text and that text; or
0, a box and a confidence. Four zero bytes and an answer say that the file is loaded.
"""

import importlib.util
import math
import os
import random
import struct
import sys
import threading
import time
import traceback
from typing import Any, BinaryIO, List

REQUEST = struct.Struct(">ii4d")
ANSWER = struct.Struct(">i5d")
NO_BOX = [math.nan] * 5


class Misuse(Exception):
    """A mistake that a traceback would not explain."""


def end_with_parent(parent: int) -> None:
    """A tracker that hangs would never notice that Pursuit was killed."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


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
    if not hasattr(module, "Tracker"):
        raise Misuse("it needs class Tracker, with init(image, box) and update(image)")
    return module.Tracker


def flat(value: Any) -> List[float]:
    """The numbers in any nesting of lists, arrays and tensors."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (list, tuple)):
        return [number for part in value for number in flat(part)]
    return [float(value)]


def box_and_confidence(result: Any) -> List[float]:
    pair = isinstance(result, (list, tuple)) and len(result) == 2
    try:
        box, confidence = result if pair else (result, 1)
        numbers = NO_BOX if box is None else flat(box) + flat(confidence)
        if len(numbers) == 5 and (box is None or len(flat(box)) == 4):
            return numbers
    except (TypeError, ValueError):
        pass
    raise Misuse(f"update gave {result!r:.200}; return a box x, y, w, h, "
                 "or a box and a confidence")


def serve(requests: Any, answers: BinaryIO, path: str, seed: int) -> None:
    try:
        import numpy
    except ImportError:
        raise Misuse(f"{sys.executable} has no NumPy; install it, or name "
                     "another interpreter in PURSUIT_PYTHON")
    random.seed(seed)
    numpy.random.seed(seed)
    make = load(path)
    tracker, used = make(), False
    answer = NO_BOX
    while True:
        answers.write(ANSWER.pack(0, *answer))
        answers.flush()
        head = requests.read(REQUEST.size)
        if len(head) < REQUEST.size:
            return
        width, height, *box = REQUEST.unpack(head)
        # A new array each time, because a tracker may keep the last one.
        image = numpy.empty((height, width, 3), numpy.uint8)
        requests.readinto(image.reshape(-1).data)
        if math.isnan(box[0]):
            answer = box_and_confidence(tracker.update(image))
        else:
            if used:
                # Each start gets a new tracker and the same chances, in one process.
                random.seed(seed)
                numpy.random.seed(seed)
                tracker = make()
            used, answer = True, NO_BOX
            tracker.init(image, tuple(box))


def main() -> None:
    # The user's code, and native code below it, get other streams than ours.
    requests = os.fdopen(os.dup(0), "rb")
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    answers.write(bytes(4))
    if sys.platform == "linux":
        import fcntl
        try:
            fcntl.fcntl(requests, getattr(fcntl, "F_SETPIPE_SZ", 1031), 1 << 20)
        except OSError:
            pass  # A small pipe is only slower.
    threading.Thread(target=end_with_parent, args=[os.getppid()], daemon=True).start()
    try:
        serve(requests, answers, sys.argv[1], int(sys.argv[2]))
        return
    except Misuse as misuse:
        text = str(misuse)
    except BaseException as error:
        own = [frame for frame in traceback.extract_tb(error.__traceback__)
               if not frame.filename.startswith(("<pursuit>", "<frozen importlib"))]
        text = "".join(["Traceback (most recent call last):\n"]
                       + traceback.format_list(own)
                       + traceback.format_exception_only(type(error), error))
    data = text.encode("utf-8", "replace")
    answers.write(struct.pack(">i", len(data)) + data)
    answers.flush()
    # Pursuit ends the processes that the tracker has started, while it can find them.
    requests.read()


main()
