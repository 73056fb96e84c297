//! Faults and warnings, as every model reports them.

use std::fmt;

/// One fault or warning.
///
/// A model keeps the first 16 of each kind. Later ones only raise the
/// [`count`](Self::count) of the last one kept.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report<K> {
    /// Which rule was broken.
    pub kind: K,
    /// What happened, with the values involved.
    pub message: String,
    /// The line of the trace that was being replayed, from 1.
    pub line: Option<usize>,
    /// How many occurrences this report stands for.
    pub count: u64,
}

impl<K> fmt::Display for Report<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)?;
        if self.count > 1 {
            write!(f, " (and {} more of this kind)", self.count - 1)?;
        }
        Ok(())
    }
}

const KEPT_PER_KIND: usize = 16;

/// A list of reports that stays small whatever the host does.
#[derive(Clone, Debug)]
pub(crate) struct Log<K>(Vec<Report<K>>);

impl<K> Default for Log<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Copy + PartialEq> Log<K> {
    pub(crate) fn add(&mut self, kind: K, message: impl fmt::Display) {
        self.add_at(None, kind, message);
    }

    pub(crate) fn add_at(&mut self, line: Option<usize>, kind: K, message: impl fmt::Display) {
        let mut same_kind = self.0.iter_mut().filter(|report| report.kind == kind);
        match same_kind.nth(KEPT_PER_KIND - 1) {
            Some(last) => last.count += 1,
            None => self.0.push(Report {
                kind,
                message: message.to_string(),
                line,
                count: 1,
            }),
        }
    }

    pub(crate) fn to_vec(&self) -> Vec<Report<K>> {
        self.0.clone()
    }
}
