import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assembleFile } from '../../assembler/files.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { nesFrame } from '../../consoles/nes/fuzz/frame.js';
import { NES_INSTRUCTION_GENERATOR } from '../../consoles/nes/fuzz/instructions.js';
import { ReportReader } from '../rom/reader.js';
import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import { Nes } from '../../../model/nes/machine.js';
import { workspace } from '../../cli/tests/support.js';
import { fuzzModule, titles } from './support.js';
import { faultyModule } from '../../emulators/faulty.js';
import { LEVELS } from '../generators.js';
import { romKit } from '../rom/kit.js';

const NES_FRAME = nesFrame(romKit('nes'));

const only = ['nes-instructions'];
const { path } = workspace();

/** A NES that cannot single-step, changed by `alter` at power-on. */
function blackBox(alter = () => {}) {
  let nes;
  return {
    models: ['nes'],
    load: (rom) => alter((nes = new Nes(rom))),
    runFrame: () => nes.runFrame(),
    peek: (address) => nes.peek(address),
  };
}

async function readings(probes) {
  const reader = new ReportReader(new ModuleEmulator(referenceModule()), NES_FRAME, 'nes');
  const count = probes.flatMap((probe) => probe.readings).length;
  return (await reader.read(NES_FRAME.reportingRom(probes, 'memory'), 'memory', count, 20)).readings;
}

const probe = (opcode, bytes = {}) =>
  NES_INSTRUCTION_GENERATOR.write({
    encoding: ENCODINGS[opcode],
    bytes: { a: 0x11, x: 0xf0, y: 0xf8, p: 0, s: 0, memory: 0x80, ...bytes },
    splitsPointer: true,
  });

describe('fuzzing with NES ROMs', () => {
  it('aims every addressing mode at its operand', async () => {
    const loads = ENCODINGS.filter(({ mnemonic }) => mnemonic === 'lda');
    expect(loads.length).toBe(8);
    for (const { opcode } of loads) {
      expect((await readings([probe(opcode)])).slice(0, 5)).toEqual([0xb0, 0x80, 0xf0, 0xf8, 0]);
    }
  });

  it.each([
    ['jsr', 0x20, [0x30, 0x11, 0xf0, 0xf8, 0xfe, 0xfe, 0xff]],
    ['brk', 0x00, [0x34, 0x11, 0xf0, 0xf8, 0xfd, 0, 0, 0x30]],
    ['rts', 0x60, [0x30, 0x11, 0xf0, 0xf8, 2]],
    ['rti', 0x40, [0xb0, 0x11, 0xf0, 0xf8, 3]],
    ['jmp (a16)', 0x6c, [0x30, 0x11, 0xf0, 0xf8, 0]],
    ['beq, not taken', 0xf0, [0xb0, 0x11, 0xf1, 0xf8, 0]],
  ])('records the same for %s wherever it is in the ROM', async (_, opcode, expected) => {
    expect(await readings(Array(30).fill(probe(opcode)))).toEqual(Array(30).fill(expected).flat());
  });

  it('does not depend on what memory held', async () => {
    const module = blackBox((nes) => {
      for (let address = 0; address < 0x800; address++) nes.poke(address, address % 251);
    });
    const { levels, findings } = await fuzzModule(module, { cases: 256 });
    expect(levels.map(({ name }) => name)).toEqual(LEVELS.filter((name) => name.startsWith('nes-')));
    expect(levels.filter(({ cases }) => cases === 0)).toEqual([]);
    expect(findings).toEqual([]);
  });

  it('finds a decimal mode, and saves a ROM that its source rebuilds', async () => {
    const module = blackBox((nes) => (nes.cpu.hasDecimalMode = true));
    const result = await fuzzModule(module, { only, cases: 192, out: path('decimal') });
    expect(titles(result).join()).toMatch(/in (adc|sbc)/);
    for (const { title, confirmed, files } of result.findings) {
      expect([title, confirmed]).toEqual([expect.stringMatching(/in (adc|sbc|arr|rra|isc)$/), true]);
      expect(Buffer.from(assembleFile(files[1]).rom)).toEqual(readFileSync(files[0]));
    }
  });

  it('needs no RAM at $6000, and says once that unofficial opcodes are missing', async () => {
    const module = blackBox(({ cartridge, cpu }) => {
      cartridge.ramReadable = cartridge.ramWritable = false;
      const execute = cpu.execute.bind(cpu);
      cpu.execute = (opcode) => {
        if (!ENCODINGS[opcode].official) throw new Error('illegal opcode');
        execute(opcode);
      };
    });
    const { findings, warnings } = await fuzzModule(module, { only, cases: 96 });
    expect(findings).toMatchObject([{ title: 'Unofficial opcodes are missing', milestone: 'quirks' }]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['no-read-buffer', 'nes-ppu', 16],
    ['interrupts-push-break', 'nes-interrupts', 16],
    ['mmc1-doubles-bank', 'nes-mmc1', 32],
  ])('finds %s at level %s', async (fault, level, cases) => {
    const { findings } = await fuzzModule(faultyModule(fault), { only: [level], cases });
    expect(findings.some(({ confirmed }) => confirmed)).toBe(true);
  });

  it('leaves out a mapper that is missing', async () => {
    const module = blackBox(({ cartridge }) => {
      if (cartridge.header.mapper === 7) throw new Error('no such mapper');
    });
    const { findings, warnings } = await fuzzModule(module, { cases: 1 });
    expect([findings, warnings]).toEqual([[], [expect.stringMatching(/^not fuzzed, .*: mapper 7$/)]]);
  });

  it('refuses an emulator that does not show its memory', async () => {
    const module = { ...blackBox(), name: 'blind', peek: undefined, screen: () => undefined };
    await expect(fuzzModule(module, { cases: 1 })).rejects.toThrow(
      /blind cannot be fuzzed: .*report by memory/,
    );
  });
});
