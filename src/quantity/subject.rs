//! What a quantity is a quantity of, and the designation and grade that name it.

use std::borrow::Cow;

use crate::as4100::bolts::{Bolt, BoltSize, Ply};
use crate::as4100::groups::{BoltGroup, Pattern, WeldGroup};
use crate::as4100::pins::Plug;
use crate::as4100::plates::BoltedEnd;
use crate::as4100::restraint::Loading;
use crate::as4100::welds::{CompleteButt, Weld, WeldSize};
use crate::as4100::{Grade, Member};

/// The grade of a subject that has none.
pub const ANY_GRADE: &str = "any";

pub(super) const PATTERNS: [(Pattern, &str); 3] =
    [(Pattern::Lines, "LINES"), (Pattern::C, "CEE"), (Pattern::Box, "BOX")];

#[derive(Clone, Debug)]
pub enum Subject<'a> {
    Member(&'a Member<'a>),
    /// `M20` in `8.8/S`
    Bolt(Bolt),
    /// `M20` in `any`
    BoltSize(BoltSize),
    /// `PL10` in `ply/440`
    Ply(Ply),
    /// `FW6` or `IPBW6` in `SP/490`
    Weld(Weld),
    /// `CPBW10` in `SP/300`, with the name of the plate's grade.
    CompleteButt(CompleteButt, String),
    /// `BG2x3`, columns by rows, in `p70/g70`
    BoltGroup(BoltGroup),
    /// `LINES250x100`, `CEE250x100` or `BOX250x100`, depth by width, in `any`
    WeldGroup(WeldGroup),
    /// `LAP` in `any`
    LapJoint,
    /// `PL10` in `300`
    Plate(f64, Grade),
    /// `BS2x3`, columns by rows, in `M20/300/p70/g70/e35`
    BoltedEnd(BoltedEnd),
    /// `PIN30` in `300`
    Pin(f64, Grade),
    /// `PLUG20` in `SP/490`
    Plug(Plug),
    /// `FILLER` in `any`
    Filler,
    /// `WEB120`, by its slenderness, in `any`
    Web(f64),
    /// `two-loads` in `any`
    Loading(Loading),
    /// `BETA-0.4`, a braced member by its β_m, in `any`
    Braced(f64),
}

impl<'a> Subject<'a> {
    pub fn member(&self) -> Option<&'a Member<'a>> {
        if let Self::Member(member) = *self { Some(member) } else { None }
    }

    pub fn designation(&self) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Member(member) => return Cow::Borrowed(&member.section.designation),
            Self::Bolt(Bolt { size, .. }) | Self::BoltSize(size) => size.to_string(),
            Self::Ply(ply) => format!("PL{}", ply.t_p),
            Self::Weld(Weld { size: WeldSize::Fillet(leg), .. }) => format!("FW{leg}"),
            Self::Weld(Weld { size: WeldSize::Butt(throat), .. }) => format!("IPBW{throat}"),
            Self::CompleteButt(weld, _) => format!("CPBW{}", weld.t),
            Self::BoltGroup(group) => format!("BG{}x{}", columns(group.gauge), group.rows),
            Self::BoltedEnd(end) => format!("BS{}x{}", columns(end.gauge), end.rows),
            Self::WeldGroup(group) => {
                format!("{}{}x{}", PATTERNS[group.pattern as usize].1, group.d, group.b)
            }
            Self::LapJoint => "LAP".into(),
            Self::Plate(t, _) => format!("PL{t}"),
            Self::Pin(d, _) => format!("PIN{d}"),
            Self::Plug(plug) => format!("PLUG{}", plug.d),
            Self::Filler => "FILLER".into(),
            Self::Web(slenderness) => format!("WEB{slenderness}"),
            Self::Loading(loading) => loading.name().into(),
            Self::Braced(beta_m) => format!("BETA{beta_m}"),
        })
    }

    pub fn grade(&self) -> Cow<'_, str> {
        Cow::Owned(match self {
            Self::Member(member) => return Cow::Borrowed(&member.grade.name),
            Self::Bolt(bolt) => bolt.category(),
            Self::Ply(ply) => format!("ply/{}", ply.f_up),
            Self::Weld(weld) => format!("{}/{}", weld.category, weld.f_uw),
            Self::CompleteButt(weld, grade) => format!("{}/{grade}", weld.category),
            Self::BoltGroup(group) => spacings(group.pitch, group.gauge),
            Self::BoltedEnd(BoltedEnd { bolt, grade, pitch, gauge, edge, .. }) => {
                format!("{bolt}/{}/{}/e{edge}", grade.name, spacings(*pitch, *gauge))
            }
            Self::Plate(_, grade) | Self::Pin(_, grade) => return Cow::Borrowed(&grade.name),
            Self::Plug(plug) => format!("{}/{}", plug.category, plug.f_uw),
            Self::BoltSize(_)
            | Self::WeldGroup(_)
            | Self::LapJoint
            | Self::Filler
            | Self::Web(_)
            | Self::Loading(_)
            | Self::Braced(_) => {
                return Cow::Borrowed(ANY_GRADE);
            }
        })
    }
}

pub(super) fn columns(gauge: Option<f64>) -> f64 {
    if gauge.is_some() { 2.0 } else { 1.0 }
}

fn spacings(pitch: f64, gauge: Option<f64>) -> String {
    gauge.map_or_else(|| format!("p{pitch}"), |gauge| format!("p{pitch}/g{gauge}"))
}
