//! What is wrong with a job's text, by its line.

use std::path::Path;

use crate::fault::nearest;

const BACKSLASH: &str = "between double quotes a backslash starts an escape, such as \\t for a \
                         tab. Put the path in single quotes, or write / for each \\";

/// The line at fault and its cause, with the nearest right name for an unknown one.
pub fn describe(error: &toml::de::Error, text: &str) -> String {
    let message = error.message().trim_end();
    let mut quoted = message.split('`').skip(1).step_by(2);
    let kind = if message.starts_with("unknown field") { "key" } else { "value" };
    let is_unknown = message.starts_with("unknown field") || message.starts_with("unknown variant");
    let (typed, known) = (quoted.next().filter(|_| is_unknown), quoted.collect::<Vec<_>>());
    let cause = match typed.and_then(|typed| Some((typed, nearest(typed, known.iter().copied())?)))
    {
        Some((typed, right)) => format!("unknown {kind} `{typed}`; did you mean `{right}`?"),
        None => message.to_owned(),
    };
    let Some(before) = error.span().and_then(|span| text.get(..span.start)) else { return cause };
    let index = before.matches('\n').count();
    let line = text.lines().nth(index).unwrap_or_default();
    if has_escape(line) && toml::from_str::<toml::Table>(text).is_err() {
        return in_single_quotes(index, line);
    }
    at_line(index, line, &cause)
}

/// Why `path` is not what was typed, as when `"out\tables"` has gained a tab.
pub fn lost_backslash(path: &Path, text: &str) -> Option<String> {
    let path = path.to_string_lossy();
    let (before, _) = path.split_once(char::is_control)?;
    let typed = format!("{}\\", before.replace('\\', "\\\\"));
    let found =
        text.lines().enumerate().find(|(_, line)| has_escape(line) && line.contains(&typed));
    Some(match found {
        Some((index, line)) => in_single_quotes(index, line),
        None => format!("the path {path:?} holds a control character: {BACKSLASH}"),
    })
}

/// Whether a backslash stands between double quotes.
fn has_escape(line: &str) -> bool {
    line.split('"').skip(1).step_by(2).any(|quoted| quoted.contains('\\'))
}

fn in_single_quotes(index: usize, line: &str) -> String {
    let mended = if line.contains('\'') { line.replace('\\', "/") } else { line.replace('"', "'") };
    format!("{}\n  Write: {}", at_line(index, line, BACKSLASH), shown(mended.trim()))
}

fn at_line(index: usize, line: &str, cause: &str) -> String {
    let number = index + 1;
    format!("line {number}: {cause}\n  {number} | {}", shown(line))
}

fn shown(line: &str) -> String {
    line.chars().filter(|c| !c.is_control()).take(200).collect()
}
