//! The words and the symbol of a head, and what they mean together.

use super::sense::{
    ACTUAL, BOTTOM, GUESS, Meaning, Measure, Sense, USUAL, WEAK, dimension, property,
};
use super::symbol::{axis_letter, first_of_two, is_difference, is_product_of_sizes, symbol};
use crate::input::field::Field;
use crate::input::text::{self, among};
use crate::section::{Dimension, Property};

/// Words that make a head none of ours, whatever its symbol: the "depth between fillets" is not d.
const FOREIGN: &str = "between clear ratio ratios gyration surface effective net shear notch \
                       clearance hole holes bolt bolts gauge outstand centroid inner inside \
                       internal span capacity index parameter buckling slenderness flat required \
                       polar product stiffener cope spacing rx ry rz ru rv rn rp rxx ryy";
/// Words of a banner over many columns, which says nothing of any one.
const BANNERS: &str = "dimensions dimension properties geometry data";
const NAMES: [&str; 4] = [
    "mark id ref reference item code",
    "member shape description beam column girder product",
    "section sections name size profile label",
    "designation designations desig",
];
/// Every other word that a head of ours may have.
const VOCABULARY: &str = "of the per about and or overall total full gross cross sectional steel serial nominal actual \
     design min minimum metre meter m unit linear mass weight wt self family type series category \
     grade grades material depth height width breadth thickness thick thk flange flg web stem \
     wall top upper bottom lower bot diameter dia outside outer external leg legs long short \
     longer shorter length side radius radii rad root fillet corner toe area second 2nd moment \
     moments inertia elastic plastic modulus moduli torsion torsional warping constant st venant \
     axis major minor strong weak principal x y z u v xx yy zz uu vv aisc manual btm any mm 1 2 rounding";

fn is_known(word: &str) -> bool {
    among(VOCABULARY, word) || NAMES.iter().any(|names| among(names, word))
}

/// A head's lines, sorted into words and a symbol.
#[derive(Default)]
pub struct Phrase {
    words: Vec<String>,
    symbol: Option<(String, Meaning)>,
    is_foreign: bool,
    has_banner: bool,
    /// Whether any line, and whether the lowest, was not understood.
    has_unknown: bool,
    ends_unknown: bool,
}

