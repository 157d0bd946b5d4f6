fn main() -> std::process::ExitCode {
    steeltab::run(std::env::args_os())
}
