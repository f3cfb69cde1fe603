//! Checks policy files, each layered over the one before, and prints what their requests come to.
//!
//! `cargo run --example policy -- sample-app/src/main/assets/latchkey.json`

use latchkey_core::Policy;
use std::process::ExitCode;

fn main() -> ExitCode {
    let paths: Vec<String> = std::env::args().skip(1).collect();
    if paths.is_empty() {
        eprintln!("Name one or more policy files, the shared one first.");
        return ExitCode::FAILURE;
    }
    let layer = |below: Policy, path: &String| -> Result<Policy, String> {
        let bytes = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
        below.layered(&bytes).map_err(|error| format!("{path}: {error}"))
    };
    match paths.iter().try_fold(Policy::default(), layer) {
        Ok(policy) => {
            print_requests(&policy);
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

fn print_requests(policy: &Policy) {
    for (name, request) in policy.request_names().filter_map(|name| Some((name, policy.request(name)?))) {
        println!("{name}: {:?}", request.strategy);
        for item in &request.items {
            println!("    {} {}", if item.is_optional { "optional" } else { "required" }, item.requirement);
        }
    }
}
