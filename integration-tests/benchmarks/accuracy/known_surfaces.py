"""Measures arris on generated scans with known normals, beside the best plane fit.

    python known_surfaces.py [--launcher PATH] [--seed N] [--models FOLDER_OF_OBJ]

Prints the tables under "Known surfaces" in docs/accuracy.md: with --models the table of the
models, and without it the other two. Needs numpy, pyarrow and scipy.
"""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import scenes
from numpy.random import Generator
from numpy.typing import NDArray
from scenes import Array, Scene
from scipy.spatial import KDTree

sys.path.append(str(Path(__file__).resolve().parents[1] / "delaunay"))
from meshes import Mesh

Mask = NDArray[np.bool_]

PLANE_FIT_NEIGHBORS = (8, 12, 25, 50, 100, 200, 400)
SCORED_POINTS = 10_000
NEAR_CREASE_SPACINGS = 2
TOWN_NOISE_METRES = 0.03
MODEL_POINTS = 100_000
MODEL_NOISE_PER_DIAGONAL = (0, 0.00125, 0.006)
SOLIDS: tuple[tuple[str, Callable[[Generator], Scene], float], ...] = (
    ("cube", scenes.cube, 0),
    ("cube", scenes.cube, 0.1),
    ("cube", scenes.cube, 0.3),
    ("closed cylinder", scenes.cylinder, 0.1),
    ("closed hemisphere", scenes.hemisphere, 0.1),
    ("torus", scenes.torus, 0.1),
    ("torus", scenes.torus, 1),
    ("torus in scan lines", scenes.torus_in_scan_lines, 0.02),
)


class Scan:
    """A scene with Gaussian noise on each axis, to be analyzed and scored."""

    def __init__(self, launcher: Path, scene: Scene, noise: float, rng: Generator) -> None:
        self.launcher = launcher
        self.scene = scene
        self.rng = rng
        self.points = scene.points + rng.normal(0, noise, scene.points.shape)
        self.on_surface: Mask = np.isfinite(scene.normals[:, 0])

    def analyze(self, *options: str) -> pa.Table:
        """The rows of `arris analyze`, in the order of the points."""
        with tempfile.TemporaryDirectory() as folder:
            source, out = Path(folder, "scan.parquet"), Path(folder, "out")
            pq.write_table(pa.table(dict(zip("xyz", self.points.T, strict=True))), source)
            command = [str(self.launcher), "analyze", str(source), "-o", str(out), *options]
            run = subprocess.run(command, capture_output=True, text=True, check=False)
            if run.returncode != 0:
                sys.exit(f"{self.launcher} ended with status {run.returncode}:\n{run.stderr}")
            return pq.read_table(out).sort_by("source_index")

    def errors(self, rows: pa.Table, among: Mask, *powers: int) -> str:
        """The normal error of the rows, and in brackets the least of any plane fit.

        Gives one such pair for each power: 1, the default, for the mean, and 2 for the RMS.
        """
        if not among.any():
            return ""
        scored = self.rng.permutation(np.flatnonzero(among))[:SCORED_POINTS]
        truth = self.scene.normals[scored]
        neighbors = KDTree(self.points).query(self.points[scored], max(PLANE_FIT_NEIGHBORS))[1]
        planes = [plane_normals(self.points[neighbors[:, :count]]) for count in PLANE_FIT_NEIGHBORS]
        ours = vectors(rows, "normal")[scored]
        return " / ".join(
            f"{mean_angle(ours, truth, power):.2f}° "
            f"({min(mean_angle(plane, truth, power) for plane in planes):.2f}°)"
            for power in powers or (1,)
        )


def vectors(rows: pa.Table, prefix: str) -> Array:
    return np.stack([rows[f"{prefix}_{axis}"].to_numpy() for axis in "xyz"], axis=1).astype(float)


def plane_normals(neighborhoods: Array) -> Array:
    centered = neighborhoods - neighborhoods.mean(axis=1, keepdims=True)
    return np.asarray(np.linalg.eigh(centered.transpose(0, 2, 1) @ centered)[1][:, :, 0])


def mean_angle(normals: Array, truth: Array, power: int) -> float:
    """The power mean, in degrees, whatever the signs. A missing normal counts as 90°."""
    sine = np.linalg.norm(np.cross(normals, truth), axis=1)
    angle = np.degrees(np.arctan2(sine, np.abs((normals * truth).sum(axis=1))))
    return float((np.nan_to_num(angle, nan=90) ** power).mean() ** (1 / power))


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|" + "---|" * len(cells))


