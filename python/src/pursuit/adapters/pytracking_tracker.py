"""Runs a tracker of pytracking, such as name=dimp and settings=dimp50.

Gradients stay on, because DiMP and ATOM learn while they track.
"""

import importlib
import sys
from typing import Any, Dict, Sequence


class Tracker:
    def __init__(self, name: str = "dimp", settings: str = "dimp50",
                 folder: str = "") -> None:
        """The folder is pytracking's clone, unless Python finds that anyway."""
        sys.path[:0] = [folder] if folder else []
        self.kind = importlib.import_module(
            f"pytracking.tracker.{name}").get_tracker_class()
        self.settings = importlib.import_module(
            f"pytracking.parameter.{name}.{settings}").parameters()

    def init(self, image: Any, box: Sequence[float]) -> None:
        self.inner = self.kind(self.settings)
        self.previous = self.inner.initialize(image, {"init_bbox": list(box)}) or {}

    def update(self, image: Any) -> Dict[str, Any]:
        self.previous = self.inner.track(image, {"previous_output": self.previous})
        return {"box": self.previous["target_bbox"],
                "confidence": self.previous.get("object_presence_score", 1.0)}
