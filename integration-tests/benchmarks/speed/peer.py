"""The usual way without arris: a plane fit per file, with laspy, Open3D and pyarrow.

python peer.py ARCHIVE OUT    LAZ to Parquet, with all attributes
python peer.py ARCHIVE        prints the CPU microseconds per point of the plane fit alone
"""

import sys
import time
from pathlib import Path

import laspy
import numpy as np
import open3d
from convert import Columns, convert
from measure import NEIGHBORS
from numpy.typing import NDArray


def plane_fit(points: NDArray[np.float64]) -> NDArray[np.float32]:
    cloud = open3d.geometry.PointCloud(open3d.utility.Vector3dVector(points - points[0]))
    cloud.estimate_normals(open3d.geometry.KDTreeSearchParamKNN(NEIGHBORS))
    return np.asarray(cloud.normals, dtype=np.float32)


def normals(points: NDArray[np.float64]) -> Columns:
    return dict(zip(("normal_x", "normal_y", "normal_z"), plane_fit(points).T, strict=True))


def main() -> None:
    archive = Path(sys.argv[1])
    if len(sys.argv) > 2:
        convert(archive, Path(sys.argv[2]), normals)
        return
    sources = sorted(archive.glob("*.laz"))
    points = np.vstack([np.c_[file.x, file.y, file.z] for file in map(laspy.read, sources)])
    times = []
    for _ in range(3):
        start = time.process_time()
        plane_fit(points)
        times.append(time.process_time() - start)
    print(f"{1e6 * min(times) / len(points):.2f}")


if __name__ == "__main__":
    main()
