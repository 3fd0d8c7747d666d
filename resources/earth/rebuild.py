#!/usr/bin/python3
"""Rebuild the two Earth-rotation tables from Debian's python3-astropy and python3-skyfield."""

import textwrap
from pathlib import Path

import astropy.utils.iers
import erfa
import numpy
import skyfield

HERE = Path(__file__).parent
NOTICE = "// Made by rebuild.py: see README.md for the source.\n"


def array(kind: str, name: str, items: list[str]) -> str:
    body = textwrap.fill(" ".join(item + "," for item in items), 120, break_on_hyphens=False)
    return f"constexpr std::array<{kind}, {len(items)}> {name}{{{{\n{body}\n}}}};\n"


def ut1_table() -> str:
    """UT1 - TAI in tenths of a millisecond, as its change from each day to the next."""
    rows = numpy.loadtxt(astropy.utils.iers.IERS_B_FILE, skiprows=14)
    year, month, day, mjd = (rows[:, column].astype(int) for column in range(4))
    assert (numpy.diff(mjd) == 1).all()
    tenths = numpy.rint((rows[:, 6] - erfa.dat(year, month, day, 0.0)) * 1e4).astype(int)
    steps = numpy.diff(tenths, prepend=tenths[0])
    blocks = numpy.arange(len(rows)) * 4 // 1461
    # The rounding above and the linear interpolation add up to 0.1 ms.
    errors = [numpy.hypot(rows[blocks == block, 12].mean(), 1e-4) for block in numpy.unique(blocks)]
    return (
        f"constexpr DayNumber ut1FirstDay = {mjd[0] + 2400001};\nconstexpr int ut1StartTenthsOfMs = {tenths[0]};\n"
        + array("double", "ut1YearlyErrorsSeconds", [f"{error:.5f}" for error in errors])
        + array("std::int8_t", "ut1DailySteps", [str(step) for step in steps]).replace(", ", ",")
    )


def delta_t_spline() -> str:
    table = numpy.load(Path(skyfield.__file__).parent / "data" / "delta_t.npz")["Table-S15.2020.txt"]
    return array("SplinePiece", "deltaTSpline", ["{" + ",".join(map(str, piece)) + "}" for piece in table.T])


if __name__ == "__main__":
    (HERE / "ut1_table.inc").write_text(NOTICE + ut1_table())
    (HERE / "delta_t_spline.inc").write_text(NOTICE + delta_t_spline())
