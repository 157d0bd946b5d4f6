//! Tubes, bars and flats that no list holds, made from the dimensions in their designations.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::OnceLock;

use super::cross_section::Section;
use super::standard::Standard;

/// The sections made so far. It is a tree that only grows, so that it can lend them out while
/// more are added.
#[derive(Default)]
pub struct Unlisted(OnceLock<Box<(Section, [Unlisted; 2])>>);

impl Unlisted {
    /// `None` unless the name gives every dimension; an error if they are impossible.
    pub(super) fn named(&self, name: &Standard) -> Option<Result<&Section, String>> {
        Some(Section::unlisted(name)?.map(|section| self.keep(section)))
    }

    fn keep(&self, section: Section) -> &Section {
        let mut hasher = DefaultHasher::new();
        section.designation.hash(&mut hasher);
        let (mut node, mut path) = (self, hasher.finish());
        loop {
            let (kept, below) =
                &**node.0.get_or_init(|| Box::new((section.clone(), <_>::default())));
            if kept.designation == section.designation {
                return kept;
            }
            (node, path) = (&below[(path & 1) as usize], path >> 1);
        }
    }
}

impl Section {
    /// The tube, bar or flat that a designation spells out, with a warning that it is not listed.
    pub fn unlisted(name: &Standard) -> Option<Result<Self, String>> {
        let (family, dimensions) = name.spelt_out()?;
        let designation = name.clone().in_catalogue_form().to_string();
        let warning = format!(
            "{designation} is not a listed size: it is computed from the dimensions in its name, \
             and may not be made"
        );
        Some(match Self::new(&designation, family, &dimensions) {
            Ok(section) => Ok(Self { warnings: vec![warning], ..section }),
            Err(faults) => Err(faults.into_iter().map(|f| f.cause).collect::<Vec<_>>().join("; ")),
        })
    }
}
