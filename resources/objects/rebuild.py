#!/usr/bin/python3
"""Rebuild the tables of objects. Usage: rebuild.py D3_CELESTIAL_FOLDER USR_SHARE_FOLDER (see README.md)."""

import json
import re
import struct
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import deep_sky
from deep_sky import Entry, Place, degrees_between

HERE = Path(__file__).parent
D3 = Path(sys.argv[1], "data")
SHARE = Path(sys.argv[2])
STELLARIUM = SHARE / "stellarium"
SAME_OBJECT_DEGREES = 0.2

# Designations that have the form of a star's, but belong to a cluster or a nebula.
NOT_STARS = {"ω Cen": "NGC 5139", "47 Tuc": "NGC 104", "30 Dor": "NGC 2070", "h Per": "NGC 869", "χ Per": "NGC 884"}
# These names come first, and win over the same names in the sources.
OWN_NAMES = [
    ("C14", "Double Cluster", "Double amas"),
    ("C14", "Perseus Double Cluster", "Double amas de Persée"),
    ("C9", "Cave Nebula", "Nébuleuse de la Grotte"),
    ("C41", "Hyades", "Hyades"),
    ("C99", "Coalsack", "Sac à charbon"),
    ("LMC", "Large Magellanic Cloud", "Grand Nuage de Magellan"),
    ("NGC 292", "Small Magellanic Cloud", "Petit Nuage de Magellan"),
    ("B33", "Horsehead Nebula", "Nébuleuse de la Tête de Cheval"),
    ("Cr 399", "Coathanger", "Amas du Cintre"),
    ("Mel 111", "Coma Star Cluster", "Amas de la Chevelure de Bérénice"),
    ("NGC 3115", "Spindle Galaxy", "Galaxie du Fuseau"),
    ("M102", "Spindle Galaxy", "Galaxie du Fuseau"),
    ("NGC 6781", "Snowball Nebula", "Nébuleuse de la Boule de neige"),
    ("M6", "Butterfly Cluster", "Amas du Papillon"),
    ("M66", "Leo Triplet", "Triplet du Lion"),
    ("M83", "Southern Pinwheel Galaxy", "Galaxie du Moulinet austral"),
    ("IC 5070", "Pelican Nebula", "Nébuleuse du Pélican"),
    ("NGC 4438", "Markarian’s Chain", "Chaîne de Markarian"),
    ("NGC 2024", "Flame Nebula", "Nébuleuse de la Flamme"),
    ("NGC 2070", "Tarantula Nebula", "Nébuleuse de la Tarentule"),
    ("NGC 2238", "Rosette Nebula", "Nébuleuse de la Rosette"),
    ("NGC 3372", "Carina Nebula", "Nébuleuse de la Carène"),
    ("NGC 4755", "Jewel Box", "Boîte à bijoux"),
    ("NGC 5139", "Omega Centauri", "Oméga du Centaure"),
    ("NGC 6960", "Veil Nebula", "Dentelles du Cygne"),
    ("NGC 6960", "Western Veil", "Petite Dentelle"),
    ("NGC 6992", "Eastern Veil", "Grande Dentelle"),
    ("NGC 7000", "North America Nebula", "Nébuleuse de l’Amérique du Nord"),
    ("NGC 7293", "Helix Nebula", "Nébuleuse de l’Hélice"),
    ("NGC 3372", "Keyhole Nebula", "Nébuleuse du Trou de serrure"),
    ("HIP 70890", "Proxima Centauri", "Proxima du Centaure"),
    ("HIP 87937", "Barnard’s Star", "Étoile de Barnard"),
    ("HIP 107259", "Garnet Star", "Étoile Grenat"),
    ("Cas A", "Cassiopeia A", "Cassiopée A"),
    ("Cyg A", "Cygnus A", "Cygne A"),
    ("Sgr A*", "Sagittarius A*", "Sagittaire A*"),
    ("M1", "Taurus A", ""),
    ("M1", "Tau A", ""),
    ("M87", "Vir A", ""),
    ("NGC 5128", "Cen A", ""),
    ("NGC 1275", "Per A", ""),
    ("NGC 1275", "3C 84", ""),
]
# The commonly published places of radio sources. `add_radio_sources` checks each against a table.
RADIO_SOURCES = {"Cas A": (350.8500, 58.8150), "Cyg A": (299.8682, 40.7339), "Sgr A*": (266.4168, -29.0078),
                 "3C 48": (24.4221, 33.1598), "3C 147": (85.6506, 49.8520), "3C 273": (187.2779, 2.0524),
                 "3C 279": (194.0465, -5.7893), "3C 286": (202.7845, 30.5092), "PKS 1934-638": (294.8543, -63.7127)}
