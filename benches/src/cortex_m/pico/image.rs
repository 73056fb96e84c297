//! What goes into the Pico's flash.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use object::elf::{EM_ARM, PT_LOAD};
use object::read::elf::{ElfFile32, FileHeader, ProgramHeader};
use object::{FileKind, LittleEndian as LE};

const FLASH: Range<u64> = 0x1000_0000..0x1100_0000;
const RAM: Range<u64> = 0x2000_0000..0x2004_2000;
/// It follows the second boot stage.
pub(super) const VECTOR_TABLE_OFFSET: usize = 0x100;
const LARGEST_FILE_MIB: u64 = 128;
const ERASED: u8 = 0xFF;

/// A program that an RP2040 can boot.
#[derive(Clone, Debug)]
pub struct Image {
    pub(super) flash: Vec<u8>,
    /// The file that has its symbols.
    pub(super) elf: Option<PathBuf>,
}

impl Image {
    /// Reads an ELF file.
    ///
    /// # Errors
    /// If it is not linked for the flash and RAM of an RP2040. The error names the file.
    pub fn load(path: &Path) -> Result<Self> {
        let read = || {
            let (mut bytes, limit) = (Vec::new(), LARGEST_FILE_MIB << 20);
            File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
            ensure!(
                bytes.len() as u64 <= limit,
                "it is over {LARGEST_FILE_MIB} MiB"
            );
            flash_of(&bytes)
        };
        Ok(Self {
            flash: read().with_context(|| path.display().to_string())?,
            elf: Some(path.into()),
        })
    }
}

fn flash_of(file: &[u8]) -> Result<Vec<u8>> {
    let kind = FileKind::parse(file).ok();
    ensure!(
        matches!(kind, Some(FileKind::Elf32 | FileKind::Elf64)),
        "not an ELF file; give the linker's output, and not a UF2, HEX or BIN made from it"
    );
    let other_processor = "not a program for a 32-bit Arm core; build for thumbv6m-none-eabi";
    ensure!(kind == Some(FileKind::Elf32), other_processor);
    let elf = ElfFile32::<LE>::parse(file).context("a damaged ELF file")?;
    ensure!(elf.elf_header().e_machine(LE) == EM_ARM, other_processor);

    let mut flash = Vec::new();
    for segment in elf.elf_program_headers() {
        if segment.p_type(LE) != PT_LOAD || segment.p_filesz(LE) == 0 {
            continue;
        }
        let bytes = segment.data(LE, file);
        let bytes = bytes.map_err(|()| anyhow!("a damaged ELF file: it is cut short"))?;
        let address = u64::from(segment.p_paddr(LE));
        ensure!(
            FLASH.contains(&address) && address + bytes.len() as u64 <= FLASH.end,
            "not linked for an RP2040: it loads at {address:#010x}, and flash is at {:#010x}",
            FLASH.start
        );
        let start = (address - FLASH.start) as usize;
        flash.resize(flash.len().max(start + bytes.len()), ERASED);
        flash[start..][..bytes.len()].copy_from_slice(bytes);
    }

    let vector = |index: usize| {
        let bytes = flash
            .get(VECTOR_TABLE_OFFSET + 4 * index..)?
            .first_chunk()?;
        Some(u64::from(u32::from_le_bytes(*bytes)))
    };
    ensure!(
        vector(0).is_some_and(|stack| RAM.start < stack && stack <= RAM.end)
            && vector(1).is_some_and(|reset| FLASH.contains(&reset) && reset % 2 == 1),
        "not linked for an RP2040: there is no vector table at 0x10000100, after the boot stage"
    );
    Ok(flash)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An ELF file with one segment of two words.
    fn elf(machine: u32, address: u32, words: [u32; 2]) -> Vec<u8> {
        let identity = [0x464C_457F, 0x0001_0101, 0, 0];
        let header = [machine << 16 | 2, 1, 0, 52, 0, 0, 32 << 16 | 52, 1, 0];
        let segment = [1, 84, address, address, 8, 8, 5, 4];
        let words = [&identity[..], &header, &segment, &words].concat();
        words.into_iter().flat_map(u32::to_le_bytes).collect()
    }

    const ARM: u32 = 40;
    const VECTORS: [u32; 2] = [0x2004_2000, 0x1000_01C1];

    #[test]
    fn segments_land_at_their_place_in_flash() -> Result<()> {
        let flash = flash_of(&elf(ARM, 0x1000_0100, VECTORS))?;
        assert_eq!(flash[..0x100], [0xFF; 0x100]);
        assert_eq!(flash[0x100..], [0, 0x20, 4, 0x20, 0xC1, 1, 0, 0x10]);
        Ok(())
    }

    #[test]
    fn each_wrong_file_is_told_what_is_wrong() {
        let right = elf(ARM, 0x1000_0100, VECTORS);
        for (file, cause) in [
            (Vec::new(), "not an ELF"),
            (b"UF2\nWQ]\x9e, and so on".to_vec(), "not an ELF"),
            (elf(243, 0x1000_0100, VECTORS), "32-bit Arm"),
            (elf(ARM, 0x0800_0000, VECTORS), "loads at 0x08000000"),
            (elf(ARM, 0x10FF_FFFC, VECTORS), "loads at 0x10fffffc"),
            (elf(ARM, 0x1000_0000, VECTORS), "no vector table"),
            (
                elf(ARM, 0x1000_0100, [0x2008_2000, VECTORS[1]]),
                "no vector table",
            ),
            (right[..right.len() - 1].to_vec(), "cut short"),
            (right[..60].to_vec(), "damaged"),
        ] {
            let error = flash_of(&file).unwrap_err().to_string();
            assert!(error.contains(cause), "{error:?} should say {cause:?}");
        }
    }
}
