//! Bringing the chip up to date with the driver's buffer and settings.

use embedded_hal::digital::OutputPin;

use crate::buffer::PAGES;
use crate::command::{
    self, END_PENDING_VOLUME, END_READ_MODIFY_WRITE, ENTER_POWER_SAVE, INDICATOR_OFF,
    LEAVE_POWER_SAVE, NO_OP, POWER_ALL_ON, RAM_COLUMNS, RAM_PAGES, SET_VOLUME,
};
use crate::driver::Power;
use crate::{Bus, Error, Register, Sed1565};

impl<B: Bus, RST: OutputPin> Sed1565<B, RST> {
    /// Sends the bytes of the buffer that drawing has changed. With no change it sends nothing.
    ///
    /// A byte is eight pixels of one column. It counts as changed even if later drawing put its
    /// old value back, so overdraw with a background color rather than clearing every frame.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors). What was not sent goes with the next flush.
    pub fn flush(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.recover()?;
        self.send_changes()
    }

    /// Sends every setting and the whole buffer again, with no reset and no flicker.
    ///
    /// The module's specification asks for this at regular intervals, to undo what electrical
    /// noise may have done. Like `flush`, it shows everything drawn so far.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn refresh(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.check_running()?;
        self.buffer.mark_all_unsent();
        self.send_all_settings()?;
        self.send_changes()
    }

    /// Calls [`refresh`](Self::refresh) if the [interval](crate::Config::with_refresh_interval_ms)
    /// has passed, and says whether it did. The first call after `init` starts the interval.
    /// `now_ms` may wrap.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors). A failed refresh stays due.
    pub fn refresh_if_due(&mut self, now_ms: u32) -> Result<bool, Error<B::Error, RST::Error>> {
        self.check_running()?;
        let last_ms = *self.refreshed_at_ms.get_or_insert(now_ms);
        let due = now_ms.wrapping_sub(last_ms) >= self.config.refresh_interval_ms;
        if due {
            self.refresh()?;
            self.refreshed_at_ms = Some(now_ms);
        }
        Ok(due)
    }

    /// Makes sure that the chip is running with the driver's settings.
    pub(crate) fn recover(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.check_running()?;
        if self.settings_in_doubt {
            self.send_all_settings()?;
        }
        Ok(())
    }

    fn send_all_settings(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        if self.settings_in_doubt {
            self.commands(&[END_PENDING_VOLUME])?;
        }
        self.commands(&[NO_OP, END_READ_MODIFY_WRITE, INDICATOR_OFF])?;
        self.send_drive_settings()?;
        self.send_view_settings()?;
        self.commands(match self.power {
            Power::Asleep => &ENTER_POWER_SAVE,
            _ => &LEAVE_POWER_SAVE,
        })?;
        self.settings_in_doubt = false;
        Ok(())
    }

    /// In the order that the module's specification gives for power-on.
    pub(crate) fn send_drive_settings(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        let [adc, com] = command::scan_directions(self.config.rotation);
        self.commands(&[
            command::bias(self.config.bias),
            adc,
            com,
            command::resistor_ratio(self.config.resistor_ratio),
            SET_VOLUME,
            self.config.contrast,
            POWER_ALL_ON,
        ])
    }

    pub(crate) fn send_view_settings(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.commands(&[
            command::start_line(self.start_line),
            command::inversion(self.inverted),
        ])
    }

    /// RAM is random at power-up, also where the buffer does not reach.
    pub(crate) fn clear_ram(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        for page in 0..RAM_PAGES {
            self.commands(&command::address(page, 0))?;
            let outcome = self.bus.write(Register::Data, &[0; RAM_COLUMNS]);
            self.note_failure(outcome)?;
        }
        Ok(())
    }

    pub(crate) fn send_changes(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        for page in 0..PAGES {
            let index = usize::from(page);
            let mut x = 0;
            while let Some(columns) = self.buffer.pages[index].next_unsent(x) {
                self.seek(columns.start, page)?;
                let bytes = self.buffer.pages[index].bytes(&columns);
                let outcome = self.bus.write(Register::Data, bytes);
                self.note_failure(outcome)?;
                x = columns.end;
                self.buffer.pages[index].mark_sent(columns);
            }
        }
        Ok(())
    }

    pub(crate) fn seek(&mut self, x: u8, page: u8) -> Result<(), Error<B::Error, RST::Error>> {
        let column = command::first_column(self.config.rotation) + x;
        self.commands(&command::address(page, column))
    }
}
