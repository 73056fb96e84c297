//! Kerning in few bytes.

use std::collections::{BTreeMap, HashMap};

use crate::mask::pack;

/// Kerning as a table, in which characters that kern alike share a row or a column.
pub(super) struct Classes {
    /// Rows and columns count from 1. A character with none does not kern.
    pub(super) firsts: BTreeMap<char, u8>,
    pub(super) seconds: BTreeMap<char, u8>,
    pub(super) rows: u8,
    pub(super) columns: u8,
    /// Each amount takes 2, 4 or 8 bits, and is stored with `bias` added.
    pub(super) bits: u8,
    pub(super) bias: u8,
    pub(super) amounts: Vec<u8>,
}

impl Classes {
    /// With too many classes, the amounts are made coarser until they fit.
    pub(super) fn of(kerning: &BTreeMap<(char, char), i8>) -> Self {
        // Small text seldom kerns by more than this, and then by little.
        let near = |by: i8| by.clamp(-2, 1);
        let outliers = kerning.values().filter(|&&by| by != near(by)).count();
        let is_small =
            outliers * 20 <= kerning.len() && kerning.values().all(|by| (-4..=3).contains(by));
        let mut step = 1;
        loop {
            let coarse =
                |by: i8| (i32::from(if is_small { near(by) } else { by }) / step * step) as i8;
            let pairs = kerning.iter().map(|(&pair, &by)| (pair, coarse(by)));
            if let Some(classes) = Self::exactly(pairs.filter(|&(_, by)| by != 0).collect()) {
                return classes;
            }
            step += 1;
        }
    }

    fn exactly(pairs: Vec<((char, char), i8)>) -> Option<Self> {
        let (firsts, rows) = classify(pairs.iter().copied())?;
        let (seconds, columns) = classify(pairs.iter().map(|&((a, b), by)| ((b, a), by)))?;
        let bias = (pairs.iter().fold(0, |least, &(_, by)| by.min(least))).unsigned_abs();
        let most = bias.wrapping_add_signed(pairs.iter().fold(0, |most, &(_, by)| by.max(most)));
        let bits = [2, 4]
            .into_iter()
            .find(|bits| most >> bits == 0)
            .unwrap_or(8);
        let mut amounts = vec![bias; usize::from(rows) * usize::from(columns)];
        for ((first, second), by) in pairs {
            let row = usize::from(firsts[&first] - 1) * usize::from(columns);
            amounts[row + usize::from(seconds[&second] - 1)] = bias.wrapping_add_signed(by);
        }
        Some(Self {
            firsts,
            seconds,
            rows,
            columns,
            bits,
            bias,
            amounts: pack(&amounts, bits),
        })
    }
}

/// The class of each pair's first character, and the number of classes.
fn classify(pairs: impl Iterator<Item = ((char, char), i8)>) -> Option<(BTreeMap<char, u8>, u8)> {
    let mut lines = BTreeMap::<_, Vec<_>>::new();
    for ((character, other), by) in pairs {
        lines.entry(character).or_default().push((other, by));
    }
    let (mut known, mut classes) = (HashMap::new(), BTreeMap::new());
    for (character, line) in lines {
        let next = known.len() + 1;
        let class = *known.entry(line).or_insert(next);
        classes.insert(character, u8::try_from(class).ok()?);
    }
    Some((classes, known.len() as u8))
}
