//! The operations that rules are made of.

/// Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Neg,
    Abs,
    Sqrt,
    Sin,
    Cos,
    Acos,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    Below,
    AtMost,
    Above,
    AtLeast,
    Equal,
    And,
    Or,
}

impl Unary {
    pub const fn name(self) -> &'static str {
        ["−", "abs", "√", "sin", "cos", "acos", "not"][self as usize]
    }

    /// A truth is 1 or 0.
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Neg => -x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Acos => x.acos(),
            Self::Not => (x != 1.0).into(),
        }
    }
}

impl Binary {
    /// A truth is 1 or 0. Unlike `f64::min`, the lesser of NaN and a number is NaN, so that a
    /// limit which could not be worked out is never passed over.
    #[inline(always)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow if b == 2.0 => a * a,
            Self::Pow if b == 3.0 => a * a * a,
            Self::Pow => a.powf(b),
            Self::Min if a <= b || a.is_nan() => a,
            Self::Max if a >= b || a.is_nan() => a,
            Self::Min | Self::Max => b,
            Self::Below => (a < b).into(),
            Self::AtMost => (a <= b).into(),
            Self::Above => (a > b).into(),
            Self::AtLeast => (a >= b).into(),
            Self::Equal => (a == b).into(),
            Self::And => (a == 1.0 && b == 1.0).into(),
            Self::Or => (a == 1.0 || b == 1.0).into(),
        }
    }
}

/// The operators of a number that is also its own truth.
macro_rules! operators {
    ($number:ty) => {
        operators!($number: Add add Add, Sub sub Sub, Mul mul Mul, Div div Div);
        operators!($number, BitAnd bitand And);
        operators!($number, BitOr bitor Or);
        operators!($number, Neg neg);
        operators!($number, Not not);

        impl From<bool> for $number {
            fn from(truth: bool) -> Self {
                f64::from(truth).into()
            }
        }
    };
    ($number:ty: $($trait:ident $method:ident $operation:ident),*) => {$(
        operators!($number, $trait $method $operation);

        impl std::ops::$trait<f64> for $number {
            type Output = Self;

            #[inline]
            fn $method(self, other: f64) -> Self {
                self.binary(Binary::$operation, other.into())
            }
        }

        impl std::ops::$trait<$number> for f64 {
            type Output = $number;

            #[inline]
            fn $method(self, other: $number) -> $number {
                <$number>::from(self).binary(Binary::$operation, other)
            }
        }
    )*};
    ($number:ty, $trait:ident $method:ident $operation:ident) => {
        impl std::ops::$trait for $number {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.binary(Binary::$operation, other)
            }
        }
    };
    ($number:ty, $trait:ident $method:ident) => {
        impl std::ops::$trait for $number {
            type Output = Self;

            #[inline]
            fn $method(self) -> Self {
                self.unary(Unary::$trait)
            }
        }
    };
}

pub(super) use operators;
