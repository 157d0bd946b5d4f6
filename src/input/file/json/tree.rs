//! A JSON value that keeps the order of its keys, and any key that is repeated.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::input::grid::Value;

pub type Members = [(String, Json)];

pub enum Json {
    /// `None` for null and for blank text.
    Scalar(Option<Value>),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn value(&self) -> Option<&Value> {
        if let Self::Scalar(value) = self { value.as_ref() } else { None }
    }

    pub fn members(&self) -> Option<&Members> {
        if let Self::Object(members) = self { Some(members) } else { None }
    }

    /// The items of an array that has some, all of them scalars.
    pub fn scalars(&self) -> Option<&[Json]> {
        let Self::Array(items) = self else { return None };
        let are_scalars = items.iter().all(|item| matches!(item, Self::Scalar(_)));
        (are_scalars && !items.is_empty()).then_some(items)
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Scalar(None))
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Json, E> {
        Ok(Json::Scalar(Value::from_text(if truth { "TRUE" } else { "FALSE" })))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Json, E> {
        Ok(Json::Scalar(Some(Value::Number(number as f64, None))))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Json, E> {
        Ok(Json::Scalar(Some(Value::Number(number as f64, None))))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Json, E> {
        Ok(Json::Scalar(Some(Value::Number(number, None))))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Scalar(Value::from_text(text)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        let items = std::iter::from_fn(|| items.next_element().transpose());
        let mut items: Vec<Json> = items.collect::<Result<_, _>>()?;
        items.shrink_to_fit();
        Ok(Json::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Json, A::Error> {
        let members = std::iter::from_fn(|| members.next_entry().transpose());
        let mut members: Vec<(String, Json)> = members.collect::<Result<_, _>>()?;
        members.shrink_to_fit();
        Ok(Json::Object(members))
    }
}
