//! A PDF file as poppler and qpdf read it.

use std::path::PathBuf;
use std::process::Command;

use regex::Regex;
use serde_json::Value;

pub struct Paper(pub PathBuf);

/// In points from the top left corner.
#[derive(Debug)]
pub struct Word {
    pub text: String,
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub struct Page {
    pub width: f64,
    pub height: f64,
    pub words: Vec<Word>,
}

/// Pages count from zero.
pub struct Link {
    pub from: usize,
    pub text: String,
    pub to: usize,
}

impl Paper {
    #[track_caller]
    pub fn read_by(&self, tool: &str, before: &[&str], after: &[&str]) -> Vec<u8> {
        let run = Command::new(tool).args(before).arg(&self.0).args(after).output().unwrap();
        let messages = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success() && messages.is_empty(), "{tool}: {messages}");
        run.stdout
    }

    /// The text of each page.
    pub fn texts(&self) -> Vec<String> {
        let text = String::from_utf8(self.read_by("pdftotext", &["-layout"], &["-"])).unwrap();
        text.split_terminator('\u{c}').map(String::from).collect()
    }

    pub fn pages(&self) -> Vec<Page> {
        let boxes = String::from_utf8(self.read_by("pdftotext", &["-bbox"], &["-"])).unwrap();
        let (quoted, mut pages) = (Regex::new(r#""(-?[\d.]+)""#).unwrap(), Vec::new());
        for line in boxes.lines().map(str::trim) {
            let numbers: Vec<f64> =
                quoted.captures_iter(line).map(|it| it[1].parse().unwrap()).collect();
            match numbers[..] {
                [width, height] if line.starts_with("<page") => {
                    pages.push(Page { width, height, words: Vec::new() })
                }
                [left, top, right, bottom] => {
                    let text = line.split(['<', '>']).nth(2).unwrap().to_owned();
                    pages.last_mut().unwrap().words.push(Word { text, left, top, right, bottom });
                }
                _ => {}
            }
        }
        pages
    }

    pub fn structure(&self) -> Value {
        serde_json::from_slice(&self.read_by("qpdf", &["--json=2"], &[])).unwrap()
    }

    pub fn links(&self) -> Vec<Link> {
        let (json, pages, mut links) = (self.structure(), self.pages(), Vec::new());
        let resolved = |value: &Value| match value.as_str() {
            Some(reference) => json["qpdf"][1][format!("obj:{reference}")]["value"].clone(),
            None => value.clone(),
        };
        let objects: Vec<&Value> =
            json["pages"].as_array().unwrap().iter().map(|it| &it["object"]).collect();
        for (from, (object, page)) in objects.iter().zip(&pages).enumerate() {
            for link in resolved(&resolved(object)["/Annots"])
                .as_array()
                .into_iter()
                .flatten()
                .map(resolved)
            {
                let side = |index: usize| link["/Rect"][index].as_f64().unwrap();
                let is_within = |word: &&Word| {
                    (side(0)..side(2)).contains(&word.left.midpoint(word.right))
                        && (side(1)..side(3))
                            .contains(&(page.height - word.top.midpoint(word.bottom)))
                };
                let words: Vec<&str> =
                    page.words.iter().filter(is_within).map(|it| it.text.as_str()).collect();
                let target = &resolved(&link["/Dest"])[0];
                let to = objects.iter().position(|object| *object == target).unwrap();
                links.push(Link { from, text: words.join(" "), to });
            }
        }
        links
    }

    /// qpdf finds no fault, and no word is within 8 mm of an edge or on top of another.
    #[track_caller]
    pub fn assert_is_sound(&self) {
        self.read_by("qpdf", &["--check"], &[]);
        // Poppler's box is as tall as the font, and the ink keeps to the middle of it.
        let ink =
            |word: &Word| (0.7 * word.top + 0.3 * word.bottom, 0.3 * word.top + 0.7 * word.bottom);
        for (index, mut page) in self.pages().into_iter().enumerate() {
            page.words.sort_by(|a, b| ink(a).0.total_cmp(&ink(b).0));
            for (place, word) in page.words.iter().enumerate() {
                let edges =
                    [word.left, word.top, page.width - word.right, page.height - word.bottom];
                assert!(edges.iter().all(|&points| points > 22.0), "page {}: {word:?}", index + 1);
                for other in
                    page.words[place + 1..].iter().take_while(|other| ink(other).0 < ink(word).1)
                {
                    let shared = word.right.min(other.right) - word.left.max(other.left);
                    assert!(shared < 0.3, "page {}: {word:?} and {other:?}", index + 1);
                }
            }
        }
    }
}
