//! What must hold for every member and every design, on seeded cases.

use std::collections::BTreeMap;

use fastrand::Rng;
use steeltab::{Family, Member};

use crate::{assess, own, value};

const GIRDERS: &str = "G1,PG,900,400,25,10,200,16\nG2,PG,1260,500,30,8,,";

#[derive(Clone, Default)]
struct Case {
    numbers: BTreeMap<&'static str, f64>,
    words: Vec<&'static str>,
}

impl Case {
    /// Actions of about the member's size, with any of the options that go together.
    fn random(member: &Member, rng: &mut Rng) -> Self {
        let of = |name| member.value(name, None).unwrap();
        let (r_x, shear) = (value(member, "rx", None) / 1e3, value(member, "phiVv", None));
        let r_y = of("ry").map_or(r_x, |mm| mm / 1e3);
        let moment = value(member, "phiMsx", None);
        let mut case = Self::default();
        for (name, chance, most) in [
            ("moment", 0.7, moment),
            ("moment_y", 0.3, of("phiMsy").unwrap_or(moment)),
            ("shear", 0.4, shear),
            ("shear_y", 0.15, of("phiVv_y").unwrap_or(shear)),
            ("compression", 0.5, value(member, "phiNs", None)),
            ("tension", 0.3, value(member, "phiNt", None)),
            ("lex", 0.6, 120.0 * r_x),
            ("ley", 0.5, 120.0 * r_y),
            ("lez", 0.2, 200.0 * r_y),
        ] {
            case.numbers.extend((rng.f64() < chance).then(|| (name, most * rng.f64().powi(2))));
        }
        case.numbers.insert("le", if rng.u8(..6) == 0 { 0.0 } else { 150.0 * r_y * rng.f64() });
        if member.value("phiRb_end", Some(50.0)).unwrap().is_some() && rng.u8(..4) == 0 {
            case.numbers.extend([("reaction", shear * rng.f64() / 3.0), ("bearing_length", 80.0)]);
        }
        for name in ["beta_m", "beta_my"] {
            case.numbers.extend((rng.u8(..3) == 0).then(|| (name, 2.0 * rng.f64() - 1.0)));
        }
        let mut words = vec!["twisting", "kt=0.85", "compressed=flange", "compressed=toes"];
        if matches!(member.family(), Family::EA | Family::UA) && rng.bool() {
            case.numbers.remove("moment_y");
            words.extend([
                "through_leg=long",
                "along_leg=long",
                "along_leg=short",
                "along_leg=short",
            ]);
        } else {
            words.push("amplify");
        }
        case.words = words.into_iter().filter(|_| rng.u8(..4) == 0).collect();
        case
    }

    fn options(&self) -> String {
        let numbers = self.numbers.iter().map(|(name, number)| format!("{name}={number}"));
        numbers.chain(self.words.iter().map(|&word| word.into())).collect::<Vec<_>>().join(" ")
    }

    fn passes(&self, member: &Member) -> bool {
        assess(member, &self.options()).passes()
    }

    /// The same, with every action scaled until it only just fails. There, any gain would show.
    fn just_failing(&self, member: &Member) -> Option<Self> {
        let scaled = |factor: f64| {
            let mut case = self.clone();
            let is_action =
                |name: &&str| ACTIONS.contains(name) || ["tension", "reaction"].contains(name);
            case.numbers
                .iter_mut()
                .filter(|(name, _)| is_action(name))
                .for_each(|(_, n)| *n *= factor);
            case
        };
        let (mut passes, mut fails) = (0.01, 20.0_f64);
        if !scaled(passes).passes(member) || scaled(fails).passes(member) {
            return None;
        }
        for _ in 0..14 {
            let middle = (passes * fails).sqrt();
            *(if scaled(middle).passes(member) { &mut passes } else { &mut fails }) = middle;
        }
        Some(scaled(fails))
    }

    fn with(&self, word: &'static str) -> Self {
        Self { words: [&self.words[..], &[word]].concat(), ..self.clone() }
    }

    fn raised(&self, name: &'static str, rng: &mut Rng) -> Self {
        let mut case = self.clone();
        let number = case.numbers.entry(name).or_default();
        *number = *number * (1.0 + rng.f64().powi(4)) + 1e-3;
        case
    }
}

const ACTIONS: [&str; 5] = ["compression", "moment", "moment_y", "shear", "shear_y"];

/// Each family in turn, so that the long ones do not crowd out the rest.
fn any_member<'a>(members: &'a [Member<'a>], turn: usize, rng: &mut Rng) -> &'a Member<'a> {
    let families: Vec<_> = members.chunk_by(|a, b| a.family() == b.family()).collect();
    let family = families[turn % families.len()];
    &family[rng.usize(..family.len())]
}

#[test]
fn nothing_that_makes_a_member_worse_turns_a_failure_into_a_pass() {
    let (sections, mut rng) = (own(GIRDERS), Rng::with_seed(4100));
    let (members, mut tried) = (sections.members().unwrap(), 0);
    for turn in 0..1200 {
        let member = any_member(&members, turn, &mut rng);
        let Some(case) = Case::random(member, &mut rng).just_failing(member) else { continue };
        let is_along_a_leg = case.options().contains("along_leg");
        let actions = ACTIONS.into_iter().filter(|&name| !(is_along_a_leg && name == "moment_y"));
        let lengths =
            ["le", "lex", "ley", "lez"].into_iter().filter(|name| case.numbers.contains_key(name));
        let raised: Vec<_> =
            actions.chain(lengths).map(|name| case.raised(name, &mut rng)).collect();
        let weakened = [
            "holes=1 hole_diameter=14",
            "flange_holes=2",
            "flange_holes=4 hole_diameter=18",
            "one_flange_held",
            "twisting",
        ];
        for worse in raised.into_iter().chain(weakened.map(|word| case.with(word))) {
            let (name, grade) = (member.designation(), member.grade());
            assert!(
                !worse.passes(member),
                "{name} {grade}:\n{}\n{}",
                case.options(),
                worse.options()
            );
        }
        tried += 1;
    }
    assert!(tried > 800, "{tried}");
}

#[test]
fn a_section_with_one_axis_does_not_care_which_is_called_x() {
    let (sections, mut rng) = (own(GIRDERS), Rng::with_seed(1163));
    let mut members = sections.members().unwrap();
    members.retain(|m| matches!(m.family(), Family::CHS | Family::SHS | Family::RB | Family::SB));
    for turn in 0..1000 {
        let member = any_member(&members, turn, &mut rng);
        let mut case = Case::random(member, &mut rng);
        // A bearing has a direction of its own.
        case.numbers.remove("reaction");
        let mut exchanged = case.clone();
        for (x, y) in
            [("moment", "moment_y"), ("shear", "shear_y"), ("lex", "ley"), ("beta_m", "beta_my")]
        {
            let (about_x, about_y) = (exchanged.numbers.remove(x), exchanged.numbers.remove(y));
            exchanged.numbers.extend(about_x.map(|number| (y, number)));
            exchanged.numbers.extend(about_y.map(|number| (x, number)));
        }
        let [one, other] = [&case, &exchanged].map(|case| {
            assess(member, &case.options()).governing().and_then(|check| check.utilisation)
        });
        let is_near = one.zip(other).is_some_and(|(one, other)| (one / other - 1.0).abs() < 1e-9);
        assert!(
            one == other || is_near,
            "{} {}: {one:?} {other:?}",
            member.designation(),
            case.options()
        );
    }
}
