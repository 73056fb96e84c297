// A Pico for `scripts/firmware pico`. It runs when the host says so, and reports its buses and pins.

import { GPIOPinState } from 'rp2040js';
import { Chip, Crash } from './chip.js';
import { listen, tell } from './host.js';
import { TouchBus } from './i2c.js';
import { DisplayBus } from './spi.js';

const chip = new Chip();
const { gpio, flash } = chip.mcu;
const display = new DisplayBus(chip);
const touch = new TouchBus(chip, (name, ...words) => {
  display.flush();
  tell(name, chip.nanos, ...words);
  return obey();
});
let profiledPin = null;

for (const pin of gpio) {
  // What the panel sees on an undriven pin is unknown. Taking it as high selects and resets nothing.
  let wasHigh = true;
  pin.addListener((state) => {
    const high = state !== GPIOPinState.Low;
    if (high === wasHigh) return;
    wasHigh = high;
    display.pinChanges(pin.index);
    if (pin.index === profiledPin) {
      if (chip.profile) tell('profile', chip.nanos, ...[...chip.profile].flat());
      chip.profile = high ? new Map() : null;
    }
    tell('pin', chip.nanos, pin.index, +high, Math.floor(chip.asleepNanos));
  });
}

const settings = {
  load: (offset, bytes) => flash.set(Buffer.from(bytes, 'hex'), +offset),
  start: () => chip.start(),
  input: (pin, high) => gpio[pin].setInputValue(high === '1'),
  'hold-scl': (held) => (touch.clockIsHeld = held === '1'),
  profile: (pin) => (profiledPin = +pin),
};

/** Carries out the host's settings, and gives its first other message. */
function obey() {
  for (;;) {
    const [name, ...words] = listen();
    if (!(name in settings)) return [name, ...words];
    settings[name](...words);
  }
}

for (;;) {
  const [, end] = obey();
  try {
    chip.runUntil(+end);
    display.flush();
    tell('paused', chip.nanos, chip.address, Math.floor(chip.asleepNanos));
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    display.flush();
    tell('crashed', chip.nanos, chip.address, error.message);
  }
}
