//! Series 6 and 17: members in compression, and their elastic buckling loads.

use super::declaration::Declaration;
use super::lengths::Use;
use super::scope::Scope;
use crate::as4100::Axis::{self, X};
use crate::job::Series;
use crate::section::Family::*;

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let about =
        |table: fn(&Scope, Axis) -> Declaration| s.axes().iter().map(move |&axis| table(s, axis));
    about(compression).chain(s.can_twist.then(|| twisting(s))).chain(about(buckling_load)).collect()
}

/// The part of a series that is for buckling about an axis, and its lengths.
fn buckling(axis: Axis) -> (u8, Use) {
    if axis == X { (1, Use::BucklingAboutX) } else { (2, Use::BucklingAboutY) }
}

fn buckling_load(s: &Scope, axis: Axis) -> Declaration {
    let (part, purpose) = buckling(axis);
    let title = format!("Elastic buckling load N_om{axis} about {}", s.axis(axis));
    Declaration::new(Series::Amplification, part, title)
        .short(s.short_about("Elastic buckling load", axis))
        .in_any_grade()
        .columns("mass")
        .across(&format!("Nom{axis}"), &s.lengths(purpose))
        .note(
            "N_om = π²EI/l_e², with no φ. It is not a capacity: it serves to amplify moments, by \
             Table GEN-17.3.",
        )
}

fn compression(s: &Scope, axis: Axis) -> Declaration {
    let (part, purpose) = buckling(axis);
    let title = format!(
        "Design member capacity in compression φN_c{}, buckling about {}",
        axis.letter(),
        s.axis(axis)
    );
    Declaration::new(Series::Compression, part, title)
        .short(s.short_about("Buckling", axis))
        .columns("mass phiNs")
        .across(&format!("phiNc{}", axis.letter()), &s.lengths(purpose))
        .with_curves()
        .note(
            "φN_c = α_c φN_s, for a concentric force on a section with no holes. φN_s is the \
             value at zero length.",
        )
        .note_if(
            !s.family.has_one_axis(),
            "Check buckling about both axes, and take the lesser of φN_cx and φN_cy.",
        )
        .note_if(
            s.family.is_angle(),
            "An angle that is connected by one leg is loaded eccentrically, and carries less: see \
             Series 12.",
        )
        .note_if(s.family == PG, "α_b is for welded plates that are not flame-cut.")
        .note_if(
            s.can_twist,
            "This is flexural buckling alone. A section with one axis of symmetry or none can also \
             buckle by twisting, which can govern: see Table 6.3.",
        )
}

fn twisting(s: &Scope) -> Declaration {
    let title = "Design member capacity in compression φN_cz, by flexural-torsional buckling";
    Declaration::new(Series::Compression, 3, title)
        .short("Twisting")
        .columns("mass phiNs")
        .across("phiNcz", &s.lengths(Use::Twisting))
        .note(
            "φN_cz = 0.85φA_e f_n, and no more than φN_s, with l_ex = l_ey = l_ez. It is below φN_s \
             even at zero length.",
        )
        .note(match s.family {
            PG => "A girder with unequal flanges must pass this check, as well as φN_cx and φN_cy.",
            PFC => {
                "A channel that is braced about y must pass this check, which need not be taken as \
                 less than φN_cy at the longest of its lengths. For any other channel it is advice."
            }
            _ => {
                "The standard does not ask this of a tee or an angle, so it is advice. Their \
                 twisting is close to the local buckling that k_f already allows for."
            }
        })
}
