"""Where the built programs are, and how a figure is printed."""

from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
HELPERS = BUILD / "tests" / "benchmarks"
DESKTOP = str(BUILD / "bin" / "scaliger")
CLI = str(BUILD / "bin" / "scaliger-cli")


def at_most(what: str, value: float, limit: float, unit: str, detail: str = "") -> None:
    show(what, value, unit, f"at most {limit:g}", value <= limit, detail)


def at_least(what: str, value: float, limit: float, unit: str, detail: str = "") -> None:
    show(what, value, unit, f"at least {limit:g}", value >= limit, detail)


def show(what: str, value: float, unit: str, aim: str, met: bool, detail: str) -> None:
    print(f"{what:46} {value:8.2f} {unit:4} {aim:13} {'met' if met else 'MISSED':6} {detail}", flush=True)
