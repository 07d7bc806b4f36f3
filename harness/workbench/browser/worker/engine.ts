import { FormatError } from '../../../../model/errors.js';
import type { Snapshot } from '../../../../model/snapshot.js';
import type { Lines } from '../../../debugger/commands/command.js';
import { parseCommand } from '../../../debugger/commands/index.js';
import { Debugger } from '../../../debugger/debugger.js';
import { complete, run } from '../../../debugger/motion.js';
import { Symbols } from '../../../debugger/symbols.js';
import { parseLabels } from '../../../files/labels.js';
import { debugSupportOf, DEBUG_SUPPORT } from '../../../consoles/facets/debugger.js';
import { InputError } from '../../../core/input-error.js';
import type { WorkbenchLink } from '../../link.js';
import {
  buildProgram,
  type BuiltProgram,
  type Companion,
  exampleSource,
  examplesOf,
  type Library,
  TYPED_FILE,
} from '../../programs.js';
import type { Focus } from '../../view.js';
import demo from '../demo.asm?raw';
import { type Calls, DEMO, type Emit, messageOf, type RomFile, SAMPLE_RATE } from '../protocol.js';
import { Battery } from './battery.js';
import { Player } from './player.js';
import { readStored, writeStored } from './storage.js';

const LAST_ROM = 'last-rom';
/** How long a link's program is given to reach its label. */
const FRAMES_TO_LABEL = 300;

const SOURCES = import.meta.glob<string>('../../../../test-roms/**/*.{asm,inc}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const LIBRARY: Library = {
  ...Object.fromEntries(
    Object.entries(SOURCES).map(([path, text]) => [path.replace(/^.*?test-roms\//, ''), text]),
  ),
  [`gameboy/${DEMO}.asm`]: demo,
};

export class Engine implements Calls {
  private player: Player | undefined;
  private companions: readonly Companion[] = [];
  private focus: Focus = { pane: 'frame', history: false, space: 0, memory: 0 };

  constructor(private readonly emit: Emit) {}

  catalogue(): ReturnType<Calls['catalogue']> {
    return {
      examples: examplesOf(LIBRARY),
      assemblers: DEBUG_SUPPORT.filter(({ assembler }) => assembler).map(({ info }) => info),
    };
  }

  async open(given?: WorkbenchLink | RomFile, paused = false): Promise<void> {
    const origin = given ?? (await readStored<RomFile>(LAST_ROM).catch(() => undefined)) ?? { rom: DEMO };
    const { name, source, rom, labels, messages, lines } = prepare(origin, this.companions);
    const session = blaming(
      name,
      () => new Debugger(rom, { name, labels, model: origin.model, sampleRate: SAMPLE_RATE }),
    );
    const at = 'at' in origin ? origin.at : undefined;
    const place = at ? session.expressions.place(at) : undefined;
    const battery = new Battery(session, rom, this.emit);
    await this.player?.battery.keep();
    const hadSave = await battery.restore();

    this.player?.stop();
    this.player = new Player(session, battery, this.focus, this.emit);
    const { info, machine } = session;
    this.emit('loaded', {
      name,
      source,
      lines,
      origin,
      info,
      model: machine.model,
      hasBattery: machine.exportSave() !== undefined,
    });
    this.emit('stored', hadSave);
    const notes = [...messages, ...machine.warnings.map((warning) => `${name}: ${warning}`)];
    if (notes.length > 0) this.emit('printed', { lines: notes });
    if (place && machine.pc !== place.address && complete(run(session, FRAMES_TO_LABEL, place)) === 'limit') {
      this.emit('failed', `${name} did not reach ${at} in ${FRAMES_TO_LABEL} frames.`);
    }
    this.player.pause();
    if (!paused && !place) this.command('continue');
    // Coming back to the same ROM is a convenience, so a refusal is not worth a message.
    if ('bytes' in origin) await writeStored(LAST_ROM, origin).catch(() => undefined);
  }

  supply(files: readonly Companion[], forget?: 'sources' | 'all'): void {
    const kept = this.companions.filter(
      (old) => !(forget === 'all' || (forget && old.isSource) || files.some(({ name }) => name === old.name)),
    );
    this.companions = [...kept, ...files];
    this.emit(
      'supplied',
      this.companions.map(({ name }) => name),
    );
  }

  command(line: string, echo = false): void {
    const { current } = this;
    const parsed = parseCommand(line);
    if (!parsed) return;
    const motion = parsed.start({ session: current.session, frameLimit: Infinity });
    const { moves, names } = parsed.command;
    const done = (lines: Lines): void => {
      // A motion prints why it stopped, if there is a reason, and then two lines that the panes show anyway.
      const reasons = moves ? lines.slice(0, -2) : [];
      this.emit('printed', { lines: echo ? lines : reasons, stop: reasons[0] });
    };
    if (moves) return current.start(motion, names[0] === 'continue', done);
    done(complete(motion));
    current.show();
  }

  pause(): void {
    this.current.pause();
  }

  look(focus: Focus): void {
    this.focus = focus;
    if (!this.player) return;
    this.player.focus = focus;
    this.player.show();
  }

  hold(buttons: number): void {
    if (this.player) this.player.held = buttons;
  }

  /** In an address box, bare digits are hexadecimal. */
  addressOf(text: string): number {
    const { expressions, symbols } = this.current.session;
    return expressions.address(
      /^[\da-f]{3,4}$|^\d[\da-f]?$/i.test(text) && !symbols.find(text) ? `$${text}` : text,
    );
  }

  loadSymbols(text: string, name: string): void {
    this.current.session.symbols = new Symbols(parseLabels(text, name, this.current.session.rom));
    this.current.show();
  }

  loadState(snapshot: Snapshot): void {
    this.current.session.loadState(snapshot);
    this.current.pause();
  }

  saveState(): Snapshot {
    return this.current.session.saveState();
  }

  importSave(save: Uint8Array): void {
    if (!this.exportSave()) throw new InputError('this cartridge has no battery');
    this.current.session.reset(save);
    void this.current.battery.store();
    this.command('continue');
  }

  exportSave(): Uint8Array | undefined {
    return this.current.session.machine.exportSave(Date.now() / 1000);
  }

  private get current(): Player {
    if (this.player) return this.player;
    throw new InputError('open a ROM first');
  }
}

function prepare(
  origin: WorkbenchLink | RomFile,
  companions: readonly Companion[],
): BuiltProgram & { name: string; source?: string } {
  if ('bytes' in origin) return { name: origin.name, rom: origin.bytes, labels: [], messages: [], lines: [] };
  const system = debugSupportOf(origin.system).info.name;
  const source = 'rom' in origin ? exampleSource(LIBRARY, system, origin.rom) : origin.source;
  return {
    ...buildProgram(LIBRARY, system, source, 'rom' in origin ? [] : companions),
    source,
    name: 'rom' in origin ? origin.rom : TYPED_FILE,
  };
}

function blaming<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof FormatError ? new InputError(`${name}: ${messageOf(error)}`) : error;
  }
}
