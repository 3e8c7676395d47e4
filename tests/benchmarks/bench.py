"""Measures Gradeline beside its peers, and prints each figure with its target. Run it as ./run bench."""
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from fluids.friction import Clamond
from scipy.optimize import brentq

# These arcs form the right wall of each section for a width of 1. Each is a radius, centre x, centre y and top.
ARCS = {
    "circle": [(0.5, 0.0, 0.5, 1.0)],
    "egg": [(0.25, 0.0, 0.25, 0.1), (1.5, -1.0, 1.0, 1.0), (0.5, 0.0, 1.0, 1.5)],
    "mouth": [(1.0, 0.0, 1.0, 1 / 13), (3 / 16, 5 / 16, 0.25, 0.25), (0.5, 0.0, 0.25, 0.75)],
}


def report(work: str, figure: str, target: str = "", met: bool = True) -> None:
    verdict = ""
    if target:
        verdict = "met" if met else "MISSED"

    print(f"{work:<44}{figure:<44}{target:<22}{verdict}", flush=True)


def measure_in_process(build: Path, what: str) -> Any:
    return json.loads(subprocess.run([build / "gradeline_bench", what], capture_output=True, check=True).stdout)


def best_seconds(work: Callable[[], object], items: int) -> float:
    return min(timeit.repeat(work, number=1, repeat=15)) / items


def franke_excess(shape: str) -> Callable[[float, float], float]:
    """Returns a function for Q/Q_full by Franke at a fill, less a wanted ratio, in plain closed form."""
    chain = []
    area = perimeter = level = 0.0

    for radius, x, y, top in ARCS[shape]:
        start, end = (math.acos(max(-1.0, min(1.0, (y - at) / radius))) for at in (level, top))
        area -= 2 * x * level + radius**2 * (start - math.sin(2 * start) / 2)
        perimeter -= 2 * radius * start
        chain.append((top, radius, x, y, area, perimeter))
        area += 2 * x * top + radius**2 * (end - math.sin(2 * end) / 2)
        perimeter += 2 * radius * end
        level = top

    def excess(fill: float, wanted: float) -> float:
        depth = fill * level
        for top, radius, x, y, area_below, perimeter_below in chain:
            if depth <= top:
                break

        angle = math.acos((y - depth) / radius)
        share = (area_below + 2 * x * depth + radius * radius * (angle - math.sin(2 * angle) / 2)) / area
        return share * math.pow(share * perimeter / (perimeter_below + 2 * radius * angle), 0.625) - wanted

    return excess


def solvers(build: Path) -> None:
    own = measure_in_process(build, "solvers")
    pipes = [(4e3 * 2.5e4 ** random.random(), 0.05 * 1e-5 ** random.random()) for _ in range(5000)]
    clamond = best_seconds(lambda: [Clamond(reynolds, roughness) for reynolds, roughness in pipes], len(pipes))

    ratio = own["colebrook"] / own["swamee_jain"]
    report("Colebrook", f"{own['colebrook'] * 1e9:.1f} ns, {ratio:.2f} x Swamee-Jain", "at most 1.3 x", ratio <= 1.3)
    gain = clamond / own["colebrook"]
    report("", f"{gain:.0f} x faster than Clamond", "at least 10 x", gain >= 10)

    ratios = [step / 1000 for step in range(1, 1000)]
    for shape in ARCS:
        excess = franke_excess(shape)

        def solve_all() -> float:
            return math.fsum(brentq(excess, 1e-6, 0.88, args=(wanted,), xtol=1e-15, rtol=1e-12) for wanted in ratios)

        if not math.isclose(solve_all(), own[shape]["sum_of_fills"], rel_tol=1e-11):
            sys.exit(f"The peer solves another equation for the {shape}")

        count, seconds = own[shape]["evaluations"], own[shape]["seconds"]
        gain = best_seconds(solve_all, len(ratios)) / seconds
        figure = f"{seconds * 1e9:.0f} ns, {count:.1f} evaluations"
        report(f"Depth from flow, {shape}", figure, "at most 12", count <= 12)
        report("", f"{gain:.0f} x faster than brentq", "at least 20 x", gain >= 20)


