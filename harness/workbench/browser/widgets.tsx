import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hex } from '../../../model/bits.js';
import type { Bitmap, Fact } from '../../core/facets/inspector.js';
import { call, complain } from './client.js';

const ICONS = {
  run: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  reverse: 'M3.5 3.5v9M12.5 3.5L6.5 8l6 4.5z',
  reset: 'M3.2 9a5 5 0 1 0 1.2-4.4L3 6M3 2.5V6h3.5',
  back: 'M10 4L6 8l4 4',
  forward: 'M6 4l4 4-4 4',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  plus: 'M4 8h8M8 4v8',
  minus: 'M4 8h8',
  enlarge: 'M3 6.5V3h3.5M13 9.5V13H9.5M3 3l4 4M13 13L9 9',
  sound: 'M2.5 6.5h2L8 3.5v9l-3.5-3h-2zM10.5 6a3 3 0 0 1 0 4M12.5 4a6 6 0 0 1 0 8',
  muted: 'M2.5 6.5h2L8 3.5v9l-3.5-3h-2zM11 6.5l3 3M14 6.5l-3 3',
  theme: 'M8 2.5a5.5 5.5 0 1 0 5.5 6.5A4.5 4.5 0 0 1 8 2.5z',
  logo: 'M1 12h3V4h4v8h4V4h3',
};

export function Icon({ name }: { name: keyof typeof ICONS }): VNode {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  icon: keyof typeof ICONS;
  label: string;
  shortcut?: string;
  onClick(): void;
}): VNode {
  const { icon, label, shortcut, onClick } = props;
  return (
    <button
      class="quiet square"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface TabbedProps<Name extends string> {
  label: string;
  area: string;
  titles: Readonly<Record<Name, string>>;
  chosen: Name;
  choose(name: Name): void;
  children: ComponentChildren;
}

/** A panel with tabs, which the arrow keys move between. */
export function Tabbed<Name extends string>({
  label,
  area,
  titles,
  chosen,
  choose,
  children,
}: TabbedProps<Name>): VNode {
  const names = Object.keys(titles) as Name[];
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = names.indexOf(chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const name = names[(to + names.length) % names.length];
    choose(name);
    document.getElementById(`tab-${name}`)?.focus();
  };
  return (
    <section class={`panel ${area}`} aria-label={label}>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            id={`tab-${name}`}
            role="tab"
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => choose(name)}
          >
            {titles[name]}
          </button>
        ))}
      </div>
      <div class="tab-panel" role="tabpanel" aria-labelledby={`tab-${chosen}`}>
        {children}
      </div>
    </section>
  );
}

export function Facts({ facts }: { facts: readonly Fact[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function paint(canvas: HTMLCanvasElement, pixels: ArrayBufferView): void {
  const bytes = new Uint8ClampedArray(pixels.buffer as ArrayBuffer, pixels.byteOffset, pixels.byteLength);
  if (bytes.length === canvas.width * canvas.height * 4)
    canvas.getContext('2d')?.putImageData(new ImageData(bytes, canvas.width), 0, 0);
}

export function Picture({ bitmap, label }: { bitmap: Bitmap; label: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paint(canvas.current as HTMLCanvasElement, bitmap.pixels), [bitmap]);
  return <canvas ref={canvas} width={bitmap.width} height={bitmap.height} role="img" aria-label={label} />;
}

/** A hexadecimal value that can be typed over. Enter stores it, and Escape or leaving does not. */
export function HexField(props: {
  label: string;
  value: number;
  digits: number;
  changed?: boolean;
  store(value: number): void;
}): VNode {
  const { label, value, digits, changed, store } = props;
  const [draft, setDraft] = useState<string>();
  const valid = draft === undefined || /^[\da-f]+$/i.test(draft);
  return (
    <input
      class={`hex digits-${digits}${changed ? ' changed' : ''}`}
      aria-label={label}
      aria-invalid={!valid}
      maxLength={digits}
      spellcheck={false}
      value={draft ?? hex(value, digits)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onBlur={() => setDraft(undefined)}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && draft !== undefined && valid) store(parseInt(draft, 16));
        if (key === 'Escape' || (key === 'Enter' && valid)) setDraft(undefined);
      }}
    />
  );
}

/** A box for one line, which is cleared once `submit` has taken it. */
export function LineInput({
  label,
  hint,
  submit,
}: {
  label: string;
  hint: string;
  submit(text: string): Promise<unknown>;
}): VNode {
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    const input = currentTarget as HTMLInputElement;
    if (key === 'Enter' && input.value.trim())
      submit(input.value.trim()).then(() => (input.value = ''), complain);
  };
  return (
    <input
      class="line"
      aria-label={label}
      placeholder={hint}
      spellcheck={false}
      autocomplete="off"
      onKeyDown={onKeyDown}
    />
  );
}

export function GoTo({ label, go }: { label: string; go(address: number): void }): VNode {
  return (
    <LineInput
      label={label}
      hint="Go to address or label"
      submit={(text) => call('addressOf', text).then(go)}
    />
  );
}

/** The size of an element, in pixels, as it changes. */
export function useSize(): [RefObject<HTMLDivElement | null>, { width: number; height: number }] {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    observer.observe(box.current as Element);
    return () => observer.disconnect();
  }, []);
  return [box, size];
}

export function cssColor(pixel: number): string {
  return `rgb(${new Uint8Array(Int32Array.of(pixel).buffer).subarray(0, 3).join(' ')})`;
}
