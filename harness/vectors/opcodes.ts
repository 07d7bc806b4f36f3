import type { CpuDescription } from '../core/vector.js';

const known = new WeakMap<CpuDescription, readonly number[]>();

/** Every opcode that has a mnemonic, in order, with any prefix in the high byte. */
export function opcodesOf(cpu: CpuDescription): readonly number[] {
  const opcodes = known.get(cpu) ?? listOpcodes(cpu);
  known.set(cpu, opcodes);
  return opcodes;
}

function listOpcodes(cpu: CpuDescription): number[] {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  const isPrefix = (byte: number): boolean => cpu.opcodeAt(() => byte, 0) > 0xff;
  const prefixed = bytes.filter(isPrefix).flatMap((prefix) => bytes.map((byte) => (prefix << 8) | byte));
  return [...bytes.filter((byte) => !isPrefix(byte)), ...prefixed].filter((opcode) => cpu.mnemonic(opcode));
}
