//! Steel grades, and their strengths by thickness (Table 2.1).

use std::ops::RangeInclusive;

use super::edition::Edition;
use super::sizes::Sizes;
use crate::expression::{Caveat, Number, Standing::Secondary, Standing::Unconfirmed, least, step};
use crate::notation::Unit::{MPa, Ratio};
use crate::section::{Dimension, DimensionFault, Product, Section, Shape};

/// The thinnest open section that the standard covers (Clause 1.1.1).
const LEAST_OPEN_THICKNESS: f64 = 3.0;

static BARS: Caveat = Caveat::new(Secondary, "f_y of round and square bars");
static SOLID: Caveat = Caveat::new(Unconfirmed, "the capacities of bars and flats");
static AT_11_MM: Caveat =
    Caveat::new(Secondary, "f_y = 340 MPa, not 360, for Grade 350 at exactly 11 mm");
static THICK_PLATE: Caveat =
    Caveat::new(Secondary, "f_y of Grade 250 and 300 plate over 50 mm thick, in the 2020 edition");

/// The strengths of steel up to and including a thickness.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    pub up_to: f64,
    pub fy: f64,
    pub fu: f64,
}

/// A grade of one product.
#[derive(Clone, Debug, PartialEq)]
pub struct Grade {
    pub name: String,
    pub product: Product,
    /// Thinnest first.
    pub steps: Vec<Strength>,
    /// Defined by the job, not by Table 2.1.
    pub custom: bool,
    /// The thicknesses at which f_y has a caveat.
    doubted: Option<(RangeInclusive<f64>, &'static Caveat)>,
}

impl Grade {
    /// `None` beyond the grade's last step.
    pub fn strength(&self, t: f64) -> Option<Strength> {
        self.steps.iter().copied().find(|step| t <= step.up_to)
    }

    pub fn caveat(&self, t: f64) -> Option<&'static Caveat> {
        self.doubted.as_ref().filter(|(range, _)| range.contains(&t)).map(|&(_, caveat)| caveat)
    }
}

/// Every grade that a run knows.
#[derive(Clone, Debug)]
pub struct Grades {
    pub edition: Edition,
    all: Vec<Grade>,
}

impl Grades {
    /// The grades of Table 2.1.
    pub fn new(edition: Edition) -> Self {
        use Product::*;
        const ANY: f64 = f64::INFINITY;
        let below = f64::next_down;
        let mut all = Vec::new();
        let mut add = |product: Product, name: &str, fu: f64, steps: &[(f64, f64)]| {
            let steps = steps.iter().map(|&(up_to, fy)| Strength { up_to, fy, fu }).collect();
            all.push(Grade { name: name.to_owned(), product, steps, custom: false, doubted: None });
        };
        add(Rolled, "300", 440.0, &[(below(11.0), 320.0), (17.0, 300.0), (ANY, 280.0)]);
        let thin = if edition == Edition::Y1998 { 11.0 } else { below(11.0) };
        add(Rolled, "350", 480.0, &[(thin, 360.0), (below(40.0), 340.0), (ANY, 330.0)]);
        let plate_250 = [(8.0, 280.0), (12.0, 260.0), (50.0, 250.0), (80.0, 240.0), (150.0, 230.0)];
        let thin_300 = [(8.0, 320.0), (12.0, 310.0), (20.0, 300.0)];
        match edition {
            Edition::Y1998 => {
                add(
                    Rolled,
                    "250",
                    410.0,
                    &[(below(11.0), 260.0), (below(40.0), 250.0), (ANY, 230.0)],
                );
                add(Rolled, "400", 520.0, &[(17.0, 400.0), (ANY, 380.0)]);
                add(Plate, "250", 410.0, &plate_250[..3]);
                add(Plate, "300", 430.0, &[&thin_300[..], &[(150.0, 280.0)]].concat());
            }
            Edition::Y2020 => {
                let thick_300 = [(50.0, 280.0), (80.0, 270.0), (150.0, 260.0)];
                add(Plate, "250", 410.0, &plate_250);
                add(Plate, "300", 430.0, &[thin_300, thick_300].concat());
            }
        }
        add(Plate, "350", 450.0, &[(12.0, 360.0), (20.0, 350.0), (80.0, 340.0), (150.0, 330.0)]);
        add(Plate, "400", 480.0, &[(12.0, 400.0), (20.0, 380.0), (80.0, 360.0)]);
        add(Plate, "WR350", 450.0, &[(50.0, 340.0)]);
        add(Bar, "300", 440.0, &[(50.0, 300.0), (below(100.0), 290.0), (ANY, 280.0)]);
        add(Bar, "350", 480.0, &[(50.0, 340.0), (below(100.0), 330.0), (ANY, 320.0)]);
        add(Hollow, "C250", 320.0, &[(ANY, 250.0)]);
        add(Hollow, "C350", 430.0, &[(ANY, 350.0)]);
        add(Hollow, "C450", 500.0, &[(ANY, 450.0)]);
        let plate_450 = [(20.0, 450.0, 520.0), (32.0, 420.0, 500.0), (50.0, 400.0, 500.0)];
        let steps = plate_450.map(|(up_to, fy, fu)| Strength { up_to, fy, fu }).to_vec();
        all.push(Grade { name: "450".into(), product: Plate, steps, custom: false, doubted: None });
        for grade in &mut all {
            grade.doubted = match (grade.product, grade.name.as_str()) {
                (Bar, _) => Some((0.0..=ANY, &BARS)),
                _ if edition == Edition::Y1998 => None,
                (Rolled, "350") => Some((11.0..=11.0, &AT_11_MM)),
                (Plate, "250" | "300") => Some((50f64.next_up()..=ANY, &THICK_PLATE)),
                _ => None,
            };
        }
        all.sort_by(|a, b| a.name.cmp(&b.name));
        Self { edition, all }
    }