SPELLING = {"numage": "nuage", "crystal": "cristal", "de de ": "de ", "Onion": "Oignon", "de ka ": "de la ",
            "Oe": "Œ", "Coeur": "Cœur", "Noeud": "Nœud", "Foetus": "Fœtus"}


class Tables:
    def __init__(self) -> None:
        self.places: dict[str, Place] = {}  # Objects that have a row of their own in designations.tsv.
        self.same_as: dict[str, str] = {}
        self.disputed: dict[str, Place] = {}  # Only a stored target still gets this place.
        self.other_places: dict[str, Place] = {}  # Objects of ../sky and of hipparcos.bin.

    def id_of(self, designation: str) -> str:
        while designation in self.same_as:
            designation = self.same_as[designation]
        return designation

    def place_of(self, designation: str) -> Place | None:
        return self.places.get(self.id_of(designation)) or self.other_places.get(self.id_of(designation))

    def add_synonym(self, designation: str, of: str) -> None:
        """The first meaning of a designation is kept."""
        if self.place_of(designation) is None and self.place_of(of) is not None:
            self.same_as[designation] = self.id_of(of)

    def are_together(self, designations: Iterable[str]) -> bool:
        places = [place for place in map(self.place_of, designations) if place]
        return all(degrees_between(places[0], place) < SAME_OBJECT_DEGREES for place in places)


def rows_of(path: Path, separator: str = "\t") -> list[list[str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split(separator)] for line in lines if line.strip() and line[0] != "#"]


def d3_file(name: str) -> Any:
    return json.loads((D3 / name).read_text(encoding="utf-8"))


def write(name: str, header: str, rows: Iterable[Iterable[str]]) -> None:
    (HERE / name).write_text("".join("\t".join(row) + "\n" for row in [header.split(), *rows]), encoding="utf-8")


def cells_of(place: Place) -> tuple[str, str]:
    return f"{place[0]:.4f}", f"{place[1]:.4f}"


def check_star_places(places: dict[int, Place], magnitudes: dict[int, float]) -> None:
    """KStars' list has no HIP numbers, so each star that is bright enough to be in it is looked for at its place."""
    cells = defaultdict(list)
    for line in (SHARE / "kstars/stars.dat").read_text(errors="replace").splitlines():
        if not line.startswith("#"):
            hours = int(line[:2]) + int(line[2:4]) / 60 + float(line[4:9]) / 3600
            degrees = (int(line[11:13]) + int(line[13:15]) / 60 + float(line[15:19]) / 3600) * float(line[10] + "1")
            cells[round(degrees * 50)].append((hours * 15, degrees))
    bright = [number for number in places if magnitudes[number] < 8]
    missing = [number for number in bright if not any(
        degrees_between(places[number], other) < 1 / 60
        for step in (-1, 0, 1) for other in cells[round(places[number][1] * 50) + step])]
    print(len(bright), "stars brighter than magnitude 8;", len(missing), "of them are not in KStars' list")


def check_star_names(tables: Tables, henry_draper: dict[int, int]) -> None:
    """Leaves out a designation that d3-celestial gives to a star in another place."""
    listed = defaultdict(list)
    for number, each in d3_file("starnames.json").items():
        for name in [f"{each[kind]} {each['c']}" for kind in ("bayer", "flam", "var") if each.get(kind)]:
            listed[name].append(f"HIP {number}")
        listed["HD " + each.get("hd", "")[3:]].append(f"HIP {number}")
    ours = tables.same_as | {f"HD {number}": f"HIP {star}" for number, star in henry_draper.items()}
    checked = ours.keys() & listed.keys() - NOT_STARS.keys() - {"d Eri"}  # It is 43 Eri, whatever d3-celestial says.
    for name in sorted(checked):
        if not any(tables.are_together([ours[name], star]) for star in listed[name]):
            print("Left out:", name, "which is", ours[name], "or", *listed[name])
            tables.same_as.pop(name, None)
            if name.startswith("HD "):
                del henry_draper[int(name[3:])]
    print(len(checked), "of", len(ours), "designations and HD numbers are in a second source")


