//! Looks for one account of the differences in each column, and then in each row.

use std::sync::Arc;

use super::account::{Account, Accounts};
use super::extent::{lines, shared};
use crate::check::evidence::fit::{SUGGESTED, Tally, UNPROMPTED, fit};
use crate::check::evidence::identify::Identity;
use crate::check::finding::{Finding, Verdict};
use crate::check::judge::Judge;
use crate::check::method::{METHODS, Reach};

/// About so many accounts are tried.
const ACCOUNTS: usize = 32;
/// A bias is fitted to the values, which is as good as this many guesses.
const BIASES: usize = 1024;
/// One that has no name must account for this much more than one that has.
const UNNAMED: f64 = 0.85;

/// How an account fares on one line.
struct Support {
    line: usize,
    /// The values that fit it, and not their heads.
    gained: Vec<usize>,
}

/// Compares again, under its account, each value of a line that one account fits.
pub fn explain<'a>(
    findings: &mut [Finding<'a>],
    identities: &[Identity],
    judge: &Judge<'a, '_, '_>,
) {
    let is_wrong = |finding: &Finding| !finding.passes() && finding.graded.is_some();
    if findings.iter().filter(|finding| is_wrong(finding)).count() < 2 {
        return;
    }
    let mut accounts = Accounts { bench: judge.bench, identities, phis: <_>::default() };
    accounts.learn_phi(findings.iter().filter(|finding| is_wrong(finding)));
    for of_rows in [false, true] {
        let lines = lines(findings, of_rows);
        let failing: Vec<bool> =
            findings.iter().map(|f| is_wrong(f) && is_open(f, judge)).collect();
        let trial = Trial { accounts: &accounts, findings, lines: &lines, failing: &failing };
        for (account, supports) in trial.accepted(of_rows) {
            for is_fault in [true, false] {
                let column =
                    |support: &Support| Some(findings.get(*support.gained.first()?)?.column.1);
                let is_alike = |support: &&Support| {
                    column(support).is_some_and(|at| accounts.is_fault(&account, at) == is_fault)
                };
                let alike: Vec<&Support> = supports.iter().filter(is_alike).collect();
                apply(&accounts, &account, (&alike, &lines), findings, judge, is_fault);
            }
        }
    }
}

/// Whether a value that does not pass is still to be accounted for. One that only a strict
/// tolerance fails would fit any account that changes nothing.
fn is_open<'a>(finding: &Finding<'a>, judge: &Judge<'a, '_, '_>) -> bool {
    let mut ranges = METHODS.iter().filter(|method| matches!(method.reach, Reach::Within(..)));
    finding.shared.is_none()
        && finding.ours.and_then(|ours| fit(&finding.entry, ours)).is_none()
        && !ranges.any(|method| method.accounts_for(finding, judge.bench.finder))
}

struct Trial<'t, 'a, 'b, 'p> {
    accounts: &'t Accounts<'a, 'b, 'p>,
    findings: &'t [Finding<'a>],
    lines: &'t [Vec<usize>],
    failing: &'t [bool],
}

