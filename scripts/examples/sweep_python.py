"""Sweeps a Python tracker, and compares it with others.

    python scripts/examples/sweep_python.py DATASET OUT [TRACKER...]
"""

import sys
from pathlib import Path

import pursuit

data, out, *others = sys.argv[1:]
peers = others or ["pursuit-net", "csrt"]
mine = pursuit.sweep(Path(__file__).with_name("template_tracker.py"),
                     rate=[0.01, 0.1], reach=[4, 8])

results = pursuit.compare(data, mine + peers, out, baseline=peers[-1], report=False)
results.save_table(f"{out}/paired.tex", "paired")
results.figure("success", out=f"{out}/success.svg")
print(results)
