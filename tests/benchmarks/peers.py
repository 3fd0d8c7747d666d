"""The same work by a peer: peers.py skyfield|astropy IN OUT converts a log, and peers.py at prints one time."""

import sys
import warnings
from pathlib import Path
from typing import Any

import numpy

LONGITUDE_HOURS = 0.319033


def by_skyfield(stamps: list[str]) -> tuple[Any, Any]:
    from skyfield.api import load

    seconds = numpy.array(stamps, dtype="datetime64[ms]").astype("int64") / 1000
    days, rest = divmod(seconds, 86400)
    times = load.timescale(builtin=True).utc(1970, 1, 1 + days.astype(int), 0, 0, rest)
    return seconds / 86400 + 2440587.5, (times.gast + LONGITUDE_HOURS) % 24


def by_astropy(stamps: list[str]) -> tuple[Any, Any]:
    from astropy.time import Time
    from astropy.utils import iers

    iers.conf.auto_download = False
    iers.earth_orientation_table.set(iers.IERS_B.open())
    times = Time(stamps, format="isot")
    return times.jd, times.sidereal_time("apparent", LONGITUDE_HOURS * 15).hour


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if sys.argv[1] == "at":
        print(by_skyfield(["1993-12-08T19:00:00"]))
    elif sys.argv[1] == "headers":
        from astropy.io import fits

        for path in sorted(Path(sys.argv[2]).iterdir()):
            cards = fits.getheader(path)
            print(path.name, *(cards[key] for key in ("OBJECT", "FILTER", "EXPTIME", "DATE-OBS")))
    else:
        header, *rows = Path(sys.argv[2]).read_text().splitlines()
        jd, lst = (by_skyfield if sys.argv[1] == "skyfield" else by_astropy)([row.split(",")[1] for row in rows])
        lines = (f"{row},{day:.9f},{hours:.10f}\n" for row, day, hours in zip(rows, jd.tolist(), lst.tolist()))
        Path(sys.argv[3]).write_text(header + ",jd,last_h\n" + "".join(lines))
