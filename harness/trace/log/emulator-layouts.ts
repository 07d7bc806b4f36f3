/** The trace loggers of FCEUX and Mesen 2, with any of their options. */
import { type Recogniser, LayoutError } from './layout.js';

const FCEUX_COUNTERS = /^(?:f(\d+) +)?(?:c(\d+) +)?(?:i(\d+) +)?/;
/** `$C000:4C F5 C5`, with a bank in some layouts and a space in later releases. */
const FCEUX_CODE = /(?:\$(?:[\dA-F]{2}:)?|\b[\dA-F]{2}:)([\dA-F]{4}): ?((?:[\dA-F]{2} ){1,3}) *(?=[A-Z]{3})/;
const FCEUX_BARE_FLAGS = /(?<!P:)(?=[Nn][Vv][Uu][Bb][Dd][Ii][Zz][Cc]\b)/;

/** `f1  c7  i0  A:00 X:00 Y:00 S:FD P:nvubdIzc  $00:C000: 4C F5 C5  JMP $C5F5`, with the registers on either side. */
export const fceux: Recogniser = (first, { labels }) => {
  if (!labels.X || !FCEUX_CODE.test(first)) return undefined;
  const [, frames, cycles, instructions] = FCEUX_COUNTERS.exec(first) as (string | undefined)[];
  // The debugger can reset the count, so it is compared only if it runs from power-on.
  const countsCycles = cycles !== undefined && ['0', '7', '8'].includes(cycles);
  return {
    name: 'fceux',
    text: "read in FCEUX's layout",
    isSure: true,
    unused: [frames && 'f', cycles && !countsCycles && 'c', instructions && 'i'].flatMap(
      (name) => name || [],
    ),
    rewrite(line) {
      if (/^\(\d+ lines skipped\)/.test(line))
        throw new LayoutError(
          'FCEUX has skipped lines; turn off its options that log only newly mapped code and data',
        );
      const code = FCEUX_CODE.exec(line);
      if (!code) return [];
      const [counters, , count] = FCEUX_COUNTERS.exec(line) as string[];
      const rest = `${line.slice(counters.length, code.index)} ${line.slice(code.index + code[0].length)}`;
      return [
        `${code[1]} ${code[2]}| ${countsCycles ? `CYC:${count} ` : ''}${rest.replace(FCEUX_BARE_FLAGS, 'P:')} |`,
      ];
    },
  };
};

/** The address, the disassembly, and the first label of each group of columns that can come next. */
const MESEN_LINE = /^([\dA-F]{4}) {2}(?![\dA-F]{2} ) *[A-Za-z*].*?(?= (?:A|P|F|V|Fr|Cycle|BC):|$)/;
const MESEN_SIGN = / S:[\dA-F]{2}| V:-?\d+ +H:\d| Fr:\d| P:[Nn][Vv]--/;
const MESEN_FLAGS = / ([PF]):(\S*)/;
const MESEN_BYTES = / BC:((?:\$?[\dA-F]{2}\b ?)+)$/;

/** `C000  JMP $C5F5   A:00 X:00 Y:00 S:FD P:nv--dIzc V:0   H:27  Fr:1 Cycle:8 BC:4C F5 C5` */
export const mesen: Recogniser = (first, { fields }) => {
  if (!MESEN_LINE.test(first) || !MESEN_SIGN.test(first)) return undefined;
  const names = fields.find(({ flags }) => flags)?.flags ?? '';
  const sample = MESEN_FLAGS.exec(first)?.[2] ?? names;
  const isHex = /^[\dA-F]{2}$/.test(sample);
  const isCompact = !isHex && sample.length < names.length;
  // In hexadecimal, it writes four flags as the low digit.
  const isShifted = isHex && names.length === 4 && sample[0] === '0';
  const respell = (flags: string): string => {
    if (isCompact)
      return [...names].map((name) => (flags.includes(name) ? name : name.toLowerCase())).join('');
    return isShifted && flags[0] === '0' ? `${flags[1]}0` : flags;
  };
  return {
    name: 'mesen',
    text: "read in Mesen 2's layout",
    isSure: true,
    // H is the dot here, and no register.
    unused: / V:-?\d+ +H:/.test(first) ? ['V', 'H'] : [],
    rewrite(line) {
      const [start, pc] = MESEN_LINE.exec(line) ?? [];
      if (start === undefined) return [];
      const columns = line.slice(start.length).trimEnd();
      const [ending = '', bytes = ''] = MESEN_BYTES.exec(columns) ?? [];
      const rest = columns
        .slice(0, columns.length - ending.length)
        .replace(/ V:-?\d+ +H:\d+/, '')
        .replace(MESEN_FLAGS, (_, label: string, flags: string) => ` ${label}:${respell(flags)}`);
      return [`${pc} ${bytes} |${rest}`];
    },
  };
};
