import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';

/** A variable in each child's environment that names this process. */
const MARK = 'MCYCLE_PARENT';

/**
 * Keeps the last whole line, a list of process groups, until its input ends because this process has. A child runs
 * before its id is known, so the line says when one is starting, and that one is then found by its mark.
 */
const SCRIPT = `
while read -r line; do last=$line; done
groups=\${last%starting}
[ "$groups" = "$last" ] || groups="$groups $(grep -lsxzF -- "${MARK}=$1" /proc/[0-9]*/environ | cut -d/ -f3)"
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
  constructor(private readonly prefix: string) {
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

  /** Watches the group of the child that `start` makes, which must have `mark` in its environment. */
  watch<Child extends ChildProcess>(start: (mark: NodeJS.ProcessEnv) => Child): Child {
    this.send('starting');
    try {
      const child = start({ [MARK]: this.prefix });
      if (child.pid !== undefined) this.groups.add(child.pid);
      return child;
    } finally {
      this.send();
    }
  }

  forget(group: number): void {
    this.groups.delete(group);
    this.send();
  }

  private send(state = ''): void {
    this.input?.write(`${[...this.groups].join(' ')} ${state}\n`);
  }
}
