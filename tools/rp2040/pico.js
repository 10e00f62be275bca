// An RP2040 with wires to a key matrix, an I2C device and a USB host. The parts at their far
// ends are modelled in Python, which sends a line of JSON for each request and gets one back.

import { Buffer } from "node:buffer";
import { stdin, stdout } from "node:process";
import { createInterface } from "node:readline";
import { ConsoleLogger, GPIOPinState, LogLevel, Simulator, USBCDC } from "rp2040js";
import { flashRoutines } from "./flash.js";
import { Profile } from "./profile.js";

const FLASH_START = 0x10000000;
const CYCLE_NANOS = 8;
const I2C_BYTE_NANOS = 90_000; // nine bits at 100 kHz
const USB_PACKET = 64;

const { rp2040: chip, clock } = new Simulator();
const { core } = chip;
const usb = new USBCDC(chip.usbCtrl);
let toDevice = Buffer.alloc(0);
let busyUntil = 0; // the flash is being written, so no instruction runs
let driveColumns = () => {};
/** @type {number[]} which columns are low, for each set of low rows */
let lowColumns = [];
/** @type {Profile | null} */
let profile = null;
/** @type {{ i2c: [number, number][], usb: number[], usbAt: number, erases: number }} */
const heard = { i2c: [], usb: [], usbAt: 0, erases: 0 };

/** @param {string} text */
const bytesOf = (text) => Buffer.from(text, "base64");

/** @param {number[]} rows @param {number[]} columns */
function wireKeypad(rows, columns) {
  driveColumns = () => {
    const lowRows = rows.reduce((bits, pin, at) => bits | (Number(chip.gpio[pin].value === GPIOPinState.Low) << at), 0);
    columns.forEach((pin, at) => chip.gpio[pin].setInputValue(!((lowColumns[lowRows] >> at) & 1)));
  };
  rows.forEach((pin) => chip.gpio[pin].addListener(driveColumns));
}

/**
 * Each byte takes its real time on the bus; the emulator's own would take none.
 * @param {number} number @param {number} address
 */
function wireBus(number, address) {
  const bus = chip.i2c[number];
  /** @param {() => void} action */
  const afterAByte = (action) => clock.createAlarm(action).schedule(I2C_BYTE_NANOS);
  bus.onConnect = (called) => afterAByte(() => bus.completeConnect(called === address));
  bus.onWriteByte = (value) =>
    afterAByte(() => {
      heard.i2c.push([value, clock.nanos]);
      bus.completeWrite(true);
    });
}

/** @type {number | null} the endpoint on which the device waits for a packet */
let waiting = null;

function offerPacket() {
  if (waiting === null || !toDevice.length) return;
  chip.usbCtrl.endpointReadDone(waiting, toDevice.subarray(0, USB_PACKET));
  [waiting, toDevice] = [null, toDevice.subarray(USB_PACKET)];
}

function wireUsb() {
  chip.usbCtrl.onEndpointRead = (endpoint) => {
    if (!endpoint) return;
    waiting = endpoint;
    offerPacket();
  };
  usb.onSerialData = (data) => {
    heard.usb.push(...data);
    heard.usbAt = clock.nanos;
  };
}

/** @param {number} eraseNanos */
function wireFlash(eraseNanos) {
  const routines = flashRoutines(chip, eraseNanos);
  core.blTaken = () => {
    const routine = core.PC < FLASH_START && routines.get(core.PC);
    if (routine) {
      const nanos = routine();
      heard.erases += Number(nanos >= eraseNanos);
      busyUntil = clock.nanos + nanos;
      core.PC = core.LR & ~1;
    }
    profile?.called();
  };
}

/** @param {number} end */
function runUntil(end) {
  while (clock.nanos < end) {
    if (clock.nanos < busyUntil) {
      clock.tick(Math.min(end, busyUntil) - clock.nanos);
    } else if (core.waiting) {
      clock.tick(Math.min(end - clock.nanos, clock.nanosToNextAlarm || CYCLE_NANOS));
    } else {
      const cycles = core.executeInstruction();
      profile?.spent(cycles);
      clock.tick(cycles * CYCLE_NANOS);
    }
  }
}

/** @type {Record<string, (request: any) => unknown>} */
const requests = {
  build({ rom, flash, rows, columns, usbSense, bus, address, eraseNanos }) {
    chip.logger = new ConsoleLogger(LogLevel.Error);
    chip.loadBootrom(Uint32Array.from(rom));
    chip.flash.set(bytesOf(flash));
    core.PC = FLASH_START;
    chip.gpio[usbSense].setInputValue(true);
    wireKeypad(rows, columns);
    wireBus(bus, address);
    wireUsb();
    wireFlash(eraseNanos);
  },
  keys({ table }) {
    lowColumns = table;
    driveColumns();
  },
  send({ data }) {
    toDevice = Buffer.concat([toDevice, bytesOf(data)]);
    offerPacket();
  },
  run({ nanos }) {
    [heard.i2c, heard.usb] = [[], []];
    runUntil(clock.nanos + nanos);
    return { ...heard, nanos: clock.nanos };
  },
  read: ({ memory, start, length }) =>
    Buffer.from((memory === "flash" ? chip.flash : chip.sram).subarray(start, start + length)).toString("base64"),
  profile({ on }) {
    const entries = profile?.finish();
    profile = on ? new Profile(chip) : null;
    return entries;
  },
};

for await (const line of createInterface({ input: stdin })) {
  const request = JSON.parse(line);
  stdout.write(JSON.stringify(requests[request.do](request) ?? null) + "\n");
}
