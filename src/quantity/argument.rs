//! What a quantity is tabulated against.

use crate::expression::Number;
use crate::notation::Rounded;
use crate::notation::Unit::{self, M, MPa, Mm, Ratio};
use crate::section::{Section, standard_hole};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Argument {
    pub title: &'static str,
    /// As markup.
    pub symbol: &'static str,
    pub unit: Unit,
    pub least: f64,
    pub most: f64,
}

const fn argument(
    title: &'static str,
    symbol: &'static str,
    unit: Unit,
    least: f64,
    most: f64,
) -> Argument {
    Argument { title, symbol, unit, least, most }
}

impl Argument {
    pub const EFFECTIVE_LENGTH: Self = argument("effective length", "l_e", M, 0.0, 1000.0);
    pub const LENGTH: Self = argument("length", "l", M, 0.0, 1000.0);
    pub const SPAN: Self = argument("span", "L", M, 0.001, 1000.0);
    pub const BEARING_LENGTH: Self = argument("stiff bearing length", "b_s", Mm, 0.0, 10_000.0);
    pub const TWO_HOLES: Self = argument("diameter of the two holes", "d_h", Mm, 1.0, 200.0);
    pub const FOUR_HOLES: Self = argument("diameter of the four holes", "d_h", Mm, 1.0, 200.0);
    pub const EXPOSURE: Self = argument("case of exposure", "case", Ratio, 1.0, 6.0);
    pub const FIRE_ACTION: Self = argument("action in fire", "r_f", Ratio, 0.0, 1.0);
    pub const CONNECTION: Self = argument("correction factor", "k_t", Ratio, 0.1, 1.0);
    pub const COMPRESSION: Self = argument("compression", "N*/φN_s", Ratio, 0.0, 1.0);
    pub const ELASTIC_COMPRESSION: Self = argument("compression", "N*/N_om", Ratio, 0.0, 0.99);
    pub const LOADING: Self = argument("the loading's ratio", "β", Ratio, -1.0, 1.0);
    pub const TENSION: Self = argument("tension", "N*/φN_t", Ratio, 0.0, 1.0);
    pub const MOMENT: Self = argument("moment", "M*/φM_sx", Ratio, 0.0, 1.0);
    pub const BOLT_TENSION: Self = argument("tension", "N*/φN_tf", Ratio, 0.0, 1.0);
    pub const SERVICE_TENSION: Self = argument("tension", "N*/φN_ti", Ratio, 0.0, 1.0);
    pub const SLIP_FACTOR: Self = argument("slip factor", "μ", Ratio, 0.01, 1.0);
    pub const BOLT_DIAMETER: Self = argument("bolt diameter", "d_f", Mm, 1.0, 200.0);
    pub const EDGE_DISTANCE: Self = argument("edge distance", "a_e", Mm, 1.0, 10_000.0);
    pub const ECCENTRICITY: Self = argument("eccentricity", "e", Mm, 0.0, 100_000.0);
    pub const JOINT_LENGTH: Self = argument("joint length", "l_j", Mm, 0.0, 100_000.0);
    pub const STIFFENER_SPACING: Self = argument("stiffener spacing", "s", Mm, 10.0, 100_000.0);
    pub const PANEL: Self = argument("spacing over depth", "a", Ratio, 0.1, 3.0);
    pub const STIFFENER: Self = argument("stiffener thickness", "t_s", Mm, 3.0, 150.0);
    pub const PLATE_DEPTH: Self = argument("depth", "d", Mm, 1.0, 10_000.0);
    pub const PLY: Self = argument("ply thickness", "t_p", Mm, 3.0, 150.0);
    pub const FILLER: Self = argument("filler thickness", "t", Mm, 0.0, 19.99);
    pub const FIRST_ROW: Self = argument("first row's distance", "y_1", Mm, 0.0, 10_000.0);
    pub const WELD_METAL: Self = argument("weld metal", "f_uw", MPa, 400.0, 900.0);
    pub const WELD_LENGTH: Self = argument("weld length", "l_w", M, 0.0, 100.0);

    /// `at`, which is in `self.unit`, as a value that a working starts from.
    pub fn given<N: Number>(self, at: f64) -> N {
        let (symbol, title) = match self.symbol.as_bytes() {
            [b'N', b'*', ..] => ("n", self.symbol),
            [b'M', b'*', ..] => ("m", self.symbol),
            _ => (self.symbol, self.title),
        };
        N::given(symbol, self.unit, at * self.unit.size(), title)
    }

    /// The value that a section takes where none is given: its standard hole.
    pub fn usual(self, section: &Section) -> Option<f64> {
        let count = match self {
            Self::TWO_HOLES => 2,
            Self::FOUR_HOLES => 4,
            _ => return None,
        };
        Some(standard_hole(&section.shape, count)?.0)
    }

    pub fn admits(self, at: f64) -> bool {
        (self.least..=self.most).contains(&at)
    }

    /// Such as `l_e = 4 m`, as markup.
    pub fn stated(self, at: f64) -> String {
        format!("{} = {}", self.symbol, self.unit.after(Rounded::exact(at)))
    }

    /// Such as `effective length l_e (m)`, as markup.
    pub fn heading(self) -> String {
        format!("{} {}", self.title, self.unit.behind(self.symbol))
    }
}
