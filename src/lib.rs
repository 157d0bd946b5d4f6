//! Design capacity tables to AS 4100, from steel section workbooks.
//!
//! [`run`] is the `steeltab` command. [`Sections`] gives the same numbers to a program:
//!
//! ```
//! use steeltab::{Actions, Edition, Restraint, Sections};
//!
//! let sections = Sections::catalogue(Edition::Y2020)?;
//! let beam = sections.member("410 UB 59.7", "300")?;
//!
//! let phi_msx = beam.value("phiMsx", None)?.unwrap();
//! assert_eq!(phi_msx.round(), 324.0);
//! assert!(beam.phi_mb(4.0, 1.0)? < phi_msx);
//!
//! let mut actions = Actions::default();
//! actions.moment_x = 125.0;
//! let checks = beam.check(&actions, &Restraint::new(6.16))?;
//! assert!(checks.iter().all(|check| check.passes()));
//! # Ok::<(), steeltab::Error>(())
//! ```
//!
//! A qualified engineer must verify any value before it is used in design.

#![warn(missing_docs)]

mod api;
mod as4100;
mod build;
mod catch_panic;
mod check;
mod cli;
mod design;
mod engine;
mod expression;
mod fault;
mod input;
mod job;
mod limited_read;
mod loaded_job;
mod lookup;
mod notation;
mod output;
mod quantity;
mod render;
mod schedule;
mod section;
mod tables;
mod wildcards;

pub use api::{Actions, Assessment, Check, Design, Member, Restraint, Sections};
pub use as4100::Edition;
pub use cli::run;
pub use fault::Error;
pub use section::Family;
