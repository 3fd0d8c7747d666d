"""list_qt_parts.py QT_SOURCES: prints the notice of each outside work that Qt's libraries and plugins can hold."""
import json
import sys
from pathlib import Path


def main(sources: Path) -> None:
    print("WORKS INSIDE QT\n\nQt for Windows holds those of these that it needs. Their source is in Qt's.")
    for path in sorted((sources / "src").rglob("qt_attribution.json")):
        listed = json.loads(path.read_text(encoding="utf-8"), strict=False)
        for work in listed if isinstance(listed, list) else [listed]:
            print("\n" + "-" * 80)
            for key in ("Name", "Version", "Homepage", "License", "Copyright"):
                if work.get(key):
                    print(f"{key}: {work[key]}")
            for name in work.get("LicenseFiles", [work.get("LicenseFile", "")]):
                if (path.parent / name).is_file():
                    print("\n" + (path.parent / name).read_text(encoding="utf-8", errors="replace"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
