"""The window's start, memory, idle cost and punctuality, beside a bare Qt window."""

import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from report import CLI, DESKTOP, HELPERS, at_most

BARE = str(HELPERS / "bare_window")
WATCH_SECONDS = 60


class Running:
    """A program in an empty home, with the probe's lines going to a file."""

    def __init__(self, *command: str, files: dict[str, str] | None = None, probed: bool = True) -> None:
        self.home = tempfile.TemporaryDirectory()
        for name, text in (files or {}).items():
            path = Path(self.home.name, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
        self.log = Path(self.home.name, "frames")
        self.environment = {
            "HOME": self.home.name, "XDG_RUNTIME_DIR": self.home.name, "LANG": "C.UTF-8",
            "QT_PLUGIN_PATH": str(HELPERS), "QT_QPA_GENERIC_PLUGINS": "probe" if probed else "",
            **{key: os.environ[key] for key in ("DISPLAY", "XAUTHORITY") if key in os.environ},
        }
        with self.log.open("w") as log:
            started = time.time()
            self.process = subprocess.Popen(command, env=self.environment, stdout=log)
        while probed and not self.frames():
            assert self.process.poll() is None and time.time() < started + 30, f"{command} drew nothing"
            time.sleep(0.01)
        self.start_seconds = self.frames()[0][0] - started if probed else 0.0

    def frames(self) -> list[tuple[float, dict[str, str]]]:
        lines = [line.split("\t") for line in self.log.read_text().split("\n")[:-1]]
        return [(int(line[0]) / 1e6, {cell.split("=")[0]: cell.split("=")[-1] for cell in line[1:]}) for line in lines]

    def cpu_seconds(self) -> float:
        tasks = Path(f"/proc/{self.process.pid}/task").iterdir()
        return sum(int((task / "schedstat").read_text().split()[0]) for task in tasks) / 1e9

    def memory_mib(self) -> float:
        return int(Path(f"/proc/{self.process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20

    def stop(self) -> "Running":
        self.process.kill()
        self.process.wait()
        return self


def lateness_ms(clock: Running) -> list[float]:
    """How long after its true second each new sidereal or civil digit reached the screen."""
    frames = clock.frames()
    origin = frames[0][0]
    answer = subprocess.check_output([CLI, "at", f"@{origin:.6f}", "--json"], env=clock.environment)
    sidereal_origin = json.loads(answer)["last_h"] * 3600
    shown = dict(frames[0][1])
    late = []
    for when, painted in frames:
        for key, truth in (("utc", when), ("last_h", sidereal_origin + (when - origin) * 1.00273790934)):
            if painted.get(key, shown[key]) != shown[key] and when > origin + 2:
                hours, minutes, seconds = map(int, painted[key].split(":"))
                late.append(abs((truth - hours * 3600 - minutes * 60 - seconds + 43200) % 86400 - 43200) * 1000)
        shown.update(painted)
    return late


def measure_start() -> None:
    pairs = [(Running(BARE).stop().start_seconds, Running(DESKTOP).stop().start_seconds) for _ in range(101)]
    bare, ours = (statistics.median(times) for times in zip(*pairs))
    at_most("Start, over a bare window's", ours / bare, 1.5, "x", f"{ours * 1e3:.0f} ms and {bare * 1e3:.0f} ms")


def load_percent(program: Running) -> float:
    time.sleep(2)
    before = program.cpu_seconds()
    time.sleep(WATCH_SECONDS)
    return (program.cpu_seconds() - before) / WATCH_SECONDS * 100


def measure_clock() -> None:
    bare = Running(BARE)
    time.sleep(1)
    alone = Running(DESKTOP, probed=False)
    at_most("Clock page, of one core", load_percent(alone), 0.25, "%")
    alone.stop()
    clock = Running(DESKTOP)
    at_most("The same with the probe's own work", load_percent(clock), 0.35, "%")
    at_most("Memory, above a bare window's", clock.memory_mib() - bare.memory_mib(), 20, "MiB",
            f"{clock.memory_mib():.0f} MiB and {bare.memory_mib():.0f} MiB")
    bare.stop()
    late = lateness_ms(clock)
    at_most("Tick after its second, 99th percentile", statistics.quantiles(late, n=100, method="inclusive")[98], 10,
            "ms", f"{len(late)} ticks, median {statistics.median(late):.1f} ms")
    subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "^Scaliger$", "windowminimize", "--sync"],
                   check=True)
    time.sleep(1)
    before = len(clock.frames())
    time.sleep(5)
    at_most("Frames painted in 5 s while minimised", len(clock.stop().frames()) - before, 0, "")


def measure_tonight() -> None:
    targets = [{"id": name} for name in ["moon", "mars", "jupiter", *(f"M{number}" for number in range(30, 47))]]
    files = {".local/share/scaliger/targets.json": json.dumps({"version": 1, "targets": targets})}
    tonight = Running(DESKTOP, "--page", "tonight", files=files)
    at_most("Tonight page with 20 targets, of one core", load_percent(tonight), 0.5, "%")
    tonight.stop()


def measure_searches() -> None:
    for what, line in zip(("Target", "Place"), subprocess.check_output([HELPERS / "searches"]).splitlines()):
        figures = json.loads(line)
        at_most(f"{what} search, slowest keystroke", figures["slowest_ms"], 50, "ms",
                f"loading included; median {figures['median_ms']:.2f} ms")


def measure_watch() -> None:
    with subprocess.Popen([CLI, "at", "--site", "lyon", "--watch"], stdout=subprocess.DEVNULL) as watch:
        used = []
        for wait in (2, 20):
            time.sleep(wait)
            used.append(int(Path(f"/proc/{watch.pid}/schedstat").read_text().split()[0]) / 1e9)
        watch.kill()
    at_most("`at --watch`, of one core", (used[1] - used[0]) / 20 * 100, 0.1, "%")


def measure_wall() -> None:
    wall = Running(DESKTOP, "--wall")
    at_most("Wall at 1080p, of one core", load_percent(wall), 1, "%")
    wall.stop()
    figures = json.loads(subprocess.check_output([HELPERS / "frames"], env=wall.environment))
    for view in ("wall", "clock", "light wall", "red wall"):
        at_most(f"Frame at 1080p in fast time, {view}", figures[view][0], 16, "ms",
                f"median; 95th percentile {figures[view][1]:.1f} ms")
    short, long = figures["removal_s"]
    at_most("Sorting 100,000 targets and removing half, over 10,000", long / short, 15, "times", f"{long:.1f} s")
    at_most("Growth over a simulated month", figures["growth_mib"], 1, "MiB")


def measure() -> None:
    manager = subprocess.Popen(["openbox"], stderr=subprocess.DEVNULL)
    time.sleep(1)
    try:
        measure_start()
        measure_clock()
        measure_tonight()
        measure_searches()
        measure_watch()
        measure_wall()
    finally:
        manager.kill()
