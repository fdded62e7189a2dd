//! The schema and `check` agree on which specs are sound, as far as a schema can tell.

use crate::support::*;

const PLAIN: &str = "[[experiment]]\nid = 'a'\ngenerators = ['pcg32']\ntests = ['ks']\n";

#[test]
fn the_schema_accepts_what_check_accepts() {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:spec", run("schema").json()).unwrap();
    let schema = compiler.compile("urn:spec", &mut schemas).unwrap();
    let changes = [
        ("", ""),
        ("[[experiment]]", "[experiment]"),
        ("'a'", "'a b'"),
        ("id = 'a'", ""),
        ("['pcg32']", "'pcg32'"),
        ("['pcg32']", "[]"),
        ("'pcg32'", "{ kind = 'lcg', M = 8, a = 5, include_seed = 'true' }"),
        ("'pcg32'", "{ kind = 'lcg', m = 8 }"),
        ("'pcg32'", "{ kind = 'randu', seed = 5, colour = 1 }"),
        ("'ks'", "'kz'"),
        ("'ks'", "'serial:k=4', { kind = 'ks', n = 100, why = 'x' }"),
        ("tests = ['ks']", ""),
        ("tests = ['ks']", "battery = 'quick'"),
        ("tests = ['ks']", "battery = 'slow'"),
        ("tests = ['ks']", "kind = 'theory'"),
        ("tests = ['ks']", "kind = 'samplers'\nsamplers = ['box_muller']"),
        ("tests", "kind = 'theory'\ntests"),
        ("tests", "r = 10\ntests"),
        ("tests", "R = 'ten'\ntests"),
        ("tests", "R = [1]\ntests"),
        ("[[", "[report]\nTitle = 'x'\nplots = 'false'\n[["),
        ("[[", "[report]\nmax_pages = 'x'\n[["),
        ("[[", "[report]\nreferences = 3\n[["),
        (PLAIN, "experiment = []"),
    ];
    let shipped = ["report", "classics", "nist", "floats", "sampling"]
        .map(|name| in_repository(&format!("experiments/{name}.toml")));
    let is_valid = |spec: &str| schemas.validate(&toml::from_str(spec).unwrap(), schema).is_ok();
    assert!(shipped.iter().all(|spec| is_valid(spec)));
    for spec in changes.map(|(old, new)| PLAIN.replacen(old, new, 1)) {
        assert_eq!(is_valid(&spec), Folder::with_spec(&spec).run("check spec.toml").status == 0, "{spec}");
    }
}
