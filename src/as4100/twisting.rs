//! Flexural-torsional buckling in compression (Clause 6.3.3, by AS/NZS 4600).

use super::axis::Axis;
use super::compression::{self, WELDED_WEB};
use super::member::Member;
use crate::expression::{Caveat, Number, Standing, least, step, when};
use crate::notation::Unit::{KN, MPa, Mm, Mm2, Ratio};

static BY_AS_NZS_4600: Caveat = Caveat::new(
    Standing::UnconfirmedSecondary,
    "φN_cz, whose buckling stresses and column curve were read in North American rules and taken \
     to be those of AS/NZS 4600",
);

/// In mm. At no length at all the elastic stresses are infinite; at this they are as good as.
const SHORTEST: f64 = 1.0;

/// Like plates that can buckle locally.
#[derive(Clone, Copy, Debug)]
pub struct Plates<N> {
    /// Over their clear widths.
    pub area: N,
    /// 1.052(w/t)/√k_b
    pub ratio: N,
}

/// What φN_cz needs of a section.
#[derive(Clone, Copy, Debug)]
pub struct Twister<N> {
    pub f_y: N,
    pub phi_ns: N,
    pub a_g: N,
    pub r_x: N,
    pub r_y: N,
    pub x_o: N,
    pub y_o: N,
    pub j: N,
    pub i_w: N,
    /// Those that it lacks have no area.
    pub plates: [Plates<N>; 3],
}

impl<N: Number> Twister<N> {
    /// `None` for a doubly symmetric section, whose twisting is not coupled to its bending.
    pub fn of(member: &Member<N>) -> Option<Self> {
        if !member.can_twist() {
            return None;
        }
        let (sizes, (x_o, y_o)) = (&member.sizes, member.section.shear_centre());
        let offset = |symbol, mm| N::given(symbol, Mm, mm, "from the centroid to the shear centre");
        let mut plates = [Plates { area: 0.0.into(), ratio: 0.0.into() }; 3];
        let each = plates.iter_mut().zip(compression::plates(sizes)).zip(1..);
        for ((plates, compression::Plates(count, w, t, lambda_y)), n) in each {
            // An outstand has a lower slenderness limit than any web.
            let k_b = N::from(if lambda_y < WELDED_WEB { 0.43 } else { 4.0 });
            let ratio = 1.052 / k_b.sqrt() * w / t;
            *plates = Plates {
                area: step("6.3.3", format_args!("A_p{n}"), Mm2, count * w * t),
                ratio: step("6.3.3", format_args!("c_p{n}"), Ratio, ratio),
            };
        }
        Some(Self {
            f_y: member.steel.fy,
            phi_ns: member.squash.phi_ns,
            a_g: sizes.a_g,
            r_x: sizes.x.r,
            r_y: sizes.y.r,
            x_o: offset("x_o", x_o),
            y_o: offset("y_o", y_o),
            j: sizes.j,
            // With unequal flanges it is written for one flange or the other. The lesser is truer.
            i_w: least(member.ways_about(Axis::X).map(|way| member.beam(way).i_w))?,
            plates,
        })
    }

    /// r_o1, about the shear centre.
    fn polar_radius(&self) -> N {
        let squares = [self.r_y, self.x_o, self.y_o].map(N::squared);
        let sum = squares.into_iter().fold(self.r_x.squared(), |sum, square| sum + square);
        step("6.3.3", "r_o1", Mm, sum.sqrt())
    }

    /// f_oz, for restraints against twist `l_ez` apart.
    fn twisting_stress(&self, r_o1: N, l_ez: N) -> N {
        let uniform = N::G * self.j;
        let warping = || uniform + N::PI.squared() * N::E * self.i_w / long(l_ez).squared();
        let stiffness = when(self.i_w.above(0.0), warping, || uniform);
        step("6.3.3", "f_oz", MPa, stiffness / (self.a_g * r_o1.squared()))
    }

    /// N_oz: the elastic load for twisting alone.
    pub fn torsional_load(&self, l_ez: N) -> N {
        step("8.4.4.1", "N_oz", KN, self.a_g * self.twisting_stress(self.polar_radius(), l_ez))
    }

    /// f_oc: twisting couples with bending about each axis on which the shear centre is offset.
    pub fn elastic_stress(&self, [l_ex, l_ey, l_ez]: [N; 3]) -> N {
        let r_o1 = self.polar_radius();
        let share = |offset: N| (offset / r_o1).squared();
        let flexural = |symbol, l_e: N, r: N| {
            step("6.3.3", symbol, MPa, N::PI.squared() * N::E / (long(l_e) / r).squared())
        };
        let (f_ox, f_oy) = (flexural("f_ox", l_ex, self.r_x), flexural("f_oy", l_ey, self.r_y));
        let f_oz = self.twisting_stress(r_o1, l_ez);
        let beta = 1.0 - (self.x_o.squared() + self.y_o.squared()) / r_o1.squared();
        let beta = step("6.3.3", "β", Ratio, beta);
        // The lesser root of the quadratic, in the form that keeps its figures at short lengths.
        let coupled = |f_s: N| {
            let root = ((f_s + f_oz).squared() - 4.0 * beta * f_s * f_oz).sqrt();
            2.0 * f_s * f_oz / (f_s + f_oz + root)
        };
        let with_both = || {
            let u_x = step("6.3.3", "u_x", Ratio, f_oz / f_ox);
            let u_y = step("6.3.3", "u_y", Ratio, f_oz / f_oy);
            let pairs = u_x * u_y + u_x * (1.0 - share(self.x_o)) + u_y * (1.0 - share(self.y_o));
            f_oz / greatest_root(1.0 + u_x + u_y, pairs, beta * u_x * u_y)
        };
        let about_y = || when(self.x_o.equals(0.0), || coupled(f_oy), with_both);
        step("6.3.3", "f_oc", MPa, when(self.y_o.equals(0.0), || coupled(f_ox), about_y))
    }

