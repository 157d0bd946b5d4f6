"""Checks a schedule row by row with steelas: bending, shear and compression, each alone.

Prints the seconds that reading and checking took, once the sections were loaded.
"""

import csv
import sys
import time
from pathlib import Path

from steelas.data.io import MemberLibrary, import_section_library
from steelas.member.member import SteelMember, SteelSection


def utilisation(section: SteelSection, row: dict[str, str]) -> float:
    mm = 1000 * float(row["le"])
    member = SteelMember(section=section, l_ex=mm, l_ey=mm, l_eb=mm)
    return float(
        max(
            abs(float(row["moment"])) / member.phiM_bx,
            abs(float(row["shear"])) / member.phiV_v,
            float(row["compression"]) / member.phiN_c,
        )
    )


def main(schedule: Path) -> None:
    rows = import_section_library(MemberLibrary.OpenSections).to_dict("records")
    sections: dict[str, SteelSection] = {
        row["section"]: SteelSection.from_section_dict(row)
        for row in rows
        if row["sec_type"] in ("UB", "UC") and row["grade"] == "GR300"
    }

    started = time.perf_counter()
    worst: dict[str, float] = {}
    with schedule.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            found = utilisation(sections[row["designation"]], row)
            worst[row["mark"]] = max(found, worst.get(row["mark"], 0.0))
    print(time.perf_counter() - started)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
