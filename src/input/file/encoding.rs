//! From bytes to text, in any common encoding.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Guesses are made from this many bytes.
const SAMPLE: usize = 1 << 16;

/// The text, and the code page if one had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static Encoding>), String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("the text is UTF-32: save it as UTF-8".into());
    }
    let sample = bytes.get(..SAMPLE).unwrap_or(bytes);
    let mostly_zero = |offset: usize| {
        4 * sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > sample.len()
    };
    let marked = match (Encoding::for_bom(bytes), mostly_zero(0), mostly_zero(1)) {
        (Some((encoding, _)), ..) => Some(encoding),
        (None, false, true) => Some(UTF_16LE),
        (None, true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).is_ok().then_some(UTF_8),
    };
    let encoding = marked.unwrap_or_else(|| code_page(bytes));
    Ok((encoding.decode(bytes).0, marked.is_none().then_some(encoding)))
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE).collect();
    // These few signs, as in `mm²` and `100 × 50`, mislead a detector that looks for words.
    if sample.iter().all(|byte| byte.is_ascii() || b"\x96\x97\xa0\xb0\xb2\xb3\xd7".contains(byte)) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    detector.guess(None, Utf8Detection::Deny)
}
