"""A year of nights beside PyEphem, and a year of events beside astropy. Run as a script, it is one of those peers."""

import contextlib
import os
import sys
import tempfile
import warnings
from pathlib import Path

from logs import seconds_of
from report import CLI, HELPERS, at_least, at_most

LONGITUDE, LATITUDE = 4.785495, 45.69479


def nights_by_pyephem() -> None:
    import ephem

    site, sun, moon = ephem.Observer(), ephem.Sun(), ephem.Moon()
    site.lon, site.lat, site.pressure = str(LONGITUDE), str(LATITUDE), 0
    for day in range(365):
        noon = ephem.Date(ephem.Date("2021/1/1 11:41") + day)
        times = []
        for body, altitude in ((sun, "-18"), (sun, "-12"), (sun, "-6"), (sun, "-0:50"), (moon, "-0:50")):
            site.horizon = altitude
            for find in (site.next_setting, site.next_rising):
                with contextlib.suppress(ephem.CircumpolarError):
                    times.append(find(body, start=noon, use_center=True))
        sidereal = []
        for site.date in times[:2]:
            sidereal.append(site.sidereal_time())
        moon.compute(noon + 0.5)
        print(*times, *sidereal, moon.moon_phase)


def events_by_astropy() -> None:
    """Each target's events are computed together, as NumPy arrays."""
    import numpy
    from astropy.coordinates import AltAz, EarthLocation, SkyCoord, get_body, get_sun
    from astropy.time import Time
    from astropy.utils import iers

    iers.conf.auto_download = False
    iers.earth_orientation_table.set(iers.IERS_B.open())
    site = EarthLocation.from_geodetic(LONGITUDE, LATITUDE)
    for index in range(100):
        star, period = SkyCoord(3.5 * index, index - 30, unit="deg"), 1 + index * 0.04
        cycles = numpy.arange(int(215.25 / period) + 1, int(580.25 / period) + 1)
        times = epochs = Time(2459000, 0.25 + cycles * period, format="jd", scale="tdb", location=site)
        for _ in range(2):
            times = epochs - times.light_travel_time(star)
        frame = AltAz(obstime=times, location=site)
        altitudes = (each.transform_to(frame).alt.deg for each in (star, get_sun(times), get_body("moon", times)))
        for row in zip(cycles, times.utc.jd, *altitudes):
            print(index, *row)


def julian_days(path: Path) -> dict[tuple[str, str], float]:
    return {(cells[0], cells[1]): float(cells[2]) for cells in map(str.split, path.read_text().splitlines())}


def measure() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, os.environ["HOME"] = Path(name), name
        ours = seconds_of(CLI, "nights", "2021-01-01", "2021-12-31", "--site", "lyon", "--csv", runs=9)
        peer = seconds_of(sys.executable, __file__, "nights", runs=5)
        at_least("A year of nights, PyEphem's time over ours", peer / ours, 3, "x",
                 f"{ours * 1e3:.0f} ms and {peer * 1e3:.0f} ms")
        ours = seconds_of(HELPERS / "many_events", runs=5, into=folder / "ours")
        peer = seconds_of(sys.executable, __file__, "events", runs=1, into=folder / "peer")
        found, expected = julian_days(folder / "ours"), julian_days(folder / "peer")
        at_least("100 targets' events, astropy's time over ours", peer / ours, 20, "x",
                 f"{len(found)} events, {ours * 1e3:.0f} ms and {peer:.1f} s")
        gaps = (abs(found[key] - expected[key]) for key in found.keys() & expected.keys())
        at_most("Their largest difference from astropy", max(gaps) * 86400e3, 50, "ms")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    {"nights": nights_by_pyephem, "events": events_by_astropy}[sys.argv[1]]()
