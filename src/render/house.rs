//! The job's house style: its fonts, colours and logo, which every page shares.

use std::io;
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::picture::Colour;
use super::typeset::{Fonts, Typeface};
use crate::fault::{Error, Result};
use crate::job::Job;

pub const TEXT: Colour = 0x1b1f23;
pub const QUIET: Colour = 0x525a63;
pub const RULE: Colour = 0xc3c9cf;
pub const FAINT: Colour = 0xe4e7ea;

/// In megabytes.
pub const LARGEST_FILE: u64 = 10;
const LARGEST_FONT: u64 = 40;

pub struct House<'a> {
    pub job: &'a Job,
    pub provenance: String,
    pub fonts: Fonts,
    pub logo: Option<Logo>,
    /// The accent, dark enough for text.
    pub ink: Colour,
}

pub struct Logo {
    pub name: String,
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl<'a> House<'a> {
    pub fn load(job: &'a Job, provenance: &str) -> Result<Self> {
        if job.font.is_none() && job.bold_font.is_some() {
            return Err(Error::in_file(&job.path, "gives `bold_font` without `font`"));
        }
        let typeface = |path: &std::path::PathBuf| {
            Typeface::new(read(path, LARGEST_FONT)?.into())
                .ok_or_else(|| Error::in_file(path, "is not a TrueType or OpenType font"))
        };
        let own = job.font.iter().chain(&job.bold_font).map(typeface).collect::<Result<_>>()?;
        Ok(Self {
            job,
            provenance: provenance.to_owned(),
            fonts: Fonts { own },
            logo: job.logo.as_deref().map(Logo::read).transpose()?,
            ink: legible(job.accent),
        })
    }

    /// So much of the accent, in white.
    fn tinted(&self, share: f64) -> Colour {
        let paler = |channel: u8| 255 - (f64::from(255 - channel) * share).round() as u8;
        u32::from_be_bytes(self.job.accent.to_be_bytes().map(paler)) & 0xffffff
    }

    /// Behind the heads of a table.
    pub fn tint(&self) -> Colour {
        self.tinted(0.09)
    }

    pub fn steel(&self) -> Colour {
        self.tinted(0.25)
    }

    /// The publisher and the revision, as far as they are given.
    pub fn imprint(&self) -> String {
        let parts = [&self.job.publisher, &self.job.revision].map(String::as_str);
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

pub fn unreadable(path: &Path) -> impl Fn(io::Error) -> Error {
    move |error| Error::in_file(path, format!("cannot be read: {error}"))
}

pub fn read(path: &Path, megabytes: u64) -> Result<Vec<u8>> {
    let bytes = crate::limited_read::read(path, megabytes << 20).map_err(unreadable(path))?;
    bytes.ok_or_else(|| Error::in_file(path, format!("is over {megabytes} MB, which is too large")))
}

pub fn data_url(media_type: &str, bytes: &[u8]) -> String {
    format!("data:{media_type};base64,{}", STANDARD.encode(bytes))
}

impl Logo {
    pub fn data_url(&self) -> String {
        data_url(self.media_type, &self.bytes)
    }

    fn read(path: &Path) -> Result<Self> {
        let bytes = read(path, LARGEST_FILE)?;
        let (ending, media_type) = match bytes.as_slice() {
            [0x89, b'P', b'N', b'G', ..] => ("png", "image/png"),
            [0xff, 0xd8, 0xff, ..] => ("jpg", "image/jpeg"),
            [b'G', b'I', b'F', b'8', ..] => ("gif", "image/gif"),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
                ("webp", "image/webp")
            }
            text if text.windows(4).any(|tag| tag == b"<svg") => ("svg", "image/svg+xml"),
            _ => return Err(Error::in_file(path, "is not a PNG, JPEG, GIF, WebP or SVG image")),
        };
        Ok(Self { name: format!("logo.{ending}"), media_type, bytes })
    }
}

/// The colour, darkened until text in it stands out from white by 5.5 to 1.
fn legible(colour: u32) -> u32 {
    let [_, mut rgb @ ..] = colour.to_be_bytes();
    let luminance = |rgb: [u8; 3]| -> f64 {
        let linear = rgb.map(|channel| (f64::from(channel) / 255.0).powf(2.2));
        0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]
    };
    while 1.05 / (luminance(rgb) + 0.05) < 5.5 {
        rgb = rgb.map(|channel| channel - channel.div_ceil(16));
    }
    u32::from_be_bytes([0, rgb[0], rgb[1], rgb[2]])
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_pale_accent_is_darkened() {
        assert_eq!(super::legible(0x1f4e79), 0x1f4e79);
        // #767676 is the palest grey that reaches 4.5 to 1.
        assert!((0x555555..0x767676).contains(&super::legible(0xffffff)));
    }
}
