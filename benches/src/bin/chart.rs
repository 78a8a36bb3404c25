//! Draws speed against accuracy, for this crate's slices and every peer.

use std::error::Error;
use std::ops::Range;

use measure::course::Course;
use measure::function::Function;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use race::field::{Finish, Heat, Raced};
use race::options::{Options, fail};
use tiered_trig::InstructionSet;

const USAGE: &str = "\
Usage: chart OUT.svg [FUNCTION]... [--avx2-peers]

Draws a row for each function: cos and atan2, unless others are named.";

const PANEL: (u32, u32) = (440, 290);
const LEGEND_HEIGHT: u32 = 56;
const FONT: &str = "sans-serif";

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and two greys.
const LIBRARIES: [(&str, RGBColor); 9] = [
    ("tiered-trig", RGBColor(213, 94, 0)),
    ("thermite", RGBColor(0, 114, 178)),
    ("libmvec", RGBColor(0, 158, 115)),
    ("SLEEF", RGBColor(204, 121, 167)),
    ("wide", RGBColor(86, 180, 233)),
    ("fastapprox", RGBColor(230, 159, 0)),
    ("micromath", RGBColor(200, 200, 60)),
    ("libm", RGBColor(150, 150, 150)),
    ("std", RGBColor(0, 0, 0)),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Outcome = Result<(), Box<dyn Error>>;

fn main() {
    let mut options = Options::from_env(USAGE);
    if options.named.is_empty() {
        options.named = vec![Function::Cos, Function::Atan2];
    }
    let [path] = options.words.as_slice() else {
        fail("name one output file: see --help")
    };
    draw(path, &options).unwrap_or_else(|error| fail(format!("{path}: {error}")));
}

fn draw(path: &str, options: &Options) -> Outcome {
    let rows = options.named.len();
    let size = (2 * PANEL.0, rows as u32 * PANEL.1 + LEGEND_HEIGHT);
    let root = SVGBackend::new(path, size).into_drawing_area();
    root.fill(&WHITE)?;
    let (top, panels) = root.split_vertically(LEGEND_HEIGHT);
    legend(&top)?;
    for (row, &function) in panels.split_evenly((rows, 2)).chunks(2).zip(&options.named) {
        panel::<f32>(&row[0], function, 0.5..9.5, options)?;
        panel::<f64>(&row[1], function, 6.5..18.0, options)?;
    }
    Ok(root.present()?)
}

fn legend(area: &Area) -> Outcome {
    let set = InstructionSet::detect();
    let title = format!("Slices of 1,024 elements on {set}. Up is faster, right is more accurate.");
    area.draw(&Text::new(title, (20, 10), (FONT, 18)))?;
    for (x, (library, colour)) in (26..).step_by(96).zip(LIBRARIES) {
        area.draw(&Circle::new((x, 42), 5, colour.filled()))?;
        area.draw(&Text::new(library, (x + 9, 37), (FONT, 15)))?;
    }
    Ok(())
}

fn panel<T: Raced>(
    area: &Area,
    function: Function,
    digits: Range<f64>,
    options: &Options,
) -> Outcome {
    let tiers = T::tiers();
    let heat = Heat::run(&Course::usual(function), &tiers, options.cap);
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
        .x_desc("digits measured, all rounding included")
        .y_desc("results per nanosecond")
        .draw()?;

    for (library, colour) in LIBRARIES {
        let finishes = heat.ours.iter().chain(&heat.peers);
        let shown = finishes.filter(|f| f.library == library && digits.contains(&f.digits));
        chart.draw_series(shown.map(|finish| Circle::new(point(finish), 4, colour.filled())))?;
    }
    let ours = LIBRARIES[0].1;
    chart.draw_series(LineSeries::new(
        heat.ours.iter().map(point),
        ours.stroke_width(2),
    ))?;
    let style = (FONT, 14)
        .into_font()
        .color(&ours)
        .pos(Pos::new(HPos::Left, VPos::Bottom));
    chart.draw_series(heat.ours.iter().zip(&tiers).map(|(finish, tier)| {
        let label = Text::new(format!("Digits{}", tier.tenths), (6, -3), style.clone());
        EmptyElement::at(point(finish)) + label
    }))?;
    Ok(())
}
