//! The tables that are the same for every family, and so are printed once.

use super::block::{Titled, block};
use super::declaration::Declaration;
use super::stiffened;
use crate::as4100::restraint::Loading;
use crate::job::Series::{Amplification, MomentFactors};
use crate::quantity::Subject;

/// What their numbers start with.
pub const CODE: &str = "GEN";

const USE: &str = "φM_b = α_m α_s φM_sx, and no more than φM_sx.";
const SIGN: &str = "the smaller end moment over the larger, positive in reverse curvature.";

pub fn blocks() -> Vec<Titled> {
    vec![end_moments(), transverse_loads(), simple_loads(), amplification(), stiffened::factors()]
}

fn tenths(each: impl IntoIterator<Item = i8>) -> Vec<f64> {
    each.into_iter().map(|tenths| f64::from(tenths) / 10.0).collect()
}

fn of_loadings(keep: fn(&Loading) -> bool, table: Declaration) -> Titled {
    let loadings = Loading::ALL.into_iter().filter(keep).map(Subject::Loading);
    ("Segments, by their loading", "", block(loadings, [table.note(USE)]))
}

fn end_moments() -> Titled {
    let title = "Moment modification factor α_m under end moments alone";
    let table = Declaration::new(MomentFactors, 1, title)
        .short("End moments")
        .across("alpha_m", &tenths((-10..=10).step_by(2)))
        .note(format!("Both ends are restrained. The ratio is β_m, {SIGN}"))
        .note("For any other diagram, α_m = 1.7M_max/√(M_2² + M_3² + M_4²), up to 2.5, from the moments at the quarter points and the middle.");
    of_loadings(|&loading| loading == Loading::EndMoments, table)
}

fn transverse_loads() -> Titled {
    let is_listed =
        |loading: &Loading| loading.ratio().is_some() && *loading != Loading::EndMoments;
    let title = "Moment modification factor α_m under transverse loads";
    let mut table = Declaration::new(MomentFactors, 2, title)
        .short("Transverse loads")
        .across("alpha_m", &tenths(0..=10))
        .note("Both ends are restrained, but for the cantilever, whose tip is free.");
    for loading in Loading::ALL.into_iter().filter(is_listed) {
        let (name, words, ratio) = (loading.name(), loading.words(), loading.ratio().unwrap_or(""));
        table = table.note(format!("{name}: {}. The ratio is {ratio}.", words.to_lowercase()));
    }
    of_loadings(is_listed, table)
}

fn simple_loads() -> Titled {
    let title = "Moment modification factor α_m for simple spans and cantilevers";
    let table = Declaration::new(MomentFactors, 3, title)
        .short("Simple spans and cantilevers")
        .column("α_m", "Both ends restrained", "alpha_m_held", None)
        .column("α_m", "Tip free", "alpha_m_free", None)
        .note(
            "With its tip free, a cantilever's root must be restrained, and be continuous or held \
             against rotation in plan. FLR does not apply.",
        )
        .note(
            "Its l_e is then k_t k_l l over the whole length. k_l is 2.0 for a load on the top \
             flange, even at the tip, and 1.0 for one at the shear centre.",
        );
    of_loadings(|loading| loading.ratio().is_none(), table)
}

fn amplification() -> Titled {
    let title = "Moment amplification factor δ_b of a braced member";
    let table = Declaration::new(Amplification, 3, title)
        .short("Amplification factor")
        .across("delta_b", &[0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8])
        .note(format!("BETA-0.4 has β_m = −0.4: {SIGN} Under a transverse load, −1 is safe."))
        .note(
            "δ_b = c_m/(1 − N*/N_om), and no less than 1, with c_m = 0.6 − 0.4β_m. A sway member \
             takes the greater of δ_b and its frame's δ_s.",
        );
    let members = tenths((-10..=10).step_by(2)).into_iter().map(Subject::Braced);
    ("Braced members, by their end moments", "", block(members, [table]))
}
