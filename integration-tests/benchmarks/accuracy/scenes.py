"""Generated scans whose true normals and creases are known, for known_surfaces.py.

The solids are scaled so that their point spacing is 1. The town is in metres.
"""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

Array = NDArray[np.float64]

SOLID_POINTS = 50_000
# Above 2, the nearest part of a torus's medial axis is everywhere the center line of its tube.
TORUS_RADIUS_RATIO = 2.5
TUBE_RADIUS = float(np.sqrt(SOLID_POINTS / (4 * np.pi**2 * TORUS_RADIUS_RATIO)))
CUBE_HALF_SIDE = float(np.sqrt(SOLID_POINTS / 24))

LOTS_PER_SIDE = 6
LOT_WIDTH = 28.0
PULSES_PER_SQUARE_METRE = 10
MAX_SCAN_ANGLE = np.radians(20)
CROWN_RETURN_PROBABILITY = 0.7


@dataclass(frozen=True)
class Scene:
    """Points without noise. Distances to creases are in point spacings, and infinite if none."""

    points: Array
    normals: Array
    """Outward unit normals; NaN for foliage."""
    crease_distance: Array


@dataclass(frozen=True)
class Town(Scene):
    on_roof: NDArray[np.bool_]
    ridge_distance: Array
    """To the nearest crease between two roof faces: a ridge or a hip."""


def cube(rng: Generator) -> Scene:
    points = rng.uniform(-CUBE_HALF_SIDE, CUBE_HALF_SIDE, (SOLID_POINTS, 3))
    normals = np.vstack([np.eye(3), -np.eye(3)])[rng.integers(6, size=SOLID_POINTS)]
    in_face = np.where(normals == 0, points, 0)
    edge = CUBE_HALF_SIDE - np.abs(in_face).max(axis=1)
    return Scene(in_face + CUBE_HALF_SIDE * normals, normals, edge)


def distance_to_cube(points: Array) -> Array:
    beyond = np.abs(points) - CUBE_HALF_SIDE
    outside = np.linalg.norm(beyond.clip(min=0), axis=1)
    return np.asarray(outside - beyond.max(axis=1).clip(max=0))


