//! Removal from lists that keep their order. heapless does it with `memmove`, which would add
//! 1.5 KB of flash; these swap.

use heapless::VecView;

pub(crate) fn remove<T>(list: &mut VecView<T>, index: usize) -> Option<T> {
    for next in index + 1..list.len() {
        list.swap(next - 1, next);
    }
    list.pop()
}

pub(crate) fn retain<T>(list: &mut VecView<T>, mut keep: impl FnMut(&mut T) -> bool) {
    for index in (0..list.len()).rev() {
        if !keep(&mut list[index]) {
            remove(list, index);
        }
    }
}
