//! Finished pages, which wait on disk until the book is put together.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::furniture::{CORNER, ROOM};
use super::html;
use crate::fault::Result;
use crate::job::Format;
use crate::output::Stage;
use crate::render::house::House;
use crate::render::layout::Flow;
use crate::render::picture::Picture;
use crate::render::theme::Theme;

#[derive(Clone, Copy)]
pub struct Press<'a> {
    pub house: &'a House<'a>,
    pub theme: &'a Theme,
    pub stage: &'a Stage,
}

/// A run of pages under one running head. Where that is empty, each has its topic.
pub struct Spool {
    pub title: &'static str,
    file: Mutex<File>,
    pub pages: Vec<Waiting>,
}

/// Where a page is in the file, in each form that is wanted.
pub struct Waiting {
    pub topic: &'static str,
    sheet: Range<u64>,
    picture: Range<u64>,
}

impl<'a> Press<'a> {
    pub fn wants(&self, format: Format) -> bool {
        self.house.job.formats.contains(&format)
    }

    pub fn flow(&self) -> Flow<'a> {
        Flow::new(&self.house.fonts, ROOM)
    }

    pub fn spool(&self, title: &'static str, flow: Flow) -> Result<Spool> {
        let name = if self.wants(Format::Pdf) { "book.pdf" } else { html::NAME };
        let (mut pages, mut fault, mut end) = (Vec::new(), None, 0);
        let file = self.stage.part(name, |file| {
            let mut append = |file: &mut dyn Write, bytes: &[u8]| {
                end += bytes.len() as u64;
                file.write_all(bytes).map(|()| end - bytes.len() as u64..end)
            };
            for page in flow.pages {
                let mut waiting = Waiting { topic: page.topic, sheet: 0..0, picture: 0..0 };
                if self.wants(Format::Html) {
                    match html::sheet(&page, title, self.theme) {
                        Ok(sheet) => waiting.sheet = append(file, sheet.as_bytes())?,
                        Err(error) => {
                            fault = Some(error);
                            break;
                        }
                    }
                }
                if self.wants(Format::Pdf) {
                    let picture = page.painted(self.house, CORNER);
                    waiting.picture = append(file, &serde_json::to_vec(&picture)?)?;
                }
                pages.push(waiting);
            }
            Ok(())
        })?;
        fault.map_or(Ok(Spool { title, file: Mutex::new(file), pages }), Err)
    }
}

impl Spool {
    fn read(&self, bytes: &Range<u64>) -> io::Result<Vec<u8>> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        let mut buffer = vec![0; (bytes.end - bytes.start) as usize];
        file.seek(SeekFrom::Start(bytes.start))?;
        file.read_exact(&mut buffer).map(|()| buffer)
    }

    pub fn sheet(&self, page: &Waiting) -> io::Result<Vec<u8>> {
        self.read(&page.sheet)
    }

    pub fn picture(&self, page: &Waiting) -> io::Result<Picture> {
        Ok(serde_json::from_slice(&self.read(&page.picture)?)?)
    }
}
