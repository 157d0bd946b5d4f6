//! Which quantity a printed symbol or phrase stands for. All of it is learnt from the registry,
//! but for a few other spellings.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::not_a_quantity;
use crate::fault::nearest;
use crate::input::text::{self, plain};
use crate::quantity::{self, Quantity};

/// What other tables print, as `spelt` gives it, and our name.
const OTHER_SPELLINGS: &[(&str, &str)] = &[
    ("bf", "b"),
    ("do", "d"),
    ("OD", "d"),
    ("A", "Ag"),
    ("area", "Ag"),
    ("weight", "mass"),
    ("massperm", "mass"),
    ("massperunitlength", "mass"),
    ("outsidediameter", "d"),
    ("depthbetweenflanges", "d1"),
    ("dw", "d1"),
    ("Cx", "class_x"),
    ("Cy", "class_y"),
    ("compactnessx", "class_x"),
    ("compactnessy", "class_y"),
    ("phiVvx", "phiVv"),
    ("phiMbx", "phiMb"),
    ("x0", "xo"),
    ("r0", "ro"),
];

/// Words of a quantity's title that a printed title may well leave out.
const INESSENTIAL: &str = "a an at of in for by the about greatest total uniform buckling";

#[derive(Clone, Copy, Debug)]
pub struct Named {
    pub quantity: &'static Quantity,
    pub lacks_axis: bool,
}

impl From<&'static Quantity> for Named {
    fn from(quantity: &'static Quantity) -> Self {
        Self { quantity, lacks_axis: false }
    }
}

type Spellings = HashMap<String, Vec<&'static Quantity>>;

/// By their own case, and in lower case.
static SPELLINGS: LazyLock<[Spellings; 2]> = LazyLock::new(|| {
    let own = quantity::all().iter().flat_map(|q| [(&*q.name, q), (q.symbol.as_str(), q)]);
    let other =
        OTHER_SPELLINGS.iter().filter_map(|&(text, name)| Some((text, quantity::find(name)?)));
    let mut both = [Spellings::new(), Spellings::new()];
    for (text, quantity) in own.chain(other) {
        for (map, key) in both.iter_mut().zip([spelt(text), spelt(text).to_lowercase()]) {
            let same = map.entry(key).or_default();
            if !same.iter().any(|known| known.name == quantity.name) {
                same.push(quantity);
            }
        }
    }
    both
});

/// `ϕM_sx`, `ØMsx` and `phi M sx` are all `phiMsx`.
fn spelt(symbol: &str) -> String {
    let mut letters = String::new();
    for c in plain(symbol).chars() {
        match c {
            'φ' | 'Φ' | 'ø' | 'Ø' | '∅' | 'ɸ' | 'ф' | 'Ф' => letters += "phi",
            'α' => letters += "alpha",
            'β' => letters += "beta",
            'λ' => letters += "lambda",
            _ if " _.,-*·†{}()$\\".contains(c) => {}
            _ => letters.push(c),
        }
    }
    letters.replacen("Phi", "phi", 1)
}

/// The words around a symbol, which tell apart the quantities that share it.
#[derive(Clone, Default)]
pub struct Context {
    words: Vec<String>,
}

