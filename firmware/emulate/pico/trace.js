// Runs a flat RP2040 image in rp2040js for some seconds of its own time: node trace.js IMAGE SECONDS PINS...
// Each of those pins is a button that is pressed in its turn, two a second.
// For each byte that it writes to I2C0, prints the nanosecond of its acknowledge, the address,
// its number in the transfer and its value: "41234567 60 0 128".

import { readFileSync } from "node:fs";
import { Simulator } from "rp2040js";

const CYCLE_NS = 1e9 / 125e6;
const VECTORS = 0x10000100; // after the second-stage boot loader, which is skipped
const IC_INTR_MASK = 0x30;
const [image, seconds, ...buttons] = process.argv.slice(2);

const { rp2040: chip, clock } = new Simulator();
// The emulator only logs SEV, with which Embassy wakes itself when a short wait is already over.
const info = (_, message) => (chip.core.eventRegistered ||= message === "SEV");
chip.logger = { debug() {}, info, warn() {}, error: (...words) => console.error(...words) };
chip.flash.set(readFileSync(image));
chip.core.VTOR = VECTORS;
chip.core.SP = chip.readUint32(VECTORS);
chip.core.PC = chip.readUint32(VECTORS + 4) & ~1;

// The wire takes its time at the clock that the firmware has set.
const i2c = chip.i2c[0];
const after = (clocks, then) =>
  clock.createAlarm(then).schedule(clocks * (i2c.sclLowPeriod + i2c.sclHighPeriod) * CYCLE_NS);
// It does not store the interrupt mask either.
const write = i2c.writeUint32.bind(i2c);
i2c.writeUint32 = (offset, value) => {
  if (offset !== IC_INTR_MASK) return write(offset, value);
  i2c.intEnable = value;
  i2c.checkInterrupts();
};
let address, index;
i2c.onStart = () => after(1, () => i2c.completeStart());
i2c.onStop = () => after(1, () => i2c.completeStop());
i2c.onConnect = (to) => {
  [address, index] = [to, 0];
  after(9, () => i2c.completeConnect(true));
};
i2c.onWriteByte = (byte) =>
  after(9, () => {
    console.log(Math.round(clock.nanos), address, index++, byte);
    i2c.completeWrite(true);
  });

// The emulator has no pull-ups.
chip.gpio.forEach((pin) => pin.setInputValue(true));
buttons.forEach((pin, turn) => {
  const at = (seconds, level) =>
    clock.createAlarm(() => chip.gpio[pin].setInputValue(level)).schedule(seconds * 1e9);
  at(1 + turn / 2, false);
  at(1.1 + turn / 2, true);
});

while (clock.nanos < seconds * 1e9) {
  if (!chip.core.waiting) {
    clock.tick(chip.core.executeInstruction() * CYCLE_NS);
  } else {
    clock.tick(Math.max(clock.nanosToNextAlarm, CYCLE_NS));
  }
}
