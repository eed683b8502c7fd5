//! Link options that shorten a release build's start-up on Linux, which is most of what `token` costs.
//!
//! The program is the same without them, so each is used only if a trial shows that it works here.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Puts the functions that hand out a token side by side, so that few pages are read to run them.
const HOT_PATH: &str = "hot-path.ld";
/// Builds the unwinder in, which saves loading `libgcc_s`.
const OWN_UNWINDER: &str = "-Wl,--push-state,--whole-archive,-lgcc_eh,--pop-state";
/// Shrinks the table that the loader reads to place the program at a random address. Needs glibc 2.36.
const PACKED_RELOCATIONS: &str = "-Wl,-z,pack-relative-relocs";

fn main() {
    println!("cargo::rerun-if-changed={HOT_PATH}");
    let target = variable("TARGET");
    let is_native_linux = target.ends_with("-linux-gnu") && target == variable("HOST");
    if !is_native_linux || variable("PROFILE") != "release" {
        return;
    }
    let script = Path::new(&variable("CARGO_MANIFEST_DIR")).join(HOT_PATH);
    let hot_path = format!("-T{}", script.display());
    for option in [&hot_path, OWN_UNWINDER, PACKED_RELOCATIONS] {
        if works(option) {
            println!("cargo::rustc-link-arg-bins={option}");
        }
    }
}

/// Builds an empty program as Cargo will build ours, but with this option, and runs it.
fn works(option: &str) -> bool {
    let program = PathBuf::from(variable("OUT_DIR")).join("trial");
    let source = program.with_extension("rs");
    let linker = env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}"));
    let mut rustc = Command::new(variable("RUSTC"));
    rustc
        .arg(format!("-Clink-arg={option}"))
        .args(variable("CARGO_ENCODED_RUSTFLAGS").split_terminator('\x1f'))
        .args(linker)
        .arg("-o")
        .args([&program, &source]);
    fs::write(&source, "fn main() {}").is_ok()
        && succeeds(&mut rustc)
        && succeeds(&mut Command::new(&program))
}

fn succeeds(command: &mut Command) -> bool {
    command.output().is_ok_and(|output| output.status.success())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}
