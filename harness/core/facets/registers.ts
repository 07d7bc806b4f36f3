export interface IoRegister {
  readonly name: string;
  readonly address: number;
  readonly group: 'Video' | 'Interrupts' | 'Timer' | 'Sound' | 'Input and serial' | 'Memory';
  /** From the top bit down, separated by commas: `name`, `name:WIDTH`, `name=a|b|c|d` or `-:WIDTH`. */
  readonly layout: string;
  /** For a register that does not read back what was written: what it gives, and the rule for that. */
  readonly reads?: readonly [text: string, rule?: string];
}

export interface Field {
  readonly name: string;
  /** What the bits mean; undefined for a flag. */
  readonly text?: string;
  readonly value: number;
}

export function decodeFields(layout: string, byte: number): Field[] {
  let shift = 8;
  return (layout ? layout.split(',') : []).flatMap((field) => {
    const [, name, digits, choices] = /^([^:=]+)(?::(\d))?(?:=(.*))?$/.exec(field) as (string | undefined)[];
    const meanings = choices?.split('|');
    const width = meanings ? Math.log2(meanings.length) : Number(digits ?? 1);
    shift -= width;
    const value = (byte >> shift) & ((1 << width) - 1);
    const text = meanings?.[value] ?? (width > 1 ? String(value) : undefined);
    return name === '-' ? [] : [{ name: name as string, text, value }];
  });
}

/** The fields in words, without the flags that are clear. */
export function describeFields(layout: string, byte: number): string {
  return decodeFields(layout, byte)
    .flatMap(({ name, text, value }) => (text !== undefined ? [`${name} ${text}`] : value ? [name] : []))
    .join(', ');
}

export function ioGroup(
  group: IoRegister['group'],
  rows: readonly (readonly [address: number, name: string, layout?: string, ...reads: string[]])[],
): IoRegister[] {
  return rows.map(([address, name, layout = '', text, rule]) => ({
    address,
    name,
    layout,
    group,
    ...(text && { reads: [text, rule] }),
  }));
}