impl Phrase {
    pub fn by<'a>(lines: impl IntoIterator<Item = &'a str>) -> Self {
        let mut phrase = Self::default();
        for line in lines {
            phrase.ends_unknown = !phrase.take(&text::plain(text::without_footnote(line)));
            phrase.has_unknown |= phrase.ends_unknown;
        }
        phrase
    }

    pub fn is_anything(&self) -> bool {
        self.symbol.is_some() || !self.words.is_empty() || self.has_banner
    }

    /// Whether the line is understood.
    fn take(&mut self, line: &str) -> bool {
        use Dimension::*;
        if let Some(symbol) = symbol(first_of_two(line).unwrap_or(line)) {
            // Catalogues stack a ratio on two lines: `do` above `t`.
            let is = |meaning: Meaning, any: [Dimension; 3]| any.map(dimension).contains(&meaning);
            let is_under_side = self.symbol.as_ref().is_some_and(|(_, up)| is(*up, [D, B, B2]));
            self.is_foreign |= is_under_side && is(symbol.1, [T, Tf, Tw]);
            self.symbol = Some(symbol);
            return true;
        }
        if is_product_of_sizes(line) {
            return true;
        }
        self.is_foreign |= is_difference(line);
        let words = split_words(line);
        if words.iter().any(|word| among(BANNERS, word)) {
            self.has_banner = true;
            return true;
        }
        self.is_foreign |= words.iter().any(|word| among(FOREIGN, word));
        // "Flange width, bf" and "Ix (major axis)" have a symbol at one end.
        let line = line.trim_end_matches([')', ']', ':']);
        let breaks = || line.match_indices([' ', '(', '[', '_']).map(|(at, _)| line.split_at(at));
        let symbol_last =
            breaks().map(|(words, last)| (last.trim_matches([' ', '(', '[', '_']), words));
        let with_symbol = symbol_last.chain(breaks().rev()).find_map(|(end, rest)| {
            let words = split_words(rest);
            // The z of "Axis z" is no modulus.
            let is_symbol = !among("z dia", &end.to_lowercase()) || end == "Z";
            Some((symbol(end).filter(|_| is_symbol)?, words)).filter(|(_, words)| all_known(words))
        });
        if let Some((symbol, words)) = with_symbol {
            self.symbol = Some(symbol);
            self.words.extend(words);
        } else if all_known(&words) && (!line.contains('/') || line.contains(" / ")) {
            self.words.extend(words);
        } else {
            return false;
        }
        true
    }

    fn has(&self, any_of: &str) -> bool {
        self.words.iter().any(|word| among(any_of, word))
    }

    /// The rank of a head that names the designation.
    pub fn name(&self) -> Option<u8> {
        let rank = NAMES.iter().rposition(|names| self.has(names))?;
        self.in_words().is_none().then_some(rank as u8 + 1)
    }

    pub fn reading(&self) -> Option<Sense> {
        use Dimension::*;
        if self.is_foreign {
            return None;
        }
        let symbol = self.symbol.as_ref().map(|(_, meaning)| *meaning);
        let meaning = match (self.in_words(), symbol) {
            (None, None) if self.name().is_none() => return self.part_alone(),
            (None, None) => {
                let rank = self.name().filter(|_| !self.ends_unknown)?;
                let meaning = Meaning::Field(Field::Designation);
                return Some(Sense { meaning, rank, symbol: String::new() });
            }
            (None, Some(Meaning::Bending(measure, axis))) => {
                Meaning::Bending(measure, axis.or(self.axis()))
            }
            // The depth or area of a web is not the section's, and a torsion modulus is not J.
            (None, Some(_)) if self.has("depth height area torsion torsional warping") => {
                return None;
            }
            (None, Some(Meaning::Field(Field::Dimension(lettered)))) => {
                dimension(self.of_part(lettered)?)
            }
            (None, Some(only)) | (Some(only), None) => only,
            (Some(Meaning::Bending(worded, axis)), Some(Meaning::Bending(measure, lettered))) => {
                let is_bare = worded == Measure::Elastic && !self.has("elastic");
                Meaning::Bending(if is_bare { measure } else { worded }, lettered.or(axis))
            }
            (
                Some(Meaning::Field(Field::Dimension(worded))),
                Some(Meaning::Field(Field::Dimension(lettered))),
            ) => match (worded, lettered) {
                (Tf | Tw | Tf2, T) | (B2, B) | (Tf2, Tf) | (R2, R1) => dimension(worded),
                (T, Tf | Tw | Tf2) | (B, B2) | (Tf, Tf2) | (R1, R2) => dimension(lettered),
                _ if worded == lettered || self.has("leg legs side") => dimension(lettered),
                _ => Meaning::Conflict(worded, lettered),
            },
            (Some(worded), Some(_)) => worded,
        };
        let is_dimension = matches!(meaning, Meaning::Field(Field::Dimension(_)));
        if self.ends_unknown && !is_dimension {
            return None;
        }
        let symbol = self
            .symbol
            .as_ref()
            .filter(|(_, usual)| self.in_words().is_none() && (*usual == meaning || !is_dimension));
        let symbol = symbol.map(|(written, _)| written.clone()).unwrap_or_default();
        let is_doubtful = match meaning {
            Meaning::Field(Field::Family) => !self.has("family"),
            Meaning::Field(Field::Grades) => !self.has("grade grades"),
            _ => {
                self.has_unknown
                    || self.has("nominal designation serial")
                    || among("tnom kdes ts rr rf ø ⌀", &symbol.to_lowercase())
            }
        };
        let is_actual = meaning == dimension(T)
            && (self.has("actual design") || among("ta tact tdes", &symbol.to_lowercase()));
        let rank = match (is_actual && !self.has_unknown, is_doubtful) {
            (true, _) => ACTUAL,
            (_, true) => WEAK,
            _ => USUAL,
        };
        Some(Sense { meaning, rank, symbol })
    }

    /// A bare "Web" heads its thickness, and a bare "Fillet" its radius.
    fn part_alone(&self) -> Option<Sense> {
        let part = match self.words.join(" ").as_str() {
            _ if self.has_unknown => return None,
            "web" | "stem" => Dimension::Tw,
            "flange" => Dimension::Tf,
            "root" | "fillet" | "root fillet" | "web fillet" => Dimension::R1,
            "toe" => Dimension::R2,
            _ => return None,
        };
        Some(Sense { meaning: dimension(part), rank: GUESS, symbol: String::new() })
    }

    fn in_words(&self) -> Option<Meaning> {
        use Dimension::*;
        let whole = !self.has("flange flg web stem");
        let modulus = self.has("modulus moduli");
        Some(match () {
            () if self.has("thickness thick thk wall") => dimension(self.of_part(T)?),
            () if self.has("radius radii rad") => dimension(self.of_part(R1)?),
            () if self.has("width breadth") && self.has("web stem") => dimension(Tw),
            () if self.has("width breadth") => dimension(self.of_part(B)?),
            () if self.has("leg legs side") => {
                dimension(if self.has("short shorter 2") { B } else { D })
            }
            () if self.has("depth height diameter dia") => dimension(self.of_part(D)?),
            () if self.has("warping") && !modulus => property(Property::Iw),
            () if self.has("torsion torsional") && !modulus => property(Property::J),
            () if self.has("warping torsion torsional") => return None,
            () if self.has("inertia second 2nd") => Meaning::Bending(Measure::Inertia, self.axis()),
            () if self.has("plastic") => Meaning::Bending(Measure::Plastic, self.axis()),
            () if modulus || self.has("elastic") => Meaning::Bending(Measure::Elastic, self.axis()),
            () if self.has("area") && whole => property(Property::Ag),
            () if self.has("mass weight wt") => Meaning::Field(Field::Mass),
            () if self.has("grade grades material") => Meaning::Field(Field::Grades),
            () if self.has("family type series category") => Meaning::Field(Field::Family),
            () => return None,
        })
    }

    /// A general dimension as that of the part which the words name: the t of "Web" is tw.
    fn of_part(&self, general: Dimension) -> Option<Dimension> {
        use Dimension::*;
        let (flange, web) = (self.has("flange flg top upper"), self.has("web stem"));
        Some(match general {
            D if flange || web || self.has(BOTTOM) => return None,
            R1 if self.axis().is_some() => return None,
            R1 if self.has("toe 2") => R2,
            B if self.has(BOTTOM) => B2,
            T | Tf if self.has(BOTTOM) && !web => Tf2,
            T if flange && !web => Tf,
            T if web && !flange => Tw,
            other => other,
        })
    }

    fn axis(&self) -> Option<char> {
        let lettered = self.words.iter().find_map(|word| axis_letter(word));
        let named = [("major strong", '1'), ("minor weak", '2')];
        lettered.or(named.into_iter().find(|(words, _)| self.has(words)).map(|(_, axis)| axis))
    }
}

fn all_known(words: &[String]) -> bool {
    !words.is_empty() && words.iter().all(|word| is_known(word))
}

/// The words of "Flange width", "flange_width" or "FlangeWidth".
pub fn split_words(line: &str) -> Vec<String> {
    let mut spaced = String::new();
    for c in line.chars() {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    text::words(&spaced)
}
