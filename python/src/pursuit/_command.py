"""Runs the program."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from typing import Any, Iterable, List, Mapping, Union

Path = Union[str, "os.PathLike[str]"]
# In seconds: the time that it gets to keep its work after Ctrl-C.
GRACE = 10


class PursuitError(Exception):
    """The program's own message. The status is 2 for wrong input, and otherwise 1."""

    def __init__(self, message: str, status: int = 2) -> None:
        super().__init__(message)
        self.status = status


def program() -> str:
    given = os.path.expanduser(os.environ.get("PURSUIT") or "pursuit")
    places = [given, os.path.join(given, "pursuit"),
              os.path.join(given, "bin", "pursuit")]
    for place in places:
        if found := shutil.which(place):
            return os.path.abspath(found)
    raise PursuitError(f"there is no program at '{given}'; put Pursuit's launcher on "
                       "the PATH, or name it in the variable PURSUIT")


def text_of(value: Any) -> str:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, (list, tuple)):
        return ",".join(map(text_of, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def options_of(**options: Any) -> List[str]:
    """A mapping, or a list of lists, repeats its option. `from_` is `--from`."""
    words = []
    for name, value in options.items():
        option = "--" + name.rstrip("_").replace("_", "-")
        if isinstance(value, Mapping):
            words += [f"{option}={key}={text_of(each)}" for key, each in value.items()]
        elif value is True:
            words.append(option)
        elif isinstance(value, list) and any(isinstance(each, (list, tuple))
                                             for each in value):
            words += [f"{option}={text_of(each)}" for each in value]
        elif value is not None and value is not False:
            words.append(f"{option}={text_of(value)}")
    return words


def run(command: str, paths: Iterable[Path], options: List[str]) -> str:
    """Gives its output. Its progress and messages go to sys.stderr as they come."""
    # A path that starts with a dash would be taken for an option.
    inputs = [os.path.join(os.curdir, path) if path.startswith("-") else path
              for path in [os.fspath(each) for each in paths]]
    with tempfile.TemporaryFile() as output, subprocess.Popen(
            [program(), command, *inputs, *options], stdin=subprocess.DEVNULL,
            stdout=output, stderr=subprocess.PIPE, encoding="utf-8", errors="replace",
            env={"PURSUIT_PYTHON": sys.executable, **os.environ}) as process:
        lines = []
        try:
            for line in process.stderr or ():
                lines.append(line)
                print(line, end="", file=sys.stderr, flush=True)
            process.wait()
        finally:
            stop(process)
        if process.returncode != 0:
            first = next((i for i, line in enumerate(lines)
                          if line.startswith("pursuit: ") or " failed on " in line), 0)
            raise PursuitError("".join(lines[first:]).strip().removeprefix("pursuit: "),
                               process.returncode)
        output.seek(0)
        return output.read().decode()


def stop(process: "subprocess.Popen[str]") -> None:
    """A notebook's interrupt reaches only Python, so it is passed on."""
    if process.poll() is None:
        process.send_signal(signal.SIGTERM)
        try:
            process.wait(GRACE)
        except subprocess.TimeoutExpired:
            process.kill()
