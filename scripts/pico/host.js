// The line to the program that holds the chip models. benches/src/cortex_m/pico/emulator.rs lists
// the messages.

import { readSync, writeSync } from 'node:fs';

const input = Buffer.alloc(1 << 16);
let received = '';
let unsent = '';

/** Queues a message. It goes out when this side next needs an answer. */
export function tell(...words) {
  unsent += `${words.join(' ')}\n`;
}

/** Sends what is queued and waits for one message. The process ends when the host hangs up. */
export function listen() {
  const output = Buffer.from(unsent);
  unsent = '';
  for (let sent = 0; sent < output.length; ) sent += writeSync(1, output, sent);

  while (!received.includes('\n')) {
    const length = readSync(0, input);
    if (length === 0) process.exit(0);
    received += input.toString('latin1', 0, length);
  }
  const end = received.indexOf('\n');
  const words = received.slice(0, end).split(' ');
  received = received.slice(end + 1);
  return words;
}
