//! What a line of a head or a title claims: by a symbol in it, or in words.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::context::{Context, stem};
use super::symbol::{Spelling, Suits, only_best, spelt};
use crate::check::kin::{narrower, turned, variants, without_way};
use crate::check::page::{Claim, Named};
use crate::input::text::{self, among, quoted, without_footnote};
use crate::quantity::{self, Quantity};

/// Words of a quantity's title that a printed title may well leave out.
const INESSENTIAL: &str = "a an at of in for by the about greatest total uniform buckling";

/// Each quantity, with the stems of its title.
static TITLES: LazyLock<Vec<(&Quantity, BTreeSet<String>)>> = LazyLock::new(|| {
    quantity::all().iter().map(|quantity| (quantity, essentials(quantity.title.as_str()))).collect()
});

fn essentials(title: &str) -> BTreeSet<String> {
    let is_essential = |word: &&String| !among(INESSENTIAL, word);
    text::words(title).iter().filter(is_essential).map(|word| stem(word).to_owned()).collect()
}

/// All that bears on the meaning of one head.
pub struct Setting<'a> {
    /// Its own lines, and those over it.
    pub own: &'a Context,
    pub title: &'a Context,
    /// Whether it stands against a length or the like.
    pub has_argument: bool,
    /// Whether the rows are of sections that have only the one axis.
    pub has_one_axis: bool,
    pub suits: Suits<'a>,
}

impl<'a> Setting<'a> {
    /// For words whose rows are not yet known.
    pub fn bare(own: &'a Context, title: &'a Context, has_argument: bool) -> Self {
        Self { own, title, has_argument, has_one_axis: true, suits: &|_| true }
    }
}

