//! An SVG logo as shapes in flat colours. Anything more is refused by name, since half a logo is
//! worse than a warning.

use std::collections::HashMap;

use kurbo::{Affine, BezPath, Ellipse, Rect, Shape, Vec2};
use roxmltree::{Document, Node, ParsingOptions};

use super::svg_items::{Artwork, Form, Item};
use super::svg_values::{colour, length, numbers, transform};
use crate::render::picture::Anchor;

/// Bounds on what a small file can unfold into, through `<use>`.
const MOST_DEPTH: usize = 40;
const MOST_ELEMENTS: usize = 50_000;
const TOLERANCE: f64 = 0.01;

/// What an element takes from those around it.
const INHERITED: [&str; 13] = [
    "color",
    "fill",
    "fill-opacity",
    "fill-rule",
    "font-size",
    "font-weight",
    "stroke",
    "stroke-linecap",
    "stroke-linejoin",
    "stroke-opacity",
    "stroke-width",
    "text-anchor",
    "visibility",
];
const UNSUPPORTED: [&str; 5] = ["clip-path", "filter", "mask", "marker-end", "stroke-dasharray"];

type Style<'a> = HashMap<&'a str, &'a str>;

struct Reader<'a> {
    ids: HashMap<&'a str, Node<'a, 'a>>,
    /// Each selector of the stylesheets, with its declarations.
    rules: Vec<(&'a str, &'a str)>,
    view: Rect,
    items: Vec<Item>,
    elements: usize,
}

/// An `Err` says what the file is or has, such as `has a filter`.
pub fn read(bytes: &[u8]) -> Result<Artwork, String> {
    let text = String::from_utf8_lossy(bytes);
    if nesting(&text) > MOST_DEPTH {
        return Err("is too intricate".into());
    }
    let options =
        ParsingOptions { allow_dtd: true, nodes_limit: 200_000, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(&text, options).map_err(|_| "is not well-formed SVG")?;
    let root = document.root_element();
    let side = |name| root.attribute(name).and_then(length);
    let view = match numbers(root.attribute("viewBox").unwrap_or_default())[..] {
        [x, y, width, height] => Some(Rect::new(x, y, x + width, y + height)),
        _ => side("width")
            .zip(side("height"))
            .map(|(width, height)| Rect::new(0.0, 0.0, width, height)),
    };
    let view =
        view.filter(|view| view.width() > 0.0 && view.height() > 0.0).ok_or("gives no size")?;

    let mut rules = Vec::new();
    for sheet in root
        .descendants()
        .filter(|node| node.has_tag_name("style"))
        .flat_map(|node| node.children())
    {
        for (selectors, declarations) in
            sheet.text().unwrap_or_default().split('}').filter_map(|rule| rule.split_once('{'))
        {
            for selector in selectors.split(',').map(str::trim) {
                let name = selector.strip_prefix(['.', '#']).unwrap_or(selector);
                if !name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c)) {
                    return Err("has a stylesheet of more than plain classes".into());
                }
                rules.push((selector, declarations));
            }
        }
    }
    rules.sort_by_key(|(selector, _)| (selector.starts_with('#'), selector.starts_with('.')));
    let ids = root.descendants().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let mut reader = Reader { ids, rules, view, items: Vec::new(), elements: 0 };
    reader.element(root, &Style::new(), (Affine::IDENTITY, 1.0), 0)?;
    Ok(Artwork { view, items: reader.items })
}

/// How deep the elements go, or more. The parser recurses as deep.
fn nesting(text: &str) -> usize {
    let mut reader = quick_xml::Reader::from_str(text);
    let (mut depth, mut deepest) = (0_usize, 0);
    loop {
        match reader.read_event() {
            Ok(quick_xml::events::Event::Start(_)) => depth += 1,
            Ok(quick_xml::events::Event::End(_)) => depth = depth.saturating_sub(1),
            Ok(quick_xml::events::Event::Eof) => return deepest,
            Err(_) => return deepest + text.matches('<').count(),
            Ok(_) => {}
        }
        deepest = deepest.max(depth);
    }
}