def write_hipparcos(places: dict[int, Place]) -> None:
    motions = {int(row[0]): (float(row[1]), float(row[2])) for row in rows_of(STELLARIUM / "stars/default/hip_pm.dat")}
    records = []
    for number in range(1, max(places) + 1):
        place = [round(degrees * 1e4) for degrees in places[number]] if number in places else [-1, 0]
        records.append(struct.pack("<4i", *place, *(round(mas * 100) for mas in motions.get(number, (0, 0)))))
    (HERE / "hipparcos.bin").write_bytes(b"".join(records))
    print(len(places), "Hipparcos stars,", len(places.keys() - motions.keys()), "with no proper motion")


def read_henry_draper(magnitudes: dict[int, float]) -> dict[int, int]:
    """A companion that has no HIP number of its own is left out. Of two stars with one HD number, the brighter wins."""
    rows = [row for row in rows_of(STELLARIUM / "stars/default/cross-id.dat")
            if row[3] and row[1] in ("", "A") and int(row[0]) in magnitudes]
    return {int(row[3]): int(row[0]) for row in sorted(rows, key=lambda row: -magnitudes[int(row[0])])}


def write_henry_draper(stars: dict[int, int]) -> None:
    (HERE / "henry_draper.bin").write_bytes(b"".join(struct.pack("<2i", *pair) for pair in sorted(stars.items())))
    print(len(stars), "HD numbers")


def add_star_designations(tables: Tables, places: dict[int, Place], magnitudes: dict[int, float]) -> None:
    numbers = {(round(place[0], 4), place[1]): number
               for number, place in sorted(places.items(), key=lambda item: -magnitudes[item[0]])}
    tables.other_places |= {f"HIP {number}": place for number, place in places.items()}
    listed: list[tuple[str, int]] = []
    for designation, _, ascension, declination, *_ in rows_of(HERE / "../sky/stars.tsv")[1:]:
        number = numbers[float(ascension), float(declination)]
        tables.other_places[designation] = places[number]
        if not designation.startswith("HIP"):
            tables.same_as[f"HIP {number}"] = designation
            listed.append((designation, number))
    for designation, of in NOT_STARS.items():
        tables.add_synonym(designation, of)

    lettered: dict[tuple[int, str], str] = {}
    for row in rows_of(STELLARIUM / "stars/default/name.fab", "|"):
        # 61 Cyg means 61 Cyg A. Other lettered companions are left out: α Cen C is two degrees from α Cen.
        designation = re.sub("_[A1]$", "", row[1]).replace("_", " ")
        # γ2 And is listed under the HIP number of γ1 And, and so has no place of its own.
        if lettered.setdefault((int(row[0]), without_component(designation)), designation) == designation:
            listed.append((designation, int(row[0])))
    lettered_stars = {number for designation, number in listed if not designation[0].isdigit()}
    listed += [(f"{each['bayer']} {each['c']}", int(number)) for number, each in d3_file("starnames.json").items()
               if re.fullmatch(r"[α-ω]\d?", each.get("bayer", "")) and int(number) not in lettered_stars]
    listed += [(" ".join(row[1].split()), int(row[0]))
               for row in rows_of(STELLARIUM / "stars/default/gcvs_hip_part.dat")]
    constellations = {row[6] for row in rows_of(HERE / "../sky/constellations.tsv")[1:]}
    listed = [(designation, number) for designation, number in listed
              if number in places and designation.partition(" ")[2] in constellations]
    listed.sort(key=lambda each: magnitudes[each[1]])

    components = defaultdict(list)
    for designation, number in listed:
        if without_component(designation) != designation:
            components[without_component(designation)].append(f"HIP {number}")
        tables.add_synonym(designation, f"HIP {number}")
    # "α Cen" means the brighter of a close pair. "π Ori" could be any of six stars that are degrees apart.
    for designation, stars in components.items():
        if tables.are_together(stars):
            tables.add_synonym(designation, stars[0])


