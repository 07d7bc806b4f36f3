/** The ways of running the reference. Their results are the same; `plain` takes no shortcut, and is the definition. */
export const ENGINES = ['interpret', 'translate', 'plain'] as const;
export type Engine = (typeof ENGINES)[number];

/** Of a system's engines, the one that runs when `wanted` is asked for. */
export function chooseEngine(engines: readonly Engine[], wanted: Engine): Engine {
  return engines.includes(wanted) ? wanted : engines[0];
}
