"""Times arris and its peers as whole processes, from LAZ to Parquet with all attributes.

python compare.py FOLDER_OF_LAZ [POINTS] [--peer open3d|pgeof]
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

import measure
from lay_out import lay_out

# For each peer: its script, its work, and the options of each run of arris that is held against it.
PEERS: dict[str, tuple[str, str, dict[str, list[str]]]] = {
    "open3d": (
        "peer.py",
        "Open3D's plane fit",
        {"arris's plane fit": measure.PLANE_FIT, "arris's default analysis": []},
    ),
    "pgeof": ("eigen_peer.py", "pgeof's features", {"arris's eigen columns": measure.EIGEN}),
}


def print_rows(peer: str, archive: Path, points: int, out: Path) -> None:
    script, work, runs = PEERS[peer]
    analyze = [measure.LAUNCHER, "analyze", str(archive), "-o", str(out)]
    commands = {
        work: [sys.executable, str(Path(__file__).with_name(script)), str(archive), str(out)]
    }
    commands |= {name: analyze + options for name, options in runs.items()}
    peer_seconds = 0.0
    for name, command in commands.items():
        usage = measure.run(command)
        peer_seconds = peer_seconds or usage.seconds
        print(
            f"| {name} | {usage.seconds:.0f} s | {usage.seconds / peer_seconds:.2f} "
            f"| {1e6 * usage.cpu_seconds / points:.1f} µs "
            f"| {measure.size(out) / points:.0f} B |",
            flush=True,
        )
        shutil.rmtree(out)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scans", type=Path, help="a folder of LAZ files")
    parser.add_argument("points", type=float, nargs="?", default=2e7)
    parser.add_argument("--peer", choices=PEERS, help="compare with this peer only")
    arguments = parser.parse_args()
    measure.build()
    with tempfile.TemporaryDirectory() as folder:
        archive, out = Path(folder, "archive"), Path(folder, "out")
        points = lay_out(arguments.scans, int(arguments.points), archive)
        print(f"{points:,} points\n")
        print("| Work | Wall time | Against the peer | CPU per point | Output per point |")
        print("|---|---|---|---|---|")
        for peer in [arguments.peer] if arguments.peer else PEERS:
            print_rows(peer, archive, points, out)
        if not arguments.peer:
            demo = measure.run([measure.LAUNCHER, "demo", "-o", str(out)])
            print(f"\nThe demo takes {demo.seconds:.0f} s.")


if __name__ == "__main__":
    main()
