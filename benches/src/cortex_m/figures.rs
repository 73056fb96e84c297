//! Measured counts by name, and their comparison with the committed baseline.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::str::FromStr;

use anyhow::{Context, Error, Result};

use crate::table::grouped;

/// A count is clearly worse when it grows by more than this many percent...
const TOLERANCE_PERCENT: u64 = 5;
/// ...and by more than this, which is two ticks of the coarser instruction counter.
const TOLERANCE_ABSOLUTE: u64 = 125;

const COMPILER_PREFIX: &str = "# Built with ";

/// Counts, each with a name of several words. Lower is better for all of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    /// The compiler that built the programs.
    pub compiler: String,
    counts: BTreeMap<String, u64>,
}

impl Figures {
    /// Records a count. Of several with one name, such as a scene's frames, the highest is kept.
    pub fn record(&mut self, name: String, count: u64) {
        let highest = self.counts.entry(name).or_default();
        *highest = count.max(*highest);
    }

    /// A count, if it was measured.
    pub fn get(&self, name: &str) -> Option<u64> {
        self.counts.get(name).copied()
    }

    /// A count that has to be there.
    pub fn require(&self, name: &str) -> Result<u64> {
        self.get(name)
            .with_context(|| format!("{name} was not measured"))
    }

    /// Describes each of our counts in `baseline` that is now clearly worse, or is no longer measured.
    pub fn regressions(&self, baseline: &Self) -> Vec<String> {
        let describe = |(name, &before): (&String, &u64)| {
            let allowed = before + (before * TOLERANCE_PERCENT / 100).max(TOLERANCE_ABSOLUTE);
            match self.require(name) {
                Ok(now) if now <= allowed => None,
                Ok(now) => Some(format!(
                    "{name} rose from {} to {}",
                    grouped(before),
                    grouped(now)
                )),
                Err(error) => Some(error.to_string()),
            }
        };
        let ours = |name: &str| !name.contains("mipidsi") && !name.contains("floor");
        baseline
            .counts
            .iter()
            .filter(|(name, _)| ours(name))
            .filter_map(describe)
            .collect()
    }
}

impl Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# Written by `scripts/firmware bench --save-baseline`.")?;
        writeln!(f, "{COMPILER_PREFIX}{}", self.compiler)?;
        self.counts
            .iter()
            .try_for_each(|(name, count)| writeln!(f, "{name} = {count}"))
    }
}

impl FromStr for Figures {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut figures = Self::default();
        for (index, line) in text.lines().enumerate() {
            if let Some(compiler) = line.strip_prefix(COMPILER_PREFIX) {
                figures.compiler = compiler.into();
            } else if !line.starts_with('#') && !line.trim().is_empty() {
                let (name, count) = line
                    .split_once('=')
                    .and_then(|(name, count)| Some((name.trim(), count.trim().parse().ok()?)))
                    .with_context(|| format!("line {} is not NAME = COUNT", index + 1))?;
                figures.record(name.into(), count);
            }
        }
        Ok(figures)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_clear_growth_and_lost_counts_are_regressions() -> Result<()> {
        let baseline = "a = 10000\nb = 10000\nc = 40\nd = 1\ne = 900".parse()?;
        let now: Figures = "a = 10500\nb = 10501\nc = 120\ne = 5\nnew = 7".parse()?;
        let expected = ["b rose from 10,000 to 10,501", "d was not measured"];
        assert_eq!(now.regressions(&baseline), expected);
        Ok(())
    }

    #[test]
    fn a_saved_baseline_reads_back() -> Result<()> {
        let mut figures = Figures {
            compiler: "rustc 1.0.0".into(),
            ..Figures::default()
        };
        figures.record("ui M4 idle".into(), 7);
        figures.record("ui M4 idle".into(), 3);
        assert_eq!(figures.to_string().parse::<Figures>()?, figures);
        assert_eq!(figures.get("ui M4 idle"), Some(7));
        Ok(())
    }

    #[test]
    fn a_damaged_baseline_names_its_line() {
        let error = "a = 1\n<<<<<<< HEAD".parse::<Figures>().unwrap_err();
        assert_eq!(error.to_string(), "line 2 is not NAME = COUNT");
    }
}
