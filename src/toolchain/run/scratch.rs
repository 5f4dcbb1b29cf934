//! A temporary file for a program to read.

use std::path::{self, Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::{env, fs, io, process};

use super::variables::variable;

/// A file that is removed when this value is dropped. It has a folder of its own, for whatever the
/// program writes next to it. The `tempfile` crate would add five crates to every user's build.
pub(crate) struct ScratchFile {
    folder: PathBuf,
    path: PathBuf,
}

impl ScratchFile {
    #[inline]
    pub(crate) fn new(name: &str, text: &str) -> io::Result<Self> {
        let out_dir = variable("OUT_DIR").and_then(|parent| new_folder(parent.as_ref()).ok());
        let folder = out_dir.map_or_else(|| new_folder(&env::temp_dir()), Ok)?;
        let file = Self { path: folder.join(name), folder };
        fs::write(&file.path, text)?;
        Ok(file)
    }

    /// Returns the absolute path of the file.
    #[inline]
    pub(crate) fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for ScratchFile {
    #[inline]
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

#[inline]
fn new_folder(parent: &Path) -> io::Result<PathBuf> {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    let builder = &mut fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(builder, 0o700);
    loop {
        let name =
            format!("static-semver-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = path::absolute(parent.join(name))?;
        match builder.create(&folder) {
            Ok(()) => return Ok(folder),
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
            Err(cause) => {
                let problem = format!("cannot make a folder in `{}`: {cause}", parent.display());
                return Err(io::Error::new(cause.kind(), problem));
            }
        }
    }
}
