"""The paths of tracker files that wrap other libraries."""

import os

PYTRACKING = os.path.join(os.path.dirname(__file__), "pytracking_tracker.py")
TRANSFORMERS = os.path.join(os.path.dirname(__file__), "transformers_tracker.py")
