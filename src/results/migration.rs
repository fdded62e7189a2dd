//! What the results of version 0.1.0 lack, and say only in their strings.

use super::Results;
use super::model::Role;

/// With the fields that were added later filled in.
pub fn completed(mut results: Results) -> Results {
    if results.corrections.is_some() {
        return results;
    }
    for row in &mut results.second_level {
        row.kind = row.test.split(':').next().unwrap_or_default().into();
    }
    for generator in &mut results.spec.generators {
        generator.has_tail = generator.period.contains("tail");
        generator.role = generator.methods.first().map_or(Role::Generator, Role::of);
    }
    for test in results.spec.experiments.iter_mut().flat_map(|experiment| &mut experiment.tests) {
        test.reads_low_bits = test.parameters.split(',').any(|key| key.starts_with("low_bits="));
    }
    results
}