    /// Adds a grade of the user's own.
    pub fn define(
        &mut self,
        name: &str,
        products: &[Product],
        steps: &[Strength],
    ) -> Result<(), String> {
        // The name goes into table numbers, and so into sheet and file names.
        let allowed = |c: char| c.is_ascii_alphanumeric() || "+.-".contains(c);
        let starts_well = name.starts_with(|c: char| c.is_ascii_alphanumeric());
        if name.len() > 16 || !starts_well || !name.chars().all(allowed) {
            return Err("a grade's name is up to 16 letters, digits, `+`, `.` and `-`".into());
        }
        if products.iter().any(|&product| self.find(product, name).is_some()) {
            return Err("a grade already has that name; choose another".into());
        }
        let mut thinner = 0.0;
        for &Strength { up_to, fy, fu } in steps {
            let highest = self.edition.highest_fy();
            if up_to.is_nan() || up_to <= thinner {
                return Err("its steps must run from thin to thick, each above 0 mm".into());
            } else if !(100.0..=highest).contains(&fy) {
                let edition = self.edition.title();
                return Err(format!(
                    "fy = {fy} MPa is outside the scope of {edition}, taken as 100 to {highest} \
                     MPa"
                ));
            } else if !(fy..=3.0 * fy).contains(&fu) {
                return Err(format!("fu = {fu} MPa must be 1 to 3 times fy = {fy} MPa"));
            }
            thinner = up_to;
        }
        if steps.is_empty() || products.is_empty() {
            return Err("it needs at least one step and one product".into());
        }
        let grade = |&product| Grade {
            name: name.to_owned(),
            product,
            steps: steps.to_vec(),
            custom: true,
            doubted: None,
        };
        self.all.extend(products.iter().map(grade));
        Ok(())
    }

    /// The grades of a product, those of Table 2.1 first.
    pub fn of(&self, product: Product) -> impl Iterator<Item = &Grade> {
        self.all.iter().filter(move |grade| grade.product == product)
    }

    /// A grade by its name, or as mills sell it: `300PLUS`, `C350L0`, and `350` for a tube.
    pub fn find(&self, product: Product, typed: &str) -> Option<&Grade> {
        let named =
            |name: &str| self.of(product).find(|grade| grade.name.eq_ignore_ascii_case(name));
        named(typed.trim()).or_else(|| {
            let name = crate::input::grade::bare(typed);
            named(&name).or_else(|| named(&format!("C{name}")).filter(|grade| !grade.custom))
        })
    }

    /// A section's grade by name, or why it has no such grade.
    pub fn for_section(&self, section: &Section, typed: &str) -> Result<&Grade, String> {
        let (family, product) = (section.family, section.family.product());
        self.find(product, typed).ok_or_else(|| {
            let known: Vec<&str> = self.of(product).map(|grade| grade.name.as_str()).collect();
            let other = self.edition.other();
            let hint = match Self::new(other).find(product, typed) {
                Some(_) => format!(" (it is in the {other} edition only)"),
                None => String::new(),
            };
            format!(
                "unknown grade `{typed}` for family {family}{hint}; the grades are {}",
                known.join(", ")
            )
        })
    }

    /// The grades that a section lists, or its family's if it lists none.
    pub fn listed(&self, section: &Section) -> Result<Vec<&Grade>, String> {
        let mut names: Vec<&str> = section.grades.iter().map(String::as_str).collect();
        if names.is_empty() {
            names.extend(section.family.default_grades());
        }
        let found: Result<Vec<_>, _> =
            names.iter().map(|name| self.for_section(section, name)).collect();
        found.map(without_repeats)
    }

