import { readBytes, readText } from '../files/read.js';
import { InputError } from '../core/input-error.js';

/** The first bytes of a zip archive (.xlsx, .ods, .numbers) and of an old .xls file. */
const WORKBOOKS = ['504b0304', 'd0cf11e0'];

export function readChartText(path: string): string {
  const bytes = readBytes(path, 'text');
  if (WORKBOOKS.includes(bytes.toString('hex', 0, 4))) {
    throw new InputError(`${path}: is a workbook; save the sheet as CSV`);
  }
  return readText(path, 'text', bytes);
}