def cylinder(rng: Generator) -> Scene:
    """Closed at both ends, and as high as it is wide."""
    radius = np.sqrt(SOLID_POINTS / (6 * np.pi))
    count = SOLID_POINTS * 2 // 3
    normals = _level_directions(rng.uniform(0, 2 * np.pi, count))
    height = rng.uniform(-radius, radius, count)
    side = Scene(radius * normals + np.outer(height, [0, 0, 1]), normals, radius - np.abs(height))
    ends = [_disk(rng, SOLID_POINTS // 6, radius, sign * radius, sign) for sign in (1, -1)]
    return _joined(side, *ends)


def hemisphere(rng: Generator) -> Scene:
    """Closed by a disk."""
    radius = np.sqrt(SOLID_POINTS / (3 * np.pi))
    normals = rng.normal(size=(SOLID_POINTS * 2 // 3, 3))
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    normals[:, 2] = np.abs(normals[:, 2])
    dome = Scene(radius * normals, normals, radius * np.arcsin(normals[:, 2]))
    return _joined(dome, _disk(rng, SOLID_POINTS // 3, radius, 0, -1))


def torus(rng: Generator) -> Scene:
    # The outer side of the tube has more area, so angles there are accepted more often.
    around_tube = rng.uniform(0, 2 * np.pi, 3 * SOLID_POINTS)
    draw = rng.uniform(0, TORUS_RADIUS_RATIO + 1, len(around_tube))
    around_tube = around_tube[draw < TORUS_RADIUS_RATIO + np.cos(around_tube)][:SOLID_POINTS]
    return _torus_at(rng.uniform(0, 2 * np.pi, SOLID_POINTS), around_tube)


def torus_in_scan_lines(rng: Generator) -> Scene:
    """Circles around the tube, on average 30 times as far apart as the points along them."""
    lines = round(np.sqrt(SOLID_POINTS * TORUS_RADIUS_RATIO / 30))
    per_line = SOLID_POINTS // lines
    line, step = np.divmod(np.arange(lines * per_line), per_line)
    phase = rng.uniform(size=lines)[line]
    return _torus_at(2 * np.pi * line / lines, 2 * np.pi * (step + phase) / per_line)


def distance_to_torus(points: Array) -> Array:
    from_center_line = np.hypot(points[:, 0], points[:, 1]) - TORUS_RADIUS_RATIO * TUBE_RADIUS
    return np.asarray(np.abs(np.hypot(from_center_line, points[:, 2]) - TUBE_RADIUS))


def town(rng: Generator) -> Town:
    """An airborne scan of level lots, each with a house and a tree.

    Pulses come down at up to 20° from the vertical, so walls get few points and cast shadows.
    """
    lots = [
        _lot(rng, np.array([column, row, 0]) * LOT_WIDTH, roof_kind=(column + row) % 4)
        for column in range(LOTS_PER_SIDE)
        for row in range(LOTS_PER_SIDE)
    ]
    whole = _joined(*lots)
    on_roof = np.concatenate([lot.on_roof for lot in lots])
    ridge_distance = np.concatenate([lot.ridge_distance for lot in lots])
    return Town(whole.points, whole.normals, whole.crease_distance, on_roof, ridge_distance)


def _lot(rng: Generator, center: Array, roof_kind: int) -> Town:
    count = round(LOT_WIDTH**2 * PULSES_PER_SQUARE_METRE)
    on_ground = rng.uniform(-LOT_WIDTH / 2, LOT_WIDTH / 2, (count, 3)) * [1, 1, 0]
    # A pulse is traced back from the ground: it is at on_ground + height * climb.
    lean = np.tan(rng.uniform(0, MAX_SCAN_ANGLE, (count, 1)))
    climb = lean * _level_directions(rng.uniform(0, 2 * np.pi, count)) + [0, 0, 1]

    # A house is convex: a pulse hits it if some height lies within all of its half-spaces.
    planes, offsets = _house(rng, roof_kind)
    rate = climb @ planes.T
    crossing = (offsets - on_ground @ planes.T) / rate
    upper = np.where(rate > 0, crossing, np.inf)
    face, top = upper.argmin(axis=1), upper.min(axis=1)
    on_house = top > np.where(rate < 0, crossing, 0).max(axis=1)
    height = np.where(on_house, top, 0)

    in_crown, crown_height = _crown_returns(rng, on_ground, climb)
    in_crown &= crown_height > height
    on_house &= ~in_crown
    points = on_ground + np.where(in_crown, crown_height, height)[:, None] * climb
    normals = np.where(on_house[:, None], planes[face], [0.0, 0.0, 1.0])
    normals[in_crown] = np.nan

    # Within a face, another plane is as far as its depth over the sine of the angle between them.
    depth = offsets - points @ planes.T
    sine = np.linalg.norm(np.cross(planes[face, None], planes), axis=2)
    to_planes = np.divide(depth, sine, out=np.full_like(depth, np.inf), where=sine > 1e-9)
    is_roof = planes[:, 2] > 0
    on_roof = on_house & is_roof[face]
    to_footprint = np.linalg.norm(depth[:, ~is_roof].clip(max=0), axis=1)
    to_ground = np.where(on_roof, np.inf, points[:, 2])
    crease = np.where(on_house, np.minimum(to_planes.min(axis=1), to_ground), to_footprint)
    crease[in_crown] = np.inf
    ridge = np.where(on_roof, to_planes[:, is_roof].min(axis=1), np.inf)
    per_metre = np.sqrt(PULSES_PER_SQUARE_METRE)
    return Town(points + center, normals, crease * per_metre, on_roof, ridge * per_metre)


def _house(rng: Generator, roof_kind: int) -> tuple[Array, Array]:
    """Half-spaces normal · point <= offset. The roof is gabled, hipped, a single slope, or flat."""
    walls = _level_directions(rng.uniform(0, np.pi) + np.pi / 2 * np.arange(4))
    wall_offsets = np.tile([rng.uniform(3.5, 5.5), rng.uniform(6, 8)], 2)
    eave_height = rng.uniform(3, 8)
    pitch = np.radians([rng.uniform(25, 50), rng.uniform(25, 45), rng.uniform(10, 20), 0])[
        roof_kind
    ]
    eaves = [[0, 2], [0, 1, 2, 3], [0], [0]][roof_kind]
    roofs = np.sin(pitch) * walls[eaves] + [0, 0, np.cos(pitch)]
    roof_offsets = np.sin(pitch) * wall_offsets[eaves] + np.cos(pitch) * eave_height
    return np.vstack([walls, roofs]), np.concatenate([wall_offsets, roof_offsets])


def _crown_returns(
    rng: Generator, on_ground: Array, climb: Array
) -> tuple[NDArray[np.bool_], Array]:
    """Which pulses return from a spherical crown in the lot's corner, and from what height."""
    radius = rng.uniform(2, 3)
    from_center = on_ground - [9.5, 9.5, rng.uniform(5, 8)]
    squared_climb = (climb**2).sum(axis=1)
    middle = -(from_center * climb).sum(axis=1) / squared_climb
    squared_miss = ((from_center + middle[:, None] * climb) ** 2).sum(axis=1)
    half_chord = np.sqrt((radius**2 - squared_miss).clip(min=0) / squared_climb)
    returns = (half_chord > 0) & (rng.uniform(size=len(climb)) < CROWN_RETURN_PROBABILITY)
    return returns, middle + half_chord * rng.uniform(-1, 1, len(climb))


def _level_directions(azimuths: Array) -> Array:
    return np.stack([np.cos(azimuths), np.sin(azimuths), np.zeros_like(azimuths)], axis=1)


def _disk(rng: Generator, count: int, radius: float, height: float, facing: int) -> Scene:
    out = radius * np.sqrt(rng.uniform(size=count))
    points = out[:, None] * _level_directions(rng.uniform(0, 2 * np.pi, count)) + [0, 0, height]
    return Scene(points, np.tile([0.0, 0.0, facing], (count, 1)), radius - out)


def _torus_at(around_axis: Array, around_tube: Array) -> Scene:
    outward = _level_directions(around_axis)
    normals = np.cos(around_tube)[:, None] * outward + np.outer(np.sin(around_tube), [0, 0, 1])
    points = TUBE_RADIUS * (TORUS_RADIUS_RATIO * outward + normals)
    return Scene(points, normals, np.full(len(points), np.inf))


def _joined(*parts: Scene) -> Scene:
    return Scene(
        np.vstack([part.points for part in parts]),
        np.vstack([part.normals for part in parts]),
        np.concatenate([part.crease_distance for part in parts]),
    )