    /// Those of the `chosen` grades that the section's product comes in; with none chosen,
    /// the section's own.
    pub fn chosen(&self, section: &Section, chosen: &[String]) -> Result<Vec<&Grade>, String> {
        if chosen.is_empty() {
            return self.listed(section);
        }
        let found = chosen.iter().filter_map(|name| self.find(section.family.product(), name));
        Ok(without_repeats(found.collect()))
    }
}

fn without_repeats(mut grades: Vec<&Grade>) -> Vec<&Grade> {
    let mut seen = std::collections::HashSet::new();
    grades.retain(|&grade| seen.insert(&grade.name));
    grades
}

/// The strengths of one section in one grade.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steel<N = f64> {
    pub fyf: N,
    /// Serves only shear and bearing.
    pub fyw: N,
    /// The lower of the two, which sets every plate slenderness.
    pub fy: N,
    pub fu: N,
    /// √(f_y/250)
    pub k: N,
}

impl<N: Number> Steel<N> {
    /// Not a number at a thickness that `check_thicknesses` refuses.
    pub fn new(sizes: &Sizes<N>, grade: &Grade) -> Self {
        let &Sizes { t_f, t_f2, t_w, .. } = sizes;
        let t = if grade.product == Product::Bar { sizes.d } else { sizes.t };
        let f_y = |symbol, plates: &[N]| grade.look_up(symbol, plates, false);
        let fu = grade.look_up("f_u", &[t_f, t_f2, t_w, t], true);
        let (fyf, fyw, fy) = if t_w.value().is_nan() {
            let fy = f_y("f_y", &[t]).resting_on(sizes.section.family.is_bar().then_some(&SOLID));
            (fy, fy, fy)
        } else {
            let (fyf, fyw) = (f_y("f_yf", &[t_f, t_f2]), f_y("f_yw", &[t_w]));
            (fyf, fyw, step("2.1.1", "f_y", MPa, fyf.min(fyw)))
        };
        Self { fyf, fyw, fy, fu, k: step("", "k", Ratio, (fy / 250.0).sqrt()) }
    }
}

impl Grade {
    /// The least strength among those of the `plates` that a section has.
    fn look_up<N: Number>(&self, symbol: &str, plates: &[N], is_f_u: bool) -> N {
        let pick = |steel: Strength| if is_f_u { steel.fu } else { steel.fy };
        let caveat = |t: N| self.caveat(t.value()).filter(|_| !is_f_u);
        let plates = || plates.iter().copied().filter(|t| !t.value().is_nan());
        let each = plates().map(|t| self.strength(t.value()).map_or(f64::NAN, pick));
        let found = N::from(least(each).unwrap_or(f64::NAN));
        let found = plates().fold(found, |found, t| found.in_view_of(t).resting_on(caveat(t)));
        let clause = if self.custom { "2.1" } else { "Table 2.1" };
        step(clause, symbol, MPa, found.case(format_args!("Grade {}", self.name)))
    }

    /// f_y and f_u at a thickness, under these symbols. `None` where it is not covered.
    pub fn strengths<N: Number>(&self, [f_y, f_u]: [&str; 2], t: N) -> Option<[N; 2]> {
        self.strength(t.value()).filter(|_| t.value() >= LEAST_OPEN_THICKNESS)?;
        Some([self.look_up(f_y, &[t], false), self.look_up(f_u, &[t], true)])
    }

    /// Refuses a plate that the standard or the grade does not cover.
    pub fn check_thicknesses(&self, shape: &Shape) -> Result<(), DimensionFault> {
        let dimensions = shape.dimensions();
        let size = if self.product == Product::Bar { Dimension::D } else { Dimension::T };
        for dimension in [Dimension::Tf, Dimension::Tf2, size, Dimension::Tw] {
            let Some(t) = dimensions.get(dimension) else { continue };
            let last = self.steps.last().map_or(0.0, |step| step.up_to);
            let cause = if self.product != Product::Hollow && t < LEAST_OPEN_THICKNESS {
                "under 3 mm, so the section is outside the scope of AS 4100".into()
            } else if t > last {
                format!("beyond the last thickness step of Grade {}, {last} mm", self.name)
            } else {
                continue;
            };
            let (words, name) = (dimension.in_words(), dimension.name());
            let cause = format!("the {words} {name} = {t} mm is {cause}");
            return Err(DimensionFault { dimension, cause });
        }
        Ok(())
    }
}
