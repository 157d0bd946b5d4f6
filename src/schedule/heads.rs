//! What a schedule's head means, as engineers write it.

use crate::design::{DesignOptions, Holds};
use crate::input::head::Head;
use crate::input::text::{self, among};
use crate::input::unit::{Kind, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Mark,
    Case,
    Designation,
    Grade,
    Family,
    /// One signed force, for compression and tension.
    Axial,
    /// The member's own, for its mass. It is never an effective length.
    Length,
    /// How many are alike.
    Count,
    /// An option of `show`.
    Design(&'static str),
    Ignored,
}

use Meaning::*;

/// Each meaning's name, and then its other heads in order of preference, less their filler words.
const HEADS: [(Meaning, &str); 10] = [
    (
        Mark,
        "mark markno markid tag label ref reference id member memb element elem frame beam column name item",
    ),
    (
        Case,
        "case lc combination combo comb combinations outputcase caseno casename caseid casecombo outputcasecombo",
    ),
    (
        Designation,
        "designation section size sectionsize profile sectionname sectiondesignation trialsection proposedsection sect",
    ),
    (Grade, "grade material steel sectiongrade materialgrade"),
    (Family, "family sectionfamily"),
    (Axial, "axial n p axialn axialp normal"),
    (Length, "length l len cutlength overalllength lengthl actuallength"),
    (Count, "count qty quantity nooff numberoff off"),
    (Ignored, "ignore"),
    (Design("alpha_m"), "alpham am momentmodificationfactor momentmodification"),
];

const OPTIONS: [(&str, &str); 10] = [
    ("compression", "nc comp axialcompression compressionnc compressionn compressive"),
    ("tension", "nt axialtension tensionnt tensionn tensile"),
    ("torsion", "torque torsionalmoment torsionmoment torsiont"),
    ("reaction", "r endreaction reactionr bearing"),
    ("le", "leb leff effectivelength efflength effectivelengthle effectivelengthbending"),
    ("lex", "effectivelengthx efflengthx effectivelengthlex"),
    ("ley", "effectivelengthy efflengthy effectivelengthley"),
    ("span", "spanl spanlength"),
    ("segment", "segmentlength"),
    ("bearing_length", "bs stiffbearinglength"),
];

/// Words that change no head's meaning.
const FILLERS: &str = "design ultimate ult uls factored applied max maximum min minimum peak axis \
                       about force forces load loads action actions steel member star the in";

/// Words above a head that may change its meaning.
const QUALIFIERS: &str = "minor weak y z service sls serviceability working capacity capacities \
                          dead live wind unfactored tension compression torsion torsional \
                          allowable connection end bolt weld plate";

/// Heads of columns that bear on no check.
const HARMLESS: &str = "level floor storey story grid gridline zone area location note notes \
                        comment comments remark remarks description ref rev revision drawing dwg job \
                        project date no row line node nodes joint station position distance mass \
                        weight tonnes kg cost price utilisation utilization util ratio status \
                        result verdict governs clause lightest capacity phi finish type shape";

/// Words of a head that make its numbers an action.
const ACTIONS: &str = "moment moments shear axial force load loads torsion torque twist bending \
                       reaction udl wind uplift bimoment compression tension sagging hogging \
                       thrust kip kips prying";

impl Meaning {
    pub fn all() -> impl Iterator<Item = Self> {
        let own = HEADS.iter().map(|&(meaning, _)| meaning).filter(|m| !matches!(m, Design(_)));
        own.chain(DesignOptions::COLUMNS.iter().map(|&(name, _)| Design(name)))
    }

    pub fn name(self) -> &'static str {
        let heads = HEADS.iter().find(|(meaning, _)| *meaning == self);
        match self {
            Design(name) => name,
            _ => heads.and_then(|(_, heads)| heads.split(' ').next()).unwrap_or_default(),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        let typed = words(name).concat();
        Self::all().find(|meaning| meaning.name().replace('_', "") == typed)
    }

    pub fn holds(self) -> Option<Holds> {
        let option = DesignOptions::COLUMNS.iter().find(|(name, _)| self == Design(name));
        option.map(|&(_, holds)| holds)
    }

    pub fn is_action(self) -> bool {
        self == Axial || self.holds().is_some_and(Holds::is_action)
    }
}

/// In lower case, with our Greek letters spelt.
pub fn words(text: &str) -> Vec<String> {
    let spelt = text::plain(text).to_lowercase().replace('α', "alpha").replace('β', "beta");
    text::words(&spelt.replace(['φ', 'ϕ', 'ɸ', 'ø'], " phi "))
}

/// How a table's other heads letter its axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axes {
    /// x is the major axis, as in AS 4100.
    Standard,
    /// 3 is the major axis, and 2 runs along the web.
    Numbered,
    /// There is a z, so that x may run along the member, or y be the major axis.
    InDoubt,
}

