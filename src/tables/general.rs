//! The tables that are the same for every family, and so are printed once.

use super::block::Titled;
use super::stiffened;
use crate::job::Job;

/// What their numbers start with.
pub const CODE: &str = "GEN";

pub fn blocks(_: &Job) -> Vec<Titled> {
    vec![stiffened::factors()]
}
