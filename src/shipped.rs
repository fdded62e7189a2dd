//! The shipped specs. The command and the Python module embed them, so that editing one does not recompile the library.

/// By their names.
pub const SPECS: &[(&str, &str)] = &[
    ("starter", include_str!("../experiments/starter.toml")),
    ("coursework", include_str!("../experiments/coursework.toml")),
    ("report", include_str!("../experiments/report.toml")),
    ("classics", include_str!("../experiments/classics.toml")),
    ("nist", include_str!("../experiments/nist.toml")),
    ("floats", include_str!("../experiments/floats.toml")),
    ("sampling", include_str!("../experiments/sampling.toml")),
];
