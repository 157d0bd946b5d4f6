//! `book.html`: the whole book in A4 landscape, as one file that needs no other.

mod flow;
mod measure;

use std::fs::File;
use std::io::{self, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::notation::{self, Symbol};
use super::theme::Theme;
use crate::fault::Result;
use crate::job::Job;
use crate::notation::Markup;
use crate::output::Stage;
use crate::render::text::{Escaped, Subscripted, markup_width, put, width};
use crate::tables::{Chapter, Plots};
use flow::{Block, Flow};
use measure::{LINE, PAGE_HEIGHT};

const NAME: &str = "html/book.html";
/// Stands for the pages while the frame is rendered. Escaping keeps users' text from holding it.
const PAGES: &str = "<!-- pages -->";
const TITLE_HEIGHT: f64 = 10.0;
const FIGURE_HEIGHT: f64 = 100.0;
const CONTENTS_HEADS: &str =
    "<thead><tr><th>Table</th><th>Title</th><th><small>Grade</small> Page</th></tr></thead>";
/// The width of a title in the contents, and of a meaning in the notation.
const WORDS_WIDTH: f64 = 84.0;

/// A chapter's pages, which wait on disk.
pub struct Share {
    file: File,
    title: &'static str,
    pages: usize,
    tables: Vec<Placed>,
}

struct Placed {
    number: String,
    stem: String,
    title: Markup,
    grade: Option<String>,
    /// Within its chapter, from zero.
    page: usize,
}

/// `plots` has one for each of the chapter's tables.
pub fn share(
    chapter: &Chapter,
    plots: &[Plots],
    theme: &Theme,
    job: &Job,
    stage: &Stage,
) -> Result<Share> {
    let (mut tables, mut pages) = (Vec::new(), Ok(0));
    let file = stage.part(NAME, |file| {
        let mut flow = Flow::new(theme, chapter.title, file);
        if let Some(figure) = super::key_figure(chapter) {
            flow.add(&(
                format!("<h1>{}</h1>{figure}\n", chapter.title),
                TITLE_HEIGHT + FIGURE_HEIGHT,
            ));
        }
        for (table, plots) in chapter.tables.iter().zip(plots) {
            tables.push(Placed {
                page: flow.table(table, plots, job),
                number: table.number.clone(),
                stem: table.stem.clone(),
                title: table.title.clone(),
                grade: table.grade.clone(),
            });
        }
        flow.finish().map(|count| pages = count)
    })?;
    Ok(Share { file, title: chapter.title, pages: pages?, tables })
}

/// `prose` is the title and HTML of each page that follows the notation.
pub fn write(
    mut shares: Vec<Share>,
    symbols: &[Symbol],
    prose: &[(&str, String)],
    theme: &Theme,
    stage: &Stage,
) -> Result<()> {
    let mut context = tera::Context::new();
    let logo = theme
        .logo
        .as_ref()
        .map(|logo| format!("data:{};base64,{}", logo.media_type, STANDARD.encode(&logo.bytes)));
    context.insert("logo", &logo);
    context.insert("stylesheet", theme.file("site.css"));
    context.insert("pages", PAGES);
    let frame = theme.render("book.html", &context)?;
    let (before, after) = frame
        .split_once(PAGES)
        .ok_or_else(|| theme.refusal("book.html", "must hold `{{ pages | safe }}`"))?;

    let symbol = |symbol: &Symbol| (symbol.row(), words_height(markup_width(&symbol.meaning)));
    let mut front =
        in_columns("Notation", "symbols", notation::HEADS, symbols.iter().map(symbol).collect());
    let mut parts = vec![("Notation", 0)];
    for (title, html) in prose {
        parts.push((title, front.len()));
        front.push(format!("<h1 id=\"{title}\">{title}</h1><div class=\"prose\">{html}</div>"));
    }
    // The length of the contents does not depend on the numbers in it. The cover is page 1.
    let contents = |first| {
        in_columns(
            "Contents",
            "contents",
            CONTENTS_HEADS,
            contents(&parts, front.len(), &shares, first),
        )
    };
    let pages = [contents(2 + contents(0).len()), front].concat();

    let mut rendered = Ok(0);
    stage.write_with(NAME, |file: &mut dyn Write| {
        file.write_all(before.as_bytes())?;
        let mut flow = Flow::new(theme, "", file);
        for page in pages {
            flow.add(&(page, PAGE_HEIGHT));
            flow.turn();
        }
        rendered = flow.finish()?;
        shares.iter_mut().try_for_each(|share| io::copy(&mut share.file, file).map(drop))?;
        file.write_all(after.as_bytes())
    })?;
    rendered.map(drop)
}

fn words_height(ems: f64) -> f64 {
    LINE * measure::lines(ems, WORDS_WIDTH) + 0.6
}

/// The rows of the contents, where the notation starts on page `first`.
fn contents(
    parts: &[(&str, usize)],
    front_pages: usize,
    shares: &[Share],
    first: usize,
) -> Vec<Block> {
    let part = |&(title, page): &(&str, usize)| {
        let row = format!(
            "<tr><th></th><td>{title}</td><td><a href=\"#{title}\">{}</a></td></tr>\n",
            first + page
        );
        (row, words_height(width(title)))
    };
    let mut rows: Vec<Block> = parts.iter().map(part).collect();
    let mut start = first + front_pages;
    for share in shares {
        for (index, grades) in share.tables.chunk_by(|a, b| a.stem == b.stem).enumerate() {
            let (mut row, mut height) = (String::new(), 0.0);
            // A chapter's title goes with its first table, so that it never ends a column.
            if index == 0 {
                put!(row, "<tr><th colspan=\"3\" class=\"chapter\">{}</th></tr>\n", share.title);
                height = 2.0 * LINE + 0.6;
            }
            put!(
                row,
                "<tr><th>{}</th><td>{}</td><td>",
                grades[0].stem,
                Subscripted(&grades[0].title)
            );
            for table in grades {
                let grade = Escaped(table.grade.as_deref().unwrap_or_default());
                put!(
                    row,
                    "<a href=\"#{}\"><small>{grade}</small> {}</a>",
                    table.number,
                    start + table.page
                );
            }
            let is_long =
                |table: &Placed| table.grade.as_ref().is_some_and(|grade| grade.len() > 4);
            let lines = if grades.iter().any(is_long) {
                grades.len() * 2
            } else {
                grades.len().div_ceil(2)
            };
            height += words_height(markup_width(&grades[0].title)).max(LINE * lines as f64 + 0.6);
            rows.push((row + "</td></tr>\n", height));
        }
        start += share.pages;
    }
    rows
}

/// Rows in two columns to a page, as the content of each page.
fn in_columns(title: &str, class: &str, heads: &str, rows: Vec<Block>) -> Vec<String> {
    let room = PAGE_HEIGHT - TITLE_HEIGHT - 2.0 * LINE;
    let mut columns: Vec<Block> = Vec::new();
    for (row, height) in rows {
        match columns.last_mut().filter(|column| column.1 + height <= room) {
            Some(column) => *column = (std::mem::take(&mut column.0) + &row, column.1 + height),
            None => columns.push((row, height)),
        }
    }
    let page = |(index, pair): (usize, &[Block])| {
        let mut page = match index {
            0 => format!("<h1 id=\"{title}\">{title}</h1><div class=\"pair\">"),
            _ => format!("<h1>{title} (continued)</h1><div class=\"pair\">"),
        };
        for (rows, _) in pair {
            put!(page, "<table class=\"{class}\">{heads}<tbody>\n{rows}</tbody></table>");
        }
        page + "</div>"
    };
    columns.chunks(2).enumerate().map(page).collect()
}
