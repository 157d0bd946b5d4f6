//! From a row of dimensions to a shape that can exist, or to every reason why not.

use super::family::Family;
use super::shape::{Bar, Flange, Flanged, Girder, Shape, taper_drop};

/// No steel section has a dimension outside this range, in mm.
const SMALLEST: f64 = 0.1;
const LARGEST: f64 = 20_000.0;

/// A dimension column of a section workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Dimension {
    D,
    B,
    Tf,
    Tw,
    T,
    R1,
    R2,
    B2,
    Tf2,
}

impl Dimension {
    pub const ALL: [Self; 9] = {
        use Dimension::*;
        [D, B, Tf, Tw, T, R1, R2, B2, Tf2]
    };

    const fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::D => ("d", "depth"),
            Self::B => ("b", "width"),
            Self::Tf => ("tf", "flange thickness"),
            Self::Tw => ("tw", "web thickness"),
            Self::T => ("t", "thickness"),
            Self::R1 => ("r1", "root or corner radius"),
            Self::R2 => ("r2", "toe radius"),
            Self::B2 => ("b2", "bottom flange width"),
            Self::Tf2 => ("tf2", "bottom flange thickness"),
        }
    }

    /// The column's head in the clean form.
    pub const fn name(self) -> &'static str {
        self.names().0
    }

    pub const fn in_words(self) -> &'static str {
        self.names().1
    }

    /// Its symbol in tables and working.
    pub const fn symbol(self, family: Family) -> &'static str {
        match (self, family) {
            (Self::R1, Family::RHS | Family::SHS) => "r_o",
            _ => ["d", "b", "t_f", "t_w", "t", "r_1", "r_2", "b_2", "t_f2"][self as usize],
        }
    }

    /// The dimensions that a family cannot do without, then those that it may be given.
    pub const fn of(family: Family) -> (&'static [Self], &'static [Self]) {
        use {Dimension::*, Family::*};
        match family {
            UB | UC | PFC | BT | CT => (&[D, B, Tf, Tw], &[R1]),
            TFB => (&[D, B, Tf, Tw], &[R1, R2]),
            WB | WC => (&[D, B, Tf, Tw], &[]),
            PG => (&[D, B, Tf, Tw], &[B2, Tf2]),
            EA => (&[D, T], &[B, R1, R2]),
            UA => (&[D, B, T], &[R1, R2]),
            CHS => (&[D, T], &[]),
            RHS => (&[D, B, T], &[R1]),
            SHS => (&[D, T], &[B, R1]),
            RB | SB => (&[D], &[]),
            FL => (&[D, T], &[]),
        }
    }
}

/// One section's dimensions as given, in mm.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dimensions([Option<f64>; Dimension::ALL.len()]);

impl Dimensions {
    pub fn get(&self, dimension: Dimension) -> Option<f64> {
        self.0[dimension as usize]
    }

    pub fn set(&mut self, dimension: Dimension, mm: Option<f64>) {
        self.0[dimension as usize] = mm;
    }
}

impl FromIterator<(Dimension, f64)> for Dimensions {
    fn from_iter<I: IntoIterator<Item = (Dimension, f64)>>(given: I) -> Self {
        let mut dimensions = Self::default();
        for (dimension, mm) in given {
            dimensions.set(dimension, Some(mm));
        }
        dimensions
    }
}

/// Why a section cannot be used, and the dimension to look at.
#[derive(Clone, Debug, PartialEq)]
pub struct DimensionFault {
    pub dimension: Dimension,
    pub cause: String,
}

impl Shape {
    /// Builds a family's shape. A missing root or toe radius counts as zero.
    pub fn new(family: Family, given: &Dimensions) -> Result<Self, Vec<DimensionFault>> {
        let mut faults = unusable_values(family, given);
        if faults.is_empty() {
            let shape = assemble(family, given);
            faults = impossible_geometry(family, &shape);
            if faults.is_empty() {
                return Ok(shape);
            }
        }
        Err(faults)
    }

