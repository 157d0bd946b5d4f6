//! The pages as HTML, each block at the place and size that the layout gave it.

use super::furniture::ROOM;
use crate::fault::Result;
use crate::render::grid::Grid;
use crate::render::house::{House, Logo, data_url};
use crate::render::layout::{
    BULLET_INDENT, Block, CELL_PADDING, Entry, PADDING, Page, Paragraph, Placed, ROW, RowKind,
    Rows, Style, WIDEST_KEY,
};
use crate::render::picture::{Anchor, Picture, Spot};
use crate::render::text::{Escaped, put};
use crate::render::theme::Theme;
use crate::render::typeset::Face;

pub const NAME: &str = "html/book.html";
/// Stands for the pages while the frame is rendered. Escaping keeps users' text from holding it.
const PAGES: &str = "<!-- pages -->";

/// What goes before the pages, and after them.
pub fn frame(house: &House, theme: &Theme) -> Result<[String; 2]> {
    let mut context = tera::Context::new();
    let logo = house.logo.as_ref().map(Logo::data_url);
    context.insert("logo", &logo);
    context.insert("stylesheet", &(theme.file("site.css").to_owned() + &sizes(house)));
    context.insert("pages", PAGES);
    let frame = theme.render("book.html", &context)?;
    let parts = frame.split_once(PAGES).map(|(before, after)| [before, after].map(String::from));
    parts.ok_or_else(|| theme.refusal("book.html", "must hold `{{ pages | safe }}`"))
}

