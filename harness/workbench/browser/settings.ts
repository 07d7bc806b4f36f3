import { useState } from 'preact/hooks';

/** A stored format: `keys`, `theme`, `sound`, `zoom` and `draft` (the last program typed) follow it, and hold JSON. */
const PREFIX = 'mcycle.v1.';

/** A browser may refuse storage; a setting then lasts as long as the page. */
export function readSetting<T>(name: string, usual: T): T {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null');
    return value !== null && typeof value === typeof usual ? (value as T) : usual;
  } catch {
    return usual;
  }
}

export function writeSetting(name: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // See readSetting.
  }
}

export function useSetting<T>(name: string, usual: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => readSetting(name, usual));
  return [
    value,
    (next) => {
      writeSetting(name, next);
      setValue(next);
    },
  ];
}