def without_component(designation: str) -> str:
    return re.sub(r"^([^\dV])\d ", r"\1 ", designation)


def write_messier(open_ngc: dict[str, Entry], stellarium: list[Entry], siril: dict[str, Entry]) -> dict[str, Place]:
    open_ngc["NGC 5866"].numbers["M"] = 102
    objects = {entry.numbers["M"]: entry for entry in open_ngc.values() if entry.numbers}
    for number, entry in objects.items():
        others = [siril[f"M {number}"], *(each for each in stellarium if each.numbers.get("M") == number)]
        assert any(map(entry.agrees_with, others)), number
    places = {f"M{number}": objects[number].place for number in range(1, 111)}
    write("../sky/messier.tsv", "id ra_deg dec_deg", ((name, *cells_of(place)) for name, place in places.items()))
    return places


def add_ngc_and_ic(tables: Tables, stellarium: list[Entry]) -> list[tuple[str, str]]:
    """Returns the common names that OpenNGC gives, each after its object's designation."""
    open_ngc, siril = deep_sky.read_open_ngc(SHARE), deep_sky.read_siril(SHARE)
    tables.other_places |= write_messier(open_ngc, stellarium, siril)
    open_ngc = {number: entry for number, entry in open_ngc.items() if not number.startswith("M ")}
    for number, entry in open_ngc.items():
        if entry.numbers:
            tables.add_synonym(number, f"M{entry.numbers['M']}")
    settled = deep_sky.settle(open_ngc, stellarium, siril)
    tables.places |= {number: place for number, place in settled.places.items() if number not in tables.same_as}
    tables.disputed |= {number: place for number, place in settled.disputed.items() if number not in tables.same_as}
    print("NGC and IC numbers:", dict(settled.counts))
    tables.add_synonym("SMC", "NGC 292")
    return [(number, each.removeprefix("the ")) for number, entry in open_ngc.items()
            for each in entry.names.split(", ")
            if re.fullmatch(r"(the )?[A-Z].* (Nebula|Galaxy|Galaxies|Cluster)", each)]


def add_radio_sources(tables: Tables, stellarium: list[Entry]) -> None:
    """The quasars are checked against the ICRF2, and the others against the supernova remnant at their place."""
    from casacore.tables import table
    frame = table(str(SHARE / "casacore/data/ephemerides/Sources"), ack=False)
    quasars = list(zip(frame.getcol("Long"), frame.getcol("Lat")))
    remnants = [entry for entry in stellarium if "SNRG" in entry.numbers and entry.size_degrees < 0.1]
    for name, place in RADIO_SOURCES.items():
        assert (any(degrees_between(place, each) < 1 / 3600 for each in quasars)
                or any(map(Entry(place, 0).agrees_with, remnants))), name
        tables.places[name] = place


def add_caldwell_and_others(tables: Tables, stellarium: list[Entry]) -> None:
    others = {("PGC", 17223): "LMC", ("B", 33): "B33", ("Cr", 399): "Cr 399", ("Mel", 111): "Mel 111"}
    double_cluster = []
    for entry in stellarium:
        numbers = defaultdict(int, entry.numbers)
        tables.places |= {others[each]: entry.place for each in entry.numbers.items() if each in others}
        caldwell = f"C{numbers['C']}"
        if caldwell == "C14":
            double_cluster.append(tables.places[f"NGC {numbers['NGC']}"])
        elif numbers["C"] and (numbers["NGC"] or numbers["IC"]):
            tables.add_synonym(caldwell, f"NGC {numbers['NGC']}" if numbers["NGC"] else f"IC {numbers['IC']}")
        elif numbers["C"]:
            tables.places[caldwell] = entry.place
    west, east = double_cluster
    tables.places["C14"] = (west[0] + east[0]) / 2, (west[1] + east[1]) / 2
    assert all(tables.place_of(f"C{number}") for number in range(1, 110))


def objects_by_name(stellarium: list[Entry]) -> dict[str, list[Entry]]:
    """Stellarium's own names for deep-sky objects, in lower case."""
    numbered = {f"{name} {number}".lower(): entry for entry in stellarium for name, number in entry.numbers.items()}
    named = defaultdict(list)
    for line in (STELLARIUM / "nebulae/default/names.dat").read_text().splitlines():
        match = re.match(r'(\w+) +(\S+) +_\("(.+?)"\)', line)
        if match and (entry := numbered.get(f"{match[1]} {match[2]}".lower())):
            named[match[3].lower().replace("'", "’")].append(entry)
    return named


