//! Markdown tables that also line up in a terminal.

pub struct Table(Vec<Vec<String>>);

impl Table {
    /// Here and in [`row`](Self::row), `|` separates the cells.
    pub fn new(heading: &str) -> Self {
        let mut table = Self(Vec::new());
        table.row(heading);
        table
    }

    pub fn row(&mut self, cells: impl AsRef<str>) {
        let cells = cells.as_ref().split('|').map(|cell| cell.trim().to_owned());
        self.0.push(cells.collect());
    }

    pub fn print(&self) {
        let width = |column: usize| self.0.iter().map(|row| row[column].chars().count()).max();
        let widths: Vec<usize> = (0..self.0[0].len()).filter_map(width).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [&self.0[0], &rule].into_iter().chain(&self.0[1..]) {
            for (cell, &width) in row.iter().zip(&widths) {
                print!("| {cell:width$} ");
            }
            println!("|");
        }
        println!();
    }
}

/// A column of ratios, to be summed up under its table.
#[derive(Default)]
pub struct Ratios(Vec<(f64, String)>);

impl Ratios {
    /// Keeps `ratio` and returns its text.
    pub fn add(&mut self, cell: &str, ratio: f64) -> String {
        self.0.push((ratio, cell.to_owned()));
        format!("{ratio:.2}")
    }

    pub fn print(mut self, what: &str) {
        self.0.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (Some((least, low)), Some((most, high))) = (self.0.first(), self.0.last()) else {
            return;
        };
        let logarithms: f64 = self.0.iter().map(|(ratio, _)| ratio.ln()).sum();
        let mean = (logarithms / self.0.len() as f64).exp();
        println!(
            "{what}: geometric mean {mean:.2}, least {least:.2} ({low}), most {most:.2} ({high}).\n"
        );
    }
}

/// A table of two times for each cell, and their ratio.
pub struct Comparison(Table, Ratios);

impl Comparison {
    pub fn new(heading: &str) -> Self {
        Self(Table::new(heading), Ratios::default())
    }

    /// The ratio is the second time over the first.
    pub fn add(&mut self, cell: &str, [first, second]: [f64; 2]) {
        let ratio = self.1.add(cell, second / first);
        self.0
            .row(format!("{cell} | {first:.3} | {second:.3} | {ratio}"));
    }

    pub fn print(self, what: &str) {
        self.0.print();
        self.1.print(what);
    }
}
