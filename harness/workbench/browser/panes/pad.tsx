import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { touch, USUAL_KEYS } from '../input.js';

const ARROWS: Readonly<Record<string, string>> = { Up: '▲', Down: '▼', Left: '◀', Right: '▶' };

/** The controller for a screen with no keyboard. Each finger holds one button, and may slide to another. */
export function Pad(): VNode {
  const [fingers] = useState(() => new Map<number, string | undefined>());
  const [held, setHeld] = useState<readonly (string | undefined)[]>([]);
  const hold = (buttons: readonly (string | undefined)[]): void => {
    setHeld(buttons);
    touch(buttons);
  };
  const follow = ({ type, pointerId, clientX, clientY, currentTarget }: PointerEvent): void => {
    if (type === 'pointerdown') (currentTarget as Element).setPointerCapture(pointerId);
    else if (!fingers.has(pointerId)) return;
    if (type === 'lostpointercapture') fingers.delete(pointerId);
    else
      fingers.set(
        pointerId,
        document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.pad button')?.dataset.name,
      );
    hold([...fingers.values()]);
  };
  return (
    <div
      class="pad"
      role="group"
      aria-label="Controller"
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={follow}
      onContextMenu={(event) => event.preventDefault()}
    >
      {Object.keys(USUAL_KEYS).map((name) => (
        <button
          data-name={name}
          aria-label={name}
          aria-pressed={held.includes(name)}
          onKeyDown={({ key }) => (key === ' ' || key === 'Enter') && hold([name])}
          onKeyUp={() => hold([])}
        >
          {ARROWS[name]?.concat('\uFE0E') ?? name}
        </button>
      ))}
    </div>
  );
}
