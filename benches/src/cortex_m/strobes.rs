//! The width of a GPIO bus's write pulses, counted in QEMU's log of every instruction.

use std::io::{BufRead, BufReader, Read};

use anyhow::Result;

use super::figures::Figures;
use super::measure::pairs;
use super::program::{Core, Program};
use super::qemu::{self, Record};
use super::targets::Verdict;
use crate::table::Table;

/// The clocks that the program tells the bus of.
const CLOCKS_MHZ: [u64; 5] = [25, 48, 125, 168, 480];
/// The parts of a write, with the chip's least time for each in nanoseconds.
const SPANS: [(&str, u64); 3] = [("active", 40), ("idle", 25), ("write", 75)];

/// The fewest instructions of each span at each clock.
pub(super) fn count(program: Program) -> Result<Vec<Record>> {
    let mut qemu = qemu::command(program, &[]);
    // The old spelling is gone from QEMU 9, and the new one is missing before 8.1.
    if qemu::knows("one-insn-per-tb")? {
        qemu.args(["-accel", "tcg,one-insn-per-tb=on"]);
    } else {
        qemu.arg("-singlestep");
    }
    qemu.args(["-d", "exec,nochain,unimp"]);
    let mut records = Vec::new();
    qemu::run_with_log(program, &mut qemu, |log| records = shortest_spans(log))?;
    Ok(records)
}

fn shortest_spans(log: &mut dyn Read) -> Vec<Record> {
    let mut shortest = std::collections::BTreeMap::new();
    let (mut now, mut mhz, mut is_low) = (0, 0, false);
    let (mut fell, mut rose) = (None, None);
    for line in BufReader::new(log).lines().map_while(Result::ok) {
        now += u64::from(line.starts_with("Trace "));
        // QEMU has abandoned the instruction that it last logged, and will log it again.
        now -= u64::from(line.starts_with("cpu_io_recompile") || line.starts_with("Stopped"));
        let mut note = |span: &str, since: Option<u64>| {
            if let Some(since) = since {
                let least = shortest
                    .entry(format!("{mhz} MHz {span}"))
                    .or_insert(u64::MAX);
                *least = (now - since).min(*least);
            }
        };
        match stored(&line) {
            Some(0) if !is_low => {
                note("idle", rose);
                note("write", fell);
                (fell, is_low) = (Some(now), true);
            }
            Some(1) if is_low => {
                note("active", fell);
                (rose, is_low) = (Some(now), false);
            }
            Some(clock @ 2..) => (mhz, fell, rose) = (clock, None, None),
            _ => {}
        }
    }
    shortest.into_iter().collect()
}

/// Reads `NAME: unimplemented device write (size 4, offset 0x000, value 0x00000001)`.
fn stored(line: &str) -> Option<u64> {
    let (_, write) = line.split_once("unimplemented device write")?;
    let (_, value) = write.split_once("value 0x")?;
    u64::from_str_radix(value.split([',', ')']).next()?, 16).ok()
}

/// The fewest instructions on any of the cores.
fn shortest(figures: &Figures, cores: &[Core], mhz: u64, span: &str) -> Result<u64> {
    cores.iter().try_fold(u64::MAX, |least, core| {
        let count = figures.require(&format!("strobes {core} opt-3 {mhz} MHz {span}"))?;
        Ok(least.min(count))
    })
}

pub(super) fn table(cores: &[Core], figures: &Figures) -> Result<Table> {
    let mut table = Table::new(["Core", "Active: cycles, ns", "Idle", "Whole write"]);
    for mhz in CLOCKS_MHZ {
        let cell = |&(span, _): &(&str, u64)| {
            let count = shortest(figures, cores, mhz, span)?;
            Ok(format!("{count}, {}", count * 1000 / mhz))
        };
        let cells = SPANS.iter().map(cell).collect::<Result<Vec<_>>>()?;
        table.row(format!("{mhz} MHz"), cells);
    }
    Ok(table)
}

pub(super) fn verdict(figures: &Figures) -> Result<Verdict> {
    let mut too_short = Vec::new();
    for (&mhz, &(span, least_ns)) in pairs(&CLOCKS_MHZ, &SPANS) {
        if shortest(figures, &Core::ALL, mhz, span)? * 1000 < least_ns * mhz {
            too_short.push(format!("{span} at {mhz} MHz"));
        }
    }
    let target = "GPIO: write pulses too short for the chip";
    Ok(Verdict::no_exceptions(target, too_short))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_run_from_edge_to_edge_and_the_shortest_counts() {
        let store = |value| {
            format!("Trace 0\ngpio: unimplemented device write (size 4, value 0x{value:08x})\n")
        };
        let log = [125, 1, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0]
            .map(store)
            .concat();
        let expected = [("active", 2), ("idle", 2), ("write", 5)];
        let expected = expected.map(|(span, count)| (format!("125 MHz {span}"), count));
        assert_eq!(shortest_spans(&mut log.as_bytes()), expected);
    }

    #[test]
    fn a_pulse_that_is_one_cycle_short_is_a_miss() {
        let mut figures = Figures::default();
        for (core, mhz) in pairs(&Core::ALL, &CLOCKS_MHZ) {
            for (span, _) in SPANS {
                let count = if (*mhz, span) == (125, "active") {
                    4
                } else {
                    36
                };
                figures.record(format!("strobes {core} opt-3 {mhz} MHz {span}"), count);
            }
        }
        assert_eq!(verdict(&figures).unwrap().measured, "active at 125 MHz");
    }
}
