import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import picomatch from 'picomatch';
import { splitCommand } from '../emulators/command.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { parseSpec } from '../emulators/open.js';

const POLL_MILLISECONDS = 250;
/** What builds and tools fill with files that no one edits. */
const IGNORED = /^(\..*|node_modules|target|__pycache__|mcycle-.*)$/;

/**
 * Tells when an emulator's files have changed. It polls, which unlike the system's notifications also works on
 * network drives and in containers, and outlasts a build that deletes its folder.
 */
export class FileWatch {
  private readonly named: string[];
  private seen = { sources: '', named: '' };

  /** `globs` start in the first entry's folder. */
  constructor(
    private readonly entries: readonly EmulatorEntry[],
    private readonly globs: readonly string[] = [],
  ) {
    this.named = entries.flatMap(({ spec, build, folder = '.' }) => {
      const { kind, argument } = parseSpec(spec);
      const own = kind === 'exec' || kind === 'cli' ? splitCommand(argument) : [argument];
      return [...own, ...(build ? splitCommand(build) : [])].map((word) => resolve(folder, word));
    });
    this.seen = this.look();
  }

  get isEmpty(): boolean {
    return this.seen.sources + this.seen.named === '';
  }

  /** What our own build has written is no change. A source that was edited meanwhile still is. */
  acceptBuild(): void {
    this.seen.named = this.look().named;
  }

  /** Resolves once they have changed and then stood still, so that a half-written program is not run. */
  async change(signal: AbortSignal): Promise<void> {
    for (let last = this.seen; !signal.aborted;) {
      await sleep(POLL_MILLISECONDS, undefined, { signal }).catch(() => {});
      const now = this.look();
      if (!isDeepStrictEqual(now, this.seen) && isDeepStrictEqual(now, last)) return;
      last = now;
    }
  }

  private look(): { sources: string; named: string } {
    const folder = this.entries[0]?.folder ?? '.';
    const matches = picomatch([...this.globs]);
    const sources = this.globs.length > 0 ? walk(folder).filter((name) => matches(name)) : [];
    return {
      sources: sources.flatMap((name) => stamp(join(folder, name))).join(),
      named: this.named.flatMap(stamp).join(),
    };
  }
}

function stamp(path: string): string[] {
  try {
    const status = statSync(path);
    return status.isFile() ? [`${path} ${status.size} ${status.mtimeMs}`] : [];
  } catch {
    return [];
  }
}

function walk(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (IGNORED.test(entry.name)) return [];
      return entry.isDirectory()
        ? walk(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : entry.name;
    });
  } catch {
    return [];
  }
}
