//! Markdown tables that also read well in a terminal.

use std::fmt::{self, Display, Write};

/// What stands in a cell that has no figure.
pub const NO_FIGURE: &str = "-";

/// A longer cell sticks out, and does not widen its column.
pub const WIDEST_COLUMN: usize = 72;

/// A table whose first column names the rows. The other columns are aligned right.
#[derive(Clone, Debug)]
pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with these column headings and no rows.
    pub fn new(headings: impl IntoIterator<Item = impl Display>) -> Self {
        let headings = headings.into_iter().map(|text| text.to_string()).collect();
        Self {
            rows: vec![headings],
        }
    }

    /// Adds a row.
    ///
    /// # Panics
    ///
    /// If the name and the cells do not fill the columns exactly.
    pub fn row(&mut self, name: impl Display, cells: impl IntoIterator<Item = String>) {
        let row: Vec<_> = [name.to_string()].into_iter().chain(cells).collect();
        assert_eq!(row.len(), self.rows[0].len(), "cells in the row {name}");
        self.rows.push(row);
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |column: usize| {
            let cells = self.rows.iter().map(|row| row[column].chars().count());
            cells
                .filter(|&width| width <= WIDEST_COLUMN)
                .fold(2, usize::max)
        };
        let widths: Vec<_> = (0..self.rows[0].len()).map(width).collect();
        for (number, row) in self.rows.iter().enumerate() {
            write!(f, "| {:<1$} |", row[0], widths[0])?;
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                write!(f, " {cell:>width$} |")?;
            }
            f.write_char('\n')?;
            if number == 0 {
                write!(f, "| {} |", "-".repeat(widths[0]))?;
                for width in &widths[1..] {
                    write!(f, " {:->width$} |", ":")?;
                }
                f.write_char('\n')?;
            }
        }
        Ok(())
    }
}

/// A count with commas between the thousands.
pub fn grouped(count: u64) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// The same for a count that may be missing.
pub fn grouped_or_blank(count: Option<u64>) -> String {
    count.map_or_else(|| NO_FIGURE.into(), grouped)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_as_markdown() {
        let mut table = Table::new(["Scene", "Bytes"]);
        table.row("clipped", [grouped(1_002_030)]);
        table.row("idle", [grouped(0)]);
        let expected = "\
| Scene   |     Bytes |
| ------- | --------: |
| clipped | 1,002,030 |
| idle    |         0 |
";
        assert_eq!(table.to_string(), expected);
    }
}
