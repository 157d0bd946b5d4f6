//! The heads of a BIM type catalogue, such as `d##LENGTH##MILLIMETERS`.

use crate::input::grid::Value;

/// The head as a person would write it: `d (mm)`.
pub fn head(text: &str) -> Option<Value> {
    // Every cell is asked, and a search for two characters is slow to set up.
    let (name, rest) = text.as_bytes().contains(&b'#').then(|| text.split_once("##"))??;
    let (kind, unit) = rest.split_once("##").unwrap_or((rest, ""));
    if kind.len() < 4 || !kind.chars().all(|c| c.is_ascii_alphabetic() || "_ ".contains(c)) {
        return None;
    }
    let spelt = unit.trim().to_lowercase().replace('_', " ").replace("metre", "meter");
    match symbol(&spelt).unwrap_or(spelt).as_str() {
        "" | "general" | "fixed" => Value::from_text(name),
        unit => Value::from_text(&format!("{name} ({unit})")),
    }
}

fn symbol(unit: &str) -> Option<String> {
    let powers = [
        (unit.strip_prefix("square "), "2"),
        (unit.strip_prefix("cubic "), "3"),
        (unit.strip_suffix(" to the fourth power"), "4"),
        (unit.strip_suffix(" to the sixth power"), "6"),
    ];
    let raised = powers.into_iter().find_map(|(base, power)| Some((base?, power)));
    let (base, power) = raised.unwrap_or((unit, ""));
    let base = match base {
        "millimeters" => "mm",
        "centimeters" => "cm",
        "decimeters" => "dm",
        "meters" => "m",
        "inches" | "decimal inches" | "fractional inches" => "in",
        "feet" | "decimal feet" => "ft",
        "kilograms per meter" | "kilograms force per meter" | "kilograms mass per meter" => "kg/m",
        "pounds force per foot" | "pounds mass per foot" => "lb/ft",
        "kilonewtons per meter" => "kN/m",
        "megapascals" => "MPa",
        _ => return None,
    };
    Some(format!("{base}{power}"))
}