impl Context {
    pub fn of<'a>(lines: impl IntoIterator<Item = &'a str>) -> Self {
        let words = lines.into_iter().flat_map(|line| text::words(&line.replace('_', "")));
        Self { words: words.collect() }
    }

    /// Whether it has the word, or a longer form of it.
    fn has(&self, stem: &str) -> bool {
        let stem = if stem == "t" { "tension" } else { stem };
        self.words.iter().any(|word| word == stem || (stem.len() > 2 && word.starts_with(stem)))
    }

    fn has_all(&self, stems: &[String]) -> bool {
        stems.iter().all(|stem| self.has(stem))
    }

    /// The axis that it names, unless it names two.
    fn axis(&self) -> Option<&'static str> {
        let mut named = [("x", "major"), ("y", "minor"), ("n", "n"), ("p", "p")]
            .into_iter()
            .filter(|(letter, word)| {
                let is_beside_axis = |pair: &[String]| {
                    matches!(pair, [a, b] if (a == "about" && b == letter) || (a == letter && b == "axis"))
                };
                self.words.windows(2).any(is_beside_axis)
                    || (word.len() > 1 && (self.has(word) || self.has(&letter.repeat(2))))
            });
        named.next().filter(|_| named.next().is_none()).map(|(letter, _)| letter)
    }

    /// Whether it has a phrase such as `stem compressed`, or `stem in compression`.
    fn has_phrase(&self, phrase: &str) -> bool {
        let stems: Vec<String> = text::words(phrase).iter().map(|word| stem(word)).collect();
        let own: Vec<String> =
            self.words.iter().filter(|word| *word != "in").map(|word| stem(word)).collect();
        !stems.is_empty() && own.windows(stems.len()).any(|run| run == stems)
    }
}

/// Enough of a word to be common to its forms.
fn stem(word: &str) -> String {
    word.chars().take(6).collect()
}

/// A quantity as it is typed in an option or in the long form.
pub fn typed(text: &str) -> Result<Named, String> {
    if text.is_empty() {
        return Err("no quantity is given".into());
    }
    let exact = quantity::find(text).map(|quantity| Ok(quantity.into()));
    exact.or_else(|| of_symbol(text, None, &Context::default())).unwrap_or_else(|| {
        let names = quantity::all().iter().map(|quantity| quantity.name.as_str());
        let spelt = spelt(text).to_lowercase();
        let near = nearest(&spelt, names)
            .filter(|name| strsim::jaro_winkler(&spelt, &name.to_lowercase()) > 0.8);
        let hint = near.map(|name| format!("; did you mean {name}?")).unwrap_or_default();
        Err(not_a_quantity(text) + &hint)
    })
}

/// The quantity of a symbol; an error if it could be several. `has_argument` says whether
/// the value is known to stand against a length or the like.
pub fn of_symbol(
    symbol: &str,
    has_argument: Option<bool>,
    context: &Context,
) -> Option<Result<Named, String>> {
    let spelt = spelt(symbol);
    let fitting = |spelt: &str| {
        let [by_case, by_lower] = &*SPELLINGS;
        let all = by_case.get(spelt).or_else(|| by_lower.get(&spelt.to_lowercase()))?;
        let fits = |q: &&Quantity| has_argument.is_none_or(|has| has == q.argument.is_some());
        Some(all.iter().copied().filter(fits).collect::<Vec<_>>()).filter(|all| !all.is_empty())
    };
    let (candidates, lacks_axis) = match (fitting(&spelt), context.axis()) {
        _ if spelt.is_empty() => return None,
        (Some(candidates), _) => (candidates, false),
        // A stray letter with an x after it must not become a quantity such as `Cx`.
        (None, axis) => {
            let about = fitting(&format!("{spelt}{}", axis.unwrap_or("x")))?;
            about.first()?.title.as_str().contains("about").then_some((about, axis.is_none()))?
        }
    };
    let chosen = choose(&candidates, &spelt, context).ok_or_else(|| {
        let names: Vec<&str> = candidates.iter().map(|quantity| &*quantity.name).collect();
        format!("{} could be {}", text::quoted(symbol), names.join(" or "))
    });
    Some(chosen.map(|quantity| Named { quantity: in_its_way(quantity, context), lacks_axis }))
}

/// The one whose name's endings, such as `_int_y`, are all in the context, and say the most.
fn choose(
    candidates: &[&'static Quantity],
    written: &str,
    context: &Context,
) -> Option<&'static Quantity> {
    if let [only] = candidates {
        return Some(only);
    }
    let score = |quantity: &Quantity| {
        let symbol = spelt(quantity.symbol.as_str());
        let endings = quantity.name.split('_').skip(1);
        let endings: Vec<String> = (endings.filter(|end| end.len() == 1 || !symbol.ends_with(end)))
            .map(str::to_lowercase)
            .collect();
        let is_its_name = usize::from(spelt(&quantity.name) == written);
        context.has_all(&endings).then_some(endings.concat().len() * 2 + is_its_name)
    };
    only_best(candidates.iter().filter_map(|&quantity| Some((score(quantity)?, quantity))))
}