impl<'a> Trial<'_, 'a, '_, '_> {
    fn values(&self, line: usize) -> impl Iterator<Item = (usize, &Finding<'a>, bool)> {
        let each = self.lines.get(line).into_iter().flatten();
        each.filter_map(|&at| Some((at, self.findings.get(at)?, *self.failing.get(at)?)))
    }

    /// `None` unless most of the line fits the account, and far more is gained than lost.
    fn support(&self, account: &Account, line: usize) -> Option<Support> {
        let tried = |fails: bool| {
            let each = self
                .values(line)
                .filter(move |(_, f, failing)| *failing == fails && f.shared.is_none());
            each.filter_map(|(at, finding, _)| {
                let under = self.accounts.under(account, finding)?;
                Some((at, finding, fit(&finding.entry, under.published())))
            })
        };
        let (mut tally, mut gained) = (Tally::default(), Vec::new());
        for (at, finding, fit) in tried(true) {
            tally.add(&finding.entry, fit);
            gained.extend(fit.map(|_| at));
        }
        if gained.is_empty() || 2 * gained.len() < tally.tried {
            return None;
        }
        let mut lost = 0;
        for (_, finding, fit) in tried(false) {
            tally.add(&finding.entry, fit);
            lost += usize::from(finding.passes() && fit.is_none());
        }
        (tally.is_most() && gained.len() > 2 * lost).then_some(Support { line, gained })
    }

    /// The accounts that chance would not give, each with the lines that it fits best.
    fn accepted(&self, of_rows: bool) -> Vec<(Account, Vec<Support>)> {
        let mut all: Vec<(Account, Vec<Support>)> = Vec::new();
        for line in 0..self.lines.len() {
            let failing: Vec<&Finding> =
                self.values(line).filter(|it| it.2).map(|it| it.1).collect();
            let mut own = self.accounts.for_line(&failing, of_rows);
            // One bias may run through several lines.
            let biases =
                all.iter().map(|(known, _)| known).filter(|a| matches!(a, Account::Bias(_)));
            let at = own.iter().position(|account| matches!(account, Account::Bias(_)));
            let at = at.unwrap_or(own.len());
            own.splice(at..at, biases.take(if failing.is_empty() { 0 } else { 4 }).cloned());
            for account in own {
                let Some(support) = self.support(&account, line) else { continue };
                match all.iter_mut().find(|(known, _)| *known == account) {
                    Some((_, supports)) => supports.push(support),
                    None => all.push((account, vec![support])),
                }
            }
        }
        // A line goes to the account that gains most on it, and then to the one that does on all.
        let weight = |account: &Account, gained: usize| match account {
            Account::Holds | Account::Bias(_) => gained as f64 * UNNAMED,
            _ => gained as f64,
        };
        let mut best: Vec<Option<((f64, f64), usize)>> = vec![None; self.lines.len()];
        for (index, (account, supports)) in all.iter().enumerate() {
            let total = supports.iter().map(|support| support.gained.len()).sum();
            for Support { line, gained } in supports {
                let rank = (weight(account, gained.len()), weight(account, total));
                let is_beaten = |best: &&mut Option<_>| best.is_none_or(|(other, _)| rank > other);
                best.get_mut(*line)
                    .filter(is_beaten)
                    .into_iter()
                    .for_each(|best| *best = Some((rank, index)));
            }
        }
        for (index, (_, supports)) in all.iter_mut().enumerate() {
            supports.retain(|support| {
                best.get(support.line).copied().flatten().map(|it| it.1) == Some(index)
            });
        }
        all.retain(|(account, supports)| self.is_beyond_chance(account, supports, of_rows));
        all
    }

    fn is_beyond_chance(&self, account: &Account, supports: &[Support], of_rows: bool) -> bool {
        let mut tally = Tally::default();
        for finding in
            supports.iter().flat_map(|s| &s.gained).filter_map(|&at| self.findings.get(at))
        {
            let under = self.accounts.under(account, finding);
            tally.add(
                &finding.entry,
                under.and_then(|under| fit(&finding.entry, under.published())),
            );
        }
        match account {
            Account::Bias(_) => tally.fits > 3 && tally.beats_chance(BIASES, UNPROMPTED),
            // The search has already held it against chance.
            Account::Holds => tally.fits > 0,
            _ => tally.fits > 1 + usize::from(of_rows) && tally.beats_chance(ACCOUNTS, SUGGESTED),
        }
    }
}

/// A value that is right as it is headed stays so.
fn apply<'a>(
    accounts: &Accounts<'a, '_, '_>,
    account: &Account,
    (supports, lines): (&[&Support], &[Vec<usize>]),
    findings: &mut [Finding<'a>],
    judge: &Judge<'a, '_, '_>,
    is_fault: bool,
) {
    let gained = supports.iter().flat_map(|support| &support.gained);
    let gained: Vec<&Finding> = gained.filter_map(|&at| findings.get(at)).collect();
    let examples = gained.chunk_by(|a, b| a.column == b.column).filter_map(|run| {
        run.first().and_then(|&finding| Some((finding, accounts.under(account, finding)?)))
    });
    let cause = accounts.words(account, &examples.collect::<Vec<_>>());
    let Some(shared) = shared(judge.bench.page, &gained, cause, true).map(Arc::new) else { return };
    let basis: Arc<str> = format!("read by its values as {}", shared.cause).into();
    for &at in supports.iter().filter_map(|support| lines.get(support.line)).flatten() {
        let Some(finding) = findings.get_mut(at).filter(|f| f.shared.is_none()) else { continue };
        let Some(under) = accounts.under(account, finding) else { continue };
        let is_exact = fit(&finding.entry, under.published()).is_some_and(|fit| fit.is_exact);
        let stays = finding.verdict() == Verdict::Agrees || finding.passes() && !is_exact;
        if stays && is_fault {
            continue;
        }
        if let Err(reason) = judge.compare(finding, &under.case, &under.meaning, under.ours) {
            finding.leave_unchecked(reason);
        }
        if is_fault {
            finding.shared = Some(shared.clone());
        } else {
            finding.basis = Some(basis.clone());
        }
    }
}
