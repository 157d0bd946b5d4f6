//! Steel grades, and their strengths by thickness (Table 2.1).

use super::{Edition, Working};
use crate::notation::Unit::{MPa, Ratio};
use crate::section::{Dimension, DimensionFault, Product, Section, Shape};

/// The thinnest open section that the standard covers (Clause 1.1.1).
const LEAST_OPEN_THICKNESS: f64 = 3.0;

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
}

impl Grade {
    /// `None` beyond the grade's last step.
    pub fn strength(&self, t: f64) -> Option<Strength> {
        self.steps.iter().copied().find(|step| t <= step.up_to)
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
            all.push(Grade { name: name.to_owned(), product, steps, custom: false });
        };
        add(Rolled, "300", 440.0, &[(below(11.0), 320.0), (17.0, 300.0), (ANY, 280.0)]);
        add(Rolled, "350", 480.0, &[(11.0, 360.0), (below(40.0), 340.0), (ANY, 330.0)]);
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
        all.push(Grade { name: "450".into(), product: Plate, steps, custom: false });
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
pub struct Steel {
    pub fyf: f64,
    /// Serves only shear and bearing.
    pub fyw: f64,
    /// The lower of the two, which sets every plate slenderness.
    pub fy: f64,
    pub fu: f64,
    /// √(f_y/250)
    pub k: f64,
}

impl Steel {
    pub fn new(shape: &Shape, grade: &Grade, w: &mut Working) -> Result<Self, DimensionFault> {
        use Dimension::{D, T, Tf, Tf2, Tw};
        let dimensions = shape.dimensions();
        let plate = |dimension: Dimension| {
            dimensions.get(dimension).map(|t| plate_strength(grade, dimension, t)).transpose()
        };
        let thickness = if grade.product == Product::Bar { D } else { T };
        let flanges: Vec<Strength> =
            [plate(Tf)?, plate(Tf2)?, plate(thickness)?].into_iter().flatten().collect();
        let web = plate(Tw)?;
        let fyf = flanges.iter().map(|plate| plate.fy).fold(f64::INFINITY, f64::min);
        let fu = flanges.iter().chain(&web).map(|plate| plate.fu).fold(f64::INFINITY, f64::min);

        let clause = if grade.custom { "2.1" } else { "Table 2.1" };
        let mut look_up = |symbol: &str, value: f64, thickness: &str| {
            w.step(clause, symbol, MPa, value);
            w.case(format_args!("Grade {}, at {thickness}", grade.name));
            value
        };
        let (fyw, fy) = if let Some(web) = web {
            look_up("f_yf", fyf, if flanges.len() > 1 { "t_f and t_f2" } else { "t_f" });
            look_up("f_u", fu, "t_f and t_w");
            (
                look_up("f_yw", web.fy, "t_w"),
                w.step("2.1.1", "f_y = min(f_yf, f_yw)", MPa, fyf.min(web.fy)),
            )
        } else {
            let t = thickness.name();
            look_up("f_u", fu, t);
            look_up("f_yf", fyf, t);
            (look_up("f_yw", fyf, t), look_up("f_y", fyf, t))
        };
        let k = w.step("", "k = √(f_y/250)", Ratio, (fy / 250.0).sqrt());
        Ok(Self { fyf, fyw, fy, fu, k })
    }
}

fn plate_strength(grade: &Grade, dimension: Dimension, t: f64) -> Result<Strength, DimensionFault> {
    let fault = |cause: String| {
        let (words, name) = (dimension.in_words(), dimension.name());
        DimensionFault { dimension, cause: format!("the {words} {name} = {t} mm is {cause}") }
    };
    if grade.product != Product::Hollow && t < LEAST_OPEN_THICKNESS {
        return Err(fault("under 3 mm, so the section is outside the scope of AS 4100".into()));
    }
    grade.strength(t).ok_or_else(|| {
        let last = grade.steps.last().map_or(0.0, |step| step.up_to);
        fault(format!("beyond the last thickness step of Grade {}, {last} mm", grade.name))
    })
}
