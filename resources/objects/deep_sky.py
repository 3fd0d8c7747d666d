"""Reads three catalogues of clusters, nebulae and galaxies, and settles each NGC and IC number between them."""

import gzip
import io
import math
import re
import sqlite3
import struct
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Place = tuple[float, float]  # J2000 right ascension and declination, in degrees.
LEAST_TOLERANCE_DEGREES = 3 / 60
NO_OBJECT = 255  # OpenNGC's type for a duplicate, or for a number whose object was never found.


@dataclass
class Entry:
    place: Place
    size_degrees: float
    numbers: dict[str, Any] = field(default_factory=dict)
    exists: bool = True
    names: str = ""

    def agrees_with(self, other: "Entry") -> bool:
        """Two catalogues may centre an object anywhere within it."""
        radius = max(self.size_degrees, other.size_degrees) / 2
        return degrees_between(self.place, other.place) <= LEAST_TOLERANCE_DEGREES + radius


def degrees_between(one: Place, other: Place) -> float:
    def direction(place: Place) -> tuple[float, float, float]:
        a, d = map(math.radians, place)
        return math.cos(d) * math.cos(a), math.cos(d) * math.sin(a), math.sin(d)
    return math.degrees(2 * math.asin(math.dist(direction(one), direction(other)) / 2))


def read_open_ngc(share: Path) -> dict[str, Entry]:
    entries = {}
    query = "select catalog_identifier, name, long_name, type, ra, dec, major_axis from cat order by 1"
    for code, name, names, kind, east, north, size in sqlite3.connect(share / "kstars/OpenNGC.kscat").execute(query):
        if match := re.fullmatch(r"(NGC|IC|M) ?0*(\d+[A-F]?)", code):
            numbers = {"M": int(name[2:])} if name.startswith("M ") else {}
            entries[f"{match[1]} {match[2]}"] = Entry((east, north), (size or 0) / 60, numbers, kind != NO_OBJECT,
                                                      names or "")
    return entries


def read_stellarium(share: Path) -> list[Entry]:
    """Reads catalog.dat, a compressed QDataStream."""
    content = gzip.decompress((share / "stellarium/nebulae/default/catalog.dat").read_bytes())
    stream = io.BytesIO(content)

    def read(kind: str) -> Any:
        if kind == "s":
            return stream.read(max(read("i"), 0)).decode("utf-16-be")
        return struct.unpack(">" + kind, stream.read(struct.calcsize(kind)))[0]

    assert (read("s"), read("s")) == ("3.16", "standard")
    catalogues = "NGC IC M C B Sh2 vdB RCW LDN LBN Cr Mel PGC UGC Ced Arp VV PK PNG SNRG".split()
    entries = []
    while stream.tell() < len(content):
        cells = [read(kind) for kind in "iddddisddidddddd" + "i" * 14 + "sii" + "s" * 7 + "i" * 5]
        numbers = {name: number for name, number in zip(catalogues, cells[16:]) if number}
        entries.append(Entry((math.degrees(cells[1]), math.degrees(cells[2])), cells[7], numbers))
    return entries


def read_siril(share: Path) -> dict[str, Entry]:
    entries = {}
    for name in ("ngc", "ic", "messier"):
        for line in (share / f"siril/catalogue/{name}.txt").read_text(errors="replace").splitlines()[1:]:
            code, hours, sign, degrees, size = line.split(";")[:5]
            if match := re.fullmatch(r"(NGC|IC|M)(\d+[A-F]?)", code):
                entries[f"{match[1]} {match[2]}"] = Entry((float(hours) * 15, float(sign + degrees)),
                                                          float(size or 0) / 60)
    return entries


@dataclass
class Settled:
    places: dict[str, Place] = field(default_factory=dict)
    disputed: dict[str, Place] = field(default_factory=dict)  # With OpenNGC's place.
    counts: Counter[str] = field(default_factory=Counter)


def settle(open_ngc: dict[str, Entry], stellarium: list[Entry], siril: dict[str, Entry]) -> Settled:
    """OpenNGC's place is kept if another catalogue confirms it, or has no word. Two that agree outvote it."""
    others: dict[str, list[Entry]] = defaultdict(list)
    for entry in stellarium:
        for catalogue in entry.numbers.keys() & {"NGC", "IC"}:
            others[f"{catalogue} {entry.numbers[catalogue]}"].append(entry)
    settled = Settled()
    for number in sorted(open_ngc.keys() | others.keys()):
        own, third = open_ngc.get(number), siril.get(number)
        agreed = [entry for entry in others[number] if third and entry.agrees_with(third)]
        rivals = others[number] + ([third] if third else [])
        # OpenNGC may list only the parts of a pair, such as NGC 4410A and NGC 4410B.
        parts = [open_ngc[number + part] for part in "AB" if number + part in open_ngc]
        agreed += [entry for entry in others[number] if not own and any(map(entry.agrees_with, parts))]
        if own and own.place == (0, 0):
            own = None
        if own and own.exists and any(map(own.agrees_with, rivals)):
            verdict, settled.places[number] = "confirmed", own.place
        elif agreed and not (own and own.agrees_with(agreed[0])):
            verdict, settled.places[number] = "corrected" if own else "added", agreed[0].place
        elif own and (not rivals or any(map(own.agrees_with, rivals))):
            verdict, settled.places[number] = "confirmed" if rivals else "in OpenNGC alone", own.place
        elif own:
            verdict, settled.disputed[number] = "disputed", own.place
        else:
            verdict = "with no place"
        settled.counts[verdict] += 1
    return settled
