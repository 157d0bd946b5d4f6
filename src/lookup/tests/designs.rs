//! Seeded designs, each as a sheet's inputs and as the options of `show`.

use fastrand::Rng;

use super::Case;
use crate::as4100::{Axis, Member};
use crate::design::choices::{Choice, Ends, Leg, LoadHeight, Loading, Plate, Side};
use crate::design::{Design, DesignOptions};
use crate::quantity::Assumptions;
use crate::render::formula::Value;

pub struct Typed {
    inputs: Vec<(&'static str, Value)>,
    pub options: DesignOptions,
    rng: Rng,
}

impl Typed {
    /// Actions of about the member's size, some absent and some far too great.
    pub fn random(member: &Member, rng: &mut Rng) -> Self {
        let mut it =
            Self { inputs: Vec::new(), options: DesignOptions::default(), rng: rng.fork() };
        let scale = [0.1, 0.3, 0.6, 2.0][rng.usize(..4)];
        let (squash, shear) = (member.squash.phi_ns / 1e3, member.squash.phi_ns / 5e3);
        it.maybe(0.8, "moment", "moment", scale * member.phi_ms(Axis::X) / 1e6);
        it.maybe(0.4, "moment_y", "moment_y", scale * member.phi_ms(Axis::Y) / 1e6);
        it.maybe(0.4, "shear", "shear", scale * shear);
        if !it.maybe(0.45, "compression", "compression", scale * squash / 2.0) {
            it.maybe(0.5, "tension", "tension", scale * squash);
        }
        it.maybe(0.2, "reaction", "reaction", scale * shear / 2.0);
        it.maybe(0.2, "service_load", "service_load", scale * shear / 2.0);
        it.maybe(1.0, "b_s", "bearing_length", 300.0);
        it.flag(0.5, ("bears", "In the interior"), "interior");
        it.number("span", "span", 0.2 + member.section.shape.depth() * 0.03 * rng.f64());
        it.number("deflection_limit", "deflection_limit", [250.0, 500.0][rng.usize(..2)]);
        it.lengths(member, rng);
        if rng.bool() {
            it.details(member, rng);
        }
        it
    }

    fn lengths(&mut self, member: &Member, rng: &mut Rng) {
        let (long, short) = (0.2 * member.sizes.x.r, 0.2 * member.sizes.y.r);
        self.maybe(0.6, "l_ex", "lex", long);
        self.maybe(0.6, "l_ey", "ley", short);
        if rng.u8(..3) > 0 {
            self.number("l_e", "le", if rng.u8(..8) == 0 { 0.0 } else { short * rng.f64() });
        } else {
            self.number("segment_length", "segment", 0.2 + short * rng.f64() / 2.0);
            self.choice::<Ends>(1.0, "segment_ends", "ends");
            self.choice::<LoadHeight>(0.7, "segment_load", "load_height");
            self.number("segment_held", "rotation_held", rng.u8(..3).into());
        }
        if self.choice::<Loading>(0.3, "loading", "loading") {
            let takes_ratio = self.options.loading.is_some_and(|it| it.ratio().is_some());
            self.maybe(takes_ratio.into(), "loading_ratio", "loading_ratio", 1.0);
        } else if let Some(moment) = self.options.moment.filter(|_| rng.u8(..4) == 0) {
            let moments = [(); 3].map(|()| moment * (1.5 * rng.f64() - 0.5));
            self.inputs.extend(["M_2", "M_3", "M_4"].into_iter().zip(moments.map(Value::from)));
            self.options.quarter_moments = Some(moments);
        } else if rng.bool() {
            self.number("alpha_m", "alpha_m", 0.5 + 2.0 * rng.f64());
        }
    }

    fn details(&mut self, member: &Member, rng: &mut Rng) {
        let (family, squash) = (member.section.family, member.squash.phi_ns / 1e3);
        self.maybe(0.3, "shear_y", "shear_y", squash / 20.0);
        self.maybe(
            if family.is_hollow() { 0.5 } else { 0.05 },
            "torsion",
            "torsion",
            member.phi_ms(Axis::Y) / 4e6,
        );
        self.maybe(0.3, "l_ez", "lez", 0.2 * member.sizes.x.r);
        self.choice::<Side>(0.5, "compressed", "compressed");
        for name in ["one_flange_held", "twisting", "amplify"] {
            self.flag(0.3, (name, "Yes"), name);
        }
        for name in
            ["beta_m", "beta_my"].into_iter().filter(|_| rng.u8(..3) == 0).collect::<Vec<_>>()
        {
            self.number(name, name, 2.0 * rng.f64() - 1.0);
        }
        match rng.u8(..4) {
            0 => self.number("flange_holes", "flange_holes", [2.0, 4.0][rng.usize(..2)]),
            1 => {
                self.number("tie_holes", "holes", rng.u8(1..4).into());
                self.number("hole_diameter", "hole_diameter", rng.u8(10..27).into());
                self.number("tie_k_t", "kt", 0.75 + 0.25 * rng.f64());
                self.maybe(0.3, "stagger", "stagger", 20.0);
                self.choice::<Plate>(0.5, "holes_in", "holes_in");
            }
            _ => self.number("stiffener_spacing", "stiffener_spacing", 300.0 + 2000.0 * rng.f64()),
        }
        let chance = if family.is_angle() { 0.6 } else { 0.03 };
        if self.choice::<Leg>(chance, "through_leg", "through_leg") {
            if self.flag(0.5, ("opposite_sides", "Yes"), "opposite_sides") {
                self.number("chord_thickness", "chord_thickness", 3.0 + 20.0 * rng.f64());
            }
        } else {
            self.choice::<Leg>(1.5 * chance, "along_leg", "along_leg");
        }
    }

    fn number(&mut self, name: &'static str, option: &str, number: f64) {
        self.inputs.push((name, number.into()));
        self.options.set_number(option, number).unwrap();
    }

    /// By this chance, a number up to `most`.
    fn maybe(&mut self, chance: f64, name: &'static str, option: &str, most: f64) -> bool {
        let (is_typed, number) = (self.rng.f64() < chance, most * self.rng.f64());
        is_typed.then(|| self.number(name, option, number)).is_some()
    }

    fn choice<C: Choice>(&mut self, chance: f64, name: &'static str, option: &str) -> bool {
        let chosen = C::ALL[self.rng.usize(..C::ALL.len())];
        self.words(chance, (name, chosen.words()), (option, chosen.name()))
    }

    fn flag(&mut self, chance: f64, input: (&'static str, &str), option: &str) -> bool {
        self.words(chance, input, (option, "yes"))
    }

    fn words(
        &mut self,
        chance: f64,
        (name, words): (&'static str, &str),
        (option, word): (&str, &str),
    ) -> bool {
        let is_typed = self.rng.f64() < chance;
        if is_typed {
            self.inputs.push((name, words.into()));
            self.options.set(option, word).unwrap();
        }
        is_typed
    }

    /// `None` where `show` refuses it.
    pub fn design(&self) -> Option<Design> {
        self.options.design(Assumptions::default()).ok()
    }

    /// Over whatever the inputs with this prefix open with.
    pub fn type_into(&self, case: &mut Case, p: &str) {
        for entry in crate::design::entries::all() {
            let typed = self.inputs.iter().find(|input| input.0 == entry.key);
            case.set(
                &format!("{p}{}", entry.key),
                typed.map_or(Value::Blank, |input| input.1.clone()),
            );
        }
    }
}
