import type { Finding } from '../core/results.js';
import type { Fault } from '../core/facets/faults.js';

export interface Identification {
  /** Each fault that the answers establish, with the failing findings that need it. */
  readonly named: ReadonlyMap<Fault, Finding[]>;
  /** Failing findings that those faults do not reproduce. */
  readonly unexplained: Finding[];
  /** Faults that some answer contradicts. */
  readonly ruledOut: ReadonlySet<string>;
}

/**
 * A fault is named when no finding contradicts it, some finding cannot be reproduced without it, and it
 * reproduces most of the failing findings that it touches. A finding that nothing reproduces holds some
 * other mistake, so it contradicts no fault by itself.
 */
export function identify(findings: readonly Finding[], faults: readonly Fault[]): Identification {
  const trials = findings.map((finding) => ({
    finding,
    fits: (finding.fits ?? []).map((fit) => fit.split('+').filter(Boolean)),
  }));
  const trialsOf = (name: string): typeof trials =>
    trials.filter(({ finding }) => finding.tried?.includes(name));
  const needing = (name: string): typeof trials =>
    trialsOf(name).filter(({ fits }) => fits.length > 0 && fits.every((fit) => fit.includes(name)));
  const isContradicted = (name: string): boolean =>
    trialsOf(name).some(({ fits }) => fits.length > 0 && !fits.some((fit) => fit.includes(name)));
  const isOutweighed = (name: string): boolean => {
    const unexplained = trialsOf(name).filter(({ fits }) => fits.length === 0).length;
    return unexplained > 0 && unexplained >= needing(name).length;
  };

  const ruledOut = new Set<string>();
  for (;;) {
    const standing = faults.map(({ name }) => name).filter((name) => !ruledOut.has(name));
    const fallen = standing.find(isContradicted) ?? standing.find(isOutweighed);
    if (fallen === undefined) break;
    ruledOut.add(fallen);
    for (const trial of trials) trial.fits = trial.fits.filter((fit) => !fit.includes(fallen));
  }

  const named = new Map(
    faults
      .map((fault) => [fault, needing(fault.name).map(({ finding }) => finding)] as const)
      .filter(([, support]) => support.length > 0),
  );
  const names = [...named.keys()].map(({ name }) => name);
  const unexplained = trials
    .filter(
      ({ finding, fits }) => finding.failed && !fits.some((fit) => fit.every((name) => names.includes(name))),
    )
    .map(({ finding }) => finding);
  return { named, unexplained, ruledOut };
}
