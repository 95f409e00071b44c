"""Compresses generated points with lazrs and LASzip into the small LAZ files of the Java tests.

    python laz_fixtures.py ../resources/dev/arris/io

The points are made to reach every branch of the format. `fixtures.tsv` gets the digests of the
points as they were before compression.
"""

import datetime
import io
import struct
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import laspy  # type: ignore[import-untyped, import-not-found, unused-ignore]
import lazrs  # type: ignore[import-untyped, import-not-found, unused-ignore]
import numpy as np
from laspy_digests import digests
from numpy.typing import NDArray

POINTS = 300
CHUNK_POINTS = 110
VARIABLE = 0xFFFFFFFF
TABLE_POINTER = 8


def mixed(rng: np.random.Generator, count: int, bits: int, repeats: float) -> NDArray[np.int64]:
    """Numbers of up to `bits` bits that repeat, creep and now and then leap."""
    sizes = np.where(rng.random(count) < 0.1, rng.integers(1, bits + 1, count), min(bits, 3))
    steps = rng.integers(-(1 << (sizes - 1)), 1 << (sizes - 1))
    walk: NDArray[np.int64] = np.cumsum(np.where(rng.random(count) < repeats, 0, steps))
    return (walk + rng.integers(1 << bits)) & ((1 << bits) - 1)


def times(rng: np.random.Generator, count: int) -> NDArray[np.float64]:
    """Five interleaved flight lines, whose steps are all kinds of multiples of a usual one."""
    clocks = [int(np.float64(1e5 * (line + 1)).view(np.int64)) for line in range(5)]
    multiples = [0, 0, 1, 1, 1, 1, 1, 2, 9, 10, 49, 50, 499, 500, 509, 900, 0.1, -1, -9, -10, -40]
    bits: list[int] = []
    line = 0
    while len(bits) < count:
        line = int(rng.integers(5)) if rng.random() < 0.15 else line
        multiple = rng.choice(multiples)
        for _ in range(5 if rng.random() < 0.1 else 1):
            clocks[line] += int(multiple * 1000)
            bits.append(clocks[line])
    return np.array(bits[:count], dtype=np.int64).view(np.float64)


def blank(point_format: int, count: int, version: str | None = None) -> laspy.LasData:
    header = laspy.LasHeader(point_format=point_format, version=version)
    header.creation_date = datetime.date(2000, 1, 1)
    header.scales = np.array([0.001, 0.01, 0.0025])
    header.offsets = np.array([500000.0, 5400000.0, -30.0])
    return laspy.LasData(header, laspy.ScaleAwarePointRecord.zeros(count, header=header))


