"""Prints digests of what laspy reads, for the Java tests to compare the reader with.

    python laspy_digests.py DATA_FOLDER > ../resources/dev/arris/io/samples.tsv

A line has a file's path in the folder, its number of points, a digest of its raw records, a number
of columns, and a digest of those columns' names and values. `Digest.java` computes the same.
Files that laspy cannot read in full have the word "refused" in place of all that.
"""

import hashlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import laspy  # type: ignore[import-untyped, import-not-found, unused-ignore]
import laszip  # type: ignore[import-untyped, import-not-found, unused-ignore]
import numpy as np
from numpy.typing import NDArray

DIGITS = 16
UNDESCRIBED = "ExtraBytes"


def columns(las: laspy.LasData) -> Iterator[tuple[str, NDArray[Any]]]:
    """Gives x, y, z and each named field in order, with a column for each element of an array."""
    for name in ["x", "y", "z", *list(las.point_format.dimension_names)[3:]]:
        values = np.asarray(las[name])
        if name == UNDESCRIBED:
            continue
        if values.ndim == 1:
            yield name, values
        else:
            yield from ((f"{name}_{i}", element) for i, element in enumerate(values.T))


def digests(las: laspy.LasData) -> str:
    """The part of a line that follows the path."""
    records = hashlib.sha256(las.points.array.tobytes()).hexdigest()[:DIGITS]
    named = list(columns(las))
    values = hashlib.sha256()
    for name, column in named:
        values.update(name.encode())
        if column.dtype.kind == "f":
            values.update(np.where(np.isnan(column), np.nan, column).astype("<f8").tobytes())
        else:
            values.update(column.astype("<i8").tobytes())
    return f"{len(las.points)}\t{records}\t{len(named)}\t{values.hexdigest()[:DIGITS]}"


def describe(path: Path) -> str:
    """Uses LASzip, since lazrs fails on the earliest files."""
    try:
        with laspy.open(path, laz_backend=laspy.LazBackend.Laszip) as reader:
            promised = reader.header.point_count
            las = reader.read()
    except (laspy.LaspyException, laszip.LaszipError) as error:
        print(f"{path}: {error}", file=sys.stderr)
        return "refused"
    return digests(las) if len(las.points) == promised else "refused"


def main() -> None:
    folder = Path(sys.argv[1])
    for path in sorted(folder.rglob("*.la[sz]")):
        print(f"{path.relative_to(folder)}\t{describe(path)}")


if __name__ == "__main__":
    main()
