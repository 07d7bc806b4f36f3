import type { Command } from 'commander';
import { printJson, printNote, useColour } from '../output.js';
import { resultsOption } from '../results-option.js';

interface Options {
  cpu?: string;
  results?: string;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  mcycle explain CD              an opcode; also 0xCD, CB46 or '$CB 46'
  mcycle explain "call nn"       an instruction, in any usual notation: "ld a,(hl+)"
  mcycle explain 6502:B1         the 6502's; also "lda (zp),y"
  mcycle explain LCDC            an I/O register; also FF40, or the NES's '$2002'
  mcycle explain sprite penalty  whatever has these words
  mcycle explain halt.bug        a hardware rule
  mcycle explain timer           the rules of a subsystem
  mcycle explain "ld r,r"        a family of instructions; also call or "jp cc,nn"
  mcycle explain 20 02           an opcode and its operand, where 2002 is a register

With --json, "kind" says which other fields there are:
  instruction  cpu, opcode, mnemonic, description, group, official, encoding,
               cycles, tCycles, pseudocode, flags, timings, rules, tests, page
               and bibtex
  rule         id, title, statement, models, sources, evidence, tests, examples,
               roms, related, registers, code, specs, page and bibtex
  register     system, name, aliases, address, title, description, layouts,
               startValues, rules, roms, page and bibtex
  list         matches, each with key (a question that gives it alone), title
               and page`;

export function register(program: Command): void {
  program
    .command('explain')
    .description(
      'show an instruction, a register or a hardware rule, with its timing from a run of the model',
    )
    .argument('[opcode|register|rule...]', 'what to explain; with nothing, the rules are listed')
    .option('--cpu <name>', 'sm83 or 6502, for an opcode or instruction that both have (default: sm83)')
    .addOption(resultsOption())
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action(async (words: string[], { json, ...options }: Options) => {
      const { explain } = await import('../../reference/explain.js');
      const settings = { ...options, colour: useColour(), width: process.stdout.columns || undefined };
      const { document, text, note } = await explain(words.join(' '), settings);
      if (json) printJson(document);
      else console.log(text);
      if (note) printNote(note);
    });
}