impl Axes {
    /// `has_values` says whether a column holds anything but zeros.
    pub fn of(heads: &[Head], has_values: impl Fn(&Head) -> bool) -> Self {
        let keys: Vec<String> =
            heads.iter().map(|head| key(&words(&head.lines.join(" ")))).collect();
        let has = |list: &str| keys.iter().any(|key| among(list, key));
        let about_z = |key: &str| among("mz mzz momentz zmoment bendingmomentz zbending", key);
        // An empty M_z beside M_x is the standard's own torsion.
        let is_idle = |head| !has_values(head) && has("mx mxx momentx xmoment");
        let has_m_z = heads.iter().zip(&keys).any(|(head, key)| about_z(key) && !is_idle(head));
        if has("v2") && has("m3") && !has("m1 m4") {
            Self::Numbered
        } else if has("fx fy fz vz shearz zshear") || has_m_z {
            Self::InDoubt
        } else {
            Self::Standard
        }
    }
}

/// A head's words as one, without those that say nothing.
fn key(words: &[String]) -> String {
    let kept = words.iter().filter(|word| !among(FILLERS, word));
    let key: String = kept.map(String::as_str).collect();
    let bare = key.strip_suffix("max").or(key.strip_suffix("min")).unwrap_or(&key);
    if bare.is_empty() { words.last().cloned().unwrap_or_default() } else { bare.to_owned() }
}

/// A head's meaning, with its rank among the heads of that meaning. The lowest is the surest.
pub fn meaning(head: &Head, axes: Axes) -> Option<(Meaning, usize)> {
    let (label, above) = head.lines.split_last()?;
    let above = words(&[above, &head.borrowed].concat().join(" "));
    let label = words(label);
    of_words(&[&above[..], &label].concat(), head.unit, axes).or_else(|| {
        let is_qualified = above.iter().any(|word| among(QUALIFIERS, word) || word == "phi");
        of_words(&label, head.unit, axes).filter(|_| !is_qualified)
    })
}

/// The meaning of one cell, taken alone.
pub fn of_cell(text: &str) -> Option<Meaning> {
    let (name, unit) = Unit::split_from(text);
    let of = |axes| of_words(&words(name), unit, axes);
    of(Axes::Standard).or_else(|| of(Axes::Numbered)).map(|(meaning, _)| meaning)
}

