"""Times steelas on each section that it has, at the lengths given in metres.

Prints JSON: the sections and grades, and the seconds taken once they were loaded.
"""

import json
import sys
import time

from steelas.data.io import MemberLibrary, import_section_library
from steelas.member.member import SteelMember, SteelSection


def capacities(section: SteelSection, metres: float) -> tuple[float, float, float]:
    mm = 1000 * metres
    member = SteelMember(section=section, l_ex=mm, l_ey=mm, l_eb=mm)
    return member.phiM_bx, member.phi * member.N_cx, member.phi * member.N_cy


def main(lengths: list[float]) -> None:
    sections: list[SteelSection] = []
    for library in MemberLibrary:
        for row in import_section_library(library).to_dict("records"):
            try:
                section = SteelSection.from_section_dict(row)
                capacities(section, 1.0)
            except (NotImplementedError, ValueError, KeyError):
                continue
            sections.append(section)

    started = time.perf_counter()
    for section in sections:
        for metres in lengths:
            capacities(section, metres)
    seconds = time.perf_counter() - started
    names = [(s.section_name, s.material_name.removeprefix("GR")) for s in sections]
    print(json.dumps([names, seconds]))


if __name__ == "__main__":
    main([float(length) for length in sys.argv[1:]])
