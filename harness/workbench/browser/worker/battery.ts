import { hex } from '../../../../model/bits.js';
import { crc32 } from '../../../../model/snapshot.js';
import type { Debugger } from '../../../debugger/debugger.js';
import { differ } from '../../../debugger/timeline.js';
import { type Emit, messageOf } from '../protocol.js';
import { readStored, writeStored } from './storage.js';

/** Keeps a cartridge's battery-backed RAM in the browser, under the ROM's checksum. */
export class Battery {
  private readonly key: string;
  private seen: Uint8Array | undefined;
  private seenAt = 0;

  constructor(
    private readonly session: Debugger,
    rom: Uint8Array,
    private readonly emit: Emit,
  ) {
    this.key = `save/${hex(crc32(rom), 8)}`;
  }

  /** Puts any stored save in the cartridge, and says whether there was one. */
  async restore(): Promise<boolean> {
    if (!this.contents()) return false;
    const save = await readStored<Uint8Array>(this.key).catch(() => undefined);
    if (save) this.session.reset(save);
    this.seen = this.contents();
    return save !== undefined;
  }

  /** Stores the save if the program has changed it. Going back in time does not undo a stored save. */
  async keep(): Promise<void> {
    const { seen, seenAt } = this;
    this.seen = this.contents();
    this.seenAt = this.session.machine.time;
    if (this.seen && seen && this.seenAt >= seenAt && differ(this.seen, seen)) await this.store();
  }

  async store(): Promise<void> {
    const save = this.contents();
    try {
      await writeStored(this.key, save);
      this.emit('stored', true);
    } catch (error) {
      this.emit('stored', false);
      this.emit(
        'failed',
        `The browser would not keep the battery save (${messageOf(error)}). Export it from the Cartridge pane.`,
      );
    }
  }

  private contents(): Uint8Array | undefined {
    return this.session.machine.exportSave();
  }
}
