//! From a file to sections. Nothing here knows AS 4100.
