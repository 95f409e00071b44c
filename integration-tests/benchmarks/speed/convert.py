"""What the peers share: LAZ to Parquet a file at a time, with all attributes and new columns."""

from collections.abc import Callable
from pathlib import Path

import laspy
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

Columns = dict[str, NDArray[np.float32]]


def convert(archive: Path, out: Path, compute: Callable[[NDArray[np.float64]], Columns]) -> None:
    out.mkdir()
    for source in sorted(archive.glob("*.laz")):
        file = laspy.read(source, laz_backend=laspy.LazBackend.LazrsParallel)
        points = np.c_[file.x, file.y, file.z]
        columns = dict(zip("xyz", points.T, strict=True))
        columns |= compute(points)
        for name in list(file.point_format.dimension_names)[3:]:
            columns[name] = np.asarray(file[name])
        pq.write_table(pa.table(columns), out / f"{source.stem}.parquet", compression="zstd")
