/** What the assembler does not take, so that an error can name it. docs/assembler.md lists the same. */

const RGBDS_FEATURES = new Set(['READFILE', 'REVCHAR', 'CHARCMP', 'SECTION']);

/** The clock is left out so that a source always gives the same ROM. */
export const UNSUPPORTED_NAME = /^(\.\.?|__(DATE|TIME|ISO_8601_\w+|UTC_\w+|SCOPE)__)$/;

/** Directives that give another assembler's source away. */
const OTHER_ASSEMBLERS: readonly (readonly [name: string, directives: RegExp])[] = [
  [
    'ca65',
    /^\.(segment|proc|scope|res|addr|(im|ex)port(zp)?|global(zp)?|setcpu|feature|zeropage|code|p02)\b/i,
  ],
  ['WLA-DX', /^\.(memorymap|rombank(map|s|size)|gbheader|(ram)?section|define|def|orga|emptyfill)\b/i],
  ['NESASM or asm6', /^\.(ines(prg|chr|map|mir)|rsset|rs|base|pad|dsb|enum)\b/i],
  ['SDCC', /^\.(area|module|globl|optsdcc)\b/i],
  [
    'another assembler, such as ca65, asm6 or WLA-DX',
    /^\.(org|bank|byte?|word|d[bws]|include|incbin|macro|if(n?def)?|equ|rep(ea)?t|asci?i?z?)\b|^(org|processor)\s/i,
  ],
];

/** Why the function `name` is refused, if RGBDS has it. */
export function unsupported(name: string): string | undefined {
  return RGBDS_FEATURES.has(name) ? `the RGBDS function ${name}() is not supported` : undefined;
}

/** A better reason for a line's failure, if it is written for another assembler or another version. */
export function foreignSyntax(line: string): string | undefined {
  const [, macro] = /^([\w#@]+)\s*:{0,2}\s*\bmacro$/i.exec(line) ?? [];
  if (macro) return `\`${line}\` is the old macro syntax, which RGBDS dropped; write \`MACRO ${macro}\``;
  const [, name, value] = /^(\w+)\s+set\s+(.+)/i.exec(line) ?? [];
  if (name) return `SET is old syntax, which RGBDS dropped; write \`DEF ${name} = ${value}\``;
  if (line.includes('[[')) return 'RGBDS fragment literals (`[[ ... ]]`) are not supported';
  if (line[0] === '*') return 'a comment begins with `;`; RGBDS dropped `*`';
  const [, print] = /^(print[tvif])\s/i.exec(line) ?? [];
  if (print) return `${print.toUpperCase()} is old syntax, which RGBDS dropped; write PRINT`;
  for (const [assembler, directives] of OTHER_ASSEMBLERS) {
    const [directive] = directives.exec(line.replace(/^\w+:\s*/, '')) ?? [];
    if (directive)
      return `\`${directive.trim()}\` is a directive of ${assembler}; mcycle takes those of RGBDS (SECTION, db, MACRO)`;
  }
  return undefined;
}
