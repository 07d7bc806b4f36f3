/** How the sprinter finds an operand. */
export const enum Mode {
  /** Left to the CPU itself. */
  Declined,
  /** A branch, jump, stack or one-byte instruction, which needs no operand from memory. */
  Other,
  Immediate,
  ZeroPage,
  ZeroPageX,
  ZeroPageY,
  Absolute,
  AbsoluteX,
  AbsoluteY,
  IndirectX,
  IndirectY,
}

/** By the middle three bits of an opcode, for the instructions on A and for the rest. */
// prettier-ignore
const ON_A = [
  Mode.IndirectX, Mode.ZeroPage, Mode.Immediate, Mode.Absolute,
  Mode.IndirectY, Mode.ZeroPageX, Mode.AbsoluteY, Mode.AbsoluteX,
];
// prettier-ignore
const OTHERS = [
  Mode.Immediate, Mode.ZeroPage, Mode.Other, Mode.Absolute,
  Mode.Other, Mode.ZeroPageX, Mode.Other, Mode.AbsoluteX,
];

const JUMPS = [0x20, 0x4c, 0x60];
/** BRK, RTI, JMP (abs), and the unofficial opcodes that do not end in binary 11. */
// prettier-ignore
const DECLINED = [
  0x00, 0x40, 0x6c, 0x9c, 0x9e, 0x02, 0x12, 0x22, 0x32, 0x42, 0x52, 0x62, 0x72, 0x92, 0xb2, 0xd2, 0xf2,
  0x04, 0x0c, 0x14, 0x1c, 0x34, 0x3c, 0x44, 0x54, 0x5c, 0x64, 0x74, 0x7c, 0x80, 0x82, 0x89, 0xc2,
  0xd4, 0xdc, 0xe2, 0xf4, 0xfc, 0x1a, 0x3a, 0x5a, 0x7a, 0xda, 0xfa,
];

function modeOf(opcode: number): Mode {
  if ((opcode & 3) === 3 || DECLINED.includes(opcode)) return Mode.Declined;
  if (JUMPS.includes(opcode)) return Mode.Other;
  if (opcode === 0x96 || opcode === 0xb6) return Mode.ZeroPageY;
  if (opcode === 0xbe) return Mode.AbsoluteY;
  return (opcode & 1 ? ON_A : OTHERS)[(opcode >> 2) & 7];
}

export const MODES = Uint8Array.from({ length: 256 }, (_, opcode) => modeOf(opcode));

/** 1 for the opcodes that store or modify their operand. */
export const WRITES = Uint8Array.from({ length: 256 }, (_, opcode) =>
  Number(opcode >> 5 === 4 || ((opcode & 2) !== 0 && opcode >> 5 !== 5)),
);