def wild(point_format: int, count: int = POINTS, version: str | None = None) -> laspy.LasData:
    """Points in which every field varies. Their x, y and z are the same in every format."""
    rng = np.random.default_rng(1)
    las = blank(point_format, count, version)
    las.add_extra_dims(
        [
            laspy.ExtraBytesParams("height", "i2", scales=np.array([0.5]), offsets=np.array([7.0])),
            laspy.ExtraBytesParams("unused", "u1"),
        ]
    )
    raw = las.points.array
    for name in raw.dtype.names:
        size = raw.dtype[name].itemsize
        repeats = 0.1 if name in ("X", "Y", "Z", "intensity") else 0.6
        if size < 8 and name != "unused":
            raw[name] = (
                mixed(rng, count, 8 * size, repeats).astype(f"u{size}").view(raw.dtype[name])
            )
    raw["X"][count // 2 :] ^= np.int32(-(2**31))
    if "gps_time" in raw.dtype.names:
        raw["gps_time"] = times(rng, count)
    if "red" in raw.dtype.names:
        gray = rng.random(count) < 0.2
        raw["green"][gray] = raw["blue"][gray] = raw["red"][gray]
    if "wavepacket_offset" in raw.dtype.names:
        kinds = rng.choice(4, count, p=[0.3, 0.3, 0.3, 0.1])
        raw["wavepacket_size"] &= 0xFFFF
        sizes = np.roll(raw["wavepacket_size"], 1)
        steps = np.broadcast_arrays(0, sizes, rng.integers(-99, 999, count), 1 << 40)
        raw["wavepacket_offset"] = (1 << 41) + np.cumsum(np.choose(kinds, steps))
    return las


def every_return(point_format: int) -> laspy.LasData:
    """Each pair of return number and number of returns, possible or not, several times over."""
    rng = np.random.default_rng(2)
    pairs = np.concatenate([rng.permutation(256 if point_format > 5 else 64) for _ in range(4)])
    las = blank(point_format, len(pairs))
    las.points.array["bit_fields"] = pairs
    las.X = np.cumsum(rng.integers(0, 64, len(pairs)))
    las.Z = las.intensity = rng.integers(0, 8, len(pairs))
    return las


def steady(point_format: int, *constant: str) -> laspy.LasData:
    """Points with fields that never change, whose layers are therefore empty."""
    las = wild(point_format)
    raw = las.points.array
    for name in constant or raw.dtype.names[2:]:
        raw[name] = raw[name][0]
    return las


def long_grid(point_format: int) -> laspy.LasData:
    """A chunk so long that the models halve their counts, and so regular that it stays small."""
    index = np.arange(45_000)
    las = blank(point_format, len(index))
    las.X, las.Y, las.Z = index % 300 * 25, index // 300, index // 7 % 2
    las.gps_time = 1e5 + index / 1024
    return las


def with_laszip(las: laspy.LasData) -> bytes:
    out = io.BytesIO()
    las.write(out, do_compress=True, laz_backend=laspy.LazBackend.Laszip)
    return out.getvalue()


def with_lazrs(las: laspy.LasData, chunks: int | list[int], item_version: int = 0) -> bytes:
    """Chunks of one size, or of the listed sizes. laspy offers neither, nor other item versions."""
    usual = io.BytesIO()
    las.write(usual, do_compress=True, laz_backend=laspy.LazBackend.Lazrs)
    (points_start,) = struct.unpack_from("<I", usual.getvalue(), 96)
    head = bytearray(usual.getvalue()[:points_start])
    record = laszip_record(head)
    struct.pack_into("<I", head, record + 12, chunks if isinstance(chunks, int) else VARIABLE)
    if item_version:
        for at in range(record + 38, len(head), 6):
            struct.pack_into("<H", head, at, item_version)
    out = io.BytesIO()
    out.write(head)
    compressor = lazrs.LasZipCompressor(out, lazrs.LazVlr(bytes(head[record:])))
    raw: NDArray[Any] = las.points.array
    if isinstance(chunks, int):
        compressor.compress_many(raw.tobytes())
    else:
        compressor.compress_chunks([part.tobytes() for part in np.split(raw, np.cumsum(chunks))])
    compressor.done()
    return out.getvalue()


def laszip_record(file: bytearray) -> int:
    """Where the body of the LASzip record starts."""
    return file.index(b"laszip encoded") + 52


def unchunked(one_chunk: bytes) -> bytes:
    """The earliest layout, which no writer offers now: the one chunk, with no table."""
    file = bytearray(one_chunk)
    (start,) = struct.unpack_from("<I", file, 96)
    (table,) = struct.unpack_from("<q", file, start)
    struct.pack_into("<H", file, laszip_record(file), 1)
    return bytes(file[:start] + file[start + TABLE_POINTER : table])


def fixtures() -> Iterator[tuple[str, laspy.LasData, bytes]]:
    for point_format in (0, 1, 2, 3, 6, 7, 8):
        las = wild(point_format)
        yield f"format-{point_format}", las, with_lazrs(las, CHUNK_POINTS)
    by_laszip = {f"format-{number}": wild(number) for number in (4, 5, 9, 10)} | {
        "version-4": wild(10, version="1.5"),
        "steady-all": steady(10),
        "steady-color": steady(8, "red", "green", "blue"),
        "steady-infrared": steady(10, "nir"),
    }
    for number in (1, 6):
        by_laszip |= {
            f"returns-{number}": every_return(number),
            f"long-{number}": long_grid(number),
        }
        las = wild(number, 40)
        yield f"variable-{number}", las, with_lazrs(las, [1, 25, 2])
        yield f"full-chunks-{number}", las, with_lazrs(las, 20)
        las = blank(number, 0)
        yield f"empty-{number}", las, with_lazrs(las, CHUNK_POINTS)
    for name, las in by_laszip.items():
        yield name, las, with_laszip(las)
    # In item version 1, lazrs writes colors and extra bytes that neither it nor LASzip can read.
    las = wild(1)
    las.remove_extra_dims(["height", "unused"])
    yield "version-1", las, with_lazrs(las, CHUNK_POINTS, item_version=1)
    yield "unchunked", las, unchunked(with_lazrs(las, POINTS + 1, item_version=1))


def main() -> None:
    folder = Path(sys.argv[1])
    lines = []
    for name, las, file in fixtures():
        (folder / f"{name}.laz").write_bytes(file)
        lines.append(f"{name}.laz\t{digests(las)}\n")
    (folder / "fixtures.tsv").write_text("".join(sorted(lines)))


if __name__ == "__main__":
    main()
