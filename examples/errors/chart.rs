//! Samples as an SVG chart.

use plotters::prelude::*;

use crate::Failure;
use kit::Function;
use kit::subject::{Sample, Subject};

const SIZE: (u32, u32) = (560, 280);
const CURVE: RGBColor = RGBColor(31, 95, 170);
const BOUND: RGBColor = RGBColor(200, 50, 40);
const GRID: RGBColor = RGBColor(228, 228, 228);

/// There is at least one sample, and their arguments rise.
pub fn render(subject: &Subject, samples: &[Sample], worst: f64) -> Result<String, Failure> {
    // Both axes are scaled to everyday numbers: `plotters` cannot put ticks on extreme ones.
    let tallest = worst.max(subject.bound());
    let decade = tallest.log10().floor();
    let unit = 10_f64.powf(decade);
    let height = 1.15 * tallest / unit;
    let (positions, x_label) = x_axis(subject, samples);
    let (left, right) = (positions[0], positions[positions.len() - 1]);
    let (left, right) = if left < right {
        (left, right)
    } else {
        (0.0, 1.0)
    };
    // A curve far inside its bound would be a flat line.
    let zoom = if worst > 0.0 {
        (tallest.log10() - worst.log10()).floor().min(99.0)
    } else {
        0.0
    };
    let errors = samples
        .iter()
        .map(|sample| sample.scaled_error * 10_f64.powf(zoom) / unit);
    let curve = outline(&positions.into_iter().zip(errors).collect::<Vec<_>>());

    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
    area.fill(&WHITE)?;
    let caption = format!(
        "{} on {}: {:.2} digits, promised {} (red)",
        subject.title,
        subject.type_name,
        crate::digits(worst),
        subject.digits,
    );
    let mut chart = ChartBuilder::on(&area)
        .caption(caption, ("sans-serif", 17))
        .margin(8)
        .margin_right(20)
        .x_label_area_size(38)
        .y_label_area_size(52)
        .build_cartesian_2d(left..right, -height..height)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(GRID)
        .x_labels(8)
        .y_labels(7)
        .label_style(("sans-serif", 14))
        .x_desc(if zoom > 0.0 {
            format!("{x_label} (blue curve magnified 1e{zoom} times)")
        } else {
            x_label
        })
        .y_desc(format!("{} (unit 1e{decade})", subject.measure.label()))
        .draw()?;
    // A lone sample makes no line.
    chart.draw_series(
        LineSeries::new(curve, CURVE).point_size(if samples.len() < 50 { 2 } else { 0 }),
    )?;
    for level in [subject.bound() / unit, -subject.bound() / unit] {
        chart.draw_series(LineSeries::new([(left, level), (right, level)], BOUND))?;
    }
    area.present()?;
    drop((chart, area));
    Ok(svg)
}

/// Each sample's place along the axis, and the axis's label.
fn x_axis(subject: &Subject, samples: &[Sample]) -> (Vec<f64>, String) {
    let name = if subject.function == Function::Atan2 {
        "direction"
    } else {
        "x"
    };
    let arguments: Vec<f64> = samples.iter().map(|sample| sample.argument.hi()).collect();
    let (from, to) = (arguments[0], arguments[arguments.len() - 1]);
    let size = from.abs().max(to.abs());
    if size <= 1e6 && to - from >= 1e-3 * size.max(1.0) {
        return (arguments, name.into());
    }
    let share = |x: &f64| {
        if from < to {
            (x / size - from / size) / (to / size - from / size)
        } else {
            0.5
        }
    };
    (
        arguments.iter().map(share).collect(),
        format!("{name}, from {from:e} at 0 to {to:e} at 1"),
    )
}

/// The lowest and highest point of each pixel's width: the same picture from a small file.
fn outline(points: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let mut kept = Vec::new();
    for column in points.chunks(points.len().div_ceil(SIZE.0 as usize)) {
        let mut column = column.to_vec();
        column.sort_by(|a, b| a.1.total_cmp(&b.1));
        kept.extend([column[0], column[column.len() - 1]]);
    }
    kept.sort_by(|a, b| a.0.total_cmp(&b.0));
    kept.dedup();
    kept
}
