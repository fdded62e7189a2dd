//! The `rnglab` command.

mod shipped;

fn main() -> std::process::ExitCode {
    rnglab::cli::main(std::env::args_os().collect(), shipped::SPECS).into()
}
