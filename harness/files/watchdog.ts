import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Keeps the last whole line, a list of process groups, until its input ends because this process has. */
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
rm -rf -- "$1"*`;

/**
 * A process that is sent SIGKILL runs no more code, and a hung child never notices that it is alone. So a shell
 * outlives this process for a moment, to end its children and remove its temporary folders. On Windows, Node's
 * job object ends the children.
 */
export class Watchdog {
  private readonly groups = new Set<number>();
  private readonly input?: Socket;

  /** Every path that starts with `prefix` is removed at the end. */
  constructor(prefix: string) {
    if (process.platform === 'win32') return;
    const shell = spawn('/bin/sh', ['-c', SCRIPT, 'mcycle-watchdog', prefix], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
      cwd: '/',
    });
    // Without a shell, every other way of ending still cleans up.
    shell.on('error', () => {}).unref();
    this.input = (shell.stdin as Socket | null)?.on('error', () => {});
    this.input?.unref();
  }

  /** Returns the function that takes the group off the list again. */
  watch(group: number): () => void {
    this.groups.add(group);
    this.send();
    return () => {
      this.groups.delete(group);
      this.send();
    };
  }

  private send(): void {
    this.input?.write(`${[...this.groups].join(' ')}\n`);
  }
}
