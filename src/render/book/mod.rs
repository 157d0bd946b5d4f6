//! The whole book in A4 landscape: one layout, written as `book.pdf` and as `book.html`.

mod binding;
mod chapter;
mod contents;
mod furniture;
mod guide;
mod html;
mod index;
mod press;
mod reference;
mod volumes;

pub use binding::bind;
pub use chapter::Share;
pub use press::Press;
pub use reference::Reference;
