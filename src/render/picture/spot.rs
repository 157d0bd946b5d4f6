//! A place or a direction, with y downwards.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default)]
pub struct Spot(pub f64, pub f64);

pub const LEFT: Spot = Spot(-1.0, 0.0);
pub const RIGHT: Spot = Spot(1.0, 0.0);
pub const UP: Spot = Spot(0.0, -1.0);
pub const DOWN: Spot = Spot(0.0, 1.0);

impl Add for Spot {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Spot {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Spot {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

impl Spot {
    /// The direction at an angle anticlockwise from the right.
    pub fn heading(angle: f64) -> Self {
        Self(angle.cos(), -angle.sin())
    }

    /// A quarter turn anticlockwise.
    pub fn turned(self) -> Self {
        Self(self.1, -self.0)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1
    }
}
