//! The factors that depend on a member's moment diagram, and not on its section.

use super::argument::Argument;
use super::definition::Kind::{Demand, Property};
use super::registry::Registry;
use super::subject::Subject;
use super::value::{Mark, Value};
use crate::as4100::Axis;
use crate::as4100::combined::amplification;
use crate::as4100::restraint::Loading;
use crate::expression::Number;
use crate::notation::Unit::Ratio;

/// Above this δ_b, a first-order analysis will not do (Clause 4.4.1.2).
const MOST_AMPLIFICATION: f64 = 1.4;

pub fn declare<N: Number>(r: &mut Registry<N>) {
    let by_ratio = Property.named("alpha_m", "α_m", Ratio, "Moment modification factor");
    r.add(by_ratio.clause("5.6.1").against(Argument::LOADING), |subject, case| {
        let &Subject::Loading(loading) = subject else { return None };
        let admits = loading == Loading::EndMoments || case.at.value() >= 0.0;
        let free_end = loading.is_cantilever().into();
        (admits && loading.ratio().is_some()).then(|| loading.alpha_m(case.at, free_end))
    });
    for (name, is_free, ends, clause) in [
        ("alpha_m_held", false, "both ends restrained", "5.6.1"),
        ("alpha_m_free", true, "the tip free", "5.6.2"),
    ] {
        let title = format!("Moment modification factor, with {ends}");
        r.add(Property.named(name, "α_m", Ratio, &title).clause(clause), move |subject, _| {
            let &Subject::Loading(loading) = subject else { return None };
            (loading.ratio().is_none() && (!is_free || loading.is_cantilever()))
                .then(|| loading.alpha_m(N::from(0.0), is_free.into()))
        });
    }
    let delta_b = Demand.named("delta_b", "δ_b", Ratio, "Moment amplification factor");
    r.add(delta_b.clause("4.4.2.2").against(Argument::ELASTIC_COMPRESSION), |subject, case| {
        let &Subject::Braced(beta_m) = subject else { return None };
        let found =
            amplification(Axis::X, case.at, N::given("β_m", Ratio, beta_m, "ratio of end moments"));
        Some(Value::marked(found, Mark::SecondOrder, found.value() > MOST_AMPLIFICATION + 1e-9))
    });
}
