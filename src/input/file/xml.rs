//! What the readers of XML formats share.

use quick_xml::XmlVersion;
use quick_xml::events::{BytesRef, BytesStart};

use super::refusal::damaged;

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

/// The text that a reference such as `&amp;` stands for.
pub fn entity(name: &BytesRef) -> Result<String, String> {
    let entity = format!("&{};", name.xml10_content());
    Ok(quick_xml::escape::unescape(&entity).map_err(damaged)?.into_owned())
}
