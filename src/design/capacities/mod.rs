//! The capacities that depend on a design's lengths, holes and axial force.

pub mod angle;
pub mod axial;
pub mod bending;
pub mod combined;
mod web;