def print_generated(launcher: Path, seed: int) -> None:
    def scan(make: Callable[[Generator], Scene], noise: float) -> Scan:
        rng = np.random.default_rng(seed)
        return Scan(launcher, make(rng), noise, rng)

    town = scan(scenes.town, TOWN_NOISE_METRES)
    assert isinstance(town.scene, scenes.Town)
    town_rows = town.analyze()
    near = town.scene.crease_distance < NEAR_CREASE_SPACINGS
    print_header("Surface", "Noise", "Everywhere", "Within two spacings of a crease")
    print_row(
        f"town of {len(town.points):,} points",
        f"{100 * TOWN_NOISE_METRES:g} cm",
        town.errors(town_rows, town.on_surface),
        town.errors(town_rows, near & town.scene.on_roof),
    )
    for name, make, noise in SOLIDS:
        solid = scan(make, noise)
        rows = solid.analyze()
        near = solid.scene.crease_distance < NEAR_CREASE_SPACINGS
        everywhere = solid.errors(rows, solid.on_surface)
        print_row(name, f"{noise:g} spacings", everywhere, solid.errors(rows, near))

    print_header("Also measured", "Result")
    print_classes(town.scene, town_rows)
    print_outward("Town", town)
    print_outward("Cube, noise 0.1", scan(scenes.cube, 0.1), scenes.distance_to_cube)
    print_outward("Torus, noise 0.1", scan(scenes.torus, 0.1), scenes.distance_to_torus)
    for noise in (0, 0.2):
        print_feature_size(f"Torus, noise {noise}", scan(scenes.torus, noise))


def print_classes(town: scenes.Town, rows: pa.Table) -> None:
    shape = rows["shape"].to_numpy()
    foliage = np.isnan(town.normals[:, 0])
    near = town.crease_distance < NEAR_CREASE_SPACINGS
    sharp = (shape == "edge") | (shape == "corner")
    shares = {
        "surface points over two spacings from a crease that are `flat`": (
            shape[~foliage & ~near] == "flat"
        ),
        "foliage points that are `scatter`": shape[foliage] == "scatter",
        "points within half a spacing of a ridge or hip that are `edge` or `corner`": (
            sharp[town.ridge_distance < 0.5]
        ),
        "`edge` and `corner` points that are within two spacings of a crease": near[sharp],
    }
    for what, hits in shares.items():
        print_row(f"Town: {what}", f"{hits.mean():.1%}")


def print_outward(name: str, scan: Scan, distance: Callable[[Array], Array] | None = None) -> None:
    """The share of outward signs, and the gain from projection if the surface has a distance."""
    rows = scan.analyze("--orient", "outward", "--columns", "normal,projection")
    faces_out = (vectors(rows, "normal") * scan.scene.normals).sum(axis=1)[scan.on_surface] > 0
    print_row(f"{name}: normals that face out with `--orient outward`", f"{faces_out.mean():.2%}")
    if distance:
        left = distance(vectors(rows, "projected")).mean() / distance(scan.points).mean()
        print_row(
            f"{name}: mean distance to the surface, projected over unprojected", f"{left:.2f}"
        )


def print_feature_size(name: str, torus: Scan) -> None:
    cap = str(round(1.5 * scenes.TUBE_RADIUS))
    rows = torus.analyze("--columns", "feature-size", "--feature-cap", cap)
    error = np.abs(rows["feature_size"].to_numpy() / scenes.TUBE_RADIUS - 1)
    print_row(
        f"{name}: error of the feature size, 90th percentile", f"{np.quantile(error, 0.9):.2%}"
    )


def print_models(launcher: Path, seed: int, models: list[Path]) -> None:
    print_header("Model", *(f"Noise {100 * share:g}%" for share in MODEL_NOISE_PER_DIAGONAL))
    for path in models:
        rng = np.random.default_rng(seed)
        points, normals = Mesh(path).sample(MODEL_POINTS, rng)
        scene = Scene(points, normals, np.full(len(points), np.inf))
        diagonal = float(np.linalg.norm(np.ptp(points, axis=0)))
        scans = (Scan(launcher, scene, share * diagonal, rng) for share in MODEL_NOISE_PER_DIAGONAL)
        print_row(
            path.stem, *(scan.errors(scan.analyze(), scan.on_surface, 1, 2) for scan in scans)
        )


def main() -> None:
    parser = argparse.ArgumentParser(description="Measures arris on scans with known normals.")
    parser.add_argument("--launcher", type=Path, default=Path(__file__).parents[3] / "arris")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--models", type=Path, metavar="FOLDER_OF_OBJ")
    arguments = parser.parse_args()
    launcher = arguments.launcher.resolve()
    if arguments.models is None:
        print_generated(launcher, arguments.seed)
    elif models := sorted(arguments.models.glob("*.obj")):
        print_models(launcher, arguments.seed, models)
    else:
        parser.error(f"{arguments.models} holds no .obj file")


if __name__ == "__main__":
    main()