    /// φN_cz, for l_ex, l_ey and l_ez.
    pub fn capacity(&self, lengths: [N; 3]) -> N {
        let lambda_c =
            step("6.3.3", "λ_c", Ratio, (self.f_y / self.elastic_stress(lengths)).sqrt());
        let f_n = step("6.3.3", "f_n", MPa, critical_stress(lambda_c, self.f_y));
        let a_e = self.plates.iter().zip(1..).fold(self.a_g, |area, (plates, n)| {
            let reduced = || {
                let lambda = plates.ratio * (f_n / N::E).sqrt();
                let lambda = step("6.3.3", format_args!("λ_p{n}"), Ratio, lambda);
                let rho = N::choose(lambda.above(0.673), (1.0 - 0.22 / lambda) / lambda, 1.0);
                area - (1.0 - step("6.3.3", format_args!("ρ_{n}"), Ratio, rho)) * plates.area
            };
            when(plates.area.above(0.0), reduced, || area)
        });
        let phi_ncz = (N::PHI * 0.85 * step("6.3.3", "A_e", Mm2, a_e) * f_n).min(self.phi_ns);
        step("6.3.3", "φN_cz", KN, phi_ncz.resting_on(&BY_AS_NZS_4600))
    }
}

fn long<N: Number>(length: N) -> N {
    when(length.below(SHORTEST), || SHORTEST.into(), || length)
}

/// f_n, on the column curve.
pub fn critical_stress<N: Number>(lambda_c: N, f_y: N) -> N {
    let inelastic = N::from(0.658).pow(lambda_c.squared()) * f_y;
    N::choose(lambda_c.at_most(1.5), inelastic, 0.877 * f_y / lambda_c.squared())
}

/// The greatest root of u³ − c_2·u² + c_1·u − c_0, all of whose roots are real. The cubic is in
/// f_oz/f, since its least root in f would lose its figures beside a very stiff axis.
fn greatest_root<N: Number>(c_2: N, c_1: N, c_0: N) -> N {
    let named = |symbol, value: N| step("6.3.3", symbol, Ratio, value);
    let (c_2, c_1, c_0) = (named("c_2", c_2), named("c_1", c_1), named("c_0", c_0));
    let p = named("p", (c_2.squared() - 3.0 * c_1).sqrt() / 3.0);
    let q = named("q", (2.0 * c_2.cubed() - 9.0 * c_2 * c_1 + 27.0 * c_0) / (54.0 * p.cubed()));
    let root = c_2 / 3.0 + 2.0 * p * (q.min(1.0).max(-1.0).acos() / 3.0).cos();
    named("u_c", root.case("the greatest root of u³ − c_2·u² + c_1·u − c_0"))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A tee in inches, with its J scaled to give the ratio of G to E in American rules.
    fn tee(a_g: f64, [r_x, r_y]: [f64; 2], y_o: f64, j: f64) -> Twister<f64> {
        let j = j * (11_200.0 / 29_000.0) / (f64::G / <f64 as Number>::E);
        let plates = [Plates { area: 0.0, ratio: 0.0 }; 3];
        Twister { f_y: 0.0, phi_ns: 0.0, a_g, r_x, r_y, x_o: 0.0, y_o, j, i_w: 0.0, plates }
    }

    #[test]
    fn two_american_tees_match_their_published_examples() {
        let in_ksi = |tee: Twister<f64>| tee.elastic_stress([240.0; 3]) * 29_000.0 / 200_000.0;
        let wt7x34 = in_ksi(tee(10.0, [1.81, 2.46], 0.93, 1.50));
        let wt7x15 = in_ksi(tee(4.42, [2.07, 1.49], 1.39, 0.190));
        let kips = 0.9 * 4.42 * critical_stress((50.0 / wt7x15).sqrt(), 50.0);
        for (ours, published) in [(wt7x34, 29.5), (wt7x15, 10.5), (kips, 36.6)] {
            assert!((ours / published - 1.0).abs() < 0.005, "{ours} is not {published}");
        }
    }

    #[test]
    fn the_closed_form_of_the_cubic_keeps_its_figures_at_any_lengths() {
        let angle = Twister { x_o: 28.0, ..tee(1820.0, [51.0, 20.0], 39.0, 39e3) };
        let r_o1 = angle.polar_radius();
        for lengths in [[0.0; 3], [0.0, 9e3, 0.0], [9e3, 0.0, 1e3], [1e3; 3], [1e6; 3]] {
            let euler =
                |l: f64, r: f64| <f64 as Number>::PI.powi(2) * 2e5 * (r / l.max(1.0)).powi(2);
            let (f_ox, f_oy) = (euler(lengths[0], angle.r_x), euler(lengths[1], angle.r_y));
            let f_oz = angle.twisting_stress(r_o1, lengths[2]);
            let (mut low, mut high) = (0.0, f_ox.min(f_oy).min(f_oz));
            for _ in 0..100 {
                let f: f64 = (low + high) / 2.0;
                let coupling = (f - f_oy) * angle.x_o.powi(2) + (f - f_ox) * angle.y_o.powi(2);
                let cubic = (f - f_ox) * (f - f_oy) * (f - f_oz) - (f / r_o1).powi(2) * coupling;
                *(if cubic < 0.0 { &mut low } else { &mut high }) = f;
            }
            assert!((angle.elastic_stress(lengths) / low - 1.0).abs() < 1e-7, "{lengths:?}");
        }
    }
}