def settle_name(tables: Tables, designation: str, name: str, others: list[Entry]) -> str:
    """Returns the object that has this name, or "" if the sources disagree. It mends a number one digit off."""
    place = tables.place_of(designation)
    numbers = [f"{kind} {entry.numbers[kind]}" for entry in others for kind in ("NGC", "IC") if kind in entry.numbers]
    if (not place or not others or designation in map(tables.id_of, numbers)
            or any(map(Entry(place, 2 * SAME_OBJECT_DEGREES).agrees_with, others))):
        return designation
    near = [number for number in numbers if len(number) == len(designation)
            and sum(one != other for one, other in zip(number, designation)) == 1]
    print(name, "is not", designation + ":", near[0] if near else "left out")
    return tables.id_of(near[0]) if near else ""


def write_common_names(tables: Tables, open_ngc_names: list[tuple[str, str]], stellarium: list[Entry]) -> None:
    def tidy(name: str) -> str:
        for wrong, right in SPELLING.items():
            name = name.replace(wrong, right)
        return " ".join(name.replace("'", "’").removeprefix("The ").split())

    listed = [(key.replace("M ", "M"), each["name"], each.get("fr", ""))
              for key, each in d3_file("dsonames.json").items() if not re.search("NGC|IC ", each["name"])]
    listed += [(designation, name, "") for designation, name in open_ngc_names]
    listed += [(f"HIP {number}", each["name"], "") for number, each in d3_file("starnames.json").items()
               if each.get("name")]
    sky_names = [row[1] for name in ("stars.tsv", "names.tsv") for row in rows_of(HERE / "../sky" / name)[1:]]
    taken = {name.lower() for name in sky_names} | {name.lower() for row in OWN_NAMES for name in row[1:]}
    rows = [(tables.id_of(designation), english, french) for designation, english, french in OWN_NAMES]
    rows += [(name, name, "") for name in RADIO_SOURCES]
    second_source = objects_by_name(stellarium)
    for designation, english, french in ((tables.id_of(row[0]), tidy(row[1]), tidy(row[2])) for row in listed):
        designation = settle_name(tables, designation, english, second_source[english.lower()])
        namesakes = [row[0] for row in rows if row[1].lower() == english.lower()]
        repeated = any(tables.are_together([designation, other]) for other in namesakes)
        if tables.place_of(designation) and english.lower() not in taken and not repeated:
            rows.append((designation, english, "" if french.lower() in taken else french))
    assert all(tables.place_of(row[0]) for row in rows)
    write("common_names.tsv", "designation english french", rows)
    print(len(rows), "common names,", sum(bool(row[2]) for row in rows), "in French too,",
          sum(bool(second_source[row[1].lower()]) for row in rows), "in a second source")


def main() -> None:
    stars = d3_file("stars.14.json")["features"]
    places = {star["id"]: (star["geometry"]["coordinates"][0] % 360, star["geometry"]["coordinates"][1])
              for star in stars}
    magnitudes = {star["id"]: float(star["properties"]["mag"]) for star in stars}
    write_hipparcos(places)
    check_star_places(places, magnitudes)

    tables, stellarium = Tables(), deep_sky.read_stellarium(SHARE)
    open_ngc_names = add_ngc_and_ic(tables, stellarium)
    add_caldwell_and_others(tables, stellarium)
    add_radio_sources(tables, stellarium)
    add_star_designations(tables, places, magnitudes)
    henry_draper = read_henry_draper(magnitudes)
    check_star_names(tables, henry_draper)
    write_henry_draper(henry_draper)
    rows = [(designation, "", *cells_of(place)) for designation, place in tables.places.items()]
    rows += [(designation, "?", *cells_of(place)) for designation, place in tables.disputed.items()]
    rows += [(designation, tables.id_of(designation), "", "") for designation in tables.same_as]
    write("designations.tsv", "designation same_as ra_deg dec_deg", sorted(rows))
    write_common_names(tables, open_ngc_names, stellarium)


if __name__ == "__main__":
    main()
