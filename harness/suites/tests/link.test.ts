import { expect, test } from 'vitest';
import { assembleRom } from '../../assembler/index.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { judgeRom } from '../judge.js';

/** Sends a byte, and stores at $FF80 the one that comes back. */
const player = (byte, control) => ({
  path: 'player.gb',
  bytes: assembleRom(`SECTION "Entry", ROM0[$100]
    jp $150
    ds $150 - @
    ld a, ${byte}
    ldh [$01], a
    ld a, ${control}
    ldh [$02], a
    ds 1100
    ldh a, [$01]
    ldh [$80], a
    jr @`).rom,
});
const alone = {
  ...{ id: 'link', rom: player(0, 0x81), model: 'dmg', seconds: 0.1 },
  signals: [{ kind: 'memory', address: 0xff80, pass: 0x42, fail: 0xff }],
};
const linked = { ...alone, partner: player(0x42, 0x80) };

test('a partner is on the cable for its own test alone, and an emulator with no cable skips that', async () => {
  const reference = new ModuleEmulator(referenceModule());
  expect((await judgeRom(reference, linked)).status).toBe('pass');
  expect((await judgeRom(reference, alone)).status).toBe('fail');
  expect(await judgeRom(new ModuleEmulator({ ...referenceModule(), link: undefined }), linked)).toEqual({
    status: 'skip',
    reason: 'the emulator has no link cable',
  });
});

test('a test that is timed from the entry is skipped only on an emulator with a boot animation', async () => {
  const statusWith = async (bootSeconds) => {
    const emulator = new ModuleEmulator({ ...referenceModule(), bootSeconds });
    return (await judgeRom(emulator, { ...linked, timedFromEntry: true })).status;
  };
  expect([await statusWith(0), await statusWith(2)]).toEqual(['pass', 'skip']);
});
