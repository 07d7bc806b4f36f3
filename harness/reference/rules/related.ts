import { RULES, type Rule } from '../../../specs/rules/index.js';

/**
 * The rules of the same mechanism (`ppu.mode3.length` and `ppu.mode3.scx-penalty`), those that one program
 * shows together with this one, and those that name it or that it names. The relation holds both ways.
 */
export function relatedRules(rule: Rule, programs: readonly { rules: readonly string[] }[]): string[] {
  const together = new Set(programs.flatMap(({ rules }) => (rules.includes(rule.id) ? rules : [])));
  const names = (from: Rule, to: Rule): boolean => from.statement.includes(`\`${to.id}\``);
  const kin = RULES.filter(({ id }) => mechanismOf(id) === mechanismOf(rule.id));
  const others = RULES.filter((other) => together.has(other.id) || names(rule, other) || names(other, rule));
  return [...new Set([...kin, ...others])].flatMap(({ id }) => (id === rule.id ? [] : id));
}

/** The subsystem and the next word. The NES's ids begin with the console as well. */
function mechanismOf(id: string): string {
  return id.split(/[.-]/, id.startsWith('nes.') ? 3 : 2).join('.');
}
