import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Unit } from '../../debugger/motion.js';
import type { SystemInfo } from '../../core/facets/debugger.js';
import { listen, perform, useLatest } from './client.js';
import { RUN_KEY, STEP_KEYS, toggleRunning } from './input.js';
import { Icon, IconButton } from './widgets.js';

export function Transport({ info }: { info: SystemInfo }): VNode {
  const running = useLatest('running');
  const view = useLatest('view');
  const [stop, setStop] = useState<string>();
  useEffect(() => listen('printed', (printed) => printed.stop && setStop(printed.stop)), []);
  useEffect(() => listen('running', () => setStop(undefined)), []);
  const names: Record<Unit, string> = {
    cycle: info.cycleName,
    instruction: 'instruction',
    over: 'over',
    out: 'out',
    line: 'line',
    frame: 'frame',
  };
  const run = ({ detail: clicks }: MouseEvent): void => {
    toggleRunning();
    // After a click the keys should go to the game; from the keyboard, focus stays where it is.
    if (clicks > 0) document.querySelector<HTMLElement>('.screen')?.focus({ preventScroll: true });
  };
  return (
    <nav class="transport" aria-label="Running and stepping">
      <button class="primary" title={`${running ? 'Pause' : 'Run'} (${RUN_KEY})`} onClick={run}>
        <Icon name={running ? 'pause' : 'run'} />
        {running ? 'Pause' : 'Run'}
      </button>
      <IconButton
        icon="reverse"
        label="Run backwards"
        shortcut={`Shift+${RUN_KEY}`}
        onClick={() => perform('reverse')}
      />
      <IconButton
        icon="reset"
        label="Reset"
        onClick={() => (perform('reset'), running && perform('continue'))}
      />
      {(Object.entries(names) as [Unit, string][]).map(([unit, name]) => (
        <span class="stepper">
          <IconButton
            icon="back"
            label={`Back ${name}`}
            shortcut={`Shift+${STEP_KEYS[unit]}`}
            onClick={() => perform(`back ${unit}`)}
          />
          <button
            class="quiet"
            aria-label={`Step ${name}`}
            title={`Step ${name} (${STEP_KEYS[unit]})`}
            onClick={() => perform(`step ${unit}`)}
          >
            {name[0].toUpperCase() + name.slice(1)}
            <Icon name="forward" />
          </button>
        </span>
      ))}
      <p class="stop" role="status" title={stop}>
        {stop}
      </p>
      {view && (
        <dl class="position">
          <Reading name="frame" value={view.frames} />
          <Reading name="line" value={view.beam?.line} />
          <Reading name="dot" value={view.beam?.dot} />
          <Reading name="time" value={view.time} title={`In ${info.timeUnit} from the start`} />
        </dl>
      )}
    </nav>
  );
}

function Reading({ name, value, title }: { name: string; value: number | undefined; title?: string }): VNode {
  return (
    <div title={title}>
      <dt>{name}</dt>
      <dd data-reading={name}>{value ?? '–'}</dd>
    </div>
  );
}
