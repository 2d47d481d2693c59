"""Pursuit from Python. Each function runs the program, and reads what it has written.

Further keyword arguments are the command's options: `seed=3` is `--seed 3`.
"""

import json
import os
import tempfile
from typing import Any, Dict, Iterable, Mapping, Optional

from ._command import Path, PursuitError, options_of, run
from ._results import Figure, Results, Table, Track
from ._trackers import Tracker, sweep, variant

__all__ = ["Figure", "PursuitError", "Results", "Table", "Track", "compare", "figure",
           "load", "score", "sweep", "track", "variant"]


def track(path: Path, box: Any = None, tracker: Optional[Tracker] = None, *,
          boxes: Iterable[Any] = (), parameters: Optional[Mapping[str, Any]] = None,
          out: Optional[Path] = None, **options: Any) -> Track:
    """Follows the targets that start at `box` or `boxes`, which are x, y, w, h."""
    starts = [",".join(repr(float(value)) for value in each)
              for each in ([] if box is None else [box]) + list(boxes)]
    with tempfile.TemporaryDirectory() as folder:
        file = out or os.path.join(folder, "track.csv")
        run("track", [path], [f"--box={start}" for start in starts] + options_of(
            tracker=None if tracker is None else variant(tracker), set=parameters,
            out=file, format="csv", **options))
        return Track(file)


def compare(path: Any, trackers: Iterable[Tracker] = (), out: Optional[Path] = None, *,
            imports: Optional[Mapping[str, Path]] = None,
            parameters: Optional[Mapping[str, Any]] = None,
            protocol: Optional[str] = None, baseline: Optional[Tracker] = None,
            report: bool = True, **options: Any) -> Results:
    """Runs trackers on one or several data sets. With `out`, stored runs are reused."""
    scratch = None if out else tempfile.TemporaryDirectory()
    folder = scratch.name if scratch else out or ""
    named = [trackers] if isinstance(trackers, (str, type)) else trackers
    results = Results(folder, protocol, baseline, scratch)
    run("compare", [path] if isinstance(path, (str, os.PathLike)) else path,
        [f"--trackers={variant(each)}" for each in named] + options_of(
            out=folder, set=parameters, protocol=protocol, baseline=results.baseline,
            no_report=not (report and out), **{"import": imports}, **options))
    return results


def load(folder: Path, protocol: Optional[str] = None,
         baseline: Optional[Tracker] = None) -> Results:
    """Opens a result folder, and runs nothing."""
    results = Results(folder, protocol, baseline)
    results.table()
    return results


def score(result: Any, truth: Path, **options: Any) -> Dict[str, Any]:
    """Scores a result file, a folder of them, a `Track` or an N x 4 array of boxes."""
    with tempfile.TemporaryDirectory() as folder:
        if not isinstance(result, (str, os.PathLike)):
            text = result.csv if isinstance(result, Track) else Track.csv_of(result)
            result = os.path.join(folder, "track.csv")
            with open(result, "w", encoding="utf-8") as file:
                file.write(text)
        return dict(json.loads(
            run("score", [result, truth], options_of(json=True, **options))))


def figure(results: Any, kind: str = "success", out: Optional[Path] = None,
           **options: Any) -> Figure:
    """A plot of some `Results`, or of a result folder."""
    own = results if isinstance(results, Results) else Results(results)
    return own.figure(kind, out, **options)