impl<'a> Reader<'a> {
    fn style(&self, node: Node<'a, 'a>, around: &Style<'a>) -> Style<'a> {
        let mut style = around.clone();
        style.retain(|name, _| INHERITED.contains(name));
        let matches = |selector: &str| match selector.split_at_checked(1) {
            Some((".", class)) => {
                node.attribute("class").is_some_and(|all| all.split(' ').any(|own| own == class))
            }
            Some(("#", id)) => node.attribute("id") == Some(id),
            _ => node.has_tag_name(selector),
        };
        let blocks = self
            .rules
            .iter()
            .filter(|rule| matches(rule.0))
            .map(|rule| rule.1)
            .chain(node.attribute("style"));
        let declared =
            blocks.flat_map(|block| block.split(';')).filter_map(|pair| pair.split_once(':'));
        let all = node.attributes().map(|it| (it.name(), it.value())).chain(declared);
        style.extend(
            all.map(|(name, value)| (name.trim(), value.trim())).filter(|pair| pair.1 != "inherit"),
        );
        style
    }

    /// Whether a clip is one rectangle around the whole view, as drawing programs add.
    fn is_idle_clip(&self, value: &str, placed: Affine) -> bool {
        let clip =
            value.strip_prefix("url(#").and_then(|id| self.ids.get(id.trim_end_matches(')')));
        let Some(only) =
            clip.and_then(Node::first_element_child).filter(|it| it.has_tag_name("rect"))
        else {
            return false;
        };
        let style = self.style(only, &Style::new());
        let own = transform(style.get("transform").unwrap_or(&""));
        let area = self
            .outline("rect", &style)
            .ok()
            .zip(own)
            .map(|(path, own)| (placed * own * path).bounding_box());
        area.is_some_and(|area| area.inflate(1.0, 1.0).contains_rect(self.view))
    }

    fn element(
        &mut self,
        node: Node<'a, 'a>,
        around: &Style<'a>,
        (outer, opacity): (Affine, f32),
        depth: usize,
    ) -> Result<(), String> {
        self.elements += 1;
        if depth > MOST_DEPTH || self.elements > MOST_ELEMENTS {
            return Err("is too intricate".into());
        }
        let (name, style) = (node.tag_name().name(), self.style(node, around));
        let is_foreign =
            node.tag_name().namespace().is_some_and(|space| !space.ends_with("/2000/svg"));
        let is_unseen = matches!(
            name,
            "defs"
                | "title"
                | "desc"
                | "metadata"
                | "style"
                | "clipPath"
                | "mask"
                | "filter"
                | "linearGradient"
                | "radialGradient"
        );
        let word = |key: &str| style.get(key).copied().unwrap_or_default();
        if is_foreign || is_unseen || word("display") == "none" {
            return Ok(());
        }
        let mut placed =
            outer * transform(word("transform")).ok_or("has a transform that is not understood")?;
        let is_used =
            |key: &&str| !matches!(word(key), "" | "none") && !self.is_idle_clip(word(key), placed);
        if let Some(key) = UNSUPPORTED.into_iter().find(is_used) {
            return Err(format!("uses `{key}`"));
        }
        let share = |key: &str| word(key).parse::<f32>().map_or(1.0, |share| share.clamp(0.0, 1.0));
        let opacity = opacity * share("opacity");
        if matches!(name, "use" | "text") {
            placed *=
                Affine::translate(Vec2::new(self.size(&style, "x")?, self.size(&style, "y")?));
        }
        let form = match name {
            "g" | "a" | "svg" if name != "svg" || depth == 0 => {
                let mut children = node.children().filter(Node::is_element);
                return children.try_for_each(|child| {
                    self.element(child, &style, (placed, opacity), depth + 1)
                });
            }
            "use" => {
                let used = self
                    .ids
                    .get(word("href").trim_start_matches('#'))
                    .ok_or("uses another file")?;
                return self.element(*used, &style, (placed, opacity), depth + 1);
            }
            "text" if node.first_element_child().is_none() => Form::Text {
                words: node
                    .text()
                    .unwrap_or_default()
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" "),
                size: length(word("font-size")).unwrap_or(16.0),
                is_bold: matches!(word("font-weight"), "bold" | "600" | "700" | "800" | "900"),
                anchor: match word("text-anchor") {
                    "middle" => Anchor::Middle,
                    "end" => Anchor::End,
                    _ => Anchor::Start,
                },
            },
            "text" => return Err("has text in spans, which is not turned into paths".into()),
            _ => Form::Path(self.outline(name, &style)?),
        };
        let paint = |key: &str, usual: &'a str| -> Result<_, String> {
            let value = match style.get(key).copied().unwrap_or(usual) {
                "none" | "transparent" => return Ok(None),
                "currentColor" => style.get("color").copied().unwrap_or("black"),
                value => value,
            };
            let colour =
                colour(value).ok_or("has a gradient, or a colour that is not understood")?;
            Ok(Some((colour, opacity * share(&format!("{key}-opacity")))))
        };
        let item = Item {
            transform: placed,
            form,
            fill: paint("fill", "black")?,
            stroke: paint("stroke", "none")?,
            stroke_width: length(word("stroke-width")).unwrap_or(1.0),
            is_even_odd: word("fill-rule") == "evenodd",
            has_round_caps: word("stroke-linecap") == "round",
            has_round_joins: word("stroke-linejoin") == "round",
        };
        self.items.extend((word("visibility") != "hidden").then_some(item));
        Ok(())
    }

    /// A length that is zero unless given, and may be a share of the view.
    fn size(&self, style: &Style, key: &str) -> Result<f64, String> {
        let value = style.get(key).copied().unwrap_or("0");
        let whole = if key.contains('y') || key == "height" {
            self.view.height()
        } else {
            self.view.width()
        };
        let size = value
            .strip_suffix('%')
            .map_or(length(value), |share| Some(length(share)? * whole / 100.0));
        size.ok_or_else(|| format!("has a `{key}` that is not understood"))
    }

    fn outline(&self, name: &str, style: &Style) -> Result<BezPath, String> {
        let (size, word) =
            (|key| self.size(style, key), |key| style.get(key).copied().unwrap_or_default());
        let ellipse =
            |radii| Ok(Ellipse::new((size("cx")?, size("cy")?), radii, 0.0).to_path(TOLERANCE));
        let from = |data: &str| {
            BezPath::from_svg(data).map_err(|_| "has a path that is not understood".to_owned())
        };
        match name {
            "path" => from(word("d")),
            "polygon" => from(&format!("M{}z", word("points"))),
            "polyline" => from(&format!("M{}", word("points"))),
            "line" => {
                from(&format!("M{} {} {} {}", size("x1")?, size("y1")?, size("x2")?, size("y2")?))
            }
            "circle" => ellipse((size("r")?, size("r")?)),
            "ellipse" => ellipse((size("rx")?, size("ry")?)),
            "rect" => {
                let area = Rect::from_origin_size(
                    (size("x")?, size("y")?),
                    (size("width")?, size("height")?),
                );
                Ok(area.to_rounded_rect(size("rx")?.max(size("ry")?)).to_path(TOLERANCE))
            }
            _ => Err(format!("has a <{name}>")),
        }
    }
}
