import { readBytes, readText } from '../files/read.js';
import { decodeText, isGzip } from '../files/text.js';
import { InputError } from '../core/input-error.js';

/** The first bytes of a zip archive (.xlsx, .ods, .numbers) and of an old .xls file. */
const WORKBOOKS = ['504b0304', 'd0cf11e0'];

/**
 * Excel's plain "CSV" is in the computer's code page. Which one does not matter: whatever is checked is
 * ASCII, but for the dashes, which are $96 and $97 in each of Windows' single-byte pages.
 */
export function readChartText(path: string): string {
  const bytes = readBytes(path, 'text');
  if (WORKBOOKS.includes(bytes.toString('hex', 0, 4))) {
    throw new InputError(`${path}: is a workbook; save the sheet as CSV`);
  }
  const isCodePage = !isGzip(bytes) && !bytes.includes(0) && decodeText(bytes) === undefined;
  return isCodePage ? bytes.toString('latin1').replace(/[\x96\x97]/g, '-') : readText(path, 'text', bytes);
}
