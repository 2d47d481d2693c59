"""A Python detector on a DETR from huggingface.co. It needs transformers and timm.

    pursuit track street.mp4 --find person --detector detr_detector.py
"""

import importlib
from typing import Any, List


class Detector:
    def __init__(self, model: str = "facebook/detr-resnet-50") -> None:
        self.pipeline = importlib.import_module("transformers").pipeline(
            "object-detection", model=model)

    def detect(self, image: Any) -> List[List[Any]]:
        picture = importlib.import_module("PIL.Image").fromarray(image)
        return [[box["xmin"], box["ymin"], box["xmax"] - box["xmin"],
                 box["ymax"] - box["ymin"], find["score"], find["label"]]
                for find in self.pipeline(picture, threshold=0.3)
                for box in [find["box"]]]
