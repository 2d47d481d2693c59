"""Tests of the package against the real program, which PURSUIT names."""

import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

import numpy as np

import pursuit
import pursuit.adapters

PROGRAM = """
import sys
import numpy as np
import pursuit

STEP = float(sys.argv[1])

def shifted(box, by):
    return np.add(box, [by, 0, 0, 0])

class Base:
    def init(self, image, box):
        self.box = box

class Drift(Base):
    def __init__(self, gain: float = 1):
        super().__init__()
        self.gain = gain

    def update(self, image):
        self.box = shifted(self.box, self.gain * STEP)
        return self.box

print(pursuit.track(sys.argv[2], [8, 8, 16, 16], Drift).boxes[-1, 0])
variants = [Drift] + pursuit.sweep(Drift, gain=[0.5])
results = pursuit.compare(sys.argv[2], variants, sys.argv[3], report=False)
print(results.ranking()[0], round(results.score("Drift"), 3))
"""

PYTRACKING = {
    "tracker/still/__init__.py": """
class Still:
    def __init__(self, settings):
        self.step = settings
    def initialize(self, image, info):
        self.box = info["init_bbox"]
    def track(self, image, info):
        self.box[0] += self.step
        return {"target_bbox": self.box, "object_presence_score": 0.25}
def get_tracker_class():
    return Still
""",
    "parameter/still/slow.py": "def parameters():\n    return 3\n"}


class PackageTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.clip = self.folder / "it's a clip"
        self.clip.mkdir()
        self.truth = np.array([[8 + 2 * step, 8, 16, 16] for step in range(6)])
        for number, (x, y, w, h) in enumerate(self.truth):
            image = np.zeros((48, 64, 3), np.uint8)
            image[y:y + h, x:x + w] = 250, 40, 40
            (self.clip / f"{number}.ppm").write_bytes(
                b"P6 64 48 255\n" + image.tobytes())
        np.savetxt(self.clip / "groundtruth.txt", self.truth, "%d", ",")

    def python(self, *arguments: Any) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([sys.executable, *map(str, arguments)], text=True,
                              capture_output=True)

    def test_a_track_is_arrays_that_score_as_its_file_does(self) -> None:
        track = pursuit.track(self.clip, self.truth[0], out=self.folder / "t.csv")
        np.testing.assert_allclose(track.boxes, self.truth, atol=3)
        self.assertEqual(list(track.frames), [1, 2, 3, 4, 5, 6])
        self.assertEqual(pursuit.score(track, self.clip),
                         pursuit.score(self.folder / "t.csv", self.clip))
        self.assertAlmostEqual(pursuit.score(self.truth, self.clip)["auc"], 20 / 21)

    def test_errors_carry_the_programs_message(self) -> None:
        with self.assertRaisesRegex(pursuit.PursuitError, "'rbpf'") as caught:
            pursuit.track(self.clip, tracker="rpbf")
        self.assertEqual(caught.exception.status, 2)

    def test_a_class_of_a_main_program_runs_again_only_when_it_changes(self) -> None:
        (self.folder / "main.py").write_text(PROGRAM)
        runs = [self.python(self.folder / "main.py", step, self.clip, self.folder / "o")
                for step in (2, 2, 4)]
        self.assertEqual(runs[0].stdout, "18.0\nDrift 0.952\n", runs[0].stderr)
        self.assertIn("2 stored, 0 to do", runs[1].stderr)
        self.assertRegex(runs[2].stdout, r"^28.0\nDrift:gain=0.5 0.[0-6]")

    def test_the_example_gives_a_table_and_a_plot(self) -> None:
        out = self.folder / "out"
        example = Path(__file__).parents[2] / "scripts/examples/sweep_python.py"
        done = self.python(example, self.clip, out, "acpf")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual((out / "paired.tex").read_text().count("too few"), 4)
        results = pursuit.load(out)
        self.assertEqual(results.score("acpf"), results.score("acpf", self.clip.name))
        self.assertIn("template_tracker:rate=0.1:reach=8", results._repr_html_())
        self.assertIn("acpf [", pursuit.figure(results, "precision")._repr_svg_())

    def test_an_interrupt_stops_the_program(self) -> None:
        (self.folder / "slow.py").write_text(
            "import os, time\nclass Tracker:\n    def init(self, image, box):\n"
            "        print(os.getppid(), flush=True)\n        time.sleep(99)\n")
        code = ("import pursuit, signal, sys\n"
                "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
                "pursuit.track(sys.argv[1], tracker=sys.argv[2])")
        with subprocess.Popen(
                [sys.executable, "-c", code, self.clip, self.folder / "slow.py"],
                stderr=subprocess.PIPE, text=True) as caller:
            java = next(int(line) for line in caller.stderr or ()
                        if line.strip().isdigit())
            caller.send_signal(signal.SIGINT)
            self.assertIn("KeyboardInterrupt", caller.communicate(timeout=60)[1])
        self.assertRaises(ProcessLookupError, os.kill, java, 0)

    def test_the_pytracking_adapter_on_a_package_of_that_layout(self) -> None:
        for name, text in PYTRACKING.items():
            file = self.folder / "pytracking" / name
            file.parent.mkdir(parents=True)
            file.write_text(text)
        track = pursuit.track(
            self.clip, tracker=pursuit.adapters.PYTRACKING,
            parameters={"name": "still", "settings": "slow", "folder": self.folder})
        self.assertEqual((track.boxes[-1, 0], track.confidence[-1]), (23, 0.25))
