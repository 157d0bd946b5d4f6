//! The guide to the series, which follows the method on the site.

use crate::render::guide::{Guide, TITLE};
use crate::render::text::{Escaped, Subscripted, put};
use crate::render::working::{HTML_HEAD, UNITS, html_row};

pub fn html(guides: &[Guide]) -> String {
    let mut out = format!("<h2>{TITLE}</h2>\n<p>{UNITS}</p>\n");
    for Guide { introduction, worked, purpose, elsewhere } in guides {
        let (number, title) = (introduction.series.number(), introduction.series.title());
        put!(
            out,
            "<h3 id=\"series-{number}\">{number}. {title}</h3>\n<p>{}</p>\n",
            Subscripted(purpose)
        );
        put!(out, "<details><summary>Assumptions: {}</summary><ul>", introduction.chapter);
        introduction
            .assumptions
            .iter()
            .for_each(|note| put!(out, "<li>{}</li>", Subscripted(note)));
        elsewhere.iter().for_each(|others| put!(out, "<li>{others}</li>"));
        out.push_str("</ul></details>\n");
        if worked.examples.is_empty() {
            continue;
        }
        put!(out, "<details><summary>Formulas, worked for {}</summary>", Escaped(&worked.subject));
        put!(out, "<div class=\"wide\"><table class=\"steps\">{HTML_HEAD}<tbody>\n");
        worked.givens.iter().for_each(|line| html_row(&mut out, line));
        for example in &worked.examples {
            let (heading, outcome) = (Subscripted(&example.heading), Subscripted(&example.outcome));
            put!(out, "<tr><th colspan=\"3\">{heading}. {outcome}</th></tr>\n");
            example.steps.iter().for_each(|line| html_row(&mut out, line));
        }
        out.push_str("</tbody></table></div></details>\n");
    }
    out
}
