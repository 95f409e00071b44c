"""The usual way to eigenvalue features without arris: per file, with laspy, pgeof and pyarrow.

python eigen_peer.py ARCHIVE OUT    LAZ to Parquet, with all attributes

The tests do not install pgeof. Add it with `pip install pgeof==0.3.4`.
"""

import sys
from pathlib import Path

import numpy as np
import pgeof
from convert import Columns, convert
from measure import NEIGHBORS
from numpy.typing import NDArray

# Where pgeof puts the eight features that are no normal. arris writes ten, and defines the first
# three alike.
FEATURES = {
    "linearity": 0,
    "planarity": 1,
    "scattering": 2,
    "verticality": 3,
    "length": 7,
    "surface": 8,
    "volume": 9,
    "curvature": 10,
}


def features(points: NDArray[np.float64]) -> Columns:
    # pgeof searches in single precision, which holds map coordinates only from a nearby origin.
    local = (points - points[0]).astype(np.float32)
    neighbors, _ = pgeof.knn_search(local, local, NEIGHBORS)
    starts = NEIGHBORS * np.arange(len(local) + 1, dtype=np.uint32)
    values = pgeof.compute_features(local, neighbors.ravel(), starts)
    return {name: values[:, place] for name, place in FEATURES.items()}


if __name__ == "__main__":
    convert(Path(sys.argv[1]), Path(sys.argv[2]), features)
