//! `steeltab select`

use super::{Console, Outcome};
use crate::fault::{Error, Result};

#[derive(Debug, clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _console: &mut Console) -> Result<Outcome> {
    Err(Error::new("`select` is not written yet"))
}
