//! Positions and ticks along an axis, and the wrapping of labels.

use super::canvas::text_width;
use crate::exhibit::Axis;
use crate::markup::{fixed, plain, power, significant};

/// Where `x` lies between the axis's ends, from 0 to 1.
pub fn share(axis: &Axis, x: f64) -> f64 {
    let scale = |x: f64| if axis.is_log { x.max(f64::MIN_POSITIVE).ln() } else { x };
    (scale(x) - scale(axis.min)) / (scale(axis.max) - scale(axis.min))
}

/// The given ticks, or round ones about `spacing` points apart on an axis of this length.
pub fn ticks(axis: &Axis, length: f64, spacing: f64) -> Vec<(f64, String)> {
    let most = (length / spacing).clamp(1.5, 8.0);
    let all: Vec<(f64, String)> = if let Some(ticks) = &axis.ticks {
        ticks.iter().map(|(x, label)| (*x, plain(label))).collect()
    } else if axis.is_log {
        let (first, last) = (axis.min.log10().ceil() as i32, axis.max.log10().floor() as i32);
        let step = (f64::from(last - first) / most).ceil().max(1.0) as i32;
        (first..=last)
            .filter(|e| e % step == 0)
            .map(|e| (10_f64.powi(e), if e == 0 { "1".into() } else { power(10, e) }))
            .collect()
    } else {
        let least = (axis.max - axis.min) / (most + 0.5);
        let unit = 10_f64.powf(least.log10().floor());
        let steps = [10.0, 5.0, 2.0, 1.0, 0.5, 0.2].map(|factor| factor * unit);
        let roomy = steps.iter().rposition(|&step| step >= least).unwrap_or(0);
        // One tick gives no scale.
        let has_two = |step: &f64| (axis.max / step + 1e-9).floor() > (axis.min / step).ceil();
        let step = steps[roomy..].iter().copied().find(has_two).unwrap_or(steps[roomy]);
        let label = |x: f64| {
            let text = if (1e-4..1e5).contains(&step) {
                fixed(x, (-step.log10().floor()).max(0.0) as usize)
            } else {
                significant(x, 2)
            };
            if axis.has_decimal_comma { text.replace('.', ",") } else { text }
        };
        let multiples = (axis.min / step).ceil() as i64..=(axis.max / step + 1e-9).floor() as i64;
        multiples
            .take(20)
            .map(|i| (i as f64 * step, if i == 0 { "0".into() } else { label(i as f64 * step) }))
            .collect()
    };
    all.into_iter().filter(|(x, _)| (-1e-9..=1.0 + 1e-9).contains(&share(axis, *x))).collect()
}

/// A label in at most three lines of this width; an ellipsis stands for any more.
pub fn wrapped(label: &str, width: f64) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), String::new());
    for word in plain(label).split_inclusive([' ', '_', ',', ':', '–', '-']) {
        if !line.is_empty() && text_width(format!("{line}{word}").trim_end()) > width {
            lines.push(std::mem::take(&mut line));
        }
        for c in word.chars() {
            if c != ' ' && text_width(&format!("{line}{c}")) > width + 4.0 {
                lines.push(std::mem::take(&mut line));
            }
            line.push(c);
        }
    }
    lines.extend((!line.is_empty()).then_some(line));
    if lines.len() > 3 {
        lines.truncate(3);
        lines[2].pop();
        lines[2].push('…');
    }
    lines.iter().map(|line| line.trim().into()).collect()
}
