//! A set of converted files, and the Rust module that holds them.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use crate::{Error, Icon, Image, Source};

/// The `static`s that a build script makes. See the [crate's example](crate).
#[derive(Debug, Default)]
#[must_use = "nothing is saved until it is written"]
pub struct Assets {
    entries: Vec<Entry>,
    inputs: Vec<PathBuf>,
}

#[derive(Debug)]
struct Entry {
    name: String,
    /// The toolkit's type.
    kind: &'static str,
    bytes: Vec<u8>,
}

impl Assets {
    /// An empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds `pub static NAME: Font`.
    ///
    /// # Errors
    /// As for [`Font::convert`](crate::Font::convert), or if `name` is taken or is no identifier.
    #[cfg(feature = "fonts")]
    pub fn font(self, name: &str, font: crate::Font) -> Result<Self, Error> {
        self.add(name, "Font", &font.sources(), font.convert()?)
    }

    /// Adds `pub static NAME: Icon`.
    ///
    /// # Errors
    /// As for [`Icon::convert`], or if `name` is taken or is no identifier.
    pub fn icon(self, name: &str, icon: Icon) -> Result<Self, Error> {
        self.add(name, "Icon", &[icon.source()], icon.convert()?)
    }

    /// Adds `pub static NAME: Image`.
    ///
    /// # Errors
    /// As for [`Image::convert`], or if `name` is taken or is no identifier.
    pub fn image(self, name: &str, image: Image) -> Result<Self, Error> {
        self.add(name, "Image", &[image.source()], image.convert()?)
    }

    fn add(
        mut self,
        name: &str,
        kind: &'static str,
        sources: &[&Source],
        bytes: Vec<u8>,
    ) -> Result<Self, Error> {
        let in_names = |c: char| c.is_ascii_alphanumeric() || c == '_';
        if !name.starts_with(|c: char| c.is_ascii_uppercase()) || !name.chars().all(in_names) {
            let cause = format!("{name:?} cannot name a static: use a name like LOGO_2");
            return Err(sources[0].error(cause));
        }
        // Some file systems ignore case.
        if (self.entries.iter()).any(|entry| entry.name.eq_ignore_ascii_case(name)) {
            return Err(sources[0].error(format_args!("the name {name} is already taken")));
        }
        let paths = sources.iter().filter_map(|source| source.path());
        self.inputs.extend(paths.map(PathBuf::from));
        let name = name.into();
        self.entries.push(Entry { name, kind, bytes });
        Ok(self)
    }

    /// Each asset's name and the bytes of flash that it takes if it is used.
    pub fn sizes(&self) -> impl Iterator<Item = (&str, usize)> {
        (self.entries.iter()).map(|entry| (entry.name.as_str(), entry.bytes.len()))
    }

    /// Has cargo print the [`sizes`](Self::sizes) so far.
    pub fn report(self) -> Self {
        for (name, bytes) in self.sizes() {
            println!("cargo::warning={name} takes {bytes} bytes of flash");
        }
        self
    }

    /// Writes `assets.rs` into the build's `OUT_DIR`, and has cargo run the script again when one
    /// of the files changes.
    ///
    /// # Errors
    /// If this is no build script, or a file cannot be written.
    pub fn write(self) -> Result<(), Error> {
        let folder = env::var_os("OUT_DIR")
            .ok_or_else(|| Error::new("OUT_DIR", "is not set: outside build.rs, use write_to"))?;
        for input in &self.inputs {
            println!("cargo::rerun-if-changed={}", input.display());
        }
        self.write_to(folder)
    }

    /// Writes `assets.rs`, and the `NAME.bin` files that it includes, into `folder`.
    ///
    /// # Errors
    /// If a file cannot be written.
    pub fn write_to(self, folder: impl AsRef<Path>) -> Result<(), Error> {
        let save = |file: &str, bytes: &[u8]| {
            let path = folder.as_ref().join(file);
            fs::create_dir_all(&folder)
                .and_then(|()| fs::write(&path, bytes))
                .map_err(|error| Error::new(path.display(), format!("cannot be written: {error}")))
        };
        let mut module = String::from("// Made by ssd2119-assets.\n");
        for Entry { name, kind, bytes } in &self.entries {
            save(&format!("{name}.bin"), bytes)?;
            module += &format!(
                "\n/// {kind} of {} bytes.\n#[allow(dead_code, unreachable_pub)]\n\
                 pub static {name}: ::ssd2119_widgets::{kind} =\n    \
                 ::ssd2119_widgets::{kind}::from_bytes(include_bytes!(\"{name}.bin\"));\n",
                bytes.len()
            );
        }
        save("assets.rs", module.as_bytes())
    }
}
