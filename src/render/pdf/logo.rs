//! The house's logo. One that cannot be drawn gets a warning, since a browser may still show it.

use std::panic::AssertUnwindSafe;

use krilla::Document;
use krilla::geom::{Size, Transform};
use krilla::image::Image;
use krilla::surface::Surface;

use super::artwork;
use super::glyphs::Setter;
use super::svg;
use super::svg_items::{Artwork, Form};
use crate::catch_panic;
use crate::render::house::{House, Logo};
use crate::render::picture::Point;

/// A larger image would take over 100 MB to decode.
const MOST_PIXELS: usize = 12_000_000;

pub enum Emblem {
    Raster(Image),
    Vector(Artwork),
}

impl Emblem {
    pub fn of(house: &House) -> (Option<Self>, Vec<String>) {
        let Some((logo, path)) = house.logo.as_ref().zip(house.job.logo.as_ref()) else {
            return (None, Vec::new());
        };
        let read = catch_panic::quietly(AssertUnwindSafe(|| Self::read(logo)));
        match read.unwrap_or_else(|| Err("is damaged".into())) {
            Ok(Self::Vector(art))
                if art.items.iter().any(|it| matches!(it.form, Form::Text { .. })) =>
            {
                let warning = format!(
                    "the text in {} is set in another font. Turn it into paths",
                    path.display()
                );
                (Some(Self::Vector(art)), vec![warning])
            }
            Ok(emblem) => (Some(emblem), Vec::new()),
            Err(cause) => {
                let path = path.display();
                (
                    None,
                    vec![format!("the logo is left out, as {path} {cause}. Save it as a PNG file")],
                )
            }
        }
    }

    fn read(logo: &Logo) -> Result<Self, String> {
        let decode = match logo.media_type {
            "image/png" => Image::from_png,
            "image/jpeg" => Image::from_jpeg,
            "image/gif" => Image::from_gif,
            "image/webp" => Image::from_webp,
            _ => return svg::read(&logo.bytes).map(Self::Vector),
        };
        let size = imagesize::blob_size(&logo.bytes).map_err(|_| "is damaged")?;
        if size.width.saturating_mul(size.height) > MOST_PIXELS {
            return Err(format!("has over {} million pixels", MOST_PIXELS / 1_000_000));
        }
        let image = decode(logo.bytes.clone().into(), true).map_err(|_| "is damaged")?;
        // Bad pixels come to light only when a file is finished.
        let mut trial = Document::new();
        if let Some(size) = Size::from_wh(1.0, 1.0) {
            trial.start_page().surface().draw_image(image.clone(), size);
        }
        trial.finish().map(|_| Self::Raster(image)).map_err(|_| "is damaged".into())
    }

    /// As large as fits, at the left of the box and halfway down it.
    pub fn draw(&self, surface: &mut Surface, [from, to]: [Point; 2], setter: &mut Setter) {
        let (width, height) = match self {
            Self::Raster(image) => (image.size().0 as f32, image.size().1 as f32),
            Self::Vector(art) => (art.view.width() as f32, art.view.height() as f32),
        };
        let Some(size) = Size::from_wh(width, height) else { return };
        let scale = ((to.0 - from.0) as f32 / width).min((to.1 - from.1) as f32 / height);
        let top = ((from.1 + to.1) as f32 - height * scale) / 2.0;
        surface.push_transform(&Transform::from_row(scale, 0.0, 0.0, scale, from.0 as f32, top));
        match self {
            Self::Raster(image) => surface.draw_image(image.clone(), size),
            Self::Vector(art) => artwork::draw(surface, art, setter),
        }
        surface.pop();
    }
}
