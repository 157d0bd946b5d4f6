//! Flat structs of numbers and truths, whose fields a spreadsheet or a script can list.

use crate::notation::Unit;

/// What is known of a field, apart from its value.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// In ASCII, as a workbook names it.
    pub key: &'static str,
    /// As markup; empty for a truth or a choice.
    pub symbol: &'static str,
    /// The unit to show it in. Its value is in N and mm.
    pub unit: Unit,
    /// As markup.
    pub title: &'static str,
}

/// Declares a struct over any number, with `NUMBERS` and `TRUTHS` to describe its fields,
/// `numbers` and `truths` to read them in that order, and `from_fn` to fill them.
macro_rules! flat {
    (
        $(#[$doc:meta])* pub struct $name:ident;
        numbers { $($number:ident: $key:literal, $symbol:literal, $unit:ident, $title:literal;)* }
        truths { $($truth:ident: $meaning:literal;)* }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<N: $crate::expression::Number = f64> {
            $(#[doc = $title] pub $number: N,)*
            $(#[doc = $meaning] pub $truth: N::Truth,)*
        }

        impl $name {
            pub const NUMBERS: &[Field] = &[$(Field {
                key: $key,
                symbol: $symbol,
                unit: $crate::notation::Unit::$unit,
                title: $title,
            }),*];
            pub const TRUTHS: &[Field] = &[$(Field {
                key: stringify!($truth),
                symbol: "",
                unit: $crate::notation::Unit::Ratio,
                title: $meaning,
            }),*];
        }

        impl<N: $crate::expression::Number> $name<N> {
            /// Each function is given a field's place in its list, and the field.
            pub fn from_fn(
                mut number: impl FnMut(usize, &'static Field) -> N,
                mut truth: impl FnMut(usize, &'static Field) -> N::Truth,
            ) -> Self {
                let (mut numbers, mut truths) = (0.., 0..);
                let mut number = || {
                    let place = numbers.next().unwrap_or_default();
                    number(place, &<$name>::NUMBERS[place])
                };
                let mut truth = || {
                    let place = truths.next().unwrap_or_default();
                    truth(place, &<$name>::TRUTHS[place])
                };
                Self { $($number: number(),)* $($truth: truth(),)* }
            }

            /// Every number is zero, and every truth false.
            pub fn blank() -> Self {
                Self { $($number: 0.0.into(),)* $($truth: false.into(),)* }
            }

            pub fn numbers(&self) -> Vec<N> {
                vec![$(self.$number),*]
            }

            pub fn truths(&self) -> Vec<N::Truth> {
                vec![$(self.$truth),*]
            }
        }
    };
}

pub(super) use flat;
