//! For `cargo xtask bench`: what an engine keeps on the heap. Counting slows allocation, so nothing is timed here.

use latchkey_tests::Shell;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};
use std::alloc::System;

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn main() {
    let region = Region::new(ALLOCATOR);
    let mut shell = Shell::default();
    let [early, late] = [1000, 999_000].map(|requests| {
        (0..requests).for_each(|_| shell.serve(1));
        region.change().bytes_allocated - region.change().bytes_deallocated
    });
    let growth = late as f64 / early as f64;
    println!("An idle engine holds {late} bytes after a million requests, {growth:.2} times as many as after 1,000");
}
