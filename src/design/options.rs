//! A design as a user states it: the options of `show` and `select`, and a schedule's columns.

use super::choices::{Choice, Ends, Leg, LoadHeight, Loading, Plate, Side};
use super::limits::{self, Limits};

const ACTIONS: &str = "Actions, with second-order effects included";
const LENGTHS: &str = "Lengths and restraint";
const SEGMENT: &str = "A segment, in place of --le and --alpha-m";
const TIER: &str = "End moments of a beam-column";
const HOLES: &str = "Ties and holes";
const ANGLES: &str = "Angles";

/// What a column of a schedule holds.
#[derive(Clone, Copy, Debug)]
pub enum Holds {
    Number(Limits),
    Word,
    YesOrNo,
}

impl Holds {
    pub fn is_action(self) -> bool {
        matches!(self, Self::Number(Limits { kind: limits::Kind::Action, .. }))
    }

    /// Whether leaving it out means that there is none. A length or a factor has a default instead.
    pub fn can_be_none(self) -> bool {
        match self {
            Self::Number(limits) => limits.kind != limits::Kind::Other,
            Self::Word => false,
            Self::YesOrNo => true,
        }
    }
}

macro_rules! options {
    (
        numbers { $($number:ident $limits:ident $n_heading:ident $n_help:literal;)* }
        words { $($word:ident $choice:ident $value:literal $w_heading:ident $w_help:literal;)* }
        flags { $($flag:ident $f_heading:ident $f_help:literal;)* }
    ) => {
        /// In the units of the tables. [`design`](Self::design) says what is missing.
        #[derive(Clone, Debug, Default, PartialEq, clap::Args)]
        #[command(allow_negative_numbers = true, about = None, long_about = None)]
        #[group(skip)]
        pub struct DesignOptions {
            $(
                #[arg(long, help = $n_help, help_heading = $n_heading)]
                #[arg(value_name = limits::$limits.value_name())]
                #[arg(value_parser = |text: &str| limits::$limits.parse(text))]
                pub $number: Option<f64>,
            )*
            $(
                #[arg(long, value_name = $value, help_heading = $w_heading)]
                #[arg(help = format!("{}: {}", $w_help, <$choice as Choice>::names()))]
                #[arg(value_parser = <$choice as Choice>::parse)]
                pub $word: Option<$choice>,
            )*
            /// The moments at the quarter point, the middle and the other quarter point
            #[arg(long, value_name = "kNm,kNm,kNm", help_heading = SEGMENT)]
            #[arg(value_parser = three_moments, allow_hyphen_values = true)]
            pub quarter_moments: Option<[f64; 3]>,
            $(
                #[arg(long, help = $f_help, help_heading = $f_heading)]
                pub $flag: bool,
            )*
        }

        impl DesignOptions {
            /// Each option without its dashes, such as `moment_y`.
            pub const COLUMNS: &[(&str, Holds)] = &[
                $((stringify!($number), Holds::Number(limits::$limits)),)*
                $((stringify!($word), Holds::Word),)*
                ("quarter_moments", Holds::Word),
                $((stringify!($flag), Holds::YesOrNo),)*
            ];

            /// Gives a column a number, in the unit of its `Limits`.
            pub fn set_number(&mut self, column: &str, number: f64) -> Result<(), String> {
                match column {
                    $(stringify!($number) => self.$number = Some(limits::$limits.admit(number)?),)*
                    _ => self.set(column, &number.to_string())?,
                }
                Ok(())
            }

            /// Gives a column its text. The error says what to give instead.
            pub fn set(&mut self, column: &str, text: &str) -> Result<(), String> {
                match column {
                    $(stringify!($number) => self.$number = Some(limits::$limits.parse(text)?),)*
                    $(stringify!($word) => self.$word = Some(<$choice as Choice>::parse(text)?),)*
                    "quarter_moments" => self.quarter_moments = Some(three_moments(text)?),
                    $(stringify!($flag) => self.$flag = yes_or_no(text)?,)*
                    _ => return Err("there is no such option".into()),
                }
                Ok(())
            }

            /// Whether any action is given, be it zero.
            pub fn states_action(&self) -> bool {
                $((self.$number.is_some() && Holds::Number(limits::$limits).is_action()))||*
            }

            /// Whether the option of a column's name is given. A switch that is off is not.
            pub fn has(&self, column: &str) -> bool {
                match column {
                    $(stringify!($number) => self.$number.is_some(),)*
                    $(stringify!($word) => self.$word.is_some(),)*
                    "quarter_moments" => self.quarter_moments.is_some(),
                    $(stringify!($flag) => self.$flag,)*
                    _ => false,
                }
            }

            /// Takes back the number or the switch of a column's name.
            pub fn withdraw(&mut self, column: &str) {
                match column {
                    $(stringify!($number) => self.$number = None,)*
                    $(stringify!($flag) => self.$flag = false,)*
                    _ => {}
                }
            }

            fn fill_from(&mut self, other: &Self) {
                $(self.$number = self.$number.or(other.$number);)*
                $(self.$word = self.$word.or(other.$word);)*
                self.quarter_moments = self.quarter_moments.or(other.quarter_moments);
                $(self.$flag |= other.$flag;)*
            }
        }
    };
}

