// An RP2040 from rp2040js, with the gaps filled that stall embassy, and no boot ROM.

import { RP2040 } from 'rp2040js';

const VECTOR_TABLE = 0x10000100;
const BOOT_ROM_END = 0x4000;
const DMA_CHAN_ABORT = 0x444;
const BRANCH_TO_SELF = 0xe7fe;
const TEMPERATURE_SENSOR = 4;
/** 706 mV of 3.3 V, which is 27 °C. */
const ROOM_TEMPERATURE_SAMPLE = 876;

/** Something that a real core would not survive, or that the emulator cannot do. */
export class Crash extends Error {}

export class Chip {
  mcu = new RP2040();
  asleepNanos = 0;
  /** The address of the latest instruction. */
  address = 0;
  /** While this is a Map, it gathers the cycles spent at each address. */
  profile = null;

  constructor() {
    const { mcu } = this;
    const crash = (_, message) => {
      throw new Crash(message);
    };
    mcu.logger = {
      debug() {},
      // This is all that rp2040js does for SEV.
      info: (_, message) => (mcu.core.eventRegistered ||= message === 'SEV'),
      // Peripherals warn of registers that they lack, which is harmless.
      warn: (source, message) => ['RP2040', 'CortexM0Core'].includes(source) && crash(source, message),
      error: crash,
    };
    mcu.onBreak = () => crash(null, 'a breakpoint or an undefined instruction');
    mcu.adc.channelValues[TEMPERATURE_SENSOR] = ROOM_TEMPERATURE_SAMPLE;

    const readDma = mcu.dma.readUint32.bind(mcu.dma);
    mcu.dma.readUint32 = (offset) => (offset === DMA_CHAN_ABORT ? 0 : readDma(offset));
    // A transfer takes a cycle. With none, an endless chain would stop time.
    for (const { transferAlarm } of mcu.dma.channels) {
      const schedule = transferAlarm.schedule.bind(transferAlarm);
      transferAlarm.schedule = (nanos) => schedule(Math.max(nanos, 1e9 / mcu.clkSys));
    }
  }

  get nanos() {
    return Math.floor(this.mcu.clock.nanos);
  }

  /** Does what the boot ROM and the second stage would, once flash is loaded. */
  start() {
    this.mcu.core.VTOR = VECTOR_TABLE;
    this.mcu.core.reset();
  }

  runUntil(end) {
    const { mcu } = this;
    const { core, clock } = mcu;
    while (clock.nanos < end) {
      // An interrupt that is already pending ends WFI even while it is masked.
      core.waiting &&= !(core.pendingInterrupts & core.enabledInterrupts);
      if (core.waiting) {
        const nanos = this.#nanosToNextEvent(end);
        this.asleepNanos += nanos;
        clock.tick(nanos);
        continue;
      }
      const address = core.PC & ~1;
      if (address < BOOT_ROM_END) {
        throw new Crash('a call to a null pointer or into the boot ROM, which the emulator lacks');
      }
      this.address = address;
      const cycles = core.executeInstruction();
      this.profile?.set(address, (this.profile.get(address) ?? 0) + cycles);
      clock.tick((cycles * 1e9) / mcu.clkSys);
      if (core.PC === address && !core.interruptsUpdated && mcu.readUint16(address) === BRANCH_TO_SELF) {
        clock.tick(this.#nanosToNextEvent(end));
      }
    }
  }

  #nanosToNextEvent(end) {
    const { clock } = this.mcu;
    return Math.max(0, Math.min(end - clock.nanos, clock.nextAlarm ? clock.nanosToNextAlarm : Infinity));
  }
}
