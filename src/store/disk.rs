//! Reading with a limit, and writing whole files or none.
//!
//! The crates for atomic writing fail where fsync is unsupported, as on some NFS and FUSE homes, and cannot create
//! without overwriting. Both are needed here.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::time::Duration;

const TEMPORARY: &str = ".gearwright-tmp";

/// An error in words, without its number.
pub fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}

/// Stops at the limit, so that an endless input costs nothing.
pub fn read_from(source: impl Read, limit: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(|error| cause(&error))?;
    if bytes.len() > limit { Err(format!("too large: the limit is {} KiB", limit / 1024)) } else { Ok(bytes) }
}

/// For the store's own files. Anything but a plain file is refused, since opening a pipe could wait for ever.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    if !fs::metadata(path).map_err(|error| cause(&error))?.is_file() {
        return Err("not a plain file".into());
    }
    read_from(File::open(path).map_err(|error| cause(&error))?, limit)
}

/// Writes a hidden file beside `path` and hands it to `finish`. Nothing of it is left if either step fails.
fn through_temporary(path: &Path, bytes: &[u8], finish: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    // Two machines that share a home can have the same process number.
    let nonce = std::time::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_nanos());
    let temporary = path.with_file_name(format!("{TEMPORARY}-{}-{nonce:x}", std::process::id()));
    let mut file = File::create_new(&temporary)?;
    let mut write = || {
        if let Ok(old) = fs::metadata(path) {
            // Some file systems have no modes to keep.
            drop(file.set_permissions(old.permissions()));
        }
        file.write_all(bytes)?;
        // NFS reports a full quota only here, so only "unsupported" may pass.
        match file.sync_all() {
            Err(error) if !matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => Err(error),
            _ => Ok(()),
        }
    };
    let written = write();
    drop(file);
    let outcome = written.and_then(|()| finish(&temporary));
    drop(fs::remove_file(&temporary));
    outcome
}

/// Replaces a file, keeping its mode and any link that leads to it.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if fs::metadata(&path).is_ok_and(|old| !old.is_file()) {
        return Err(io::Error::other("it is not a plain file"));
    }
    through_temporary(&path, bytes, |temporary| fs::rename(temporary, &path))
}

/// Fails with `AlreadyExists` rather than overwrite.
pub fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    through_temporary(path, bytes, |temporary| match fs::hard_link(temporary, path) {
        // Where there are no hard links, looking first is the best that can be done.
        Err(error) if error.kind() != ErrorKind::AlreadyExists => match path.symlink_metadata() {
            Ok(_) => Err(ErrorKind::AlreadyExists.into()),
            Err(_) => fs::rename(temporary, path),
        },
        outcome => outcome,
    })
}

/// Removes what killed processes left half written. A day's age allows for clocks that disagree.
pub fn sweep(directory: &Path) {
    for entry in fs::read_dir(directory).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(TEMPORARY) && age() > Some(Duration::from_secs(86_400)) {
            drop(fs::remove_file(entry.path()));
        }
    }
}

/// Holds other wizards off between comparing a file and replacing it. Locks may fail on NFS, so this gives up
/// quickly, and the comparison stands on its own.
pub fn lock(path: &Path) -> Option<File> {
    let file = File::options().create(true).append(true).open(path).ok()?;
    for _ in 0..40 {
        match file.try_lock() {
            Err(fs::TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(5)),
            _ => break,
        }
    }
    Some(file)
}
