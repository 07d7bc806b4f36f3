import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Channel } from '../../../core/facets/inspector.js';
import { listen } from '../client.js';
import { Facts } from '../widgets.js';

const NOTES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B'];
const SHAPE = { width: 128, height: 28 };

export function AudioPane({ channels }: { channels: readonly Channel[] }): VNode {
  return (
    <div class="audio scroll padded" tabIndex={0}>
      {channels.map(({ name, on, level, hertz, pitched, shape, facts }) => (
        <div class={on ? 'channel' : 'channel unseen'}>
          <div>
            <b>{name}</b>
            <p class="note">
              {on ? `${hertz.toFixed(hertz < 1000 ? 1 : 0)} Hz ${pitched ? noteOf(hertz) : ''}` : 'off'}
            </p>
          </div>
          <svg viewBox={`0 -2 ${SHAPE.width} ${SHAPE.height + 4}`} role="img" aria-label={`${name} waveform`}>
            <path d={trace(shape)} />
          </svg>
          <span
            class="meter"
            role="meter"
            aria-label={`${name} level`}
            aria-valuemax={1}
            aria-valuenow={level}
          >
            <i style={{ width: `${level * 100}%` }} />
          </span>
          <Facts facts={facts} />
        </div>
      ))}
      <h3>Output while running</h3>
      <Scope />
    </div>
  );
}

function Scope(): VNode {
  const line = useRef<SVGPolylineElement>(null);
  useLayoutEffect(
    () =>
      listen('frame', ({ samples }) => {
        if (!samples) return;
        const points = Array.from(
          { length: samples.length / 2 },
          (_, index) => `${index},${-(samples[index * 2] + samples[index * 2 + 1]) >> 8}`,
        );
        line.current?.setAttribute('points', points.join(' '));
      }),
    [],
  );
  return (
    <svg
      class="scope"
      viewBox="0 -128 800 256"
      preserveAspectRatio="none"
      role="img"
      aria-label="The mixed output"
    >
      <polyline ref={line} />
    </svg>
  );
}

/** Two periods. */
function trace(shape: readonly number[]): string {
  const levels = [...shape, ...shape].map((level) => SHAPE.height * (1 - level));
  return levels
    .map((level, index) => `${index ? 'V' : 'M0 '}${level}h${SHAPE.width / levels.length}`)
    .join('');
}

function noteOf(hertz: number): string {
  const semitones = Math.round(12 * Math.log2(hertz / 440)) + 57;
  return semitones >= 0 && semitones < 120 ? `${NOTES[semitones % 12]}${Math.floor(semitones / 12)}` : '';
}
