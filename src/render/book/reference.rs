//! The pages before the chapters: the notation, the method, the limits and the guide.

use super::contents::head;
use super::guide;
use super::press::Press;
use crate::job::{Format, Series};
use crate::render::guide::{Guide, TITLE};
use crate::render::layout::{Flow, Prose, RowKind, Style, Target};
use crate::render::symbols::Symbol;

pub struct Reference<'a> {
    pub symbols: &'a [Symbol],
    pub guides: &'a [Guide<'a>],
    /// The title, the template's name and the HTML of each page that follows the notation.
    pub prose: &'a [(&'static str, &'static str, String)],
}

/// Pages are counted from the first of these.
#[derive(Default)]
pub struct Parts {
    pub titles: Vec<(&'static str, Target)>,
    pub guide: Vec<(Series, Target)>,
    pub warnings: Vec<String>,
}

impl Reference<'_> {
    pub(super) fn lay(&self, flow: &mut Flow, press: Press) -> Parts {
        let mut parts = Parts::default();
        let mut start = |flow: &mut Flow, title| {
            flow.topic = title;
            let target = flow.title(title, title);
            parts.titles.push((title, target.clone()));
            target.page
        };
        start(flow, "Notation");
        flow.in_columns(2, |flow| self.notation(flow));
        for (title, name, html) in self.prose {
            let (page, prose) = (start(flow, title), Prose::of(html));
            flow.in_columns(3, |flow| prose.lay(flow));
            if prose.is_elaborate {
                flow.pages[page].html = Some(format!(
                    "<h1 id=\"{title}\">{title}</h1><div class=\"prose\">{html}</div>"
                ));
            }
            if prose.has_pictures && press.wants(Format::Pdf) {
                parts
                    .warnings
                    .push(format!("book.pdf: it has the text of {name}, but not its pictures"));
            }
        }
        start(flow, TITLE);
        parts.guide = guide::lay(flow, self.guides);
        parts
    }

    fn notation(&self, flow: &mut Flow) {
        let mut listing = flow.listing(&[17.0, 0.0, 13.5, 14.0]);
        listing.row(RowKind::Heads, ["Symbol", "Meaning", "Unit", "Clause"].map(head));
        for Symbol { symbol, meaning, unit, clause } in self.symbols {
            let cell = Style::Note;
            listing.row(
                RowKind::Body,
                [cell.of(symbol), cell.of(meaning), cell.of(*unit), cell.of(clause)],
            );
        }
        flow.rows(listing);
    }
}
