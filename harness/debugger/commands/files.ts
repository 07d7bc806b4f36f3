import { InputError } from '../../core/input-error.js';
import { parseLabels } from '../../files/labels.js';
import { Symbols } from '../symbols.js';
import { type Command, type Context, type Files, filesOf, type Lines } from './command.js';
import { describeMachine } from './status.js';

/** The file name is the rest of the line, with or without quotes. */
function withFile(
  name: string,
  summary: string,
  run: (context: Context, files: Files, path: string) => Lines,
): Command {
  return {
    names: [name],
    usage: 'FILE',
    summary,
    run: (context, path) => run(context, filesOf(context), path.replace(/^"(.*)"$/, '$1')),
  };
}

export const FILES: readonly Command[] = [
  withFile('save', "save the machine's state", ({ session }, files, path) => {
    files.writeState(path, session.saveState());
    return [`Wrote ${path}`];
  }),
  withFile('load', 'load a state; history starts again from it', ({ session }, files, path) => {
    files.readState(path, (snapshot) => session.loadState(snapshot));
    return describeMachine(session);
  }),
  withFile('symbols', 'load labels from a file', ({ session }, files, path) => {
    session.symbols = new Symbols(parseLabels(files.readText(path), path, session.rom));
    return [`${session.symbols.labels.length} labels`];
  }),
  withFile('screenshot', 'write the screen as a PNG', ({ session: { info, machine } }, files, path) => {
    files.writeScreen(path, { width: info.width, height: info.height, pixels: machine.screen() });
    return [`Wrote ${path}`];
  }),
  withFile('battery', 'write the battery save', ({ session }, files, path) => {
    const save = session.machine.exportSave(Date.now() / 1000);
    if (!save) throw new InputError('this cartridge has no battery');
    files.writeBytes(path, save);
    return [`Wrote ${path}`];
  }),
];
