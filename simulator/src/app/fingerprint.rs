//! Hashes an app so that two which differ only in the numbering of their ids, or in the time of day, count as one.

use super::App;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

/// Times, caller ids and effect ids each keep to a range, by which they are recognised.
pub(super) const CLOCK: Range<u64> = 1 << 40..1 << 42;
pub(super) const CALLER_IDS: Range<u64> = 1 << 44..1 << 45;
pub(super) const EPOCHS: u32 = 1 << 14;

/// The core treats all times older than this alike.
const MEMORY_MS: u64 = 2000;

struct Canonical {
    inner: DefaultHasher,
    now: u64,
    ids: Vec<u64>,
}

pub(super) fn fingerprint(app: &App) -> u64 {
    let mut hasher = Canonical { inner: DefaultHasher::new(), now: app.device.now(), ids: Vec::new() };
    (&app.device, &app.state).hash(&mut hasher);
    hasher.finish()
}

impl Hasher for Canonical {
    fn write_u64(&mut self, value: u64) {
        let canonical = if CLOCK.contains(&value) {
            (0, value.max(self.now - MEMORY_MS).wrapping_sub(self.now))
        } else if value >= CALLER_IDS.start && value != u64::MAX {
            if !self.ids.contains(&value) {
                self.ids.push(value);
            }
            (1, self.ids.iter().take_while(|id| **id != value).count() as u64)
        } else {
            (2, value)
        };
        canonical.hash(&mut self.inner);
    }

    /// Snapshots are JSON, with the same numbers in them.
    fn write(&mut self, bytes: &[u8]) {
        if !bytes.starts_with(b"{\"") {
            return self.inner.write(bytes);
        }
        for run in bytes.chunk_by(|left, right| left.is_ascii_digit() == right.is_ascii_digit()) {
            match std::str::from_utf8(run).ok().and_then(|digits| digits.parse().ok()) {
                Some(number) => self.write_u64(number),
                None => self.inner.write(run),
            }
        }
    }

    fn finish(&self) -> u64 {
        self.inner.finish()
    }
}
