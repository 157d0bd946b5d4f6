//! The units that values are published in. Calculations are in N and mm.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    Ratio,
    Mm,
    M,
    Mm2,
    ThousandMm3,
    ThousandMm4,
    MillionMm4,
    BillionMm6,
    MPa,
    KN,
    KNm,
    KNPerMm,
    KgPerM,
    M2PerM,
    M2PerTonne,
    Minutes,
    Celsius,
}

impl Unit {
    const fn facts(self) -> (&'static str, &'static str, f64) {
        match self {
            Self::Ratio => ("", "", 1.0),
            Self::Mm => ("mm", "mm", 1.0),
            Self::M => ("m", "m", 1e3),
            Self::Mm2 => ("mm^2", "mm²", 1.0),
            Self::ThousandMm3 => ("10^3 mm^3", "10³ mm³", 1e3),
            Self::ThousandMm4 => ("10^3 mm^4", "10³ mm⁴", 1e3),
            Self::MillionMm4 => ("10^6 mm^4", "10⁶ mm⁴", 1e6),
            Self::BillionMm6 => ("10^9 mm^6", "10⁹ mm⁶", 1e9),
            Self::MPa => ("MPa", "MPa", 1.0),
            Self::KN => ("kN", "kN", 1e3),
            Self::KNm => ("kNm", "kNm", 1e6),
            Self::KNPerMm => ("kN/mm", "kN/mm", 1e3),
            Self::KgPerM => ("kg/m", "kg/m", 1.0),
            Self::M2PerM => ("m^2/m", "m²/m", 1.0),
            Self::M2PerTonne => ("m^2/t", "m²/t", 1.0),
            Self::Minutes => ("min", "min", 1.0),
            Self::Celsius => ("degC", "°C", 1.0),
        }
    }

    /// As `values.csv` spells it.
    pub const fn name(self) -> &'static str {
        self.facts().0
    }

    /// As a table prints it.
    pub const fn printed(self) -> &'static str {
        self.facts().1
    }

    /// One of this unit, in N and mm.
    pub const fn size(self) -> f64 {
        self.facts().2
    }

    /// A symbol with this unit in brackets, such as `l_e (m)`.
    pub fn behind(self, symbol: impl std::fmt::Display) -> String {
        match self.printed() {
            "" => symbol.to_string(),
            unit => format!("{symbol} ({unit})"),
        }
    }

    /// A number followed by this unit, such as `86.4 × 10⁶ mm⁴`.
    pub fn after(self, number: impl std::fmt::Display) -> String {
        match self.printed() {
            "" => number.to_string(),
            scaled if scaled.starts_with("10") => format!("{number} × {scaled}"),
            plain => format!("{number} {plain}"),
        }
    }
}
