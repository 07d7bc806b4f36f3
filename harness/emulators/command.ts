import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgsStringToArgv } from 'string-argv';
import which from 'which';
import { InputError } from '../core/input-error.js';
import { blamingFile } from '../files/errors.js';

/** Splits a command at spaces outside quotes. No shell ever sees it. */
export function splitCommand(command: string): string[] {
  const unclosed = /['"]/.exec(command.replace(/"[^"]*"|'[^']*'/g, ''))?.[0];
  if (unclosed) throw new InputError(`${command}: the quote ${unclosed} is never closed`);
  // string-argv keeps the quotes of `--name="a b"`, which a shell would remove.
  const words = parseArgsStringToArgv(command).map((word) =>
    word.replace(/^([^\s'"]+)(['"])(.*)\2$/s, '$1$3'),
  );
  if (!words[0]) throw new InputError('the emulator command is empty');
  return words;
}

export function checkFolder(folder = '.'): void {
  if (!blamingFile(folder, () => statSync(folder).isDirectory()))
    throw new InputError(`${folder}: is a file, not a folder`);
}

/** Throws `InputError` unless the program can be run from `folder`. */
export function checkProgram(program: string, folder = '.'): void {
  const path = resolve(folder, program);
  const isPath = /[/\\]/.test(program);
  // Windows looks in the working folder too.
  const candidates = isPath ? [path] : process.platform === 'win32' ? [path, program] : [program];
  if (candidates.some((candidate) => which.sync(candidate, { nothrow: true }))) return;
  const cause = !existsSync(path)
    ? 'no such file or directory'
    : isPath
      ? 'it is not an executable file'
      : `it is not on the PATH; write it as ./${program}`;
  throw new InputError(`${program}: cannot be run: ${cause}`);
}