def window(build: Path) -> None:
    own = measure_in_process(build, "window")

    def report_frame(work: str, seconds: float) -> None:
        report(work, f"{seconds * 1e3:.1f} ms", "16 ms", seconds <= 0.016)

    for name, seconds in own["views"].items():
        report_frame(f"Keystroke, {name}", seconds)
    report_frame("Keystroke, working", own["working"])
    report_frame("Drag of the operating point", own["drag"])

    report("1,000 calculations: open", f"{own['open_large'] * 1e3:.0f} ms", "1 s", own["open_large"] <= 1)
    report_frame("1,000 calculations: keystroke", own["edit_large"])
    report_frame("A line of 200 reaches: edit", own["edit_line"])

    for name, work in (("surge_passing", "with a vessel"), ("surge_failing", "that fails")):
        seconds, whole = own[name]["seconds"], own[name]["whole"]
        figure = f"{seconds * 1e3:.1f} ms, {'simulated' if whole else 'the surge came later'}"
        report(f"Keystroke, 2 km {work}", figure, "16 ms, simulated", whole and seconds <= 0.016)


def lines(build: Path) -> None:
    own = measure_in_process(build, "lines")
    growth, calcs = own["longer"] / own["line"], own["line"] / own["pipes"]
    report("A line of 200 reaches: design", f"{own['line'] * 1e3:.1f} ms")
    report("A line of 2,000 reaches", f"{growth:.1f} x the time", "at most 11 x", growth <= 11)
    report("A designed reach", f"{calcs:.1f} x a calc of its pipe", "under 20 x", calcs < 20)


def numpy_swing(cells: int, steps: int) -> float:
    """Runs the case and the scheme of surge.cpp, with no allocation in the loop."""
    joukowsky_head, cell_loss = 1000 / 9.81, 10 / cells
    friction = cell_loss / joukowsky_head**2
    highest = 210 - cell_loss * np.arange(cells + 1)
    lowest, level, speed, loss = (highest.copy() for _ in range(4))
    down, up = np.pad(highest + joukowsky_head - cell_loss, 1), np.pad(highest - joukowsky_head + cell_loss, 1)
    now, then = ((a, b, a[:-2], b[2:], a[1:-1], b[1:-1]) for a, b in ((down, up), (down.copy(), up.copy())))

    for step in range(1, steps + 1):
        down, up, from_above, from_below, _, _ = now
        down[0] = 2 * 210 - up[2]
        up[-1] = down[cells] - 2 * joukowsky_head * max(0.0, 1 - 0.001 * step)

        np.multiply(np.add(from_above, from_below, out=level), 0.5, out=level)
        np.subtract(from_above, level, out=speed)
        np.multiply(np.multiply(np.abs(speed, out=loss), speed, out=loss), friction, out=loss)
        np.subtract(from_above, loss, out=then[4])
        np.add(from_below, loss, out=then[5])

        np.maximum(highest, level, out=highest)
        np.minimum(lowest, level, out=lowest)
        now, then = then, now

    return float(highest[-1] - lowest[-1])


