//! Rewrites the measured tables in `docs`.
//!
//! A table stands between the lines `<!-- table: NAME -->` and `<!-- end -->`.

use std::fmt::Display;
use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use ssd2119_scenes::SCREEN_PIXELS;

use crate::cortex_m::figures::Figures;
use crate::cortex_m::measure::Part;
use crate::cortex_m::program::Core;
use crate::cortex_m::{repository, tables};
use crate::table::{Table, grouped_or_blank};
use crate::traffic::{driver, ui};

const PAGE: &str = "docs/performance.md";
const WIRING_PAGE: &str = "docs/wiring.md";

/// Puts these figures and fresh counts of the bus traffic on the pages.
pub fn rewrite(figures: &Figures) -> Result<()> {
    ensure!(
        cfg!(feature = "peers"),
        "the page needs the feature `peers`"
    );
    edit(WIRING_PAGE, |page| {
        let (_, table) = tables::of(Part::Strobes, &Core::ALL, figures)?;
        replace(page, "strobes", table)
    })?;
    edit(PAGE, |page| {
        replace(page, "ui", tables::ui_summary(figures)?)?;
        replace(page, "programs", tables::programs(figures)?)?;
        replace(
            page,
            "scenes",
            tables::scenes(&driver::run_all()?, figures)?,
        )?;
        replace(page, "buses", tables::buses(figures)?)?;
        replace(page, "driver-size", tables::driver_sizes(figures)?)?;
        replace(page, "ui-traffic", ui::table(&ui::compare_all()?))
    })
}

fn edit(path: &str, change: impl FnOnce(&mut String) -> Result<()>) -> Result<()> {
    let read_change_and_write = || -> Result<()> {
        let mut page = fs::read_to_string(repository(path))?;
        change(&mut page)?;
        Ok(fs::write(repository(path), page)?)
    };
    read_change_and_write().with_context(|| format!("cannot rewrite {path}"))
}

pub(crate) fn replace(page: &mut String, name: &str, table: impl Display) -> Result<()> {
    let opening = format!("<!-- table: {name} -->\n");
    let place = page.find(&opening).and_then(|position| {
        let start = position + opening.len();
        Some(start..start + page[start..].find("<!-- end -->")?)
    });
    let place = place.with_context(|| format!("there is no place for the table {name}"))?;
    page.replace_range(place, &format!("\n{table}\n"));
    Ok(())
}

/// Runs `cargo bench`, and gives millions of pixels a second into buses that do nothing.
pub fn throughput() -> Result<Table> {
    let output = Command::new(env!("CARGO"))
        .current_dir(repository("benches"))
        .args(["bench", "--no-default-features", "--bench", "throughput"])
        .args(["--", "--output-format", "bencher"])
        .stderr(Stdio::inherit())
        .output()?;
    ensure!(output.status.success(), "cargo bench failed");
    Ok(throughput_table(&String::from_utf8(output.stdout)?))
}

/// Reads lines such as `test fill/ours/spi4 65k ... bench: 1,250 ns/iter (+/- 20)`.
fn throughput_table(output: &str) -> Table {
    const COLUMNS: [&str; 5] = [
        "fill/ours",
        "fill/mipidsi",
        "blit/ours",
        "blit/mipidsi",
        "packed-blit/ours",
    ];
    fn parse(line: &str) -> Option<(&str, &str, u64)> {
        let (name, time) = line.strip_prefix("test ")?.split_once(" ... bench:")?;
        let (column, mode) = name.rsplit_once('/')?;
        let nanoseconds = time
            .split_whitespace()
            .next()?
            .replace(',', "")
            .parse()
            .ok()?;
        Some((column, mode, nanoseconds))
    }
    let results: Vec<_> = output.lines().filter_map(parse).collect();

    let mut table = Table::new([
        "Bus and colors",
        "Fill",
        "mipidsi",
        "Blit",
        "mipidsi",
        "Packed blit",
    ]);
    for &(_, mode, _) in results.iter().filter(|(column, ..)| *column == COLUMNS[0]) {
        let megapixels = |column| {
            let result = results
                .iter()
                .find(|result| (result.0, result.1) == (column, mode));
            grouped_or_blank(result.map(|result| SCREEN_PIXELS as u64 * 1000 / result.2.max(1)))
        };
        table.row(mode, COLUMNS.map(megapixels));
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_named_table_is_replaced() {
        let page = |a| {
            format!("<!-- table: a -->\n{a}<!-- end -->\n<!-- table: b -->\nold\n<!-- end -->\n")
        };
        let mut text = page("old\n");
        replace(&mut text, "a", "new\n").unwrap();
        assert_eq!(text, page("\nnew\n\n"));
        assert!(replace(&mut text, "c", "").is_err());
    }

    #[test]
    fn times_become_millions_of_pixels_a_second() {
        let output = "test fill/ours/spi4 65k ... bench:      76,800 ns/iter (+/- 20)\n";
        let table = throughput_table(output).to_string();
        let cells: Vec<_> = table
            .lines()
            .nth(2)
            .unwrap()
            .split('|')
            .map(str::trim)
            .collect();
        assert_eq!(cells[1..4], ["spi4 65k", "1,000", "-"]);
    }
}
