//! Choosing a network and typing its password.

use ssd2119_widgets::{
    Button, Icon,
    Length::{Fit, Flex, Px},
    ListState, TextField, Toast, Ui,
    heapless::String,
    icons,
};

/// WPA's limits are 8 to 63 printable ASCII characters.
const SHORTEST_PASSWORD: usize = 8;
const PATIENCE_MS: u32 = 10_000;
/// Made up. A product would take them from its radio.
const NETWORKS: [(&str, &Icon); 3] = [
    ("Home", &icons::WIFI),
    ("Workshop", &icons::WIFI_MEDIUM),
    ("Guests", &icons::WIFI_LOW),
];

/// The Wi-Fi set-up. A radio's driver watches [`request`](Self::request) and gives an [`answer`](Self::answer).
#[derive(Debug)]
pub struct Wifi {
    list: ListState,
    /// Indexes of networks.
    chosen: Option<usize>,
    joined: Option<usize>,
    password: String<63>,
    /// When the user asked to join the chosen one.
    asked_ms: Option<u32>,
    toast: Toast<&'static str>,
}

impl Wifi {
    pub(crate) fn new() -> Self {
        Self {
            list: ListState::new(),
            chosen: None,
            joined: None,
            password: String::new(),
            asked_ms: None,
            toast: Toast::new(),
        }
    }

    /// The network that the user waits to join, and its password.
    pub fn request(&self) -> Option<(&str, &str)> {
        let network = self.asked_ms.and(self.chosen)?;
        Some((NETWORKS[network].0, &self.password))
    }

    /// Ends the request, with whether the network took the password.
    pub fn answer(&mut self, accepted: bool) {
        if self.asked_ms.take().is_none() {
            return;
        }
        self.toast.show(if accepted {
            "Connected"
        } else {
            "Wrong password"
        });
        if accepted {
            self.joined = self.chosen;
            self.go_back();
        }
    }

    pub(crate) fn title(&self) -> &'static str {
        self.chosen.map_or("Wi-Fi", |network| NETWORKS[network].0)
    }

    /// Goes back to the list of networks, and says whether it was elsewhere.
    pub(crate) fn go_back(&mut self) -> bool {
        self.password.clear();
        self.asked_ms = None;
        self.chosen.take().is_some()
    }

    pub(crate) fn show(&mut self, ui: &mut Ui<'_>) {
        if self.chosen.is_some() {
            return self.join(ui);
        }
        let list = ui.list(&mut self.list, NETWORKS.len(), |ui, row| {
            ui.row([Px(24), Flex(1), Px(24)], |ui| {
                ui.icon(NETWORKS[row].1);
                ui.label(NETWORKS[row].0);
                ui.icon(if self.joined == Some(row) {
                    &icons::CHECK
                } else {
                    &icons::LOCK
                });
            });
        });
        if list.clicked() {
            self.chosen = self.list.selected();
            self.list.select(None);
        }
    }

    fn join(&mut self, ui: &mut Ui<'_>) {
        let is_idle = self.asked_ms.is_none();
        ui.enabled(is_idle, |ui| {
            let field = TextField::new(&mut self.password)
                .hint("Password")
                .password();
            let entered = ui
                .add(field.cancellable().filter(|key| key.is_ascii()))
                .confirmed();
            let is_long_enough = self.password.len() >= SHORTEST_PASSWORD;
            let join = ui.add(Button::new("Join").primary().enabled(is_long_enough));
            if join.clicked() || entered && is_long_enough {
                self.asked_ms = Some(ui.now_ms());
            } else if entered {
                self.toast.show("At least 8 characters");
            }
        });
        if !is_idle {
            ui.row([Fit, Flex(1)], |ui| {
                ui.spinner();
                ui.label("Connecting");
            });
        }
    }

    /// Gives up on a radio that does not answer, and tells the user how things stand.
    pub(crate) fn report(&mut self, ui: &mut Ui<'_>) {
        let is_late = |asked_ms: &mut u32| ui.now_ms().wrapping_sub(*asked_ms) >= PATIENCE_MS;
        if self.asked_ms.take_if(is_late).is_some() {
            self.toast.show("No answer");
            ui.request_frame(0);
        }
        ui.toast(&mut self.toast);
    }
}
