//! The pages, in order, and what each says.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Step {
    // Touch comes first, since it answers the rest.
    #[default]
    Axes,
    Fingers,
    Irq,
    Orientation,
    Colors,
    Card,
    Presets,
    Scroll,
    Partial,
    Sleep,
    DeepSleep,
    Findings,
    Config,
}

/// A button's caption, and what choosing it finds.
pub(crate) type Answer = (&'static str, &'static str);

const YES: Answer = ("Yes", "as assumed");

impl Step {
    pub(crate) const ALL: [Self; 13] = [
        Self::Axes,
        Self::Fingers,
        Self::Irq,
        Self::Orientation,
        Self::Colors,
        Self::Card,
        Self::Presets,
        Self::Scroll,
        Self::Partial,
        Self::Sleep,
        Self::DeepSleep,
        Self::Findings,
        Self::Config,
    ];

    /// The last two pages lead to each other.
    pub(crate) fn next(self) -> Self {
        *Self::ALL.get(self as usize + 1).unwrap_or(&Self::Findings)
    }

    pub(crate) fn reads_raw_touches(self) -> bool {
        self <= Self::Irq
    }

    pub(crate) fn has_effect(self) -> bool {
        !self.answers().is_empty()
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Axes => "Touch axes",
            Self::Fingers => "Fingers",
            Self::Irq => "IRQ",
            Self::Orientation => "Orientation",
            Self::Colors => "Colors",
            Self::Card => "Test card",
            Self::Presets => "Presets",
            Self::Scroll => "Scroll",
            Self::Partial => "Partial display",
            Self::Sleep => "Sleep",
            Self::DeepSleep => "Deep sleep",
            Self::Findings => "Findings",
            Self::Config => "Your Config",
        }
    }

    /// What to do or to look for, and with `has_touch` false, what to do about it unaided.
    pub(crate) fn text(self, has_touch: bool) -> &'static str {
        match (self, has_touch) {
            (Self::Axes, _) => "Tap the middle of each cross as it appears.",
            (Self::Fingers, _) => {
                "Put down all the fingers you can, then lift them. Each should get a dot."
            }
            (Self::Irq, _) => "Hold one finger on the glass for a second, then lift it.",
            (Self::Orientation, true) => {
                "With the display's flex at the bottom, tap the corner that is at your top left."
            }
            (Self::Orientation, false) => {
                "With the display's flex at the bottom, 1 should be at the top left. If not, set with_orientation."
            }
            (Self::Colors, true) => "Tap the patch that looks red.",
            (Self::Colors, false) => {
                "Patch 1 should be red. If 2 is, set with_bgr; if 3 is, with_inverted; if 4 is, both."
            }
            (Self::Card, _) => {
                "In a moment you should see TOP, four even ramps in red, green, blue and white, and a thin white line along all four edges. Do you?"
            }
            (Self::Presets, true) => {
                "Try each. Keep the one with an even ramp and no flicker in the gray."
            }
            (Self::Presets, false) => {
                "Note the one with an even ramp and no flicker in the gray, for with_panel."
            }
            (Self::Scroll, _) => {
                "In a moment this page should slide up, with its top coming back in at the bottom. Which way does it go?"
            }
            (Self::Partial, _) => {
                "In a moment the glass should go blank, but for the red line at the top edge and the blue band. Does it?"
            }
            (Self::Sleep, _) => {
                "In a moment the glass should go blank. Then this page should come back whole, though it is not sent again. Does it?"
            }
            (Self::DeepSleep, _) => {
                "In a moment the glass should go blank, then black. Then this page should be drawn again, in the same colors. Is it?"
            }
            (Self::Findings | Self::Config, _) => "",
        }
    }

    /// The buttons of a page that shows an effect and asks about it.
    pub(crate) fn answers(self) -> &'static [Answer] {
        match self {
            Self::Card => &[YES, ("No", "wrong, see docs/bring-up.md")],
            Self::Scroll => &[
                ("Up", YES.1),
                ("Down", "reversed, so negate set_scroll's lines"),
                ("Neither", "wrong, so avoid set_scroll"),
            ],
            Self::Partial => &[
                YES,
                ("No line", "set_partial is off by a line"),
                ("No", "wrong, so avoid set_partial"),
            ],
            Self::Sleep => &[YES, ("No", "wrong, so init in place of wake")],
            Self::DeepSleep => &[YES, ("No", "wrong, so init in place of wake")],
            _ => &[],
        }
    }
}