options! {
    numbers {
        moment MOMENT ACTIONS "Design moment about x";
        moment_y MOMENT ACTIONS "Design moment about y";
        shear FORCE ACTIONS "Design shear along the web, with bending about x";
        shear_y FORCE ACTIONS "Design shear along the flanges, with bending about y";
        torsion MOMENT ACTIONS "Design torsion, of a hollow section";
        compression FORCE ACTIONS "Design axial compression";
        tension FORCE ACTIONS "Design axial tension";
        reaction FORCE ACTIONS "Design bearing force on the web, which is also a shear";
        service_load FORCE ACTIONS "Total uniform service load on the span, for deflection";
        service_udl LINE_LOAD ACTIONS "The uniform service load for each metre, in place of its total";

        le LENGTH LENGTHS "Effective length for lateral buckling; also stands in for --lex and --ley";
        lex LENGTH LENGTHS "Effective length in compression, about x [default: no less than --span]";
        ley LENGTH LENGTHS "Effective length in compression, about y";
        lez LENGTH LENGTHS "Length between restraints against twist [default: the greater of those two]";
        alpha_m ALPHA_M LENGTHS "Moment modification factor [default: 1]";
        span SPAN LENGTHS "Span, for uniform loads and deflection: simple, unless the segment is a cantilever";
        deflection_limit DEFLECTION LENGTHS "The span over the greatest deflection [default: 250]";
        bearing_length BEARING LENGTHS "Stiff bearing length, for web bearing";
        stiffener_spacing SPACING LENGTHS "Spacing of the stiffeners of a welded web";

        segment SPAN SEGMENT "Length between the restraints, or of a cantilever";
        rotation_held ENDS SEGMENT "How many ends are held against rotation in plan [default: 0]";
        loading_ratio SIGNED_RATIO SEGMENT "The ratio that some loadings need, such as β_m";

        beta_m SIGNED_RATIO TIER "Ratio of the end moments about x, positive in reverse curvature. It allows the higher tier; unless α_m is given another way, it says that no load acts between the ends";
        beta_my SIGNED_RATIO TIER "Ratio of the end moments about y";

        kt CONNECTION HOLES "Correction factor k_t for a tie's connection [default: 1]";
        holes COUNT HOLES "Holes on a tie's worst path, any in its flanges included";
        hole_diameter SIZE HOLES "Diameter of the holes [default for --flange-holes: the standard hole]";
        stagger ALLOWANCE HOLES "The sum of s_p²/4s_g over the diagonal steps of that path";
        flange_holes COUNT HOLES "Holes in the tension flange of an I: 2 or 4";

        chord_thickness SIZE ANGLES "Thickness of the chord, for --opposite-sides [default: the angle's]";
    }
    words {
        compressed Side "SIDE" ACTIONS "The side that the moment compresses, if not the weaker";
        ends Ends "ENDS" SEGMENT "Restraint of the two ends, each Full, Partial, Lateral or Unrestrained";
        load_height LoadHeight "HEIGHT" SEGMENT "Where the load acts, if not on the top flange";
        loading Loading "CASE" SEGMENT "The loading, for α_m";
        holes_in Plate "PLATE" HOLES "Where a tie's holes are, if not in its thickest plate";
        through_leg Leg "LEG" ANGLES "The one leg by which a strut or tie is connected";
        along_leg Leg "LEG" ANGLES "The upright leg of a beam, along which --moment and --shear act";
    }
    flags {
        interior ACTIONS "The reaction bears within the span, not at an end";
        full_restraint LENGTHS "Take each effective length that is not given as zero";
        one_flange_held LENGTHS "Only one flange is held sideways at the bearing";
        twisting LENGTHS "Make twisting a check for every shape that it can affect";
        amplify TIER "The moments are first-order and the member is braced: multiply them by δ_b";
        opposite_sides ANGLES "The strut and the tie are on opposite sides of the chord";
    }
}

impl DesignOptions {
    /// These options, with `defaults` for what they lack. Where a thing can be stated in several
    /// ways, one of them here displaces all of them there.
    pub fn or(mut self, defaults: &Self) -> Self {
        let mut rest = defaults.clone();
        if self.le.is_some() || self.full_restraint {
            (rest.ends, rest.load_height, rest.rotation_held) = (None, None, None);
        }
        if self.le.is_some() || self.full_restraint || self.segment.is_some() {
            (rest.le, rest.full_restraint, rest.segment) = (None, false, None);
        }
        if self.alpha_m.is_some() || self.loading.is_some() || self.quarter_moments.is_some() {
            (rest.alpha_m, rest.loading, rest.quarter_moments) = (None, None, None);
            rest.loading_ratio = None;
        }
        if self.service_load.or(self.service_udl).is_some() {
            (rest.service_load, rest.service_udl) = (None, None);
        }
        self.fill_from(&rest);
        self
    }
}

fn three_moments(text: &str) -> Result<[f64; 3], String> {
    let parts = text.split([',', ';', '/', ' ']).filter(|part| !part.is_empty());
    let moments = parts.map(|part| limits::SIGNED_MOMENT.parse(part));
    let moments = moments.collect::<Result<Vec<_>, _>>()?;
    moments.try_into().map_err(|_| "give three moments, such as 75,100,75".into())
}

fn yes_or_no(text: &str) -> Result<bool, String> {
    match text.trim().to_ascii_lowercase().as_str() {
        "yes" | "y" | "true" | "1" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        _ => Err("give yes or no".into()),
    }
}
