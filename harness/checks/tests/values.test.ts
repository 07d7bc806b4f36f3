import { expect, it } from 'vitest';
import { valueSentence, wrongValues } from '../values.js';

it.each([
  ['STAT', 0xff, 'STAT is $83, and should be $7C'],
  ['STAT', 0x04, 'STAT, in bit 2, is $00, and should be $04'],
  ['STAT', 0x78, 'STAT, in bits 3 to 6, is $00, and should be $78'],
  ['STAT, on line 0,', 0xc1, 'STAT, on line 0, in bits 0, 6 and 7, is $81, and should be $40'],
  ['the low half of STAT', 0x0f, 'the low half of STAT is $03, and should be $0C'],
])('says which bits of %s count under the mask %i', (what, mask, sentence) => {
  const wanted = 0x7c & mask;
  const value = { what, format: 'hex', slot: 0, bytes: 1, mask, lowest: wanted, highest: wanted };
  expect(wrongValues([{ ...value, meanings: new Map() }], [0x83], '').map(valueSentence)).toEqual([sentence]);
});
