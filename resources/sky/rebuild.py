#!/usr/bin/python3
"""Rebuild the sky's tables. Usage: rebuild.py D3_CELESTIAL_FOLDER KSTARS_STARS_DAT (see README.md)."""

import json
import math
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

Feature = dict[str, Any]
Direction = tuple[float, float, float]
FAINTEST = 4.5
FAINTEST_DRAWN = 6.0
SIGMA_OCTANTIS = 104382
# A name that the source gives to several stars goes to the brightest, unless the IAU gave it to this HIP number.
IAU_NAMES = {"Atik": 17448, "Beemim": 20535, "Terebellum": 98066}
# The source has "Crux" and "Coronae Austrini". These are the IAU's.
GENITIVES = {"Cru": "Crucis", "CrA": "Coronae Australis"}
DATA = Path(sys.argv[1], "data")


def features(name: str) -> list[Feature]:
    return list(json.loads((DATA / name).read_text())["features"])


def write(name: str, header: str, rows: Iterable[Iterable[object]]) -> None:
    lines = [header.split(), *rows]
    Path(__file__).with_name(name).write_text("".join("\t".join(map(str, line)) + "\n" for line in lines))


def direction(ascension: float, declination: float) -> Direction:
    a, d = math.radians(ascension), math.radians(declination)
    return math.cos(d) * math.cos(a), math.cos(d) * math.sin(a), math.sin(d)


def place(feature: Feature) -> tuple[str, str]:
    ascension, declination = feature["geometry"]["coordinates"]
    return f"{ascension % 360:.4f}", f"{declination:.4f}"


def colour_index(star: Feature) -> str:
    """B - V. The few stars that have none are drawn white."""
    return f"{float(star['properties']['bv'] or 0.4):.2f}"


def proper_motions() -> dict[Direction, tuple[float, float]]:
    found: dict[Direction, tuple[float, float]] = {}
    for line in Path(sys.argv[2]).read_text(errors="replace").splitlines():
        if not line.startswith("#") and float(line[46:51]) < 7:
            hours = int(line[:2]) + int(line[2:4]) / 60 + float(line[4:9]) / 3600
            degrees = int(line[11:13]) + int(line[13:15]) / 60 + float(line[15:19]) / 3600
            at = direction(hours * 15, -degrees if line[10] == "-" else degrees)
            found[at] = float(line[20:29]), float(line[29:38])
    return found


def nearest(wanted: Direction, among: Iterable[Direction], within_degrees: float) -> Direction:
    best = min(among, key=lambda each: math.dist(wanted, each))
    assert math.dist(wanted, best) < math.radians(within_degrees), wanted
    return best


def write_faint_stars(stars: dict[Direction, Feature], motions: dict[Direction, tuple[float, float]]) -> None:
    rows = []
    for at, star in stars.items():
        close = [each for each in motions if abs(each[2] - at[2]) < 0.001 and math.dist(each, at) < 0.001]
        motion = motions[nearest(at, close, 0.06)] if close else (0, 0)
        cells = *place(star), round(motion[0]), round(motion[1]), star["properties"]["mag"], colour_index(star)
        rows.append("{" + ",".join(map(str, cells)) + "},\n")
    Path(__file__).with_name("faint_stars.inc").write_text(
        "// Written by rebuild.py; see README.md.\n"
        f"constexpr std::array<FaintStarRow, {len(rows)}> faintStarRows{{{{\n{''.join(rows)}}}}};\n")


def main() -> None:
    stars = {direction(*star["geometry"]["coordinates"]): star for star in features("stars.8.json")
             if star["properties"]["mag"] < 6.8}
    figures = [[[nearest(direction(*point), stars, 0.3) for point in line] for line in each["geometry"]["coordinates"]]
               for each in features("constellations.lines.json")]
    drawn = {at for figure in figures for line in figure for at in line}
    kept = sorted((at for at, star in stars.items()
                   if at in drawn or star["properties"]["mag"] <= FAINTEST or star["id"] == SIGMA_OCTANTIS),
                  key=lambda at: stars[at]["properties"]["mag"])
    names = json.loads((DATA / "starnames.json").read_text())
    names["20535"]["bayer"] = "υ3"  # The source has "undefined3".
    motions = proper_motions()
    owners = dict(IAU_NAMES)
    taken: set[str] = set()

    def star_row(at: Direction) -> Iterable[object]:
        star = stars[at]
        known = names.get(str(star["id"]), {})
        letter = known.get("bayer") or known.get("flam")
        designation = f"{letter} {known.get('c')}"
        if not letter or designation in taken:
            designation = f"HIP {star['id']}"
        taken.add(designation)
        name = known.get("name", "")
        if owners.setdefault(name, star["id"]) != star["id"]:
            name = ""
        motion = motions[nearest(at, motions, 0.02)]
        return designation, name, *place(star), *motion, star["properties"]["mag"], colour_index(star)

    def constellation_row(each: Feature, figure: list[list[Direction]]) -> Iterable[object]:
        about = each["properties"]
        french = about["fr"].replace("\u2005", " ").replace("Eridan", "Éridan")
        lines = ";".join(" ".join(str(kept.index(at)) for at in line) for line in figure)
        genitive = GENITIVES.get(about["desig"], about["gen"].replace("\u2005", " "))
        return about["name"], french, about["rank"], *place(each), lines, about["desig"], genitive

    write("stars.tsv", "designation name ra_deg dec_deg pm_ra_mas pm_dec_mas magnitude b_v", map(star_row, kept))
    write("constellations.tsv", "name french rank ra_deg dec_deg lines abbreviation genitive",
          map(constellation_row, features("constellations.json"), figures))
    write_faint_stars({at: star for at, star in stars.items()
                       if at not in kept and star["properties"]["mag"] <= FAINTEST_DRAWN}, motions)


if __name__ == "__main__":
    main()
