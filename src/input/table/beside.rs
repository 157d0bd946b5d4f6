//! Tables that stand side by side under one row of heads.

use super::caller::Caller;
use super::found::Table;

/// Each cut asks the caller about all the heads, so their number is bounded.
const MOST_BESIDE: usize = 64;

/// The table, or the several that it is, from left to right. Each starts with its names.
pub fn split<'a>(mut table: Table<'a>, caller: &impl Caller) -> Vec<Table<'a>> {
    let is_name: Vec<bool> = table.heads.iter().map(|head| caller.is_name(head)).collect();
    let first = is_name.iter().position(|&is_name| is_name).unwrap_or(usize::MAX);
    let starts = is_name.windows(2).enumerate().filter(|(_, pair)| *pair == [false, true]);
    let starts = starts.map(|(before, _)| before + 1).filter(|&at| at > first);
    let mut tables = Vec::new();
    for at in starts.rev().take(MOST_BESIDE) {
        let (left, right) = table.heads.split_at(at);
        if caller.stands_alone(left) && caller.stands_alone(right) {
            let heads = table.heads.split_off(at);
            let start = heads.first().map_or(0, |head| head.column);
            let span = start..std::mem::replace(&mut table.span.end, start);
            tables.push(Table { heads, span, ..table.clone() });
        }
    }
    tables.push(table);
    tables.reverse();
    tables
}
