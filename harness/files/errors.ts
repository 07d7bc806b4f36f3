import { getSystemErrorMap } from 'node:util';
import { FormatError } from '../../model/errors.js';
import { InputError } from '../core/input-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'is a file, not a folder',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says in plain words why the operating system refused, or returns undefined for any other error. */
export function systemCause(error: unknown): string | undefined {
  const { code, errno, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined || syscall === undefined) return undefined;
  return CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
}

/** Runs `action`, turning file system errors and the model's `FormatError` into `InputError('PATH: cause')`. */
export function blamingFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const cause = error instanceof FormatError ? error.message : systemCause(error);
    throw cause === undefined ? error : new InputError(`${path}: ${cause}`, { cause: error });
  }
}
