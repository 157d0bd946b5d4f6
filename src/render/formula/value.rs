//! What a cell can hold.

use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Blank,
    Number(f64),
    Text(Rc<str>),
    Truth(bool),
}

macro_rules! conversions {
    ($($from:ty => $make:expr),*) => {$(impl From<$from> for Value {
        fn from(value: $from) -> Self {
            $make(value.into())
        }
    })*};
}
conversions!(f64 => Self::Number, bool => Self::Truth, &str => Self::Text, String => Self::Text);
