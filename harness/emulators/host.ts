/** The child process in which a `module:` or `libretro:` emulator runs: `node host.js KIND PATH`. */
import { writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { InputError } from '../core/input-error.js';
import { loadModule } from './load-module.js';
import { ModuleEmulator } from './module.js';
import { PROTOCOL_VERSION, serveEmulator } from './protocol.js';

const CHANNEL = 3;

const channel = new Socket({ fd: CHANNEL, allowHalfOpen: true });

/** Returns only when the text has left the process, which the next request may crash or hang. */
function write(text: string): void {
  if (process.platform === 'win32') return void channel.write(text);
  for (let bytes = Buffer.from(text); bytes.length > 0;) {
    try {
      bytes = bytes.subarray(writeSync(CHANNEL, bytes));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

try {
  const [kind, path] = process.argv.slice(2);
  await serveEmulator(new ModuleEmulator(await loadModule(kind, path)), channel, { write }, { eager: true });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  write(`${JSON.stringify({ protocol: PROTOCOL_VERSION, error: error.message })}\n`);
}
process.exit();