/// The layout's fonts and sizes. They follow the stylesheet, so that a job's own cannot upset them.
fn sizes(house: &House) -> String {
    let (mut css, Spot(across, down)) = (String::from("\n"), PADDING);
    for (font, weight) in house.fonts.own.iter().zip(["normal", "bold"]) {
        let url = data_url("font/ttf", &font.bytes);
        put!(css, "@font-face {{ font-family: house; font-weight: {weight}; src: url({url}); }}\n");
    }
    put!(
        css,
        ".book, .laid {{ font-family: house, \"Liberation Sans\", Arial, Helvetica, sans-serif; }}
.laid {{ position: relative; height: {}mm; font-kerning: none; font-variant-ligatures: none; font-synthesis: none; text-rendering: geometricPrecision; }}
.book .laid > * {{ position: absolute; margin: 0; }}
.book .laid b {{ margin: 0; }}
.laid sub, .laid sup {{ font-size: 0.75em; line-height: 0; }}
.laid sub {{ vertical-align: -0.27em; }}
.laid .end {{ text-align: right; }}
.laid .item {{ padding-left: {BULLET_INDENT}mm; }}
.laid .item::before {{ position: absolute; left: 0; color: var(--ink); content: \"•\"; }}
.laid table {{ width: 100%; table-layout: fixed; }}
.laid .rows td {{ padding: {down}mm {across}mm 0; box-shadow: inset 0 -0.15mm #e4e7ea; vertical-align: top; }}
.laid .rows .heads {{ background: var(--tint); }}
.laid .rows svg {{ display: block; }}
.book .laid .grid {{ border-block: 0.3mm solid var(--ink); line-height: 3.6mm; }}
.book .laid .grid tr {{ height: {ROW}mm; }}
.book .laid .grid :is(th, td) {{ padding: 0 {CELL_PADDING}em; text-align: right; }}
.book .laid .grid :is(.key, tbody th) {{ text-align: left; white-space: nowrap; }}
.book .laid .grid .over {{ text-align: center; }}
.book .laid .grid tbody span {{ display: inline-block; width: max-content; max-width: {WIDEST_KEY}em; overflow-wrap: anywhere; vertical-align: top; white-space: normal; }}
",
        ROOM.1
    );
    for style in Style::ALL {
        let ((size, leading), class) = (style.size_and_leading(), tag_and_class(style).1);
        let [plain, bold] = [Face::Regular, Face::Bold].map(|face| style.colour(face, house));
        put!(
            css,
            ".book .laid .{class} {{ color: #{plain:06x}; font-size: {size}mm; font-weight: normal; \
             line-height: {leading}mm; white-space: pre; }}\n.book .laid .{class} b {{ color: #{bold:06x}; }}\n"
        );
    }
    css
}

const fn tag_and_class(style: Style) -> (&'static str, &'static str) {
    match style {
        Style::Title => ("h1", "title"),
        Style::Subtitle => ("h2", "subtitle"),
        Style::Caption => ("h2", "caption"),
        Style::Heading => ("h3", "heading"),
        Style::Body => ("p", "body"),
        Style::Cell => ("p", "cell"),
        Style::Note => ("p", "note"),
        Style::Aside => ("p", "basis"),
    }
}

pub fn sheet(page: &Page, title: &str, theme: &Theme) -> Result<String> {
    let mut context = tera::Context::new();
    context.insert("title", if title.is_empty() { page.topic } else { title });
    context.insert("content", &page.html.clone().unwrap_or_else(|| content(page)));
    theme.render("sheet.html", &context)
}

fn content(page: &Page) -> String {
    let mut out = String::from("<div class=\"laid\">");
    for Placed { at: Spot(x, y), block } in &page.blocks {
        let place = format!("left:{x:.1}mm;top:{y:.1}mm;");
        match block {
            Block::Anchor(name) => put!(out, "<a id=\"{}\" style=\"{place}\"></a>", Escaped(name)),
            Block::Text(text) => {
                paragraph(
                    &mut out,
                    tag_and_class(text.style).0,
                    text,
                    &format!("{place}width:{:.1}mm", text.width),
                );
            }
            Block::Picture(picture) => out.push_str(&svg(picture, &place)),
            Block::Rows(listing) => rows(&mut out, listing, &place),
            Block::Figures(slice, rows) => {
                let (width, em) = (slice.width(), slice.em);
                let grid = Grid::set_in(slice.table, &slice.widths);
                let grid = grid.part(rows.clone(), slice.columns.clone(), |_| None);
                put!(
                    out,
                    "<div class=\"frame\" style=\"{place}width:{width:.1}mm;font-size:{em:.2}mm\">{grid}</div>"
                );
            }
        }
        out.push('\n');
    }
    out + "</div>"
}

fn svg(picture: &Picture, place: &str) -> String {
    let Spot(width, height) = picture.size;
    picture.svg(format_args!("style=\"{place}width:{width:.1}mm;height:{height:.1}mm\""))
}

fn paragraph(out: &mut String, tag: &str, text: &Paragraph, style: &str) {
    put!(out, "<{tag} class=\"{}", tag_and_class(text.style).1);
    out.push_str(if text.anchor == Anchor::End { " end" } else { "" });
    out.push_str(if text.has_bullet { " item\"" } else { "\"" });
    if !style.is_empty() {
        put!(out, " style=\"{style}\"");
    }
    out.push('>');
    if let Some(target) = &text.link {
        put!(out, "<a href=\"#{}\">", Escaped(&target.name));
    }
    for (index, line) in text.lines.iter().enumerate() {
        out.extend((index > 0).then_some('\n'));
        out.push_str(&line.html());
    }
    put!(out, "{}</{tag}>", if text.link.is_some() { "</a>" } else { "" });
}

fn rows(out: &mut String, Rows { widths, rows }: &Rows, place: &str) {
    let width: f64 = widths.iter().sum();
    put!(out, "<table class=\"rows\" style=\"{place}width:{width:.1}mm\">");
    widths.iter().for_each(|width| put!(out, "<col style=\"width:{width:.2}mm\">"));
    for row in rows {
        let class = if row.kind == RowKind::Heads { " class=\"heads\"" } else { "" };
        put!(out, "\n<tr{class} style=\"height:{:.2}mm\">", row.height);
        for (index, (entry, drop)) in row.cells.iter().enumerate() {
            let mut tag = String::from("<td");
            if index + 1 == row.cells.len() && index + 1 < widths.len() {
                put!(tag, " colspan=\"{}\"", widths.len() - index);
            }
            if *drop > PADDING.1 + 0.1 {
                put!(tag, " style=\"padding-top:{drop:.1}mm\"");
            }
            put!(out, "{tag}>");
            match entry {
                Entry::Text(text) => paragraph(out, "div", text, ""),
                Entry::Picture(picture, _) => out.push_str(&svg(picture, "")),
            }
            out.push_str("</td>");
        }
        out.push_str("</tr>");
    }
    out.push_str("</table>");
}
