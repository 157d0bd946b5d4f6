//! Opens a PDF, and refuses one that is damaged or would exhaust memory. hayro mends what it can
//! in silence, and unpacks a stream to any size.

use std::io::{self, Read};

use flate2::bufread::ZlibDecoder;
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::hayro_syntax::{DecryptionError, Filter, LoadPdfError, Pdf};
use regex::bytes::Regex;

use crate::input::file::refusal::{PASSWORD, damaged};

/// What one stream, or one page, may unpack to.
const LARGEST_STREAM: u64 = 64_000_000;
/// What the fonts, forms and tables of objects may unpack to together, since they are kept.
const LARGEST_KEPT: u64 = 400_000_000;
/// No filter packs better than this.
const BEST_RATIO: u64 = 1400;

const TOO_LARGE: &str = "a part of the file unpacks to more than the limit of 64 MB";

pub fn open(bytes: &[u8]) -> Result<Pdf, String> {
    let end = bytes.iter().rposition(|byte| !byte.is_ascii_whitespace() && *byte != 0).unwrap_or(0);
    let tail = bytes.get(end.saturating_sub(1024)..).unwrap_or_default();
    let after_mark =
        tail.windows(5).rposition(|mark| mark == b"%%EOF").and_then(|at| tail.get(at..));
    if after_mark.is_none_or(|rest| rest.windows(4).any(|word| word == b" obj")) {
        return Err(damaged("the PDF has lost its end"));
    }
    check_object_streams(bytes)?;
    let pdf = Pdf::new(bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) => PASSWORD.to_owned(),
        LoadPdfError::Decryption(_) => {
            "the PDF is encrypted in a way that cannot be read: save a copy without its security"
                .to_owned()
        }
        LoadPdfError::Invalid => damaged("the PDF has no list of pages"),
    })?;
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id());
    let stated = root.and_then(|root| root.get::<Dict>(b"Pages")?.get::<usize>(b"Count"));
    if stated.is_none_or(|stated| stated > pdf.pages().len()) {
        return Err(damaged("pages are missing"));
    }
    let mut kept = 0;
    for stream in pdf.objects().into_iter().filter_map(Object::into_stream) {
        let is = |key: &[u8], name: &[u8]| {
            stream.dict().get::<Name>(key).is_some_and(|own| *own == *name)
        };
        if is(b"Subtype", b"Image")
            || is(b"Type", b"EmbeddedFile")
            || is(b"Type", b"XRef")
            || is(b"Type", b"Metadata")
        {
            continue;
        }
        let size = unpack(&stream, &mut io::sink())?;
        // A page's content has nothing but its length and filter, and is not kept.
        kept += if stream.dict().len() > 2 { size } else { 0 };
        if kept > LARGEST_KEPT {
            return Err(
                "the file's fonts and drawings unpack to more than the limit of 400 MB".into()
            );
        }
    }
    Ok(pdf)
}

/// The tables of objects are unpacked as the file is opened, so they are found in its bytes.
fn check_object_streams(bytes: &[u8]) -> Result<(), String> {
    let starts =
        Regex::new(r"(?s-u)/Type\s*/(?:ObjStm|XRef)\b.{0,600}?stream\r?\n").map_err(damaged)?;
    let mut total = 0;
    for start in starts.find_iter(bytes) {
        let packed = ZlibDecoder::new(bytes.get(start.end()..).unwrap_or_default());
        // An encrypted one does not unpack yet.
        total += io::copy(&mut packed.take(LARGEST_STREAM + 1), &mut io::sink()).unwrap_or(0);
        if total > LARGEST_STREAM {
            return Err(TOO_LARGE.into());
        }
    }
    Ok(())
}

/// A page's drawing instructions.
pub fn content(page: &Page) -> Result<Vec<u8>, String> {
    let lost = || damaged("its content is missing");
    let streams =
        match (page.raw().get::<Stream>(b"Contents"), page.raw().get::<Array>(b"Contents")) {
            (Some(stream), _) => vec![stream],
            (_, Some(array)) => {
                let streams: Vec<Stream> = array.iter().collect();
                Some(streams)
                    .filter(|streams| streams.len() == array.raw_iter().count())
                    .ok_or_else(lost)?
            }
            _ if page.raw().get_ref(b"Contents").is_some() => return Err(lost()),
            _ => Vec::new(),
        };
    let mut content = Vec::new();
    for stream in &streams {
        unpack(stream, &mut content)?;
        content.push(b'\n');
        if content.len() as u64 > LARGEST_STREAM {
            return Err(TOO_LARGE.into());
        }
    }
    Ok(content)
}

/// Writes a stream's data, and returns its size. A checksum shows any damage to a deflated one.
fn unpack(stream: &Stream, to: &mut impl io::Write) -> Result<u64, String> {
    let (packed, filters) = (stream.raw_data(), stream.filters());
    let broken = || damaged("a compressed part of the PDF is corrupt");
    let is_deflated = *filters == [Filter::FlateDecode];
    if packed.is_empty() {
        return Ok(0);
    }
    if is_deflated {
        let is_final = !stream.dict().contains_key(b"DecodeParms");
        let mut data = ZlibDecoder::new(&*packed).take(LARGEST_STREAM + 1);
        let size =
            if is_final { io::copy(&mut data, to) } else { io::copy(&mut data, &mut io::sink()) };
        match size.map_err(|_| broken())? {
            size if size > LARGEST_STREAM => return Err(TOO_LARGE.into()),
            size if is_final => return Ok(size),
            _ => {}
        }
    }
    let packs = |filter: &&Filter| {
        !matches!(filter, Filter::Ascii85Decode | Filter::AsciiHexDecode | Filter::Crypt)
    };
    let most = filters
        .iter()
        .filter(packs)
        .fold(packed.len() as u64, |size, _| size.saturating_mul(BEST_RATIO));
    if !is_deflated && most > 8 * LARGEST_STREAM {
        return Err("a part of the file is packed in a way that might unpack to too much: print the file to PDF again".into());
    }
    let data = stream.decoded_data().map_err(|_| broken())?;
    to.write_all(&data).map_err(damaged)?;
    Ok(data.len() as u64)
}
