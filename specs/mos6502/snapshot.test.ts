import { expect, it } from 'vitest';
import { restoreSnapshot, takeSnapshot } from '../../model/snapshot.js';
import { Rig } from './rig.js';

it('stores the fields of version 1, and goes on from them', () => {
  const header = { formatVersion: 1, model: '6502', romChecksum: 0 };
  const cpu = { a: 1, x: 2, y: 3, s: 0xf0, p: 0x24, pc: 0x300, requests: 0x100, polled: 0x100 };
  const stored = { ...header, parts: { cpu: { ...cpu, jammed: false, nmiLine: true } } };
  const rig = new Rig([]);
  restoreSnapshot(stored, header, { cpu: rig.cpu });
  expect(takeSnapshot(header, { cpu: rig.cpu })).toEqual(stored);
  expect(rig.trace()).toBe('0300 0300 01F0=03 01EF=00 01EE=24 FFFA FFFB');
});
