//! Samplers, sensitivity and doubling as experiments.

use crate::support::*;

#[test]
fn samplers_fit_and_cost_what_calculus_says() {
    let folder = Folder::with_spec(&in_repository("experiments/sampling.toml").replace("R = 100", "R = 20"));
    folder.run("run spec.toml").exits(0);
    let (pi, e) = (std::f64::consts::PI, std::f64::consts::E);
    // 100000 draws fix a share to about 0.0015, and a variance of 4 to about 0.02.
    for (name, expected, tolerance) in [
        ("rejection/Beta(2, 4)/pcg64/expected_acceptance", 256.0 / 540.0, 1e-6),
        ("rejection/Half-normal/pcg64/expected_acceptance", (pi / (2.0 * e)).sqrt(), 1e-6),
        ("rejection/Half-normal/pcg64/acceptance", (pi / (2.0 * e)).sqrt(), 0.006),
        // ∫exp(−x − x²) over x > 0 is exp(¼)·erfc(½)·√π/2.
        ("rejection/Product/pcg64/acceptance", 0.545641, 0.006),
        // One less ∫min(upper, c·g) − max(lower, 0) over c, by SciPy's `quad`.
        ("rejection/Squeezed/pcg64/evaluations_saved", 0.68122, 0.006),
        ("vectors/Ring/pcg64/expected_acceptance", 3.0 * pi / 16.0, 1e-4),
        ("vectors/Multivariate normal/pcg64/covariance/1,1", 4.0, 0.08),
        ("vectors/Multivariate normal/pcg64/covariance/3,1", -1.0, 0.04),
        ("vectors/Multivariate normal/pcg64/covariance/3,2", 0.0, 0.02),
        ("discrete/Unsorted/pcg64/comparisons", 6.51, 0.02),
        ("discrete/Sorted/pcg64/comparisons", 2.34, 0.02),
    ] {
        assert_close(study_number(&folder, name), expected, tolerance);
    }
    assert!(study_number(&folder, "discrete/Guide table/pcg64/comparisons") <= 2.0);
    assert_eq!(
        folder.read("output/results.json").matches("\"summary\":\"With uniforms from PCG64, no test rejects").count(),
        4
    );
    assert!(study_number(&folder, "bad/Box–Muller/small_multiplier/chi_square/calibrated") < 1e-7);
}

fn sampling(generator: &str, sampler: &str) -> (Folder, Run) {
    let folder = Folder::with_spec(&format!(
        "[[experiment]]\nid = 's'\nkind = 'samplers'\ngenerators = ['{generator}']\nR = 20\nn = 2000\nsamplers = [{sampler}]"
    ));
    let run = folder.run("run spec.toml");
    (folder, run)
}

#[test]
fn a_wrong_quantile_is_found_and_a_small_range_is_not_blamed() {
    let inversion = |quantile: &str| {
        format!("{{ method = 'inversion', quantile = '{quantile}', density = 'x', from = 0, to = 1 }}")
    };
    assert!(study_number(&sampling("pcg32", &inversion("u^0.45")).0, "s/Inversion/pcg32/ks/calibrated") < 1e-7);
    assert!(
        study_number(&sampling("ideal:m=13", &inversion("sqrt(u)")).0, "s/Inversion/ideal:m=13/ks/calibrated") > 1e-4
    );
}

#[test]
fn rejection_on_a_stuck_generator_ends() {
    let sampler = "{ method = 'rejection_box', density = '1 - x', from = 0, to = 1 }";
    sampling("excel:multiplier=0,increment=0.9", sampler).1.exits(2).says(&["spec.toml:7:", "nothing was accepted"]);
}

#[test]
fn sensitivity_and_doubling_get_their_figures() {
    // An even multiplier shifts the state out, and the generator sticks.
    let spec = "[[experiment]]\nid = 's'\nkind = 'sensitivity'\ngenerators = ['lcg:m=2^32,c=1,a=5']\nparameter = 'a'\nvalues = [69069, 69068, 1664525]\n\
                tests = ['chi_square']\nR = 1\n[[experiment]]\nid = 'u'\nkind = 'until_fail'\ngenerators = ['mt19937', 'pcg32']\nmax = '2^17'";
    let folder = Folder::with_spec(spec);
    folder.run("build spec.toml").exits(0);
    let failures: Vec<bool> =
        folder.csv("output/second_level.csv").iter().map(|row| row["verdict"] == "fail").collect();
    assert_eq!(failures, [false, true, false]);
    assert_eq!(
        [study_number(&folder, "u/mt19937/fails_at"), study_number(&folder, "u/pcg32/passes_up_to")],
        [65_536.0, 131_072.0]
    );
    assert_eq!(folder.read("output/figures/s.verdicts.svg").matches('✗').count(), 1);
    assert!(folder.read("output/figures/u.sizes.svg").contains("MT19937"));
}