    /// The dimensions in use, defaults included.
    pub fn dimensions(&self) -> Dimensions {
        use Dimension::*;
        let flanged = |s: Flanged| vec![(D, s.d), (B, s.b), (Tf, s.tf), (Tw, s.tw), (R1, s.r1)];
        match *self {
            Self::RolledI(s) | Self::Channel(s) | Self::Tee(s) => flanged(s),
            Self::TaperI { plates, r2 } => [flanged(plates), vec![(R2, r2)]].concat(),
            Self::WeldedI(g) => {
                let mut all = vec![(D, g.d), (B, g.top.b), (Tf, g.top.t), (Tw, g.tw)];
                if !g.has_equal_flanges() {
                    all.extend([(B2, g.bottom.b), (Tf2, g.bottom.t)]);
                }
                all
            }
            Self::Angle { d, b, t, r1, r2 } => vec![(D, d), (B, b), (T, t), (R1, r1), (R2, r2)],
            Self::Circular { d, t } | Self::Bar(Bar::Flat { d, t }) => vec![(D, d), (T, t)],
            Self::Bar(Bar::Round { d } | Bar::Square { d }) => vec![(D, d)],
            Self::Rectangular { d, b, t, ro } => vec![(D, d), (B, b), (T, t), (R1, ro)],
        }
        .into_iter()
        .collect()
    }
}

fn unusable_values(family: Family, given: &Dimensions) -> Vec<DimensionFault> {
    use Dimension::*;
    let (needed, optional) = Dimension::of(family);
    let cause = |dimension: Dimension| -> Option<String> {
        let Some(mm) = given.get(dimension) else {
            return needed
                .contains(&dimension)
                .then(|| format!("is missing; family {family} needs it"));
        };
        if !needed.contains(&dimension) && !optional.contains(&dimension) {
            // A bar with a wall or a third size is some lighter shape.
            if family.is_bar() && matches!(dimension, B | T | Tf | Tw) {
                let is_repeated = needed.iter().any(|&size| given.get(size) == Some(mm));
                return (mm != 0.0 && !is_repeated).then(|| {
                    format!("is given ({mm} mm), but family {family} is solid and has no such size")
                });
            }
            // Passing over a smaller bottom flange would overstate every capacity.
            let top = match dimension {
                B2 => B,
                Tf2 => Tf,
                _ => return None,
            };
            return (given.get(top) != Some(mm)).then(|| {
                format!("is given, but only family PG may have unequal flanges, not {family}")
            });
        }
        let least = if matches!(dimension, R1 | R2) { 0.0 } else { SMALLEST };
        if !mm.is_finite() {
            Some("is not a number".into())
        } else if mm < 0.0 {
            Some(format!("is negative ({mm})"))
        } else if mm < least || mm > LARGEST {
            Some(format!("is {mm} mm, outside the range {least} to {LARGEST} mm"))
        } else {
            None
        }
    };
    let fault = |dimension: Dimension| {
        let (words, name) = (dimension.in_words(), dimension.name());
        cause(dimension)
            .map(|cause| DimensionFault { dimension, cause: format!("the {words} {name} {cause}") })
    };
    Dimension::ALL.into_iter().filter_map(fault).collect()
}

fn assemble(family: Family, given: &Dimensions) -> Shape {
    use {Dimension::*, Family::*};
    let [d, tf, tw, t, r1, r2] = [D, Tf, Tw, T, R1, R2].map(|name| given.get(name).unwrap_or(0.0));
    let b = given.get(B).unwrap_or(d);
    let plates = Flanged { d, b, tf, tw, r1 };
    match family {
        UB | UC => Shape::RolledI(plates),
        TFB => Shape::TaperI { plates, r2 },
        WB | WC | PG => Shape::WeldedI(Girder {
            d,
            tw,
            top: Flange { b, t: tf },
            bottom: Flange { b: given.get(B2).unwrap_or(b), t: given.get(Tf2).unwrap_or(tf) },
        }),
        PFC => Shape::Channel(plates),
        BT | CT => Shape::Tee(plates),
        EA | UA => Shape::Angle { d, b, t, r1, r2 },
        CHS => Shape::Circular { d, t },
        RB => Shape::Bar(Bar::Round { d }),
        SB => Shape::Bar(Bar::Square { d }),
        FL => Shape::Bar(Bar::Flat { d, t }),
        RHS | SHS => {
            // AS/NZS 1163
            let standard_radius = if t <= 3.0 { 2.0 * t } else { 2.5 * t };
            Shape::Rectangular { d, b, t, ro: given.get(R1).unwrap_or(standard_radius) }
        }
    }
}

