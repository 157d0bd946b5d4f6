//! The total uniform load on two spans, a span with fixed ends or a cantilever, with full
//! lateral restraint.

use crate::expression::{Caveat, Lesser, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::KN;

static AT_A_SUPPORT: Caveat =
    Caveat::new(Unconfirmed, "the limit on W_L by shear with bending at a support");
static FIXED_DEFLECTION: Caveat = Caveat::new(Unconfirmed, "W_S with fixed ends");
static OF_A_CANTILEVER: Caveat = Caveat::new(Unconfirmed, "the loads on a cantilever");

/// How a span is supported, by the coefficients of its uniform load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supports {
    /// What it adds to a quantity's name.
    pub ending: &'static str,
    pub name: &'static str,
    pub in_words: &'static str,
    /// WL over the greatest moment.
    pub moment: f64,
    /// W over the greatest shear.
    pub shear: f64,
    /// WL³/EI over the greatest deflection.
    pub deflection: f64,
}

impl Supports {
    pub const TWO_SPAN: Self = Self {
        ending: "_two_span",
        name: "Two spans",
        in_words: "over two equal spans",
        moment: 8.0,
        shear: 1.6,
        deflection: 185.0,
    };
    pub const FIXED: Self = Self {
        ending: "_fixed",
        name: "Fixed ends",
        in_words: "with both ends fixed",
        moment: 12.0,
        shear: 2.0,
        deflection: 384.0,
    };
    pub const CANTILEVER: Self = Self {
        ending: "_cantilever",
        name: "Cantilever",
        in_words: "on a cantilever",
        moment: 2.0,
        shear: 1.0,
        deflection: 8.0,
    };
    pub const ALL: [Self; 3] = [Self::TWO_SPAN, Self::FIXED, Self::CANTILEVER];

    fn caveat(self) -> Option<&'static Caveat> {
        (self == Self::CANTILEVER).then_some(&OF_A_CANTILEVER)
    }

    /// W_L1: the load that brings a support to φM_sx.
    pub fn for_moment<N: Number>(self, phi_ms: N, span: N) -> N {
        step("5.1", "W_L1", KN, self.moment * phi_ms / span).resting_on(self.caveat())
    }

    /// W_L2: the load that brings a support to φV_v.
    pub fn for_shear<N: Number>(self, phi_vv: N) -> N {
        step("5.11.1", "W_L2", KN, self.shear * phi_vv).resting_on(self.caveat())
    }

    /// W_L, by moment or else by the shear that meets it at a support.
    pub fn for_strength<N: Number>(self, phi_ms: N, phi_vv: N, span: N) -> Lesser<N> {
        let (w_l1, w_l2) = (self.for_moment(phi_ms, span), self.for_shear(phi_vv));
        let together = step("5.12.3", "W_L3", KN, 2.2 / (1.0 / w_l2 + 1.6 / w_l1));
        let by_shear = step("5.12.3", "W_Lv", KN, w_l2.min(together.resting_on(&AT_A_SUPPORT)));
        let limits = [(w_l1, "moment governs"), (by_shear, "shear governs, alone or with bending")];
        Lesser::step("3.4", "W_L", KN, limits)
    }

    /// W_S1: the load that deflects it by the span over `limit`.
    pub fn for_deflection<N: Number>(self, i_x: N, span: N, limit: N) -> N {
        let caveat = self.caveat().or((self == Self::FIXED).then_some(&FIXED_DEFLECTION));
        let load = self.deflection * N::E * i_x / (limit * span.squared());
        step("3.5.3", "W_S1", KN, load).resting_on(caveat)
    }

    /// W_S, by deflection or else first yield.
    pub fn for_service<N: Number>(self, i_x: N, z_x: N, f_y: N, span: N, limit: N) -> Lesser<N> {
        let deflects = self.for_deflection(i_x, span, limit);
        let yields = step("", "W_YL", KN, self.moment * z_x * f_y / span);
        let limits = [(deflects, "deflection governs"), (yields, "first yield governs")];
        Lesser::step("3.5", "W_S", KN, limits)
    }
}