fn of_words(words: &[String], unit: Option<Unit>, axes: Axes) -> Option<(Meaning, usize)> {
    let (whole, key) = (words.concat(), key(words));
    let has = |list: &str| words.iter().any(|word| among(list, word));
    let listed = HEADS.iter().find_map(|&(meaning, heads)| {
        Some((meaning, heads.split_whitespace().position(|head| head == key)?))
    });
    let option = || {
        let names = || DesignOptions::COLUMNS.iter().map(|&(name, _)| name);
        let own = [&whole, &key]
            .into_iter()
            .find_map(|typed| names().find(|name| name.replace('_', "") == *typed));
        own.or(OPTIONS.iter().find(|(_, heads)| among(heads, &key)).map(|&(name, _)| name))
    };
    let is_force = unit.is_some_and(|unit| unit.kind == Kind::Force);
    let is_moment = unit.is_some_and(|unit| unit.kind == Kind::Moment);
    let meaning = match key.as_str() {
        "no" | "number" if has("member") => return Some((Mark, 1)),
        "t" if is_force => Design("tension"),
        "t" if is_moment || axes == Axes::Numbered => Design("torsion"),
        // The head may say which sign is which, but only the user's option is taken for it.
        _ if has("axial n") && has("positive ve negative") => Axial,
        _ if has("compression comp") && has("tension tens") => Axial,
        _ => match about_an_axis(&key, axes) {
            Some(action) => Design(action?),
            None => return listed.or_else(|| Some((Design(option()?), 0))),
        },
    };
    Some((meaning, 0))
}

/// The option for a moment or a shear. The inner `None` is one whose axis is in doubt.
fn about_an_axis(key: &str, axes: Axes) -> Option<Option<&'static str>> {
    const MOMENTS: &str = "bendingmoment momentm moment bending bm m";
    const SHEARS: &str = "shearv shear sf v";
    let axis_of = |names: &str| {
        let axes =
            names.split(' ').filter_map(|name| key.strip_prefix(name).or(key.strip_suffix(name)));
        let mut axes =
            axes.map(|axis| axis.strip_prefix('m').filter(|a| a.len() == 1).unwrap_or(axis));
        axes.find(|axis| {
            axis.is_empty() || among("major strong minor weak x xx y yy 2 22 3 33", axis)
        })
    };
    let (is_lettered, is_numbered) = (axes == Axes::Standard, axes == Axes::Numbered);
    if let Some(axis) = axis_of(MOMENTS) {
        return Some(match axis {
            "" | "major" | "strong" => Some("moment"),
            "minor" | "weak" => Some("moment_y"),
            "x" | "xx" if is_lettered => Some("moment"),
            "y" | "yy" if is_lettered => Some("moment_y"),
            "3" | "33" if is_numbered => Some("moment"),
            "2" | "22" if is_numbered => Some("moment_y"),
            _ => None,
        });
    }
    // V_y is along the web to some, and goes with M_y to others. `shear_y` is our own name.
    Some(match axis_of(SHEARS)? {
        "" | "major" | "strong" => Some("shear"),
        "minor" | "weak" => Some("shear_y"),
        "y" if is_lettered && key == "sheary" => Some("shear_y"),
        "2" | "22" if is_numbered => Some("shear"),
        "3" | "33" if is_numbered => Some("shear_y"),
        _ => None,
    })
}

/// What the numbers under a head that is not understood may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unknown {
    Harmless,
    Doubtful,
    Action,
}

pub fn unknown(head: &Head) -> Unknown {
    let title = head.lines.join(" ");
    let words = words(&title);
    let has = |list: &str| words.iter().any(|word| among(list, word));
    let is_load =
        |unit: Unit| matches!(unit.kind, Kind::Force | Kind::Moment | Kind::ForcePerLength);
    let is_symbol = |word: &String| {
        word.len() <= 3 && word.starts_with(['m', 'n', 'v', 'f', 'p', 't', 'r', 'w', 'q'])
    };
    let is_result = has("capacity phi utilisation utilization util ratio");
    let is_plain = head.unit.is_none_or(|unit| !is_load(unit)) && !title.contains('*');
    // `Mz at node` is an action, wherever it acts.
    let leads_with_symbol = words.first().is_some_and(|it| is_symbol(it) && !among(HARMLESS, it));
    if is_result
        || (is_plain && !has(ACTIONS) && !leads_with_symbol && has(HARMLESS))
        || title == "#"
    {
        Unknown::Harmless
    } else if is_plain && !has(ACTIONS) && words.first().is_some_and(|word| !is_symbol(word)) {
        Unknown::Doubtful
    } else {
        Unknown::Action
    }
}
