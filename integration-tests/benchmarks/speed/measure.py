"""Runs a whole process and measures what it uses."""

import contextlib
import os
import resource
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

LAUNCHER = str(Path(__file__).resolve().parents[3] / "arris")
NEIGHBORS = 25
PLANE_FIT = ["--normals", "pca", "--neighbors", str(NEIGHBORS), "--columns", "normal"]
EIGEN = ["--neighbors", str(NEIGHBORS), "--columns", "eigen"]


@dataclass
class Usage:
    seconds: float = 0
    cpu_seconds: float = 0
    memory_bytes: int = 0
    scratch_bytes: int = 0
    shuffle_bytes: int = 0


def size(folder: Path, pattern: str = "*") -> int:
    total = 0
    # Spark deletes its scratch files as it goes.
    with contextlib.suppress(FileNotFoundError):
        for path in folder.rglob(pattern):
            total += path.stat().st_size
    return total


def run(command: list[str], **environment: str) -> Usage:
    """Memory is the resident peak. Spark's scratch folder is looked at every few seconds."""
    usage = Usage()
    ended = threading.Event()

    def watch(scratch: Path) -> None:
        while not ended.wait(3):
            usage.scratch_bytes = max(usage.scratch_bytes, size(scratch))
            usage.shuffle_bytes = max(usage.shuffle_bytes, size(scratch, "shuffle_*.data"))

    with tempfile.TemporaryDirectory() as scratch:
        threading.Thread(target=watch, args=(Path(scratch),)).start()
        variables = os.environ | environment | {"SPARK_LOCAL_DIRS": scratch}
        start = time.monotonic()
        try:
            process = subprocess.Popen(command, env=variables, stdout=subprocess.DEVNULL)
            used: resource.struct_rusage
            _, status, used = os.wait4(process.pid, 0)
        finally:
            ended.set()
        usage.seconds = time.monotonic() - start
    if status:
        raise SystemExit(f"{command} failed")
    usage.cpu_seconds = used.ru_utime + used.ru_stime
    usage.memory_bytes = 1024 * used.ru_maxrss
    return usage


def build() -> None:
    """Keeps the launcher's build and class archive out of the first measurement."""
    run([LAUNCHER, "--help"])
