// I2C0 and the touch chip's end of it. A byte takes nine clocks.

import { I2CMode, RPI2C } from 'rp2040js';
import { Crash } from './chip.js';
import { tell } from './host.js';

const [SDA, SCL] = [4, 5];
const FUNCTION_I2C = 3;
const [I2C0_BASE, RESETS_BASE] = [0x40044, 0x4000c];
const I2C0_IRQ = 23;
const RESET_I2C0 = 1 << 3;
const IC_INTR_MASK = 0x30;
const TX_EMPTY = 1 << 4;
const FASTEST_HZ = 400e3;

class Controller extends RPI2C {
  writeUint32(offset, value) {
    // rp2040js drops this write.
    if (offset !== IC_INTR_MASK) return super.writeUint32(offset, value);
    this.intEnable = value;
    this.checkInterrupts();
  }

  abort(reason) {
    super.abort(reason);
    this.setInterrupts(TX_EMPTY);
  }
}

export class TouchBus {
  /** Whether something holds SCL low, which the controller waits out. */
  clockIsHeld = false;
  #controller;
  #next;
  /** The direction of the transfer that is under way, and what it has to give. */
  #transfer = null;

  /** `ask` sends a message to the host and gives its answer. */
  constructor(chip, ask) {
    Object.assign(this, { mcu: chip.mcu, ask, tell: (name, ...words) => tell(name, chip.nanos, ...words) });
    this.alarm = this.mcu.clock.createAlarm(() => (this.clockIsHeld ? this.#after(9, this.#next) : this.#next()));
    this.#reset();

    const resets = this.mcu.peripherals[RESETS_BASE];
    const write = resets.writeUint32.bind(resets);
    resets.writeUint32 = (offset, value) => {
      if (offset === 0 && value & ~resets.reset & RESET_I2C0) this.#reset();
      write(offset, value);
    };
  }

  #reset() {
    this.alarm.cancel();
    this.#end();
    this.mcu.setInterrupt(I2C0_IRQ, false);
    const i2c = new Controller(this.mcu, 'I2C0', I2C0_IRQ);
    this.#controller = this.mcu.peripherals[I2C0_BASE] = i2c;
    i2c.onStart = () => {
      this.#check();
      this.#end();
      this.tell('i2c-start');
      i2c.completeStart();
    };
    i2c.onConnect = (_, mode) => this.#connect(mode, (acknowledged) => i2c.completeConnect(acknowledged));
    i2c.onWriteByte = (byte) =>
      this.#byte(I2CMode.Write, (transfer) => {
        transfer?.bytes.push(byte);
        i2c.completeWrite(transfer !== null);
      });
    i2c.onReadByte = () =>
      this.#byte(I2CMode.Read, (transfer) =>
        transfer ? i2c.completeRead(transfer.bytes[transfer.count++ % 256]) : i2c.completeConnect(false),
      );
    i2c.onStop = () =>
      this.#after(1, () => {
        this.#end();
        i2c.completeStop();
      });
  }

  get #hertz() {
    return this.mcu.clkSys / (this.#controller.sclLowPeriod + this.#controller.sclHighPeriod);
  }

  #check() {
    if ([SDA, SCL].some((pin) => this.mcu.gpio[pin].functionSelect !== FUNCTION_I2C)) {
      throw new Crash('I2C0 is not on GP4 and GP5');
    }
    // HALs round the period to whole cycles.
    if (this.#hertz > 1.01 * FASTEST_HZ) {
      throw new Crash(`I2C at ${Math.round(this.#hertz / 1e3)} kHz, where the touch chip takes 400`);
    }
  }

  #after(clocks, next) {
    this.#next = next;
    this.alarm.schedule((clocks * 1e9) / this.#hertz);
  }

  #connect(mode, next) {
    this.#after(9, () => {
      const direction = mode === I2CMode.Read ? 'read' : 'write';
      const [answer, registers = ''] = this.ask('i2c-address', this.#controller.targetAddress, direction);
      if (answer === 'ack') this.#transfer = { mode, bytes: [...Buffer.from(registers, 'hex')], count: 0 };
      next(answer === 'ack');
    });
  }

  /** The controller starts again by itself when the direction changes. rp2040js does not. */
  #byte(mode, next) {
    const shift = () => this.#after(9, () => next(this.#transfer));
    if (this.#transfer?.mode === mode) return shift();
    this.#end();
    this.#connect(mode, shift);
  }

  #end() {
    const transfer = this.#transfer;
    this.#transfer = null;
    if (transfer?.mode === I2CMode.Read) this.ask('i2c-read', transfer.count);
    if (transfer?.mode === I2CMode.Write) this.tell('i2c-write', Buffer.from(transfer.bytes).toString('hex'));
  }
}
