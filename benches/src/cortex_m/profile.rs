//! Shows where a scene's instructions, or a program's flash, go.
//!
//! QEMU logs each block of instructions when it first translates it, and again by its key
//! whenever it runs. The profile is therefore a count, not a sample.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read};
use std::mem;

use anyhow::{Result, ensure};

use super::elf::{self, Sources};
use super::program::{self, Program};
use super::qemu;
use crate::table::{Table, WIDEST_COLUMN, grouped};

/// How often each address ran, or how many bytes it holds.
type Weights = HashMap<u64, u64>;

/// Profiles the costliest measurement of `program` that has all of `words` in its name.
pub fn instructions(program: Program, words: &[&str], rows: usize) -> Result<String> {
    program::build(&[program])?;
    let mut qemu = qemu::command(program, words);
    qemu.args(["-d", "in_asm,exec,nochain"]);
    let mut weights = Weights::new();
    qemu::run_with_log(program, &mut qemu, |log| weights = costliest_span(log))?;
    ensure!(
        !weights.is_empty(),
        "{} measures nothing called {}",
        program.name,
        words.join(" ")
    );
    Ok(breakdown(
        &Sources::load(program)?,
        &weights,
        "Instructions",
        rows,
    ))
}

/// Breaks down the code of `program`.
pub fn flash(program: Program, rows: usize) -> Result<String> {
    program::build(&[program])?;
    let sources = Sources::load(program)?;
    let weights: Weights = sources.halfwords()?.map(|address| (address, 2)).collect();
    let flash = elf::footprint(program)?.flash;
    let constants = flash - weights.values().sum::<u64>();
    Ok(format!(
        "{} bytes of flash, of which {} are fonts, other constants and vectors.\n{}",
        grouped(flash),
        grouped(constants),
        breakdown(&sources, &weights, "Bytes of code", rows)
    ))
}

pub(super) fn breakdown(sources: &Sources, weights: &Weights, unit: &str, rows: usize) -> String {
    const HEADINGS: [&str; 4] = ["Linked function", "File", "Source function", "Line"];
    let mut sums: [HashMap<String, u64>; 4] = Default::default();
    for (&address, &weight) in weights {
        let origin = sources.origin(address);
        let function = origin
            .function
            .split('<')
            .find(|part| !part.is_empty())
            .unwrap_or("");
        let names = [
            ending(&sources.symbol(address)),
            origin.file.clone(),
            format!("{function} in {}", origin.file),
            format!("{}:{}", origin.file, origin.line),
        ];
        for (sum, name) in sums.iter_mut().zip(names) {
            *sum.entry(name).or_default() += weight;
        }
    }

    let total: u64 = weights.values().sum();
    let mut text = format!("{unit}: {}\n", grouped(total));
    for (heading, sum) in HEADINGS.into_iter().zip(sums) {
        let mut ranking: Vec<_> = sum
            .into_iter()
            .map(|(name, weight)| (weight, name))
            .collect();
        ranking.sort_by(|a, b| b.cmp(a));
        let mut table = Table::new([heading, unit, "Share"]);
        for (weight, name) in ranking.into_iter().take(rows) {
            let share = 100.0 * weight as f64 / total as f64;
            table.row(name, [grouped(weight), format!("{share:.1}%")]);
        }
        text += &format!("\n{table}");
    }
    text
}

/// As much of a symbol as fits a column. The function's own name is at its end.
fn ending(symbol: &str) -> String {
    let excess = symbol.chars().count().saturating_sub(WIDEST_COLUMN);
    symbol.chars().skip(excess).collect()
}

/// A run of instructions that QEMU executes as one.
struct Block {
    addresses: Vec<u64>,
    runs: u64,
}

/// Reads QEMU's log, and keeps the longest stretch between the stopwatch's two marks.
fn costliest_span(log: &mut dyn Read) -> Weights {
    let mut blocks: HashMap<String, Block> = HashMap::new();
    let mut translated = Vec::new();
    let mut costliest = Weights::new();
    let mut measuring = false;

    for line in BufReader::with_capacity(1 << 16, log)
        .lines()
        .map_while(Result::ok)
    {
        if let Some((address, _)) = line
            .strip_prefix("0x")
            .and_then(|rest| rest.split_once(':'))
        {
            translated.extend(u64::from_str_radix(address, 16));
            continue;
        }
        let Some((key, symbol)) = line
            .strip_prefix("Trace ")
            .and_then(|rest| rest.split_once(']'))
        else {
            continue;
        };
        if !translated.is_empty() {
            let addresses = mem::take(&mut translated);
            blocks.insert(key.into(), Block { addresses, runs: 0 });
        }
        if symbol.contains("span_begins") {
            measuring = true;
        } else if symbol.contains("span_ends") {
            measuring = false;
            let span = take_weights(&mut blocks);
            if span.values().sum::<u64>() > costliest.values().sum::<u64>() {
                costliest = span;
            }
        } else if measuring && let Some(block) = blocks.get_mut(key) {
            block.runs += 1;
        }
    }
    costliest
}

fn take_weights(blocks: &mut HashMap<String, Block>) -> Weights {
    let mut weights = Weights::new();
    for block in blocks.values_mut().filter(|block| block.runs > 0) {
        let runs = mem::take(&mut block.runs);
        for &address in &block.addresses {
            *weights.entry(address).or_default() += runs;
        }
    }
    weights
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_costliest_span_is_counted() {
        let log = "\
IN: work
0x00000010:  3001       adds     r0, #1
0x00000012:  d1fd       bne      #0x10

Trace 0: 0xa0 [0/10/0/0] work
Trace 0: 0xb0 [0/20/0/0] span_begins
Trace 0: 0xa0 [0/10/0/0] work
Trace 0: 0xa0 [0/10/0/0] work
Trace 0: 0xc0 [0/30/0/0] span_ends
Trace 0: 0xa0 [0/10/0/0] work
Trace 0: 0xb0 [0/20/0/0] span_begins
Trace 0: 0xa0 [0/10/0/0] work
Trace 0: 0xc0 [0/30/0/0] span_ends
";
        let expected = Weights::from([(0x10, 2), (0x12, 2)]);
        assert_eq!(costliest_span(&mut log.as_bytes()), expected);
    }
}