fn only_best<T>(scored: impl Iterator<Item = (usize, T)>) -> Option<T> {
    let mut scored: Vec<(usize, T)> = scored.collect();
    scored.sort_by_key(|(score, _)| *score);
    let (best, found) = scored.pop()?;
    scored.last().is_none_or(|(next, _)| *next < best).then_some(found)
}

/// `φM_b` under the words `stem in compression` is `φM_bS`.
fn in_its_way(quantity: &'static Quantity, context: &Context) -> &'static Quantity {
    let ways = quantity::all().iter().filter(|other| {
        let ending = other.name.strip_prefix(&quantity.name);
        let words = other.title.as_str().strip_prefix(quantity.title.as_str());
        ending.is_some_and(|ending| ending.len() == 1)
            && words.is_some_and(|words| context.has_phrase(words))
    });
    only_best(ways.map(|way| (0, way))).unwrap_or(quantity)
}

/// Its name less any ending for the way of bending: `Zey` of `ZeyL`.
pub fn without_way(quantity: &Quantity) -> &str {
    let shorter = quantity.name.strip_suffix(char::is_uppercase);
    shorter.filter(|rest| quantity::find(rest).is_some()).unwrap_or(&quantity.name)
}

fn essential_stems(title: &str) -> Vec<String> {
    let is_essential = |word: &&String| !text::among(INESSENTIAL, word);
    text::words(title).iter().filter(is_essential).map(|word| stem(word)).collect()
}

/// The quantity that a head such as `Gross area` gives in words and nothing else.
pub fn of_words(head: &str) -> Option<Named> {
    let stems = |text: &str| essential_stems(text).into_iter().collect::<HashSet<_>>();
    let written = stems(head);
    let same = quantity::all().iter().filter(|q| stems(q.title.as_str()) == written);
    only_best(same.filter(|q| q.argument.is_none()).map(|quantity| (0, quantity.into())))
}

/// The quantity against lengths that a line of a title names by its symbol.
pub fn in_line(line: &str, context: &Context) -> Option<Result<Named, String>> {
    let words: Vec<&str> = line.split([' ', ',', ';', ':', '(', ')', '[', ']']).collect();
    let is_prefix = |word: &str| ["phi", "alpha", "lambda"].contains(&&*spelt(word).to_lowercase());
    let joined = words.windows(2).filter_map(|pair| match pair {
        [first, second] if is_prefix(first) => Some(format!("{first}{second}")),
        _ => None,
    });
    let mut symbols = words.iter().map(|&word| word.to_owned()).chain(joined);
    // `k_r` and `M_o` are more often assumptions than what the table holds.
    let is_assumed = |symbol: &str| line.contains(&format!("{symbol} ="));
    symbols
        .find_map(|symbol| of_symbol(&symbol, Some(true), context).filter(|_| !is_assumed(&symbol)))
}

/// The quantity against lengths that the most words of a title describe.
pub fn described(context: &Context) -> Option<Named> {
    let best = |context: &Context| {
        let whole =
            quantity::all().iter().filter(|quantity| without_way(quantity) == quantity.name);
        let fitting = whole.filter_map(|quantity| {
            let argument = essential_stems(quantity.argument?.title);
            let mut stems = essential_stems(quantity.title.as_str());
            // `Design load` alone could be anything, but not against a span.
            let is_telling = stems.len() > 2 || context.has_all(&argument);
            stems.retain(|stem| stem != "design");
            (is_telling && context.has_all(&stems)).then_some((stems.len(), quantity))
        });
        only_best(fitting)
    };
    let mut about = context.clone();
    about.words.push(context.axis().unwrap_or("x").to_owned());
    let quantity = best(&about)?;
    let lacks_axis = context.axis().is_none() && quantity.title.as_str().contains("about");
    Some(Named { quantity: in_its_way(quantity, context), lacks_axis })
}
