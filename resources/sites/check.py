#!/usr/bin/python3
"""Compare each preset with published tables, and rewrite the last two columns of observatories.tsv.

    check.py DEBIAN_FOLDER OBSCODES_FILE

DEBIAN_FOLDER holds Debian's stellarium-data, kstars-data and casacore-data-observatories, unpacked with `dpkg -x`.
OBSCODES_FILE is the Minor Planet Center's list of observatory codes. Each value that no table confirms is printed, with
what the tables say.
"""

import gzip
import io
import math
import re
import sqlite3
import struct
import sys
from dataclasses import dataclass
from pathlib import Path

POSITION_TOLERANCE_KM = 1.0
HEIGHT_TOLERANCE_M = 30
EARTH_RADIUS_M = 6_378_137


@dataclass
class Entry:
    source: str
    name: str
    latitude: float
    longitude: float
    height: float | None


def read_stellarium(path: Path) -> list[Entry]:
    """Read the observatories from Stellarium's list, a QMap written by QDataStream."""
    stream = io.BytesIO(gzip.decompress(path.read_bytes()))

    def text() -> str:
        size = int.from_bytes(stream.read(4), "big", signed=True)
        return stream.read(max(size, 0)).decode("utf-16-be")

    entries = []
    for _ in range(int.from_bytes(stream.read(4), "big")):
        _, name, _, _ = text(), text(), text(), text()
        role, _, latitude, longitude, height, _ = struct.unpack(">Hiddii", stream.read(30))
        _, planet, _ = text(), text(), text()
        stream.read(1)
        if planet == "Earth" and chr(role) == "O":
            entries.append(Entry("stellarium", name, latitude, longitude, height))
    return entries


def sexagesimal(text: str) -> float:
    degrees, minutes, seconds = (float(part) for part in re.findall(r"[\d.]+", text))
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if "-" in text else 1)


def read_kstars(path: Path) -> list[Entry]:
    """Read the observatories from KStars' list. It mixes them with towns, so only their names tell them apart."""
    rows = sqlite3.connect(path).execute("select Name, Latitude, Longitude, Elevation from city")
    return [Entry("kstars", name, sexagesimal(north), sexagesimal(east), height) for name, north, east, height in rows
            if re.search(r"Obs\b|Observ|Telesc|Radio|Array|Station|\bMt\b|Mount|Mauna|Pic |Peak|Cerro", name)]


def read_casacore(path: Path) -> list[Entry]:
    """Read the radio telescopes. Their heights are not used, since they are above the ellipsoid."""
    from casacore.tables import table
    return [Entry("casacore", row["Name"], row["Lat"], row["Long"], None) for row in table(str(path), ack=False)]


def read_mpc(path: Path) -> dict[str, Entry]:
    """Read the MPC's positions. Its heights are not used: they are above the ellipsoid, and many are far off."""
    entries = {}
    for line in path.read_text(errors="replace").splitlines():
        if re.match(r"\w\d\d +\d+\.", line) and float(line[13:21]) > 0:
            # On the ellipsoid, the tangents of the geodetic and geocentric latitudes differ by 1 − e².
            latitude = math.degrees(math.atan2(float(line[21:30]), float(line[13:21]) * (1 - 0.00669438)))
            entries[line[:3]] = Entry("mpc", line[30:], latitude, float(line[4:13]), None)
    return entries


def distance_km(entry: Entry, latitude: float, longitude: float) -> float:
    east = math.remainder(entry.longitude - longitude, 360) * math.cos(math.radians(latitude))
    return math.radians(math.hypot(entry.latitude - latitude, east)) * EARTH_RADIUS_M / 1000


def main(debian: Path, codes: Path) -> None:
    tables = (read_stellarium(debian / "usr/share/stellarium/data/base_locations.bin.gz")
              + read_kstars(debian / "usr/share/kstars/citydb.sqlite")
              + read_casacore(debian / "usr/share/casacore/data/geodetic/Observatories"))
    mpc = read_mpc(codes)
    path = Path(__file__).with_name("observatories.tsv")
    header, *rows = (line.split("\t")[:10] for line in path.read_text().splitlines())
    for row in rows:
        longitude, latitude, height = (float(cell) for cell in row[5:8])
        distances = [(distance_km(entry, latitude, longitude), entry)
                     for entry in tables + ([mpc[row[4]]] if row[4] else [])]
        position = {entry.source for km, entry in distances if km <= POSITION_TOLERANCE_KM}
        heights = {entry.source for km, entry in distances if km <= 2 * POSITION_TOLERANCE_KM
                   and entry.height is not None and abs(entry.height - height) <= HEIGHT_TOLERANCE_M}
        row += [" ".join(sorted(position)), " ".join(sorted(heights))]
        if not position or not heights:
            print(f"{row[0]}, {height:.0f} m:", "height" if position else "position", "unconfirmed;",
                  "; ".join(f"{entry.source} {entry.name}, {km:.1f} km away, {entry.height and round(entry.height)} m"
                            for km, entry in distances if km < 10))
    lines = [header + ["position_confirmed_by", "height_confirmed_by"], *rows]
    path.write_bytes("".join("\t".join(line) + "\n" for line in lines).encode())


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
