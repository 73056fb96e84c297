//! What the screens say, in each language.

use core::fmt;

use ssd2119_widgets::{EntryWords, KeyboardLayout};

pub(crate) struct Words {
    pub(crate) language: &'static str,
    pub(crate) ready: &'static str,
    pub(crate) heating: &'static str,
    pub(crate) printing: &'static str,
    pub(crate) paused: &'static str,
    pub(crate) off: &'static str,
    pub(crate) choose_file: &'static str,
    pub(crate) minutes: &'static str,
    pub(crate) print: &'static str,
    pub(crate) abort: &'static str,
    pub(crate) cancel: &'static str,
    pub(crate) close: &'static str,
    pub(crate) go_on: &'static str,
    pub(crate) abort_question: &'static str,
    pub(crate) abort_warning: &'static str,
    pub(crate) aborted: &'static str,
    pub(crate) finished: &'static str,
    pub(crate) busy: &'static str,
    pub(crate) at_end: &'static str,
    pub(crate) language_label: &'static str,
    pub(crate) name: &'static str,
    pub(crate) dark: &'static str,
    pub(crate) heaters: [&'static str; 2],
    pub(crate) keyboards: &'static [KeyboardLayout],
    pub(crate) entry: EntryWords,
}

/// A language goes by its own name.
impl fmt::Display for Words {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.language)
    }
}

const fn entry(texts: [&'static str; 4]) -> EntryWords {
    let mut words = EntryWords::ENGLISH;
    [words.full, words.no_number, words.too_low, words.too_high] = texts;
    words
}

pub(crate) static LANGUAGES: [Words; 3] = [
    Words {
        language: "English",
        ready: "Ready",
        heating: "Heating",
        printing: "Printing",
        paused: "Paused",
        off: "Off",
        choose_file: "Choose a file",
        minutes: "min",
        print: "Print",
        abort: "Abort",
        cancel: "Cancel",
        close: "Close",
        go_on: "Go on",
        abort_question: "Abort the print?",
        abort_warning: "It cannot be resumed.",
        aborted: "Print aborted",
        finished: "Print finished",
        busy: "A print is under way",
        at_end: "End of travel",
        language_label: "Language",
        name: "Name",
        dark: "Dark theme",
        heaters: ["Nozzle", "Bed"],
        keyboards: &[KeyboardLayout::QWERTY, KeyboardLayout::RUSSIAN],
        entry: EntryWords::ENGLISH,
    },
    Words {
        language: "Polski",
        ready: "Gotowa",
        heating: "Grzanie",
        printing: "Drukowanie",
        paused: "Pauza",
        off: "Wył.",
        choose_file: "Wybierz plik",
        minutes: "min",
        print: "Drukuj",
        abort: "Przerwij",
        cancel: "Anuluj",
        close: "Zamknij",
        go_on: "Drukuj dalej",
        abort_question: "Przerwać wydruk?",
        abort_warning: "Nie da się go wznowić.",
        aborted: "Wydruk przerwany",
        finished: "Wydruk gotowy",
        busy: "Trwa drukowanie",
        at_end: "Koniec zakresu",
        language_label: "Język",
        name: "Nazwa",
        dark: "Ciemny motyw",
        heaters: ["Dysza", "Stół"],
        keyboards: &[KeyboardLayout::QWERTY, KeyboardLayout::RUSSIAN],
        entry: entry(["Pełne", "Wpisz liczbę", "Co najmniej", "Najwyżej"]),
    },
    Words {
        language: "Русский",
        ready: "Готов",
        heating: "Нагрев",
        printing: "Печать",
        paused: "Пауза",
        off: "Выкл.",
        choose_file: "Выбрать файл",
        minutes: "мин",
        print: "Печатать",
        abort: "Прервать",
        cancel: "Отмена",
        close: "Закрыть",
        go_on: "Продолжить",
        abort_question: "Прервать печать?",
        abort_warning: "Её нельзя будет возобновить.",
        aborted: "Печать прервана",
        finished: "Печать завершена",
        busy: "Идёт печать",
        at_end: "Конец хода",
        language_label: "Язык",
        name: "Имя",
        dark: "Тёмная тема",
        heaters: ["Сопло", "Стол"],
        keyboards: &[KeyboardLayout::RUSSIAN, KeyboardLayout::QWERTY],
        entry: entry(["Заполнено", "Введите число", "Не менее", "Не более"]),
    },
];
