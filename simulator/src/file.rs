//! Opening files that may never end.

use std::{
    env,
    fs::{self, File},
    io::{self, ErrorKind, Read, Seek, Take},
    path::Path,
    process,
};

/// Opens a file at the length that it has now.
///
/// A pipe or a device has no length. It is copied to a temporary file first, so that an endless
/// one is refused after `most_piped_mib`, before any time or memory is spent on its contents.
pub(crate) fn open(path: &Path, most_piped_mib: u64) -> io::Result<Take<File>> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_file() {
        return Ok(file.take(metadata.len()));
    }
    let most = most_piped_mib << 20;
    let mut copy = temporary()?;
    let length = io::copy(&mut file.take(most + 1), &mut copy)?;
    if length > most {
        let cause = format!("a pipe or device may give at most {most_piped_mib} MiB");
        return Err(io::Error::new(ErrorKind::FileTooLarge, cause));
    }
    copy.rewind()?;
    Ok(copy.take(length))
}

/// A file with no name, which goes when it is closed.
fn temporary() -> io::Result<File> {
    let name = format!("ssd2119-{}-{:x}", process::id(), fastrand::u64(..));
    let path = env::temp_dir().join(name);
    let file = File::create_new(&path)?;
    fs::remove_file(path)?;
    Ok(file)
}