def surge(build: Path) -> None:
    own = measure_in_process(build, "surge")
    cells, steps = 200, 20000
    swings = [path["swing"] for path in (own["scalar"], *own["paths"])]
    if not np.allclose(swings, numpy_swing(cells, steps), rtol=1e-9):
        sys.exit("The peers simulate another surge")

    numpy_seconds = best_seconds(lambda: numpy_swing(cells, steps), steps)
    for name, path in zip(("baseline", "AVX2", "AVX-512"), own["paths"]):
        gain = own["scalar"]["seconds"] / path["seconds"]
        figure = f"{path['seconds'] * 1e9:.0f} ns, {gain:.1f} x a scalar loop"
        chosen = path == own["paths"][-1]
        report(f"Surge, a step of 200 cells, {name}", figure, "at least 2.5 x" if chosen else "", gain >= 2.5)

    gain = numpy_seconds / own["paths"][-1]["seconds"]
    report("", f"{gain:.0f} x faster than NumPy", "at least 30 x", gain >= 30)
    report("The least air vessel", f"{own['vessel'] * 1e3:.1f} ms", "200 ms", own["vessel"] <= 0.2)


def peak_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text().splitlines()
    return max((int(line.split()[1]) / 1024 for line in status if line.startswith("VmHWM")), default=0.0)


def run_measured(command: list[Any]) -> tuple[float, float]:
    """Returns the seconds that a command takes, and its peak memory in MB."""
    start = time.perf_counter()
    peak = 0.0
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, peak_megabytes(process.pid))
            time.sleep(0.001)

    if process.returncode != 0:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, peak


def start_and_idle(build: Path) -> None:
    own, empty = (
        statistics.median(run_measured([build / "gradeline_bench", what])[0] for _ in range(11))
        for what in ("start", "start-empty")
    )
    report("Start to first painted result", f"{own * 1e3:.0f} ms", "300 ms", own <= 0.3)
    report("", f"{own / empty:.1f} x an empty window with a plot", "at most 4 x", own <= 4 * empty)

    with subprocess.Popen([build / "gradeline"], stderr=subprocess.DEVNULL) as process:

        def busy_seconds() -> float:
            threads = Path(f"/proc/{process.pid}/task").glob("*/schedstat")
            return sum(int(path.read_text().split()[0]) for path in threads) / 1e9

        time.sleep(8)  # The text cursor stops blinking within this time.
        before = busy_seconds()
        time.sleep(5)
        share = (busy_seconds() - before) / 5
        peak = peak_megabytes(process.pid)
        process.kill()

    report("Memory of the window", f"{peak:.0f} MB", "under 150 MB", peak < 150)
    report("Processor while idle", f"{share:.3%}", "none", share < 1e-4)


def batch(build: Path, folder: Path) -> None:
    def measure(rows: int, *options: str) -> tuple[float, float]:
        path = folder / "pipes.csv"
        with path.open("w", encoding="utf-8") as file:
            file.write("method,name,size,slope [‰],flow [l/s],roughness [mm]\n")
            for row in range(rows):
                size = random.choice((300, 400, 500, 600, 800))
                file.write(f"a110,R{row},{size},{random.uniform(1, 20):.2f},{random.uniform(5, 200):.1f},0.75\n")

        command = [build / "gradeline", "batch", path, "--output", folder / "results", *options]
        return min(run_measured(command) for _ in range(3))

    (seconds, peak), (long_seconds, long_peak) = measure(100_000), measure(1_000_000)
    json_seconds = measure(100_000, "--json")[0]
    figure = f"{seconds:.2f} s as CSV, {json_seconds:.2f} s as JSON"
    report("batch, 100,000 rows", figure, "2 s", max(seconds, json_seconds) <= 2)

    growth = long_seconds / seconds
    report("batch, 1,000,000 rows", f"{growth:.1f} x the time", "at most 11 x", growth <= 11)
    report("", f"{long_peak:.0f} MB, against {peak:.0f} MB", "flat, under 100 MB", long_peak < min(100, 1.1 * peak))


def main() -> None:
    build = Path(sys.argv[1])
    random.seed(1)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(XDG_CONFIG_HOME=folder, XDG_DATA_HOME=folder, XDG_RUNTIME_DIR=folder, LC_ALL="C.UTF-8")
        solvers(build)
        window(build)
        lines(build)
        surge(build)
        start_and_idle(build)
        batch(build, Path(folder))


if __name__ == "__main__":
    main()
