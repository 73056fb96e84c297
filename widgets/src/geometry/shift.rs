//! Edits of lists that keep their order. heapless and a slice's `swap` do them with `memmove`, which
//! would add 1.5 KB of flash.

use core::mem::swap;

use heapless::VecView;

pub(crate) fn insert<T>(list: &mut VecView<T>, index: usize, item: T) -> Option<()> {
    list.push(item).ok()?;
    if let Some([later @ .., last]) = list.get_mut(index..) {
        later.iter_mut().for_each(|slot| swap(slot, last));
    }
    Some(())
}

pub(crate) fn remove<T>(list: &mut VecView<T>, index: usize) {
    if let Some([later @ .., last]) = list.get_mut(index..) {
        later.iter_mut().rev().for_each(|slot| swap(slot, last));
        list.pop();
    }
}

pub(crate) fn retain<T>(list: &mut VecView<T>, mut keep: impl FnMut(&mut T) -> bool) {
    for index in (0..list.len()).rev() {
        if !list.get_mut(index).is_some_and(&mut keep) {
            remove(list, index);
        }
    }
}
