//! Puts clipped shapes into RAM: aim, then send pixels.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;

use super::{
    Bus, Driver, flavor,
    pixel_sources::{Colors, Source, send_solid},
};
use crate::{
    Color,
    addressing::{Area, Batch, Bounds, Clip, Shapes},
    packing::Format,
    register::{self, entry},
};

/// Below this many pixels, an odd fill is cheaper as type B throughout than as pairs and one more.
const SHORTEST_ODD_PAIRED_FILL: u32 = 17;

#[flavor(AFIT)]
impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    #[inline(always)]
    pub(super) fn format(&self) -> Format {
        Format::of::<C>(B::BITS, self.state.layout)
    }

    /// Makes the next pixels fill `area`, which does not cross the scroll seam.
    #[inline(never)]
    pub(crate) async fn aim(&mut self, area: &Area, format: Format) -> Result<(), B::Error> {
        self.aim_in_mode(*area, format.entry_bits() | entry::DEN_MODE)
            .await
    }

    /// `mode` is the entry mode without its direction bits. The counter is written last:
    /// nothing is known of it after another register.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) async fn aim_in_mode(&mut self, area: Area, mode: u16) -> Result<(), B::Error> {
        let area = self.state.mapping.unscrolled(area);
        let down = self.state.window.direction_for(&area);
        if !self.state.window.has_entry(mode, down) {
            self.queue_entry(mode, down).await?;
        }
        if let Some(sides) = self.state.window.fit(&area, &self.state.mapping) {
            self.queue_bounds(sides).await?;
        }
        let (column, row) = self.state.mapping.address(area.left, area.top);
        self.bus
            .queue_register(register::COUNTER_X, column as u16)
            .await?;
        self.bus
            .queue_register(register::COUNTER_Y, row as u16)
            .await?;
        self.bus.send_index(register::RAM).await
    }

    #[inline(never)]
    async fn queue_entry(&mut self, mode: u16, down: bool) -> Result<(), B::Error> {
        let ((index, value), opening) =
            self.state.window.set_entry(mode, down, &self.state.mapping);
        self.bus.queue_register(index, value).await?;
        match opening {
            Some(bounds) => self.queue_bounds(bounds).await,
            None => Ok(()),
        }
    }

    #[inline(always)]
    async fn queue_bounds(&mut self, ((index, value), second): Bounds) -> Result<(), B::Error> {
        self.bus.queue_register(index, value).await?;
        match second {
            Some((index, value)) => self.bus.queue_register(index, value).await,
            None => Ok(()),
        }
    }

    /// Whether shapes go out as they are: there is no scroll seam, and no pixels to pair.
    #[inline(always)]
    fn is_plain(&self) -> bool {
        self.state.mapping.scroll() == 0 && !self.format().is_paired()
    }

    /// The area of a rectangle that needs no clipping and no splitting, which most do not.
    #[inline(always)]
    pub(super) fn in_one_piece(&self, rectangle: &Rectangle) -> Option<Area> {
        Area::within(rectangle, self.state.mapping.size()).filter(|_| self.is_plain())
    }

    /// Fills an area that is [in one piece](Self::in_one_piece). Most of a drawing's time goes
    /// here, a few pixels at a time, so it is inlined into its two callers.
    #[inline(always)]
    pub(super) async fn paint_piece(&mut self, area: Area, color: C) -> Result<(), B::Error> {
        let format = self.format();
        self.aim_in_mode(area, format.entry_bits() | entry::DEN_MODE)
            .await?;
        send_solid(&mut self.bus, format, color, area.pixels()).await
    }

    /// Fills any area.
    #[inline(never)]
    pub(super) async fn paint_solid(&mut self, mut area: Area, color: C) -> Result<(), B::Error> {
        loop {
            let beyond_seam = self.state.mapping.split_off(&mut area);
            let count = area.pixels();
            let mut format = self.format();
            if count % 2 == 1 && count < SHORTEST_ODD_PAIRED_FILL {
                format = format.unpaired();
            }
            self.aim(&area, format).await?;
            send_solid(&mut self.bus, format, color, count).await?;
            if format.is_paired() && count % 2 == 1 {
                self.paint_unpaired(&area, count - 1, color).await?;
            }
            match beyond_seam {
                Some(rest) => area = rest,
                None => return Ok(()),
            }
        }
    }

    async fn paint_unpaired(&mut self, area: &Area, n: u32, color: C) -> Result<(), B::Error> {
        let format = self.format().unpaired();
        self.aim(&area.nth_pixel(n), format).await?;
        send_solid(&mut self.bus, format, color, 1).await
    }

    /// The stretch of an image that one window takes, from (`x`, `y`) on.
    #[inline]
    pub(super) fn piece(&self, clip: &Clip, x: u32, y: u32) -> Area {
        // Rows with a gap between them are sent one by one, so a pair cannot span two.
        let one_row = self.format().is_paired() && clip.gap != 0 && clip.area.width() % 2 == 1;
        self.state.mapping.piece(&clip.area, x, y, one_row)
    }

    /// Sends an image that is [in one piece](Self::in_one_piece). Inlined, the iterator stays in
    /// registers and the compiler sees what is constant about it.
    #[inline(always)]
    pub(super) async fn paint_whole(
        &mut self,
        area: &Area,
        mut source: impl Source<C>,
    ) -> Result<(), B::Error> {
        let format = self.format();
        self.aim(area, format).await?;
        source
            .send(&mut self.bus, format, area.pixels())
            .await
            .map(drop)
    }

    #[inline(always)]
    pub(super) async fn paint_clipped(
        &mut self,
        image: Rectangle,
        source: impl Source<C>,
    ) -> Result<(), B::Error> {
        match Clip::new(&image, self.state.mapping.size()) {
            Some(clip) => self.paint_image(clip, source, false).await,
            None => Ok(()),
        }
    }

    /// Sends the visible pixels of any image. If `aimed`, its first piece has been aimed at.
    #[inline(always)]
    pub(super) async fn paint_image(
        &mut self,
        clip: Clip,
        mut source: impl Source<C>,
        mut aimed: bool,
    ) -> Result<(), B::Error> {
        let (area, format) = (clip.area, self.format());
        let (mut x, mut y) = (area.left, area.top);
        let mut hidden = clip.lead;
        while y < area.bottom {
            let piece = self.piece(&clip, x, y);
            if !core::mem::take(&mut aimed) {
                self.aim(&piece, format).await?;
            }
            let ends_row = piece.right == area.right;
            let burst = if clip.gap == 0 {
                piece.pixels()
            } else {
                piece.width()
            };
            let mut done = 0;
            while done < piece.pixels() {
                if !source.skip(hidden) {
                    return Ok(());
                }
                hidden = if ends_row { clip.gap.into() } else { 0 };
                let sent = source.send(&mut self.bus, format, burst).await?;
                let mut count = sent.count;
                if let Some(color) = sent.unpaired {
                    self.paint_unpaired(&piece, done + count, color).await?;
                    count += 1;
                }
                if count < burst {
                    return Ok(());
                }
                done += count;
            }
            (x, y) = if ends_row {
                (area.left, piece.bottom)
            } else {
                (piece.right, y)
            };
        }
        Ok(())
    }

    /// Sends the pixels gathered so far.
    #[inline(never)]
    pub(crate) async fn paint_batch(&mut self, batch: &mut Batch<C>) -> Result<(), B::Error> {
        if batch.is_empty() {
            return Ok(());
        }
        let (blocks, color) = match batch.close() {
            Shapes::Blocks(blocks, color) => (blocks, color),
            Shapes::Strip(area, colors) => {
                let clip = Clip {
                    area,
                    lead: 0,
                    gap: 0,
                };
                return self
                    .paint_image(clip, Colors(colors.iter().copied()), false)
                    .await;
            }
        };
        // Turning the counter costs a register write, so the blocks that run its way go first.
        let mut down = self.state.window.runs_down();
        let mut unsent = blocks.len();
        while unsent > 0 {
            for block in blocks {
                let mut area = block.area();
                if down != (area.height() > area.width()) {
                    continue;
                }
                unsent -= 1;
                // Two lines are cheaper than a window that must be opened again afterwards.
                if let Some(line) = area.split_off_second_line(down) {
                    self.paint_solid(line, color).await?;
                }
                if self.is_plain() {
                    self.paint_piece(area, color).await?;
                } else {
                    self.paint_solid(area, color).await?;
                }
            }
            down = !down;
        }
        Ok(())
    }
}
