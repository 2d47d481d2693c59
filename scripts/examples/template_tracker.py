"""A Python tracker that slides a grey template. Try it with

    ./pursuit track scene:clutter --tracker scripts/examples/template_tracker.py
"""

from typing import Tuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Box = Tuple[float, float, float, float]
Image = NDArray[np.uint8]

SAMPLES = 24  # Across the box.


class Tracker:
    def __init__(self, rate: float = 0.05, reach: int = 8) -> None:
        self.rate, self.reach = rate, reach  # The reach is in samples, each way.

    def init(self, image: Image, box: Box) -> None:
        self.x, self.y, self.w, self.h = box
        self.template = self.patch(image, 0)

    def update(self, image: Image) -> Tuple[Box, float]:
        region = self.patch(image, self.reach)
        windows = sliding_window_view(region, (SAMPLES, SAMPLES))
        errors = np.abs(windows - self.template).mean(axis=(2, 3))
        row, column = divmod(int(errors.argmin()), 2 * self.reach + 1)
        self.x += (column - self.reach) * self.w / SAMPLES
        self.y += (row - self.reach) * self.h / SAMPLES
        self.template += self.rate * (windows[row, column] - self.template)
        confidence = float(1 - errors.min() / (errors.mean() + 1e-9))
        return (self.x, self.y, self.w, self.h), confidence

    def patch(self, image: Image, margin: int) -> NDArray[np.float64]:
        steps = (np.arange(-margin, SAMPLES + margin) + 0.5) / SAMPLES
        rows = np.clip(self.y + self.h * steps, 0, image.shape[0] - 1).astype(int)
        columns = np.clip(self.x + self.w * steps, 0, image.shape[1] - 1).astype(int)
        return np.asarray(image[np.ix_(rows, columns)].mean(axis=2), np.float64)
