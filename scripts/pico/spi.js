// SPI0 and the display's pins. A byte takes its time on the wire, so a pin can cut it.

import { Crash } from './chip.js';
import { tell } from './host.js';

const [CHIP_SELECT, CLOCK, DATA, DATA_COMMAND] = [17, 18, 19, 20];
const FUNCTION_SPI = 1;
const [POLARITY, PHASE] = [1 << 6, 1 << 7];
const FASTEST_HZ = 13e6;

export class DisplayBus {
  #bytes = [];

  constructor(chip) {
    const { clock, gpio, spi: [spi] } = chip.mcu;
    Object.assign(this, { chip, gpio, spi });
    let shifting;
    const shifted = clock.createAlarm(() => {
      this.#bytes.push(shifting);
      spi.completeTransmit(0);
    });
    spi.onTransmit = (byte) => {
      if (this.#bytes.length === 0) this.#check();
      shifting = byte;
      // In mode 0 the controller pauses for a clock and a half after each byte.
      shifted.schedule(((spi.control0 & PHASE ? 8 : 9.5) * 1e9) / spi.clockFrequency);
    };
  }

  /** Reports the bytes that have arrived. */
  flush() {
    if (this.#bytes.length > 0) tell('spi', this.chip.nanos, Buffer.from(this.#bytes).toString('hex'));
    this.#bytes.length = 0;
  }

  /** To be called when any output changes, before that is reported. */
  pinChanges(pin) {
    const isSelected = !this.gpio[CHIP_SELECT].outputValue;
    const cutter = pin === CHIP_SELECT ? 'chip select' : pin === DATA_COMMAND && isSelected && 'D/C';
    if (cutter && this.spi.busy) throw new Crash(`${cutter} changed while a byte was on the wire`);
    this.flush();
  }

  #check() {
    const { gpio, spi } = this;
    const need = (holds, message) => {
      if (!holds) throw new Crash(message);
    };
    need(spi.enabled && spi.clockFrequency > 0, 'SPI0 was written before it was set up');
    need([CLOCK, DATA].every((pin) => gpio[pin].functionSelect === FUNCTION_SPI), 'SPI0 is not on GP18 and GP19');
    need(gpio[CHIP_SELECT].outputEnable, 'chip select is not a plain output on GP17');
    // Other devices may share the bus.
    if (gpio[CHIP_SELECT].outputValue) return;
    need(gpio[DATA_COMMAND].outputEnable, 'D/C is not an output on GP20');
    need(spi.dataBits === 8, `SPI words of ${spi.dataBits} bits, where the emulator takes 8`);
    need(!(spi.control0 & POLARITY) === !(spi.control0 & PHASE), 'SPI mode 1 or 2, where the display takes 0 or 3');
    need(spi.clockFrequency <= FASTEST_HZ, `SPI at ${spi.clockFrequency / 1e6} MHz, where the display takes 13`);
  }
}
