//! The accounts that can be given of many differences at once, and our value under each.

use std::collections::HashMap;
use std::sync::Arc;

use crate::check::bench::{Bench, Meaning};
use crate::check::evidence::fit::{fit, scaled};
use crate::check::evidence::identify::Identity;
use crate::check::finder::Case;
use crate::check::finding::Finding;
use crate::check::kin::turned;
use crate::check::method::{METHODS, Reach};
use crate::check::page::Named;
use crate::check::slips::times_too;
use crate::input::text::{counted, listed, quoted};
use crate::quantity::{Assumptions, Kind, Reading};

/// In the order of preference, where several fit alike.
#[derive(Clone, PartialEq)]
pub enum Account {
    /// By its place among the `METHODS`.
    Method(usize),
    TeeAxes,
    Edition,
    Grade(Arc<str>),
    Power(i32),
    Phi,
    Axes,
    /// The values belong under the head so many columns to the right.
    Across(isize),
    /// The values belong in the row so many below.
    Down(isize),
    Assumed(Assumptions),
    Section(Arc<str>),
    /// Each column holds what the search found it to.
    Holds,
    Bias(f64),
}

/// What a value is compared with under an account.
pub struct Under<'a> {
    pub case: Case<'a>,
    pub meaning: Meaning,
    /// In the quantity's own unit.
    pub ours: Reading,
}

impl Under<'_> {
    pub fn published(&self) -> Reading {
        scaled(self.ours, self.meaning.scale)
    }
}

/// What the accounts of one page draw on.
pub struct Accounts<'a, 'b, 'p> {
    pub bench: &'b Bench<'a, 'p>,
    pub identities: &'b [Identity],
    /// The φ of each column's quantity, which is slow to find.
    pub phis: HashMap<usize, f64>,
}

