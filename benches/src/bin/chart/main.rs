//! Draws speed against accuracy, for this crate's slices and every peer.

mod staircase;

use std::error::Error;
use std::ops::Range;

use kit::Function;
use kit::race::Course;
use kit::race::Tier;
use plotters::coord::Shift;
use plotters::prelude::*;
use race::field::{Finish, Heat, Raced};
use race::options::{Options, fail};
use tiered_trig::InstructionSet;

const USAGE: &str = "\
Usage: chart OUT.svg [--avx2-peers]

Draws cos and atan2 at every precision.";

const PANEL: (u32, u32) = (440, 290);
const LEGEND_HEIGHT: u32 = 56;
const FONT: &str = "sans-serif";

/// Okabe and Ito's colours, which colour-blind readers can tell apart, then three more and a grey.
const LIBRARIES: [(&str, RGBColor); 11] = [
    ("tiered-trig", RGBColor(213, 94, 0)),
    ("thermite", RGBColor(0, 114, 178)),
    ("Highway", RGBColor(120, 70, 20)),
    ("libmvec", RGBColor(0, 158, 115)),
    ("SLEEF", RGBColor(204, 121, 167)),
    ("VML", RGBColor(90, 60, 160)),
    ("wide", RGBColor(86, 180, 233)),
    ("fastapprox", RGBColor(230, 159, 0)),
    ("micromath", RGBColor(200, 200, 60)),
    ("libm", RGBColor(150, 150, 150)),
    ("std", RGBColor(0, 0, 0)),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Outcome = Result<(), Box<dyn Error>>;

fn main() {
    let options = Options::from_env(USAGE);
    let [path] = options.words.as_slice() else {
        fail("name one output file: see --help")
    };
    draw(path, &options).unwrap_or_else(|error| fail(format!("{path}: {error}")));
}

fn draw(path: &str, options: &Options) -> Outcome {
    let rows = 2;
    let size = (2 * PANEL.0, rows as u32 * PANEL.1 + LEGEND_HEIGHT);
    let root = SVGBackend::new(path, size).into_drawing_area();
    root.fill(&WHITE)?;
    let (top, panels) = root.split_vertically(LEGEND_HEIGHT);
    legend(&top)?;
    let (panels, single, double) = (
        panels.split_evenly((rows, 2)),
        staircase::single(),
        staircase::double(),
    );
    for (row, function) in [Function::Cos, Function::Atan2].into_iter().enumerate() {
        panel(&panels[2 * row], function, &single[row], 2.0..8.0, options)?;
        panel(
            &panels[2 * row + 1],
            function,
            &double[row],
            6.0..17.0,
            options,
        )?;
    }
    Ok(root.present()?)
}

fn legend(area: &Area) -> Outcome {
    let set = InstructionSet::detect();
    let title = format!(
        "Slices of 1,024 elements on {set}. The line is what each Digits<N> promises; dots are peers, as measured."
    );
    area.draw(&Text::new(title, (20, 10), (FONT, 17)))?;
    let mut x = 26;
    for (library, colour) in LIBRARIES {
        area.draw(&Circle::new((x, 42), 5, colour.filled()))?;
        area.draw(&Text::new(library, (x + 9, 37), (FONT, 14)))?;
        x += 34 + 6 * library.len() as i32;
    }
    Ok(())
}

fn panel<T: Raced>(
    area: &Area,
    function: Function,
    tiers: &[Tier<T>],
    digits: Range<f64>,
    options: &Options,
) -> Outcome {
    let heat = Heat::run(&Course::usual(function), tiers, options.cap);
    let speed = |finish: &Finish| 1.0 / finish.nanoseconds;
    let point = |finish: &Finish| (finish.digits, speed(finish));
    let top = 1.15
        * heat
            .ours
            .iter()
            .chain(&heat.peers)
            .map(speed)
            .fold(0.0, f64::max);

    let mut chart = ChartBuilder::on(area)
        .caption(format!("{}, {}", function.name(), T::NAME), (FONT, 18))
        .margin(10)
        .x_label_area_size(38)
        .y_label_area_size(48)
        .build_cartesian_2d(digits.clone(), 0.0..top)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .label_style((FONT, 14))
        .x_label_formatter(&|digits| format!("{digits:.0}"))
        .y_labels(6)
        .x_desc("digits, all rounding included")
        .y_desc("results per nanosecond")
        .draw()?;

    for (library, colour) in LIBRARIES {
        let finishes = heat.peers.iter();
        let shown = finishes.filter(|f| f.library == library && digits.contains(&f.digits));
        chart.draw_series(shown.map(|finish| Circle::new(point(finish), 4, colour.filled())))?;
    }
    let (mut corners, mut from) = (Vec::new(), digits.start);
    for (finish, tier) in heat.ours.iter().zip(tiers) {
        let to = f64::from(tier.tenths) / 10.0;
        corners.extend([(from, speed(finish)), (to, speed(finish))]);
        from = to;
    }
    chart.draw_series(LineSeries::new(corners, LIBRARIES[0].1.stroke_width(2)))?;
    Ok(())
}
