"""Prints the properties and capacities of a 310UB40.4 with steelas."""

from steelas.data.io import MemberLibrary
from steelas.member.member import SteelMember, SteelSection

section = SteelSection.from_library(MemberLibrary.OpenSections, "310UB40.4 (GR300)")
section.report()
SteelMember(section=section).report()