fn impossible_geometry(family: Family, shape: &Shape) -> Vec<DimensionFault> {
    use Dimension::*;
    let mut faults: Vec<DimensionFault> = Vec::new();
    let given = shape.dimensions();
    let mut require = |holds: bool, dimension: Dimension, cause: &str, against: &[Dimension]| {
        // A radius cannot fit plates that do not fit each other: the plates are the fault.
        let follows = matches!(dimension, R1 | R2) && !faults.is_empty();
        if !holds && !follows {
            let value = |d: &Dimension| Some(format!("{} = {} mm", d.name(), given.get(*d)?));
            let values: Vec<String> = [dimension].iter().chain(against).filter_map(value).collect();
            faults.push(DimensionFault {
                dimension,
                cause: format!("{cause} ({})", values.join(", ")),
            });
        }
    };
    const THICK_FLANGES: &str = "the flanges are thicker than half the depth";
    const THICK_WEB: &str = "the web is as thick as the flange is wide, or thicker";
    const BIG_ROOT: &str = "the root radius does not fit";
    const BIG_TOE: &str = "the toe radius does not fit";
    match *shape {
        Shape::RolledI(s) | Shape::Channel(s) => {
            let sides = if matches!(shape, Shape::Channel(_)) { 1.0 } else { 2.0 };
            require(2.0 * s.tf < s.d, Tf, THICK_FLANGES, &[D]);
            require(s.tw < s.b, Tw, THICK_WEB, &[B]);
            require(
                2.0 * (s.tf + s.r1) <= s.d && s.tw + sides * s.r1 <= s.b,
                R1,
                BIG_ROOT,
                &[D, B],
            );
        }
        Shape::TaperI { plates: s, r2 } => {
            let drop = taper_drop(s);
            require(2.0 * (s.tf + drop) < s.d, Tf, THICK_FLANGES, &[D]);
            require(s.tf > drop, Tf, "the flange tapers to nothing before its toe", &[B]);
            require(s.tw < s.b, Tw, THICK_WEB, &[B]);
            require(
                2.0 * (s.tf + drop + s.r1) <= s.d && s.tw + 2.0 * s.r1 <= s.b,
                R1,
                BIG_ROOT,
                &[D, B],
            );
            require(r2 <= s.tf - drop && s.tw + 2.0 * (s.r1 + r2) <= s.b, R2, BIG_TOE, &[Tf]);
        }
        Shape::WeldedI(g) => {
            require(g.d1() > 0.0, Tf, THICK_FLANGES, &[Tf2, D]);
            require(g.tw < g.top.b.min(g.bottom.b), Tw, THICK_WEB, &[B, B2]);
        }
        Shape::Tee(s) => {
            require(s.tf < s.d, Tf, "the flange is as thick as the tee is deep, or thicker", &[D]);
            require(s.tw < s.b, Tw, THICK_WEB, &[B]);
            require(s.tf + s.r1 <= s.d && s.tw + 2.0 * s.r1 <= s.b, R1, BIG_ROOT, &[D, B]);
        }
        Shape::Angle { d, b, t, r1, r2 } => {
            match family {
                Family::EA => require(b == d, B, "an EA has equal legs; use family UA", &[D]),
                _ => require(b < d, B, "a UA has d as its long leg and b as its short leg", &[D]),
            }
            require(t < b, T, "the leg is as thick as it is long, or thicker", &[B]);
            require(t + r1 <= b, R1, BIG_ROOT, &[B]);
            require(t + r1 + r2 <= b && r2 <= 2.0 * t, R2, BIG_TOE, &[B, T]);
        }
        Shape::Circular { d, t } => {
            require(2.0 * t < d, T, "the wall is as thick as the radius, or thicker", &[D]);
        }
        Shape::Bar(Bar::Flat { d, t }) => {
            require(t < d, T, "a flat is wider than it is thick; a square is family SB", &[D]);
        }
        Shape::Bar(Bar::Round { .. } | Bar::Square { .. }) => {}
        Shape::Rectangular { d, b, t, ro } => {
            match family {
                Family::SHS => require(b == d, B, "an SHS has equal sides; use family RHS", &[D]),
                _ => require(b <= d, B, "an RHS has d as its longer side; swap d and b", &[D]),
            }
            require(2.0 * t < b.min(d), T, "the walls fill the section", &[B]);
            require(ro >= t, R1, "the outside corner radius is less than the wall thickness", &[T]);
            require(2.0 * ro <= b, R1, "the corner radius does not fit", &[B, T]);
        }
    }
    faults
}
