/** Putting faults into the parts of a model from outside. */

/** Derives a faulty part from a part. Faults stack, because `Base` may itself be faulty. */
export type Override<Class> = (Base: Class) => Class;

type Class = new (...parameters: never[]) => object;

/** Each faulty class is made once, so that the engine can optimise it. */
const derived = new WeakMap<Class, Map<unknown, Class>>();

/** `base` with each fault's override of the part called `name`. */
export function derive<Base extends Class, Fault>(
  base: Base,
  name: keyof Fault,
  faults: readonly Fault[],
): Base {
  return faults.reduce((Part, fault) => {
    const override = fault[name] as Override<Base> | undefined;
    if (!override) return Part;
    const known = derived.get(Part) ?? new Map<unknown, Class>();
    if (!known.has(override)) derived.set(Part, known.set(override, override(Part)));
    return known.get(override) as Base;
  }, base);
}

/** Changes the class of a part that is already wired in. Fields that a fault adds start undefined. */
export function replace<Fault>(name: keyof Fault, part: object, faults: readonly Fault[]): void {
  Object.setPrototypeOf(part, derive(part.constructor as Class, name, faults).prototype as object);
}
