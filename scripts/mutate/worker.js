// Bundled with one variant of the model, and run on a thread of its own. It takes no shortcut.
import { parentPort, workerData } from 'node:worker_threads';
import { observePicture } from '../../harness/checks/observe-picture.js';
import { observeValues } from '../../harness/checks/observe-values.js';
import { ModuleEmulator } from '../../harness/emulators/module.js';
import { referenceModule } from '../../harness/emulators/reference.js';

const emulator = new ModuleEmulator(referenceModule({ engine: 'plain' }));
// What was reached while the modules loaded counts for every check.
const always = [...(globalThis.reached ?? [])];

for (const { check, program } of workerData) {
  globalThis.reached = new Set(always);
  const observe = program.areas.length > 0 ? observePicture : observeValues;
  const { wrong } = await observe(emulator, check, program).catch(() => ({}));
  const passed = wrong?.length === 0;
  parentPort.postMessage({ id: check.id, passed, reached: [...globalThis.reached] });
}
