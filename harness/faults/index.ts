export { FAULTS, faultsNamed } from './catalogue.js';
export type { Fault } from '../consoles/gameboy/faults/fault.js';
export {
  createFaultyGameBoy,
  createFaultyStepper,
  faultyModule,
  openFaulty,
} from '../consoles/gameboy/faults/inject.js';
