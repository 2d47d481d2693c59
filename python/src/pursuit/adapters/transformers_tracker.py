"""Runs a video model of transformers that takes a box, such as SAM 2 or EdgeTAM."""

import importlib
from typing import Any, Dict, Sequence


class Tracker:
    def __init__(self, model: str = "facebook/sam2.1-hiera-tiny",
                 family: str = "Sam2Video", device: str = "") -> None:
        """The family is the start of the model's class name, such as EdgeTamVideo."""
        torch = importlib.import_module("torch")
        library = importlib.import_module("transformers")
        self.device = device or ("cuda" if torch.cuda.is_available() else "cpu")
        self.model = getattr(library, family + "Model").from_pretrained(model)
        self.model.to(self.device).eval()
        self.processor = getattr(library, family + "Processor",
                                 library.Sam2VideoProcessor).from_pretrained(model)

    def init(self, image: Any, box: Sequence[float]) -> None:
        x, y, width, height = box
        self.session = self.processor.init_video_session(inference_device=self.device)
        self.processor.add_inputs_to_inference_session(
            inference_session=self.session, frame_idx=0, obj_ids=1,
            input_boxes=[[[x, y, x + width, y + height]]],
            original_size=image.shape[:2])
        self.update(image)

    def update(self, image: Any) -> Dict[str, Any]:
        inputs = self.processor(images=image, device=self.device, return_tensors="pt")
        with importlib.import_module("torch").inference_mode():
            output = self.model(inference_session=self.session,
                                frame=inputs.pixel_values[0])
        [masks] = self.processor.post_process_masks(
            [output.pred_masks], original_sizes=inputs.original_sizes, binarize=False)
        presence = getattr(output, "object_score_logits", None)
        return {"mask": masks[0, 0] > 0, "heat": masks[0, 0].sigmoid(),
                "confidence": 1.0 if presence is None else presence.sigmoid()}
