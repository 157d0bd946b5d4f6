//! What the reader of a kind of table recognises. Structure decides all that it leaves open.

use crate::input::grid::Row;
use crate::input::head::Head;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// One of the rows that a table's heads are spread over.
    Heads,
    /// A row of a table's body.
    Values,
}

pub trait Caller {
    /// What the row surely is, taken alone.
    fn role(&self, row: &Row) -> Option<Role>;

    /// Whether these are the heads of one of the caller's tables.
    fn knows(&self, heads: &[Head]) -> bool;

    /// Whether the column under this head names the rows.
    fn is_name(&self, head: &Head) -> bool;

    /// Whether a line next to a sure row of heads may be more of them.
    fn may_be_heads(&self, _: &Row) -> bool {
        true
    }

    /// Whether these heads are enough for one of two tables that stand side by side.
    fn stands_alone(&self, heads: &[Head]) -> bool {
        self.knows(heads)
    }
}
