//! The list of quantities.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::definition::Quantity;
use super::registry::Registry;
use super::{
    angles, capacities, connections, factors, fasteners, fire, holes, properties, proportions,
    rods, spans, stiffened,
};
use crate::expression::Number;

fn declared<N: Number>() -> Registry<N> {
    let mut registry = Registry::new();
    properties::declare(&mut registry);
    capacities::declare(&mut registry);
    angles::declare(&mut registry);
    holes::declare(&mut registry);
    rods::declare(&mut registry);
    spans::declare(&mut registry);
    fire::declare(&mut registry);
    factors::declare(&mut registry);
    fasteners::declare(&mut registry);
    stiffened::declare(&mut registry);
    connections::declare(&mut registry);
    proportions::declare(&mut registry);
    registry
}

static ALL: LazyLock<Vec<Quantity>> = LazyLock::new(|| declared().with_traces(declared()));

static BY_NAME: LazyLock<HashMap<&str, &Quantity>> =
    LazyLock::new(|| ALL.iter().map(|quantity| (quantity.name.as_str(), quantity)).collect());

pub fn all() -> &'static [Quantity] {
    &ALL
}

/// The quantity with exactly this name.
pub fn find(name: &str) -> Option<&'static Quantity> {
    BY_NAME.get(name).copied()
}
