"""A Python tracker that matches the features of a network from huggingface.co.

It needs torch and timm.
"""

import importlib
from typing import Any, Dict, Sequence

torch: Any = importlib.import_module("torch")
timm: Any = importlib.import_module("timm")

SIDE = 64  # The box's pixels in the network's input.
STRIDE = 4


class Tracker:
    def __init__(self, model: str = "resnet18.a1_in1k", search: int = 2) -> None:
        self.search = search  # In sides of the box.
        self.network = timm.create_model(model, pretrained=True, features_only=True,
                                         out_indices=[1]).eval()

    def init(self, image: Any, box: Sequence[float]) -> None:
        self.x, self.y, self.w, self.h = box
        margin = (self.search - 1) * SIDE // STRIDE // 2
        whole = self.features(image)
        self.template = whole[..., margin:-margin, margin:-margin]

    def update(self, image: Any) -> Dict[str, Any]:
        scores = torch.conv2d(self.features(image), self.template)[0, 0]
        scores /= self.template.square().sum()
        span = self.search - 1
        searched = (self.x + self.w * (1 - span) / 2, self.y + self.h * (1 - span) / 2,
                    span * self.w, span * self.h)
        row, column = divmod(int(scores.argmax()), len(scores))
        self.x += (column - len(scores) // 2) * STRIDE * self.w / SIDE
        self.y += (row - len(scores) // 2) * STRIDE * self.h / SIDE
        return {"box": (self.x, self.y, self.w, self.h), "heat": scores,
                "heat_box": searched, "confidence": scores.max().clamp(0, 1)}

    def features(self, image: Any) -> Any:
        steps = (torch.arange(self.search * SIDE) + 0.5) / SIDE - (self.search - 1) / 2
        rows = (self.y + self.h * steps).long().clamp(0, image.shape[0] - 1)
        columns = (self.x + self.w * steps).long().clamp(0, image.shape[1] - 1)
        patch = torch.from_numpy(image)[rows][:, columns].permute(2, 0, 1)[None]
        with torch.no_grad():
            [maps] = self.network((patch / 255 - 0.45) / 0.225)
        return torch.nn.functional.normalize(maps - maps.mean((2, 3), keepdim=True))
