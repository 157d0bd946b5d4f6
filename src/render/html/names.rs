//! File names for sections, which any system can hold and any link can carry unescaped.

use std::collections::HashSet;

const LONGEST_STEM: usize = 48;

/// The names that are taken in one folder, in lower case.
pub struct Names(HashSet<String>);

impl Names {
    pub fn besides<'a>(taken: impl IntoIterator<Item = &'a str>) -> Self {
        Self(taken.into_iter().map(str::to_ascii_lowercase).collect())
    }

    /// A plain designation is its own name. Any other gains a checksum, so that its address
    /// does not depend on its neighbours.
    pub fn file_for(&mut self, designation: &str) -> String {
        let words = designation.split(|c: char| !c.is_ascii_alphanumeric() && c != '.');
        let words: Vec<&str> =
            words.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty()).collect();
        let mut stem = words.join("-");
        stem.truncate(LONGEST_STEM);
        if stem.is_empty() || is_device(&stem) {
            stem.insert_str(0, "section");
        }
        let mut name = stem.clone();
        let mut checksum = crc32fast::hash(designation.as_bytes());
        let mut is_fit = stem == designation;
        while !(is_fit && self.0.insert(name.to_ascii_lowercase())) {
            name = format!("{stem}-{checksum:08x}");
            (checksum, is_fit) = (checksum.wrapping_add(1), true);
        }
        name + ".html"
    }
}

/// Windows takes `NUL` and `com1.x` for devices, whatever follows the first dot.
fn is_device(stem: &str) -> bool {
    let first = stem.split('.').next().unwrap_or_default().to_ascii_uppercase();
    let port = first.strip_suffix(|c: char| c.is_ascii_digit());
    matches!(first.as_str(), "CON" | "PRN" | "AUX" | "NUL") || matches!(port, Some("COM" | "LPT"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_designations_get_safe_and_distinct_names() {
        let long = "w".repeat(400);
        let awkward = [
            "index", "B1", "b1", "B1", "CON", "nul.5", "Com1", "a.", "..", "../a", "梁", "柱",
            "a b", "a-b", &long,
        ];
        let mut names = Names::besides(["index"]);
        assert_eq!(names.file_for("310UB40.4"), "310UB40.4.html");
        let files: HashSet<String> =
            awkward.iter().map(|name| names.file_for(name).to_lowercase()).collect();
        assert_eq!(files.len(), awkward.len());
        for file in files {
            let first = file.split('.').next().unwrap();
            assert!(!["", "index", "con", "nul", "com1"].contains(&first), "{file}");
            assert!(
                file.len() < 80
                    && file.chars().all(|c| c.is_ascii_alphanumeric() || ".-".contains(c)),
                "{file}"
            );
        }
    }
}
