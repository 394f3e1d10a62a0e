//! The `gearwright` program. All of it is in the library.

fn main() -> std::process::ExitCode {
    gearwright::__private::run()
}
