//! Buffers at fixed places in a page, so that timings do not depend on the allocator's luck.

use std::ops::{Deref, DerefMut};

const PAGE: usize = 4096;

/// A slice that starts on a cache line.
///
/// Inputs and outputs start half a page apart. A load stalls behind a recent store whose address
/// has the same low 12 bits ("4K aliasing"), and this keeps the two as far apart as they can be.
pub struct Buffer<T> {
    storage: Vec<T>,
    start: usize,
}

impl<T: Copy + Default> Buffer<T> {
    pub fn input(values: &[T]) -> Self {
        let mut buffer = Self::at(0, values.len());
        buffer.copy_from_slice(values);
        buffer
    }

    pub fn output(len: usize) -> Self {
        Self::at(PAGE / 2, len)
    }

    fn at(page_offset: usize, len: usize) -> Self {
        let mut storage = vec![T::default(); len + 2 * PAGE / size_of::<T>()];
        let start = storage.as_ptr().align_offset(PAGE) + page_offset / size_of::<T>();
        storage.truncate(start + len);
        Self { storage, start }
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.storage[self.start..]
    }
}

impl<T> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.start..]
    }
}
