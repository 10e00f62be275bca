// Charges each cycle to the Python function that is running, at no cost in emulated time.
//
// MicroPython's interpreter is a C function whose argument is a `mp_code_state_t` (py/bc.h).
// A stock image has no symbols, so such a call is known by the shape of that argument.

/** @import { RP2040 } from "rp2040js" */
/** @typedef {{ file: number, name: number, own: number, total: number }} Entry */

const RAM_START = 0x20000000;
const RAM_END = 0x20042000;
const FLASH_START = 0x10000000;
const LONGEST_FUNCTION = 8192;
const LARGEST_FRAME = 1024;

/** @param {number} address */
const inRam = (address) => address >= RAM_START && address < RAM_END - 16 && address % 4 === 0;

export class Profile {
  /** @param {RP2040} chip */
  constructor(chip) {
    this.chip = chip;
    /** @type {Map<string, Entry>} names are the numbers of interned strings; times in cycles */
    this.entries = new Map();
    /** @type {{ entry: Entry, sp: number, returnTo: number, began: number }[]} */
    this.frames = [];
    this.cycles = 0;
    this.outside = { file: 0, name: 0, own: 0, total: 0 };
    this.entries.set("", this.outside);
  }

  /** @param {number} address */
  word(address) {
    return this.chip.sramView.getUint32(address - RAM_START, true);
  }

  /** At the entry of every C function. */
  called() {
    const { core } = this.chip;
    const state = core.registers[0];
    if (!inRam(state) || !inRam(this.word(state))) return;
    const fun = this.word(state);
    const [type, context, bytecode] = [0, 4, 12].map((offset) => this.word(fun + offset));
    const [ip, sp] = [this.word(state + 4) - bytecode, this.word(state + 8) - state];
    const isFunction = type >= FLASH_START && type < RAM_START && inRam(context) && inRam(bytecode);
    if (!isFunction || ip <= 0 || ip > LONGEST_FUNCTION || sp <= 0 || sp > LARGEST_FRAME) return;
    const names = this.word(context + 8);
    if (!inRam(names)) return;
    const file = this.chip.readUint16(names);
    const name = this.chip.readUint16(names + 2 * this.nameIndex(bytecode));
    const key = `${file} ${name}`;
    const entry = this.entries.get(key) ?? { file, name, own: 0, total: 0 };
    this.entries.set(key, entry);
    this.frames.push({ entry, sp: core.SP, returnTo: core.LR & ~1, began: this.cycles });
  }

  /**
   * Bytecode opens with three numbers of seven bits a byte: its signature, sizes and name.
   * @param {number} address
   */
  nameIndex(address) {
    let value = 0;
    for (let number = 0; number < 3; number++) {
      value = 0;
      for (let byte = 0x80; byte & 0x80; ) {
        byte = this.chip.readUint8(address++);
        value = (value << 7) | (byte & 0x7f);
      }
    }
    return value;
  }

  /** @param {number} cycles of the instruction that has just run */
  spent(cycles) {
    const { core } = this.chip;
    const top = this.frames.at(-1);
    this.cycles += cycles;
    (top?.entry ?? this.outside).own += cycles;
    if (top && (core.SP > top.sp || (core.SP === top.sp && core.PC === top.returnTo))) this.leave();
  }

  leave() {
    const frame = this.frames.pop();
    if (frame && !this.frames.some(({ entry }) => entry === frame.entry)) {
      frame.entry.total += this.cycles - frame.began;
    }
  }

  finish() {
    while (this.frames.length) this.leave();
    return [...this.entries.values()];
  }
}
