"""What the program gives back, as arrays, tables and plots."""

import csv
import html
import importlib
import importlib.util
import io
import json
import math
import os
import tempfile
from typing import Any, Dict, List, Optional

import numpy as np
from numpy.typing import NDArray

from ._command import Path, PursuitError, options_of, run
from ._trackers import Tracker, name_of


class Table:
    """Rows under named columns. `table["auc"]` is a column as an array."""

    def __init__(self, columns: List[str], rows: List[List[Any]],
                 caption: str = "") -> None:
        self.columns, self.caption = columns, caption
        self.rows = [[math.nan if cell is None else cell for cell in row]
                     for row in rows]

    def __getitem__(self, column: str) -> NDArray[Any]:
        if column not in self.columns:
            raise KeyError(f"{column} is none of {', '.join(self.columns)}")
        return np.array([row[self.columns.index(column)] for row in self.rows])

    def __len__(self) -> int:
        return len(self.rows)

    def as_frame(self) -> Any:
        """A data frame if pandas is installed, and otherwise this table."""
        if importlib.util.find_spec("pandas") is None:
            return self
        frame = importlib.import_module("pandas").DataFrame(self.rows,
                                                            columns=self.columns)
        frame.attrs["caption"] = self.caption
        return frame

    def _cells(self) -> List[List[str]]:
        return [self.columns] + [
            [f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in row]
            for row in self.rows]

    def __repr__(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in cells)

    def _repr_html_(self) -> str:
        rows = "".join("<tr>" + "".join(f"<td>{html.escape(cell)}</td>" for cell in row)
                       + "</tr>" for row in self._cells())
        return f"<table>{rows}</table><p>{html.escape(self.caption)}</p>"


class Track:
    """A row for each target in each frame. Frames count from 1, and pixels from 0."""

    def __init__(self, file: Path) -> None:
        with open(file, encoding="utf-8", newline="") as source:
            self.csv = source.read()
        columns, *rows = csv.reader(io.StringIO(self.csv))
        self._table = Table(columns, [
            [cell if name in ("name", "class", "outline") else
             int(cell) if name in ("frame", "id", "visible") else float(cell or "nan")
             for name, cell in zip(columns, row)] for row in rows])
        self.boxes: NDArray[np.float64] = np.stack(
            [self[side] for side in "xywh"], axis=1)
        self.frames = self["frame"]
        self.ids = self["id"]
        self.visible = self["visible"] == 1
        self.confidence = self["confidence"]

    @staticmethod
    def csv_of(boxes: Any) -> str:
        rows = np.asarray(boxes, float)
        if rows.ndim != 2 or rows.shape[1] != 4:
            raise PursuitError(f"the boxes have the shape {rows.shape}; give N x 4")
        return "frame,id,x,y,w,h,visible,confidence\n" + "".join(
            f"{frame},1,{','.join(map(repr, row))},{int(math.isfinite(sum(row)))},1\n"
            for frame, row in enumerate(rows.tolist(), 1))

    def __getitem__(self, column: str) -> NDArray[Any]:
        return self._table[column]

    def __len__(self) -> int:
        return len(self._table)

    def __repr__(self) -> str:
        return f"<Track of {len(set(self.ids))} targets in {len(self)} rows>"

    def table(self) -> Any:
        return self._table.as_frame()


class Figure:
    """A plot. A notebook shows it."""

    def __init__(self, results: "Results", options: List[str]) -> None:
        self._results, self._options = results, options

    def save(self, file: Path) -> None:
        run("figure", [self._results.folder], self._options + options_of(out=file))

    def _repr_svg_(self) -> str:
        with tempfile.TemporaryDirectory() as folder:
            self.save(os.path.join(folder, "plot.svg"))
            with open(os.path.join(folder, "plot.svg"), encoding="utf-8") as file:
                return file.read()


class Results:
    """A result folder. Each table is read once."""

    def __init__(self, folder: Path, protocol: Optional[str] = None,
                 baseline: Optional[Tracker] = None, scratch: Any = None) -> None:
        self.folder, self.protocol = os.path.abspath(folder), protocol
        self.baseline = None if baseline is None else name_of(baseline)
        # A temporary folder lasts as long as this object.
        self._scratch = scratch
        self._tables: Dict[str, Table] = {}

    def table(self, kind: str = "ranking") -> Any:
        """Also paired, sequences, attributes, runs, confidence or a protocol's name."""
        return self._table(kind).as_frame()

    def save_table(self, file: Path, kind: str = "ranking", **options: Any) -> None:
        self._run_table(kind, out=file, **options)

    def ranking(self) -> List[str]:
        return [str(name) for name in self._table("ranking")["tracker"]]

    def score(self, tracker: Tracker, sequence: Optional[str] = None) -> float:
        """The score that ranks, over all sequences or on one."""
        if sequence is None:
            return float(self._row("ranking", "tracker", name_of(tracker))[2])
        self._row("ranking", "tracker", name_of(tracker))
        column = self._table("sequences").columns.index(name_of(tracker), 2)
        return float(self._row("sequences", "sequence", sequence)[column])

    def figure(self, kind: str = "success", out: Optional[Path] = None,
               **options: Any) -> Figure:
        figure = Figure(self, options_of(kind=kind, protocol=self.protocol, **options))
        if out is not None:
            figure.save(out)
        return figure

    def _row(self, kind: str, column: str, name: str) -> List[Any]:
        names = list(self._table(kind)[column])
        if name not in names:
            raise PursuitError(f"there is no {column} '{name}'; choose one of "
                               + ", ".join(names))
        return self._table(kind).rows[names.index(name)]

    def _table(self, kind: str) -> Table:
        if kind not in self._tables:
            self._tables[kind] = Table(**json.loads(self._run_table(kind, json=True)))
        return self._tables[kind]

    def _run_table(self, kind: str, **options: Any) -> str:
        return run("table", [self.folder], options_of(
            kind=kind, protocol=self.protocol, baseline=self.baseline, **options))

    def __repr__(self) -> str:
        return repr(self._table("ranking"))

    def _repr_html_(self) -> str:
        return self._table("ranking")._repr_html_()
