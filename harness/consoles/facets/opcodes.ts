export { ENCODINGS } from '../../../model/sm83/encoding.js';
export {
  FLAG_NAMES,
  measureInstruction,
  measureInstructions,
  STOP,
  type Measurement,
} from '../gameboy/measure.js';
