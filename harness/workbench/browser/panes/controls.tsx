import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import { currentKeys, RUN_KEY, setKeys, STEP_KEYS, USUAL_KEYS } from '../input.js';
import { Facts } from '../widgets.js';

export function ControlsPane({ info }: { info: SystemInfo }): VNode {
  const [keys, showKeys] = useState(currentKeys);
  const [asking, setAsking] = useState<string>();
  const change = (next: typeof keys): void => {
    setKeys(next);
    showKeys(next);
  };
  const shown = (button: string): string =>
    asking === button ? 'Press a key' : keys[button].replace(/^(Key|Digit|Arrow)/, '');
  const onKeyDown = (event: KeyboardEvent): void => {
    if (asking === undefined || event.key === 'Tab') return;
    event.preventDefault();
    setAsking(undefined);
    if (event.key === 'Escape') return;
    // A button that had this key takes the one that is given up.
    const others = Object.entries(keys).map(([button, code]) => [
      button,
      code === event.code ? keys[asking] : code,
    ]);
    change({ ...Object.fromEntries(others), [asking]: event.code });
  };
  return (
    <div class="columns scroll padded">
      <section>
        <h3>Controller</h3>
        <div class="keys">
          {Object.keys(USUAL_KEYS).map((button) => (
            <label>
              {button}
              <button
                aria-label={`Key for ${button}: ${shown(button)}`}
                onClick={() => setAsking(button)}
                onBlur={() => setAsking(undefined)}
                onKeyDown={onKeyDown}
              >
                {shown(button)}
              </button>
            </label>
          ))}
        </div>
        <p class="note">
          Choose a key to change it. Click the screen to play. A gamepad works once one of its buttons has
          been pressed.
        </p>
        <div class="actions">
          <button onClick={() => change(USUAL_KEYS)}>Restore the usual keys</button>
        </div>
      </section>
      <section>
        <h3>Debugger</h3>
        <Facts
          facts={[
            ['Run or pause', RUN_KEY],
            ...Object.entries(STEP_KEYS).map(
              ([unit, key]) => [`Step ${unit === 'cycle' ? info.cycleName : unit}`, key] as const,
            ),
          ]}
        />
        <p class="note">With Shift, each goes backwards.</p>
      </section>
    </div>
  );
}
