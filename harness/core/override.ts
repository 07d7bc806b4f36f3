/** Replaces one method of one object, which is how the model is watched without hooks of its own. */
export function override<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  replace: (original: Target[Name]) => Target[Name],
): void {
  target[name] = replace((target[name] as (...values: unknown[]) => unknown).bind(target) as Target[Name]);
}
