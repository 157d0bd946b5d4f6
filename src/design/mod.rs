//! The whole check of a member. The checks are written once, over any number, on two flat
//! structs: the [`SectionData`] and the [`Design`]. They serve the commands and the library as
//! arithmetic and as working, and the workbook and the site as formulas.

mod assessment;
mod assumptions;
mod capacities;
mod case;
mod caution;
mod checks;
pub mod choices;
mod conflicts;
mod conversion;
pub mod entries;
mod fields;
mod from_member;
mod inputs;
mod lengths;
pub mod limits;
pub mod options;
mod outcome;
mod ranking;
mod remarks;
mod section_data;
mod shares;
mod summary;

pub use assessment::{Assessment, Candidate, Verdict, advice_is_exceeded, noted_checks, worst};
pub use capacities::axial::Columns;
pub use capacities::bending::{ANY_WAYS, Flexure};
pub use capacities::combined::Reduced;
pub use case::Case;
pub use caution::Caution;
pub use checks::Check;
pub use fields::Field;
pub use from_member::least_member_moment;
pub use inputs::{Design, MOST_ACTION};
pub use lengths::{Diagram, Lengths};
pub use options::{DesignOptions, Holds};
pub use outcome::{Outcome, WorkedCheck};
pub use ranking::{Ranking, by_mass, rank};
pub use remarks::{About, Carried, Remark};
pub use section_data::SectionData;
pub use summary::Capacity;
