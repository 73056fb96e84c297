//! Edits of lists that keep their order. heapless and `swap` do them with `memmove`, which would
//! add 1.5 KB of flash; these carry one item along instead.

use core::mem::replace;

use heapless::VecView;

/// Puts `carried` in the first slot, that one's item in the next, and so on.
#[inline(never)]
fn carry<'a, T: Copy + 'a>(carried: &mut T, slots: impl Iterator<Item = &'a mut T>) {
    for slot in slots {
        *carried = replace(slot, *carried);
    }
}

pub(crate) fn insert<T: Copy>(list: &mut VecView<T>, index: usize, item: T) -> Option<()> {
    list.push(item).ok()?;
    if let Some([later @ .., last]) = list.get_mut(index..) {
        carry(last, later.iter_mut());
    }
    Some(())
}

pub(crate) fn remove<T: Copy>(list: &mut VecView<T>, index: usize) {
    if let Some([later @ .., last]) = list.get_mut(index..) {
        carry(last, later.iter_mut().rev());
        list.pop();
    }
}

pub(crate) fn retain<T: Copy>(list: &mut VecView<T>, mut keep: impl FnMut(&mut T) -> bool) {
    for index in (0..list.len()).rev() {
        if !list.get_mut(index).is_some_and(&mut keep) {
            remove(list, index);
        }
    }
}
