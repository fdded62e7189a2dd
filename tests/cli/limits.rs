//! What an author writes is set rightly, or refused with nothing lost.

use crate::support::*;

fn spec(report: &str) -> String {
    format!(
        "[report]\nplots = false\n{report}\n[[experiment]]\nid = 'a'\ngenerators = ['pcg32']\ntests = ['ks']\nR = 2\nn = 100\n"
    )
}

fn introducing(text: &str) -> String {
    spec(&format!("markup = true\nintroduction = '''\nFirst line.\n{text}'''"))
}

#[test]
fn what_loops_or_grows_without_end_is_refused() {
    let folder = Folder::with_spec(&spec(""));
    folder.run("build spec.toml").exits(0);
    let before = folder.bytes("output/report.pdf");
    let loops = "{% for a in range(10000) %}".repeat(3) + &"{% endfor %}".repeat(3);
    folder.write("grows.typ", "#{ let items = (0,); for a in range(60) { items += items } }");
    folder.write("loops.typ", "#for a in range(10000) { for b in range(10000) { for c in range(10000) { } } }");
    for (spec, said) in [
        (introducing(&loops), "million steps"),
        (spec("sections = ['grows.typ']\nmax_pages = 200"), "of memory"),
        (spec("sections = ['loops.typ']\nmax_pages = 3"), "33 s of CPU time"),
    ] {
        folder.write("spec.toml", spec);
        folder.run("build spec.toml").exits(2).says(&[said]);
        assert!(folder.bytes("output/report.pdf") == before);
    }
}

#[test]
fn the_latex_of_students_is_set() {
    let formulas = r"$\mathcal{H}_0: u \in \mathbb{R}$, $\operatorname{Var}(X) \to \infty \Rightarrow \binom{n}{k}$
        $$\chi^2 = \sum_{i=1}^{k} \frac{(O_i - E_i)^2}{E_i}, \quad f(x) = \begin{cases} 1 & \text{if } x \ge 0 \\ 0 & \text{else} \end{cases}$$";
    let folder = Folder::with_spec(&introducing(formulas));
    folder.run("build spec.toml").exits(0);
    let typst = folder.read("output/report.typ");
    for part in ["cal(H)", "bb(R)", "op(\"Var\"", "$ attach(χ, t: 2)", "mat(", "\"if \""] {
        assert!(typst.contains(part), "{part}");
    }
    assert!(folder.read("output/report.md").contains("\n\n$$\\chi^2 = "));
}

#[test]
fn a_faulty_formula_is_refused_with_its_line() {
    for (formula, said) in
        [(r"$\alpah = 1$", r"\alpah"), (r"$$\frac{1}$$", "cannot be set"), ("$x^{2$", "cannot be set")]
    {
        Folder::with_spec(&introducing(formula)).run("build spec.toml").exits(2).says(&["spec.toml:6:", said]);
    }
}
