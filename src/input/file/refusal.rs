//! The causes for which several formats refuse a file.

use crate::input::text;

pub const PASSWORD: &str = "the file is protected by a password: save a copy without one";
pub const TOO_MANY_CELLS: &str = "the file is over the limit of 5,000,000 filled cells";
pub const TOO_WIDE: &str = "a row is over the limit of 16,384 columns";

pub fn damaged(detail: impl std::fmt::Display) -> String {
    let detail: String = text::clean(&detail.to_string()).chars().take(120).collect();
    format!("the file is damaged or incomplete: save or copy it again ({detail})")
}
