/** Where each page is, below reference/. Coursework links to these, so they never change. */
import { hex } from '../../model/bits.js';

export const HOME = 'index.html';
export const GUIDE = 'guide.html';
export const REGISTER_INDEX = 'registers/index.html';

export function registerAddress(system: string, name: string): string {
  return `registers/${system}/${name.toLowerCase()}.html`;
}

export function ruleAddress(id: string): string {
  return `rules/${id}.html`;
}

export function gridAddress(cpu: string): string {
  return `${cpu}/index.html`;
}

export function instructionAddress(cpu: string, opcode: number): string {
  return `${cpu}/${hex(opcode).toLowerCase()}.html`;
}

export function sourceAddress(path: string): string {
  return `source/${path.replace(/^model\//, '')}.html`;
}
