//! Seeded property tests. A clean list in disguise gives the clean values, a warning or a refusal,
//! and never other values in silence.

use fastrand::Rng;

use super::*;
use crate::input::catalogue;
use crate::input::field::Field;
use crate::section::Property;

const CASES: u64 = 250;
const UNITS: [(&str, f64); 4] = [("mm", 1.0), ("cm", 10.0), ("m", 1000.0), ("in", 25.4)];

/// A list as columns, each with its head first, and the sections that it stands for.
struct List {
    columns: Vec<(Option<Field>, Vec<String>)>,
    clean: Vec<Section>,
    is_transposed: bool,
}

impl List {
    /// Up to six sections of one family, with or without their built-in names and properties.
    fn new(random: &mut Rng, has_own_names: bool) -> Self {
        use Family::*;
        let family = [UB, UC, WB, PFC, BT, EA, UA, CHS, RHS, SHS][random.usize(..10)];
        let mut clean: Vec<Section> =
            catalogue::shared().iter().filter(|s| s.family == family).cloned().collect();
        random.shuffle(&mut clean);
        clean.truncate(random.usize(1..7));
        for (at, section) in clean.iter_mut().enumerate().filter(|_| has_own_names) {
            section.designation = format!("M{at}");
        }
        let mut list = Self { columns: Vec::new(), clean, is_transposed: false };
        list.add(Field::Designation, |section| section.designation.clone());
        list.add(Field::Family, |section| section.family.to_string());
        let dimensions = list.clean[0].shape.dimensions();
        for own in Dimension::ALL.into_iter().filter(|&own| dimensions.get(own).is_some()) {
            list.add(Field::Dimension(own), |section| sizes(section, &[own])[0].to_string());
        }
        let has_properties = random.bool();
        for own in [Property::Ag, Property::Ix, Property::Sx].into_iter().filter(|_| has_properties)
        {
            list.add(Field::Property(own), |section| {
                format!("{:.2e}", section.properties.get(own).unwrap())
            });
        }
        list
    }

    fn add(&mut self, field: Field, cell: impl Fn(&Section) -> String) {
        let cells = [field.name().to_owned()].into_iter().chain(self.clean.iter().map(cell));
        self.columns.push((Some(field), cells.collect()));
    }

    fn dimensions(&mut self) -> impl Iterator<Item = &mut Vec<String>> {
        self.columns
            .iter_mut()
            .filter(|(field, _)| field.is_some_and(Field::is_length))
            .map(|(_, cells)| cells)
    }

    fn hide_heads(&mut self, random: &mut Rng) {
        let numeric =
            self.columns.iter_mut().filter(|(field, _)| field.and_then(Field::kind).is_some());
        for (at, (_, cells)) in numeric.enumerate().filter(|_| random.u8(..3) == 0) {
            cells[0] = format!("Q{}", char::from(b'a' + at as u8));
        }
    }

    fn change_units(&mut self, random: &mut Rng) {
        let ((unit, size), is_stated) = (UNITS[random.usize(..4)], random.bool());
        // With nothing to go by, a list in cm cannot be told from a smaller section in mm.
        let is_stated = is_stated || size < 100.0 && self.clean[0].designation == "M0";
        for cells in self.dimensions() {
            cells[0] += &if is_stated { format!(" ({unit})") } else { String::new() };
            for cell in &mut cells[1..] {
                *cell = format!("{:.6}", cell.parse::<f64>().unwrap() / size);
            }
        }
    }

    fn add_columns(&mut self, random: &mut Rng) {
        for head in ["Qty", "Price", "Zz9", "Bin", "Notes"]
            .into_iter()
            .filter(|_| random.bool())
            .collect::<Vec<_>>()
        {
            let cells = (0..self.clean.len()).map(|_| random.u32(1..400).to_string());
            let cells = [head.to_owned()].into_iter().chain(cells).collect();
            self.columns.insert(random.usize(1..=self.columns.len()), (None, cells));
        }
    }

    /// Makes one size of one section larger, by 4% to 40%.
    fn change_dimension(&mut self, random: &mut Rng) {
        let (row, count) = (random.usize(1..=self.clean.len()), self.dimensions().count());
        let cell = &mut self.dimensions().nth(random.usize(..count)).unwrap()[row];
        *cell = format!("{:.2}", cell.parse::<f64>().unwrap() * (1.04 + 0.36 * random.f64()));
    }

    fn text(&self) -> String {
        let row = |at: usize| {
            self.columns.iter().map(|(_, cells)| cells[at].as_str()).collect::<Vec<_>>().join(",")
        };
        let lines: Vec<String> = match self.is_transposed {
            true => self.columns.iter().map(|(_, cells)| cells.join(",")).collect(),
            false => (0..=self.clean.len()).map(row).collect(),
        };
        lines.join("\n")
    }

    /// Whether it gave the clean values with no warning. Panics if it gave others so.
    fn is_read_cleanly(&self) -> bool {
        let (text, is_near) = (self.text(), |a: f64, b: f64| (a - b).abs() <= 0.006 * b);
        let loaded = read(&text);
        if !loaded.faults.is_empty() {
            return false;
        }
        assert_eq!(loaded.sections.len(), self.clean.len(), "rows were lost from:\n{text}");
        for (ours, clean) in
            loaded.sections.iter().zip(&self.clean).filter(|(ours, _)| ours.warnings.is_empty())
        {
            let (read, right) = (ours.shape.dimensions(), clean.shape.dimensions());
            let is_right =
                |own| is_near(read.get(own).unwrap_or(0.0), right.get(own).unwrap_or(0.0));
            assert!(
                Dimension::ALL.into_iter().all(is_right)
                    && is_near(ours.properties.x.s, clean.properties.x.s),
                "{:?} in silence, from:\n{text}",
                ours.shape
            );
        }
        loaded.warnings.is_empty()
    }
}

/// How many of the seeded cases are read cleanly.
fn clean_among(has_own_names: bool, disguise: impl Fn(&mut List, &mut Rng)) -> u64 {
    let is_clean = |seed: &u64| {
        let mut random = Rng::with_seed(*seed);
        let mut list = List::new(&mut random, has_own_names);
        disguise(&mut list, &mut random);
        list.is_read_cleanly()
    };
    (0..CASES).filter(is_clean).count() as u64
}

fn any_disguise(list: &mut List, random: &mut Rng) {
    for disguise in [List::hide_heads, List::change_units, List::add_columns] {
        if random.bool() {
            disguise(list, random);
        }
    }
    list.is_transposed = random.u8(..4) == 0;
}

#[test]
fn built_in_sections_are_nearly_always_seen_through_a_disguise() {
    let clean = clean_among(false, any_disguise);
    assert!(10 * clean >= 9 * CASES, "only {clean}");
}

#[test]
fn sections_of_the_users_own_are_never_misread_in_silence() {
    let clean = clean_among(true, any_disguise);
    assert!(3 * clean >= CASES, "only {clean}");
}

#[test]
fn a_changed_dimension_under_a_built_in_name_never_passes_in_silence() {
    clean_among(false, |list, random| {
        list.change_dimension(random);
        any_disguise(list, random);
    });
}
