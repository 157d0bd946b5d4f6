//! An I section with bolt holes in its tension flange (Clause 5.2.6).

use super::axis::{Axis, Way};
use super::bending::Bending;
use super::member::Member;
use super::sizes::{About, Sizes};
use crate::expression::{Number, step};
use crate::notation::Unit::{KNm, MillionMm4, Mm, Mm2, Ratio, ThousandMm3};
use crate::section::{FlangeHoles, TensionSide};

/// One way of bending, with the holes.
#[derive(Clone, Copy, Debug)]
pub struct Holed<N = f64> {
    /// Whether they take so little of the flange that the section counts as whole.
    pub is_ignored: bool,
    pub about: About<N>,
    /// It serves wherever the whole section's would, as in `Member::beam`.
    pub bending: Bending<N>,
}

/// What the holes leave of `whole`, one of the member's ways. `None` but for an I, and where
/// they do not fit its flanges.
pub fn holed<N: Number>(
    member: &Member<N>,
    whole: &Bending<N>,
    holes: FlangeHoles,
) -> Option<Holed<N>> {
    let (Member { sizes, steel, section, .. }, way) = (member, whole.way);
    let has_two_widths = section.shape.unequal_girder().is_some();
    let (side, b) = match way {
        Way::Y if has_two_widths => (TensionSide::Toes, sizes.b.min(sizes.b_2)),
        // Printed tables test the holes about y as if one flange had them all.
        Way::Y => (TensionSide::Toes, sizes.b),
        Way::Top => (TensionSide::Bottom, sizes.b_2),
        Way::Bottom => (TensionSide::Top, sizes.b),
        _ => (TensionSide::Bottom, sizes.b),
    };
    let net = holes.net(section, side)?;
    let share =
        step("5.2.6", "r_h", Ratio, (width::<N>(holes) / b).case("the holes' share of a flange"));
    let limit = step("5.2.6", "r_lim", Ratio, 1.0 - steel.fyf / (0.85 * steel.fu));
    let (axis, is_ignored) = (way.axis(), N::holds(share.at_most(limit)));
    let decided = |number: N| number.in_view_of(share).in_view_of(limit);
    let (gross, mut bending) = (sizes.about(axis), *whole);
    let mut about = gross;
    if !is_ignored {
        let given = |letter: &str, unit, value, title: &str| {
            let title = format_args!("{title}, with the holes cut from the outline");
            N::given(format_args!("{letter}_{axis}n"), unit, value, title)
        };
        about.i = given("I", MillionMm4, net.i, "second moment of area");
        about.z = given("Z", ThousandMm3, net.z, "least elastic modulus");
        about.s = given("S", ThousandMm3, net.s, "plastic modulus");
        let (x, y) = if axis == Axis::X { (about, sizes.y) } else { (sizes.x, about) };
        let reduced = Bending::new(&Sizes { x, y, ..*sizes }, *steel, way);
        if reduced.z_e.value() < whole.z_e.value() {
            bending = Bending { lateral: whole.lateral, ..reduced };
        }
    }
    let words =
        if is_ignored { "r_h ≤ r_lim, so the holes are ignored" } else { "with the holes" };
    let named = |symbol: &'static str, unit, number| {
        step("5.2.6", way.fill(symbol), unit, decided(number).case(words))
    };
    about.i = named("I_@h#", MillionMm4, about.i);
    about.z = named("Z_@h#", ThousandMm3, about.z);
    about.s = named("S_@h#", ThousandMm3, about.s);
    bending.z_e = named("Z_e@h#", ThousandMm3, bending.z_e);
    bending.phi_ms = named("φM_s@h#", KNm, bending.phi_ms);
    Some(Holed { is_ignored, about, bending })
}

fn width<N: Number>(holes: FlangeHoles) -> N {
    N::given("n_h", Ratio, holes.count.into(), "number of holes")
        * N::given("d_h", Mm, holes.diameter, "hole diameter")
}

/// A_n, with the holes in the thicker flange. `None` as for [`holed`].
pub fn net_area<N: Number>(sizes: &Sizes<N>, holes: FlangeHoles) -> Option<N> {
    let t = N::given("t_h", Mm, holes.thickness(&sizes.section.shape)?, "thickness at the holes");
    Some(step("7.2", "A_n", Mm2, sizes.a_g - width::<N>(holes) * t))
}