impl Setting<'_> {
    fn axis(&self) -> Option<&'static str> {
        self.own.axis().or_else(|| self.title.axis().filter(|_| self.has_argument))
    }

    /// The claim of a text that is wholly a symbol. One that has lost its φ is taken too.
    pub fn of_symbol(&self, symbol: &str) -> Option<Claim> {
        let spelling =
            |text: &str| Spelling::of(text, Some(self.has_argument), self.axis(), self.suits);
        let with_phi = || {
            let is_like = symbol.chars().count() > 1 && symbol.starts_with(['M', 'N', 'V', 'R']);
            is_like.then(|| spelling(&format!("phi{symbol}")))?.filter(|found| !found.is_loose)
        };
        let (spelling, may_be_nominal) =
            spelling(symbol).map(|found| (found, false)).or_else(|| Some((with_phi()?, true)))?;
        let chosen =
            spelling.choose(self.own).or_else(|| spelling.choose(&self.own.and(self.title)));
        let claim = match chosen {
            Some(quantity) if spelling.lacks_axis => self.with_no_axis(quantity, &spelling, symbol),
            Some(quantity) => self.narrowed(self.of_part(quantity)),
            None => {
                let others = spelling.quantities.iter().map(|&quantity| Named(quantity)).collect();
                Claim { others, is_sure: true, ..Claim::unknown(spelling.doubt(symbol)) }
            }
        };
        let is_sure = claim.is_sure && !spelling.is_loose;
        Some(Claim { is_sure, may_be_nominal, ..claim })
    }

    /// `f_y` under `Web` is the web's.
    fn of_part(&self, quantity: &'static Quantity) -> &'static Quantity {
        let part =
            [("flange", "fyf"), ("web", "fyw")].into_iter().filter(|(word, _)| self.own.has(word));
        let named = only_best(part.map(|(_, name)| (0, name))).filter(|_| quantity.name == "fy");
        named.and_then(quantity::find).unwrap_or(quantity)
    }

    fn with_no_axis(&self, about_x: &'static Quantity, found: &Spelling, symbol: &str) -> Claim {
        let about = ["x", "y", "n", "p", "1", "o"].into_iter().filter_map(|axis| {
            let symbol = format!("{}{axis}", found.written);
            Spelling::of(&symbol, Some(self.has_argument), None, self.suits)
                .filter(|found| !found.lacks_axis)
        });
        let plain = about.flat_map(|spelling| spelling.quantities);
        let others = plain.flat_map(|q| [q].into_iter().chain(variants(q))).map(Named).collect();
        let doubt = format!("{} does not say which axis it is for", quoted(symbol));
        let first = self.has_one_axis.then_some(Named(about_x));
        Claim { first, others, ..Claim::unknown(doubt) }
    }

    /// `φM_b` under the words `stem in compression` is `φM_bS`. A title speaks for a column less
    /// surely than its own head does.
    pub fn narrowed(&self, plain: &'static Quantity) -> Claim {
        let by = |context: &Context| {
            only_best(narrower(plain).filter_map(|(other, ending)| {
                let is_named = match ending.strip_prefix('_') {
                    Some(endings) => endings.split('_').all(|end| context.has_ending(end)),
                    None => (other.title.as_str().strip_prefix(plain.title.as_str()))
                        .is_some_and(|words| ending.len() == 1 && context.has_phrase(words)),
                };
                let is_like = other.argument.is_some() || !self.has_argument;
                (is_named && is_like && (self.suits)(other)).then_some((ending.len(), other))
            }))
        };
        let by_head = by(self.own);
        let by_title = by_head.is_none().then(|| by(self.title)).flatten();
        let first = by_head.or(by_title).unwrap_or(plain);
        let wider = by_title.into_iter().flat_map(|_| [plain].into_iter().chain(variants(plain)));
        let has_holes = self.own.has("hole") || self.title.has("hole");
        let is_fair =
            |other: &&Quantity| has_holes || !other.title.as_str().contains("flange holes");
        let others = variants(first).chain(wider).filter(is_fair).map(Named).collect();
        Claim { others, ..Claim::exactly(first) }
    }

    /// The symbols in a line, from left to right.
    pub fn in_line(&self, line: &str) -> Vec<Claim> {
        let line = without_footnote(line);
        if let Some(whole) = self.of_symbol(line) {
            return vec![whole];
        }
        let breaks = [' ', ',', ';', ':', '(', ')', '[', ']', '='];
        let words: Vec<&str> = line.split(breaks).filter(|word| !word.is_empty()).collect();
        // Among signs and other symbols, each is only a part of a formula.
        let is_formula = words.iter().any(|word| ["-", "−", "–", "+", "/", "×"].contains(word));
        if is_formula && !words.iter().any(|word| word.len() > 3 && word.is_ascii()) {
            return Vec::new();
        }
        let is_prefix = |word: &str| among("phi alpha lambda", &spelt(word).to_lowercase());
        let (mut claims, mut each) = (Vec::new(), words.iter().copied().enumerate());
        while let Some((at, word)) = each.next() {
            let joined = is_prefix(word).then(|| each.next()).flatten();
            let word = joined.map_or(word.to_owned(), |(_, rest)| format!("{word}{rest}"));
            let is_marked = !word.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
                || word.starts_with("phi");
            let is_last = at + 1 == words.len()
                && at > 0
                && !line.to_lowercase().contains("load ")
                && !line.contains('=');
            let is_bare = word.len() == 1 || among("In As An in as an do", &word);
            // `k_r = 1` is more often an assumption than what the table holds.
            let is_assumed = self.has_argument && line.contains(&format!("{word} ="));
            if is_assumed || is_bare && !is_last || word.contains('-') && !word.contains('/') {
                continue;
            }
            let claim = self.of_symbol(&word).filter(|claim| {
                is_marked
                    || claim.is_sure && !among("mass area weight Mass", &word)
                    || claim.may_be_nominal
            });
            claims.extend(claim.map(|claim| Claim { is_sure: claim.is_sure && !is_bare, ..claim }));
        }
        claims
    }

    /// The quantity that a head such as `Gross area` gives in words and nothing else.
    pub fn of_words(&self, head: &str) -> Option<Claim> {
        let written = essentials(head);
        let same = TITLES.iter().filter(|(q, stems)| q.argument.is_none() && *stems == written);
        let quantity =
            only_best(same.map(|&(quantity, _)| (usize::from((self.suits)(quantity)), quantity)))?;
        Some(self.narrowed(quantity))
    }

    /// The quantity against lengths that the most words of the heads and the title describe.
    pub fn described(&self) -> Option<Claim> {
        let context = self.own.and(self.title).for_describing();
        let fitting = TITLES.iter().filter_map(|&(quantity, ref stems)| {
            let argument = quantity.argument.filter(|_| without_way(quantity) == quantity.name)?;
            let needed = || stems.iter().filter(|stem| *stem != "design");
            // `Design load` alone could be anything, but not against a span.
            let is_telling =
                || stems.len() > 2 || essentials(argument.title).iter().all(|s| context.has(s));
            (needed().all(|stem| context.has(stem)) && is_telling())
                .then(|| (2 * needed().count() + usize::from((self.suits)(quantity)), quantity))
        });
        let quantity = only_best(fitting)?;
        let claim = Claim { is_sure: false, ..self.narrowed(quantity) };
        let lacks_axis = self.axis().is_none() && quantity.title.as_str().contains("about");
        Some(match lacks_axis && !self.has_one_axis {
            true => {
                let mut claim = claim.doubted("the title does not say which axis it is for");
                claim.others.extend(turned(quantity).map(|(q, _)| Named(q)));
                claim
            }
            false => claim,
        })
    }
}
