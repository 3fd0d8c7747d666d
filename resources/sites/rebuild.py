#!/usr/bin/python3
"""Rebuild zone_cities.tsv from Debian's tzdata: the place of the city that names each zone."""

import re
from pathlib import Path


def degrees(text: str, whole_digits: int) -> float:
    value = int(text[1:1 + whole_digits]) + int(text[1 + whole_digits:3 + whole_digits]) / 60
    return -value if text[0] == "-" else value


if __name__ == "__main__":
    lines = ["zone\tlongitude_deg\tlatitude_deg"]
    for line in Path("/usr/share/zoneinfo/zone.tab").read_text().splitlines():
        if not line.startswith("#"):
            _, place, zone = line.split("\t")[:3]
            north, east = re.findall(r"[+-]\d+", place)
            lines.append(f"{zone}\t{degrees(east, 3):.2f}\t{degrees(north, 2):.2f}")
    Path(__file__).with_name("zone_cities.tsv").write_text("\n".join(lines) + "\n")