impl<'a> Accounts<'a, '_, '_> {
    /// `None` where the account has nothing to say of the value.
    pub fn under(&self, account: &Account, finding: &Finding<'a>) -> Option<Under<'a>> {
        let (bench, column, entry) = (self.bench, finding.column.1, &finding.entry);
        let (graded, own) = (finding.graded.as_ref()?, self.identities.get(column)?);
        if graded.edition != bench.edition && *account != Account::Edition {
            return None;
        }
        let meaning = || own.meaning.clone().ok();
        let of =
            |case: Case<'a>, meaning: Meaning| Some(Under { ours: case.reading()?, case, meaning });
        let read_as = |meaning: Meaning| of(bench.case(graded, &meaning, entry), meaning);
        let named = |designation: &Arc<str>, grade: &Arc<str>, edition| {
            let items = bench.named(designation, grade, edition).ok()?;
            let graded = items.first().filter(|graded| graded.edition == edition)?;
            of(bench.case(graded, &meaning()?, entry), meaning()?)
        };
        let grade = || Arc::from(graded.item.subject().grade());
        let times = |factor: f64| {
            let under = read_as(meaning()?)?;
            matches!(under.ours, Reading::Number(_))
                .then(|| Under { ours: scaled(under.ours, factor), ..under })
        };
        match *account {
            Account::Method(at) => {
                let (Reach::Exactly(value), under) =
                    (&METHODS.get(at)?.reach, read_as(meaning()?)?)
                else {
                    return None;
                };
                Some(Under { ours: Reading::Number(value(&under.case, bench.finder)?), ..under })
            }
            Account::TeeAxes | Account::Axes => {
                let (plain, case) = (meaning()?, bench.case(graded, &meaning()?, entry));
                let is_wide_tee = case.member().is_some_and(|member| member.section.is_wide_tee());
                let others = turned(plain.quantity).filter(|&(_, is_other_axis)| {
                    if *account == Account::TeeAxes {
                        is_wide_tee && is_other_axis
                    } else {
                        !is_wide_tee || !is_other_axis
                    }
                });
                let each = others
                    .filter_map(|(quantity, _)| read_as(Meaning { quantity, ..plain.clone() }));
                each.min_by_key(|under| fit(entry, under.published()).is_none())
            }
            Account::Edition => named(&finding.designation, &grade(), bench.edition.other()),
            Account::Grade(ref other) => named(&finding.designation, other, graded.edition),
            Account::Section(ref other) => named(other, &grade(), graded.edition),
            Account::Down(rows) => {
                let other = bench.page.keys.get(entry.row.checked_add_signed(rows)?)?;
                named(&other.designation, &grade(), graded.edition)
            }
            Account::Across(columns) => {
                let at = column.checked_add_signed(columns)?;
                let layer = |at: usize| Some(bench.page.columns.get(at)?.layer);
                let other = self.identities.get(at).filter(|_| layer(at) == layer(column))?;
                read_as(other.meaning.clone().ok()?)
            }
            Account::Power(power) => times(10_f64.powi(power)),
            Account::Phi => times(1.0 / self.phis.get(&column)?),
            Account::Bias(factor) => times(factor),
            Account::Assumed(assumptions) => {
                of(Case { assumptions, ..bench.case(graded, &meaning()?, entry) }, meaning()?)
            }
            Account::Holds => read_as(own.alternative.clone()?),
        }
    }

    /// The accounts that are worth trying on a line, given its `failing` values.
    pub fn for_line(&self, failing: &[&Finding<'a>], is_row: bool) -> Vec<Account> {
        let Some(middle) = failing.get(failing.len() / 2) else { return Vec::new() };
        let (bench, mut all) =
            (self.bench, Vec::from_iter((0..METHODS.len()).map(Account::Method)));
        all.extend([Account::TeeAxes, Account::Edition]);
        let grades = bench.finder.grades_of(&middle.designation, bench.edition);
        all.extend(grades.into_iter().map(|grade| Account::Grade(grade.into())));
        let mut ratios: Vec<f64> =
            failing.iter().filter_map(|f| Some(1.0 + f.percent? / 100.0)).collect();
        ratios.sort_by(f64::total_cmp);
        let ratio =
            ratios.get(ratios.len() / 2).copied().filter(|ratio| ratio.is_normal() && *ratio > 0.0);
        let power = ratio.map(|ratio| ratio.log10().round() as i32).filter(|&power| power != 0);
        all.extend(power.map(Account::Power));
        all.extend([Account::Phi, Account::Axes]);
        all.extend([1, -1, 2, -2, 3, -3].map(Account::Across));
        all.extend([1, -1, 2, -2].map(Account::Down));
        let own = bench.assumptions;
        all.extend(
            [1.0, 1.13, 1.35, 1.75].map(|alpha_m| Account::Assumed(Assumptions { alpha_m, ..own })),
        );
        all.extend(
            [150.0, 200.0, 250.0, 300.0, 360.0, 400.0, 500.0]
                .map(|deflection_limit| Account::Assumed(Assumptions { deflection_limit, ..own })),
        );
        all.retain(|account| *account != Account::Assumed(own));
        if is_row && failing.len() > 3 {
            all.extend(self.other_sections(middle));
        }
        all.extend((!is_row).then_some(Account::Holds));
        all.extend(ratio.filter(|_| ratios.len() > 3).map(Account::Bias));
        all
    }

    /// The sections of the same family that a value would be right for.
    fn other_sections(&self, finding: &Finding<'a>) -> Vec<Account> {
        let family = finding.case.as_ref().and_then(|case| Some(case.member()?.section.family));
        let sections =
            self.bench.finder.loaded.sections.iter().filter(|s| Some(s.family) == family);
        let all = sections.map(|section| Account::Section(section.designation.as_str().into()));
        let fits = |account: &Account| {
            self.under(account, finding).and_then(|under| fit(&finding.entry, under.published()))
        };
        all.filter(|account| fits(account).is_some()).collect()
    }

    /// Finds the φ of the columns that these values are in.
    pub fn learn_phi<'f>(&mut self, findings: impl Iterator<Item = &'f Finding<'a>>)
    where
        'a: 'f,
    {
        for finding in
            findings.filter(|finding| finding.percent.is_some_and(|p| (9.0..70.0).contains(&p)))
        {
            let case = finding.case.as_ref().filter(|case| case.quantity.kind == Kind::Capacity);
            if let Some(case) = case.filter(|_| !self.phis.contains_key(&finding.column.1)) {
                self.phis.extend(case.phi().map(|phi| (finding.column.1, phi)));
            }
        }
    }

    /// Whether it is a fault of the table, and not merely what a vague head turns out to mean.
    pub fn is_fault(&self, account: &Account, column: usize) -> bool {
        let Some(claim) = self.bench.page.columns.get(column).map(|c| &c.heading.claim) else {
            return true;
        };
        let is_plain = |it: &Identity| {
            // A wrong length is a fault under any head.
            let both = it.meaning.as_ref().ok().zip(it.alternative.as_ref());
            it.by_values.is_some()
                || both.is_some_and(|(a, b)| Named(a.quantity) == Named(b.quantity))
        };
        match account {
            Account::Holds => claim.is_sure || self.identities.get(column).is_some_and(is_plain),
            Account::Phi => !claim.may_be_nominal,
            _ => true,
        }
    }

    /// `examples` has a value of each column, as it is headed and as the account has it.
    pub fn words(&self, account: &Account, examples: &[(&Finding<'a>, Under<'a>)]) -> String {
        let first = examples.first().map(|(finding, _)| finding);
        let mut pairs: Vec<String> = (examples.iter())
            .map(|(finding, under)| match &finding.meaning {
                Some(own) if Named(own.quantity) == Named(under.meaning.quantity) => {
                    format!("{} holds {}", own.name(), under.meaning.name())
                }
                Some(own) if own.at == under.meaning.at => {
                    format!("{} holds {}", own.quantity.name, under.meaning.quantity.name)
                }
                _ => format!("{} holds {}", quoted(&finding.head.0), under.meaning.name()),
            })
            .collect();
        pairs.dedup();
        let (pairs, own) = (listed(&pairs, 4), self.bench.assumptions);
        match *account {
            Account::Method(at) => METHODS.get(at).map(|method| method.words()).unwrap_or_default(),
            Account::TeeAxes => "the axes are swapped: the table's x is our y, as print has it for a \
                                 tee whose I_y is the greater. Our x is always parallel to the flange"
                .into(),
            Account::Edition => format!("the other edition: right for {}", self.bench.edition.other().title()),
            Account::Grade(ref grade) => {
                format!("another grade: right for {grade}, and not for {}", first.map_or("", |f| &f.grade))
            }
            Account::Power(power) => format!("a power of ten, or another unit: {}", times_too(power)),
            Account::Phi => "φ left out: these are nominal capacities".into(),
            Account::Axes => format!("the other axis or way of bending: {pairs}"),
            Account::Across(columns) => {
                let side = if columns > 0 { "right" } else { "left" };
                let distance = counted(columns.unsigned_abs(), "column");
                format!("the heads stand {distance} to the {side} of their values: {pairs}")
            }
            Account::Down(rows) => {
                let (distance, way) = (counted(rows.unsigned_abs(), "row"), if rows > 0 { "below" } else { "above" });
                format!("the neighbouring row: these are the values of the section {distance} {way}")
            }
            Account::Assumed(Assumptions { alpha_m, .. }) if alpha_m != own.alpha_m => {
                format!("another assumption: right for α_m = {alpha_m}, and not for {}", own.alpha_m)
            }
            Account::Assumed(Assumptions { deflection_limit: limit, .. }) => {
                format!("another assumption: right for span/{limit}, and not for span/{}", own.deflection_limit)
            }
            Account::Section(ref other) => format!("another section: right for {other}"),
            Account::Holds => format!("another quantity: {pairs}"),
            Account::Bias(factor) => format!("a steady bias: the values are {factor:.3} times ours"),
        }
    }
}
