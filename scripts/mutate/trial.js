import { calibrate } from '../../dist/harness/checks/calibration.js';
import { observePicture } from '../../dist/harness/checks/observe-picture.js';
import { observeValues } from '../../dist/harness/checks/observe-values.js';
import { ModuleEmulator } from '../../dist/harness/emulators/module.js';

/**
 * Finds the mutations that a check catches. Most checks catch none, so all are switched on together, and a set
 * that fails is halved until one is left. That one counts only if it fails alone, judged like any emulator.
 * Two mutations that cancel out could hide each other, which can only lower the score.
 */
export class Trial {
  /** The mutations whose expression some check has run. */
  reached = new Set();
  /** Those that change the palette, each with an emulator that is calibrated to it. */
  #recoloured = new Map();
  /** Mutations that fail only together would fail check after check, so they are parted for good. */
  #company = new Map();
  /** One side of the latest set that failed though neither side did. */
  #accomplices = [];

  constructor(mutant) {
    this.mutant = mutant;
    mutant.become([]);
    this.emulator = new ModuleEmulator(mutant.module);
  }

  async caughtBy(test, mutations) {
    const isPicture = test.program.areas.length > 0;
    this.mutant.become([]);
    if (isPicture) await calibrate(this.emulator, test.check.system, test.check.model);
    const apart = mutations.filter((mutation) => isPicture && this.#recoloured.has(mutation));
    const suspects = [...apart];
    const rest = mutations.filter((mutation) => !apart.includes(mutation));
    const companies = [...new Set(rest.map((mutation) => this.#company.get(mutation)))].map((company) =>
      rest.filter((mutation) => this.#company.get(mutation) === company),
    );
    for (const together of companies) {
      if (await this.#passes(test, together)) continue;
      const ran = this.#ran(together);
      if (!(await this.#passes(test, []))) throw new Error(`${test.check.id} fails with no mutation`);
      const found = await this.#narrow(test, together, ran, this.mutant.frames);
      if (found.length === 0) this.#separate();
      suspects.push(...found);
    }
    const caught = [];
    for (const suspect of suspects) {
      const own = this.#recoloured.get(suspect) ?? new ModuleEmulator(this.mutant.module);
      if (!(await this.#passes(test, [suspect], Infinity, own))) caught.push(suspect);
      else if (isPicture) this.#recoloured.set(suspect, own);
    }
    return caught;
  }

  #separate() {
    for (const mutation of this.#accomplices) this.#company.set(mutation, this.#accomplices);
  }

  #ran(mutations) {
    return mutations.filter(({ index }) => this.mutant.reached[index]);
  }

  /** The members of a failing set that fail alone. `ran` has those that the failing run reached. */
  async #narrow(test, mutations, ran, frameLimit) {
    if (mutations.length <= 1) return mutations;
    const early = ran.filter((mutation) => this.mutant.early.has(mutation));
    const isMixed = early.length > 0 && early.length < ran.length;
    const first = isMixed ? early : ran.slice(0, Math.ceil(ran.length / 2));
    if (first.length === 0) throw new Error(`${test.check.id} fails before any mutation is reached`);
    const found = [];
    this.#accomplices = first;
    for (const part of [first, mutations.filter((mutation) => !first.includes(mutation))]) {
      if (await this.#passes(test, part, frameLimit)) continue;
      found.push(...(await this.#narrow(test, part, this.#ran(part), frameLimit)));
    }
    return found;
  }

  async #passes({ check, program }, mutations, frameLimit, emulator = this.emulator) {
    const observe = program.areas.length > 0 ? observePicture : observeValues;
    // A comparison of colours is read from the calibration itself, so that must be the mutant's own.
    if (program.contrasts.length > 0) [emulator, frameLimit] = [new ModuleEmulator(this.mutant.module)];
    try {
      this.mutant.become(mutations, frameLimit);
      return (await observe(emulator, check, program)).wrong?.length === 0;
    } catch {
      return false;
    } finally {
      for (const mutation of this.#ran(mutations)) this.reached.add(mutation);
    }
  }
}
