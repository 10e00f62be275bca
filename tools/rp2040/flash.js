// rp2040js cannot write its flash, so this stands in for the boot ROM's flash routines.

/** @import { RP2040 } from "rp2040js" */

const ROM_FUNCTION_TABLE = 0x14;
const RAM_START = 0x20000000;
const SECTOR = 4096;
const PAGE = 256;
const PAGE_NANOS = 400_000;

/**
 * Each routine by its address. It returns how long the chip is busy, in nanoseconds.
 * @param {RP2040} chip
 * @param {number} sectorNanos how long an erase takes
 * @returns {Map<number, () => number>}
 */
export function flashRoutines(chip, sectorNanos) {
  const { registers } = chip.core;

  function erase() {
    const [start, length] = registers;
    chip.flash.fill(0xff, start, start + length);
    return (length / SECTOR) * sectorNanos;
  }

  function program() {
    const [start, source, length] = registers;
    for (let at = 0; at < length; at++) {
      chip.flash[start + at] &= chip.sram[source - RAM_START + at];
    }
    return (length / PAGE) * PAGE_NANOS;
  }

  const nothing = () => 0;
  // By the data sheet's two-letter codes. The last three only change the flash chip's mode.
  const byCode = new Map([["RE", erase], ["RP", program], ["IF", nothing], ["EX", nothing], ["FC", nothing]]);
  const byAddress = new Map();
  for (let entry = chip.readUint16(ROM_FUNCTION_TABLE); chip.readUint16(entry); entry += 4) {
    const routine = byCode.get(String.fromCharCode(chip.readUint8(entry), chip.readUint8(entry + 1)));
    if (routine) byAddress.set(chip.readUint16(entry + 2) & ~1, routine);
  }
  return byAddress;
}
