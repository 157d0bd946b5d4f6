//! The moment capacities, on the side that is compressed and with any holes.

use crate::as4100::Way;
use crate::as4100::bending::section_moment;
use crate::as4100::lateral::{Beam, MemberMoment, member_moment};
use crate::design::choices::{Choice, Side};
use crate::design::inputs::Design;
use crate::design::lengths::{Diagram, Lengths};
use crate::design::section_data::SectionData;
use crate::expression::{Number, only_if, step, when};
use crate::notation::Unit::{self, KNm, ThousandMm3};

/// What the working calls sides 1 and 2 about x, and then about y.
pub type Ways = [Way; 4];

/// For a section that is not known.
pub const ANY_WAYS: Ways = [Way::Top, Way::Bottom, Way::Left, Way::Right];

#[derive(Clone, Copy, Debug)]
pub struct Flexure<N: Number> {
    /// φM_s of each side, in the order of `Ways`.
    pub phi_ms: [N; 4],
    pub beams: [Beam<N>; 2],
    /// Of each side about x. `None` where nothing calls for it.
    pub lateral: [Option<MemberMoment<N>>; 2],
    pub phi_msx: N,
    pub phi_msy: N,
    pub phi_mb: N,
    /// Whether the design names the side that is compressed, about x and about y.
    pub is_named: [N::Truth; 2],
    /// Whether there are capacities for any holes in the flange.
    pub covers_holes: N::Truth,
}

/// Whether the design names side 1, and whether side 2, about x and about y.
fn named_sides<N: Number>(
    s: &SectionData<N>,
    d: &Design<N>,
    diagram: &Diagram<N>,
) -> [[N::Truth; 2]; 2] {
    let names = |shape: N::Truth, side: Side| shape & side.is(d.compressed) & !diagram.reverses;
    let (girder, tee, channel, angle) = (s.is_unequal_i, s.is_tee, s.is_channel, s.is_angle);
    [
        [
            names(girder, Side::Top) | names(tee, Side::Flange) | names(angle, Side::LongLeg),
            names(girder, Side::Bottom) | names(tee, Side::Stem) | names(angle, Side::ShortLeg),
        ],
        [
            names(channel, Side::Web) | names(angle, Side::Toes),
            names(channel, Side::Toes) | names(angle, Side::Heel),
        ],
    ]
}

/// The side that is named, or else the weaker.
pub fn of_side<N: Number>(
    (clause, symbol, unit): (&'static str, &str, Unit),
    differ: N::Truth,
    [is_first, is_second]: [N::Truth; 2],
    [first, second]: [N; 2],
) -> N {
    let weaker = || step(clause, symbol, unit, first.min(second).case("the weaker side"));
    when(!differ | is_first, || first, || when(is_second, || second, weaker))
}

impl<N: Number> Flexure<N> {
    pub fn of(
        s: &SectionData<N>,
        d: &Design<N>,
        diagram: &Diagram<N>,
        lengths: &Lengths<N>,
        ways: Ways,
    ) -> Self {
        let is_holed = d.flange_holes.above(0.0);
        let holed = |two: N, four: N| when(d.flange_holes.above(2.0), || four, || two);
        let (z_exh, z_eyh) = (holed(s.z_ex_2h, s.z_ex_4h), holed(s.z_ey_2h, s.z_ey_4h));
        let covers_holes = !is_holed | (z_exh.above(0.0) & d.hole_diameter.at_most(s.d_hole));
        let moment = |way: Way, whole: N, holed: N| {
            let net = || step("5.2.6", way.fill("Z_en@#"), ThousandMm3, whole.min(holed));
            section_moment(way, s.f_y, when(is_holed & covers_holes, net, || whole))
        };
        let about_x = [moment(ways[0], s.z_ex_1, z_exh), moment(ways[1], s.z_ex_2, z_exh)];
        let about_y = [moment(ways[2], s.z_ey_1, z_eyh), moment(ways[3], s.z_ey_2, z_eyh)];

        let is_bent = d.moment.above(0.0);
        let beam = |side: usize, i_w: N, beta_x: N| {
            let (way, (m_s, phi_ms)) = (ways[side], about_x[side]);
            Beam { way, m_s, phi_ms, buckles: s.buckles, i_y: s.i_y, j: s.j, i_w, beta_x }
        };
        let beams = [beam(0, s.i_w_1, s.beta_x_1), beam(1, s.i_w_2, s.beta_x_2)];
        let lateral = |beam: Beam<N>, exists: N::Truth| {
            N::may_hold(is_bent & exists).then(|| member_moment(beam, lengths.l_e, lengths.alpha_m))
        };
        let (differ_x, differ_y) = (s.has_two_sides_x(), s.has_two_sides_y());
        let lateral = [lateral(beams[0], true.into()), lateral(beams[1], differ_x)];
        let phi_mb = lateral.map(|side| side.map_or(f64::NAN.into(), |side| side.phi_mb));

        let [named_x, named_y] = named_sides(s, d, diagram);
        let (phi_msx, phi_msy) = (about_x.map(|side| side.1), about_y.map(|side| side.1));
        Self {
            phi_ms: [phi_msx[0], phi_msx[1], phi_msy[0], phi_msy[1]],
            beams,
            lateral,
            phi_msx: of_side(("5.2", "φM_sx", KNm), differ_x, named_x, phi_msx),
            phi_msy: of_side(("5.2", "φM_sy", KNm), differ_y, named_y, phi_msy),
            phi_mb: only_if(is_bent, || of_side(("5.6", "φM_b", KNm), differ_x, named_x, phi_mb)),
            is_named: [named_x, named_y].map(|[first, second]| first | second),
            covers_holes,
        }
    }
}
