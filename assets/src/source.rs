//! Where an asset's bytes come from.

use std::{
    borrow::Cow,
    fmt,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use crate::Error;

const LARGEST_FILE: u64 = 128 << 20;

/// A file to convert: any path, or [bytes](Self::bytes) from a crate. Its kind is told by its
/// contents, never by its name.
#[derive(Clone)]
pub struct Source {
    name: PathBuf,
    bytes: Option<Cow<'static, [u8]>>,
}

impl Source {
    /// A file that is already in memory. Errors call it `name`.
    pub fn bytes(name: &str, bytes: impl Into<Cow<'static, [u8]>>) -> Self {
        Self {
            name: name.into(),
            bytes: Some(bytes.into()),
        }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.bytes.is_none().then_some(&self.name)
    }

    pub(crate) fn read(&self) -> Result<Cow<'_, [u8]>, Error> {
        if let Some(bytes) = &self.bytes {
            return Ok(Cow::Borrowed(bytes));
        }
        let mut bytes = Vec::new();
        File::open(&self.name)
            .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
            .map_err(|error| self.error(format_args!("cannot be read: {error}")))?;
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(self.error("is larger than the limit of 128 MiB"));
        }
        Ok(bytes.into())
    }

    pub(crate) fn error(&self, cause: impl fmt::Display) -> Error {
        Error::new(self.name.display(), cause)
    }

    /// An error unless `pixels` is from 1 to `limit`.
    pub(crate) fn check_size(&self, pixels: u32, limit: u32) -> Result<(), Error> {
        if (1..=limit).contains(&pixels) {
            return Ok(());
        }
        Err(self.error(format_args!(
            "a size of {pixels} pixels is outside the limits of 1 to {limit}"
        )))
    }
}

impl<P: AsRef<Path>> From<P> for Source {
    fn from(path: P) -> Self {
        Self {
            name: path.as_ref().into(),
            bytes: None,
        }
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(formatter)
    }
}
