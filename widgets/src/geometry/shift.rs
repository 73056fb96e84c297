//! Edits of lists that keep their order. heapless and `swap` do them with `memmove`, which would
//! add 1.5 KB of flash; these carry one item along instead.

use core::mem::replace;

use heapless::VecView;

pub(crate) fn insert<T>(list: &mut VecView<T>, index: usize, item: T) -> Option<()> {
    if list.is_full() {
        return None;
    }
    let last = list
        .iter_mut()
        .skip(index)
        .fold(item, |carried, slot| replace(slot, carried));
    list.push(last).ok()
}

pub(crate) fn remove<T>(list: &mut VecView<T>, index: usize) -> Option<T> {
    let last = list.pop()?;
    Some(
        list.get_mut(index..)?
            .iter_mut()
            .rfold(last, |carried, slot| replace(slot, carried)),
    )
}

pub(crate) fn retain<T>(list: &mut VecView<T>, mut keep: impl FnMut(&mut T) -> bool) {
    for index in (0..list.len()).rev() {
        if !keep(&mut list[index]) {
            remove(list, index);
        }
    }
}
