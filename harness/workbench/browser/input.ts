import type { Unit } from '../../debugger/motion.js';
import { call, complain, latestOf, perform } from './client.js';
import { readSetting, writeSetting } from './settings.js';

/** `KeyboardEvent.code` by button. */
export const USUAL_KEYS: Readonly<Record<string, string>> = {
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  A: 'KeyX',
  B: 'KeyZ',
  Start: 'Enter',
  Select: 'Backspace',
};

/** The key that steps by each unit. With Shift it steps backwards. */
export const STEP_KEYS: Readonly<Record<Unit, string>> = {
  cycle: 'C',
  instruction: 'I',
  over: 'O',
  out: 'U',
  line: 'L',
  frame: 'F',
};
export const RUN_KEY = 'R';

/** Buttons of the standard gamepad layout. */
const PAD: Readonly<Record<string, number>> = {
  A: 1,
  B: 0,
  Select: 8,
  Start: 9,
  Up: 12,
  Down: 13,
  Left: 14,
  Right: 15,
};
const STICK: Readonly<Record<string, [axis: number, sign: number]>> = {
  Left: [0, -1],
  Right: [0, 1],
  Up: [1, -1],
  Down: [1, 1],
};

let keys = { ...USUAL_KEYS, ...readSetting('keys', USUAL_KEYS) };
const down = new Set<string>();
let touched: readonly (string | undefined)[] = [];
let held = 0;
let polling = false;

export function currentKeys(): Readonly<Record<string, string>> {
  return keys;
}

export function setKeys(next: Readonly<Record<string, string>>): void {
  writeSetting('keys', (keys = next));
}

/** Sets the buttons that are held on the screen's pad. */
export function touch(buttons: typeof touched): void {
  touched = buttons;
  sendButtons();
}

export function toggleRunning(): void {
  if (latestOf('running')) call('pause').catch(complain);
  else perform('continue');
}

export function watchInput(): void {
  addEventListener('keydown', keyDown);
  addEventListener('keyup', ({ code }) => down.delete(code) && sendButtons());
  addEventListener('blur', () => {
    down.clear();
    sendButtons();
  });
  addEventListener('gamepadconnected', () => polling || pollGamepads());
}

function keyDown(event: KeyboardEvent): void {
  const target = event.target as Element;
  const typing = target.matches('input:not([type=checkbox]), textarea, select');
  if (typing || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  // Elsewhere, the arrows and Enter keep their usual work.
  if (target.matches('body, .screen') && Object.values(keys).includes(event.code)) {
    event.preventDefault();
    down.add(event.code);
    return sendButtons();
  }
  const letter = event.key.toUpperCase();
  const unit = Object.entries(STEP_KEYS).find(([, key]) => key === letter)?.[0];
  if (unit) perform(`${event.shiftKey ? 'back' : 'step'} ${unit}`);
  else if (letter === RUN_KEY && event.shiftKey) perform('reverse');
  else if (letter === RUN_KEY && !event.repeat) toggleRunning();
}

function gamepads(): Gamepad[] {
  return polling ? navigator.getGamepads().filter((pad) => pad !== null) : [];
}

function pollGamepads(): void {
  polling = true;
  sendButtons();
  if ((polling = gamepads().length > 0)) requestAnimationFrame(pollGamepads);
}

function sendButtons(): void {
  const pads = gamepads();
  let mask = 0;
  for (const [name, bit] of Object.entries(latestOf('loaded')?.info.buttons ?? {})) {
    const [axis, sign] = STICK[name] ?? [0, 0];
    const onPad = pads.some(({ buttons, axes }) => buttons[PAD[name]]?.pressed || axes[axis] * sign > 0.5);
    if (onPad || touched.includes(name) || down.has(keys[name])) mask |= bit;
  }
  if (mask !== held) void call('hold', (held = mask));
}
