//! Which quantities a printed symbol stands for. All of it is learnt from the registry, but for a
//! few other spellings.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::context::Context;
use crate::fault::nearest;
use crate::input::text::{plain, quoted};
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
    ("phiVf", "phiVfn"),
    ("phiVf", "phiVfx"),
    ("x0", "xo"),
    ("r0", "ro"),
    ("rext", "ro"),
    ("nL", "xL"),
    ("pB", "yB"),
    ("Zxs", "Zx"),
    ("ZnT", "Zn"),
    ("ZpR", "Zp"),
    ("dw/tw", "web_ratio"),
    ("dtf/tw", "web_ratio"),
    ("d2t/t", "web_ratio"),
    ("do/t", "web_ratio"),
    ("b1t/t", "web_ratio"),
    ("bftw/2tf", "flange_ratio"),
    ("btw/2tf", "flange_ratio"),
    ("bftw/tf", "flange_ratio"),
    ("btw/tf", "flange_ratio"),
    ("b2t/t", "flange_ratio"),
    ("m/t", "per_tonne"),
];

/// A quantity as a user names it.
#[derive(Clone, Copy, Debug)]
pub struct Typed {
    pub quantity: &'static Quantity,
    /// Whether x was supplied for a symbol such as `I`, which is sound only for a CHS or SHS.
    pub lacks_axis: bool,
}

/// The quantities that share a symbol.
pub struct Spelling {
    pub quantities: Vec<&'static Quantity>,
    /// As `spelt` gives it.
    pub written: String,
    pub lacks_axis: bool,
    /// Whether it is theirs only in another case.
    pub is_loose: bool,
}

/// Whether the rows at hand have such a quantity.
pub type Suits<'a> = &'a dyn Fn(&'static Quantity) -> bool;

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
pub fn spelt(symbol: &str) -> String {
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
    if letters.ends_with("xx") || letters.ends_with("yy") {
        letters.pop();
    }
    letters.replacen("Phi", "phi", 1)
}

pub fn not_a_quantity(written: &str) -> String {
    format!("{} is not a quantity that steeltab knows", quoted(written))
}

/// A quantity as it is typed in an option or in the long form.
pub fn typed(text: &str) -> Result<Typed, String> {
    if text.is_empty() {
        return Err("no quantity is given".into());
    } else if let Some(quantity) = quantity::find(text) {
        return Ok(Typed { quantity, lacks_axis: false });
    }
    // `phiMs` is a section's, and not a plate's `phiMs_plate`.
    let is_plain = |q: &Quantity| !q.name.contains('_') || spelt(&q.name) == spelt(text);
    let Some(spelling) = Spelling::of(text, None, None, &is_plain) else {
        let names = quantity::all().iter().map(|quantity| quantity.name.as_str());
        let spelt = spelt(text).to_lowercase();
        let near = nearest(&spelt, names)
            .filter(|name| strsim::jaro_winkler(&spelt, &name.to_lowercase()) > 0.8);
        let hint = near.map(|name| format!("; did you mean {name}?")).unwrap_or_default();
        return Err(not_a_quantity(text) + &hint);
    };
    let quantity = spelling.choose(&Context::default()).ok_or_else(|| spelling.doubt(text))?;
    Ok(Typed { quantity, lacks_axis: spelling.lacks_axis })
}

impl Spelling {
    /// `has_argument` says whether the value is known to stand against a length or the like.
    /// `axis` completes a symbol that has none. A quantity that `suits` the rows is preferred.
    pub fn of(
        symbol: &str,
        has_argument: Option<bool>,
        axis: Option<&str>,
        suits: Suits,
    ) -> Option<Self> {
        let written = Some(spelt(symbol)).filter(|written| !written.is_empty())?;
        let look_up = |key: &str, lacks_axis: bool, suits: Suits| {
            let [by_case, by_lower] = &*SPELLINGS;
            let exact = by_case.get(key);
            let mut quantities = exact.or_else(|| by_lower.get(&key.to_lowercase()))?.clone();
            quantities.retain(|quantity| suits(quantity));
            let fits = |q: &&Quantity| has_argument.is_none_or(|has| has == q.argument.is_some());
            // The row or the title may give an argument that the head does not.
            if has_argument == Some(true) || quantities.iter().any(fits) {
                quantities.retain(fits);
            }
            let (written, is_loose) = (written.clone(), exact.is_none());
            (!quantities.is_empty()).then_some(Self { quantities, written, lacks_axis, is_loose })
        };
        let with_axis = format!("{written}{}", axis.unwrap_or("x"));
        // A stray letter with an x after it must not become a quantity such as `Cx`.
        let is_about =
            |found: &Self| found.quantities.iter().all(|q| q.title.as_str().contains("about"));
        [suits, &|_| true].into_iter().find_map(|suits| {
            let about = || look_up(&with_axis, axis.is_none(), suits).filter(is_about);
            look_up(&written, false, suits).or_else(about)
        })
    }

    /// The one whose name's endings, such as `_int_y`, are all in the context, and say the most.
    pub fn choose(&self, context: &Context) -> Option<&'static Quantity> {
        if let [only] = *self.quantities {
            return Some(only);
        }
        let score = |quantity: &Quantity| {
            let symbol = spelt(quantity.symbol.as_str());
            let endings = quantity.name.split('_').skip(1);
            let endings: Vec<String> = (endings
                .filter(|end| end.len() == 1 || !symbol.ends_with(end)))
            .map(str::to_lowercase)
            .collect();
            let is_its_name = usize::from(spelt(&quantity.name) == self.written);
            let threads = match quantity.name.as_str() {
                "phiVfn" => context.has("includ") || context.has("intercept"),
                "phiVfx" => context.has("exclud"),
                _ => false,
            };
            let score = endings.concat().len() * 2 + is_its_name + usize::from(threads);
            endings.iter().all(|ending| context.has_ending(ending)).then_some(score)
        };
        only_best(self.quantities.iter().filter_map(|&quantity| Some((score(quantity)?, quantity))))
    }

    pub fn doubt(&self, written: &str) -> String {
        let names: Vec<&str> = self.quantities.iter().map(|quantity| &*quantity.name).collect();
        format!("{} could be {}", quoted(written), names.join(" or "))
    }
}

pub fn only_best<T>(scored: impl Iterator<Item = (usize, T)>) -> Option<T> {
    let mut scored: Vec<(usize, T)> = scored.collect();
    scored.sort_by_key(|(score, _)| *score);
    let (best, found) = scored.pop()?;
    scored.last().is_none_or(|(next, _)| *next < best).then_some(found)
}
