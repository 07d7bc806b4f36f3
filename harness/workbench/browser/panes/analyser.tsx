import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { describeAccess } from '../../../debugger/commands/status.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import type { View } from '../../view.js';
import { perform } from '../client.js';
import { downloadFigure } from '../figures.js';
import { useSetting } from '../settings.js';
import { IconButton, useSize } from '../widgets.js';
import { LABEL_WIDTH, Waves } from './waves.js';

/** The widths of a cycle, in pixels. */
const ZOOMS = [8, 14, 24, 42, 60, 84];
/** Where the present stands after the view has had to move. */
const RESTING_PLACE = 0.6;

/** The bus and the main signals on each cycle around the present. Cycles to its right have yet to happen. */
export function Analyser({ view, info }: { view: View; info: SystemInfo }): VNode {
  const [box, { width, height }] = useSize();
  const [zoom, setZoom] = useSetting('zoom', 3);
  const [hover, setHover] = useState<number>();
  const [, redraw] = useState({});
  const scroll = useRef({ firstTime: -1, now: -1, columns: 0, wheel: 0 }).current;
  const { cycles, time } = view;
  const columns = Math.max(4, Math.floor((width - LABEL_WIDTH - 8) / (ZOOMS[zoom] ?? ZOOMS[3])));
  const columnWidth = (width - LABEL_WIDTH - 8) / columns;
  const past = cycles.findLastIndex((cycle) => cycle.time <= time) + 1;

  // The waves stay still while the present moves across them, and jump only when it nears an edge.
  let first = cycles.findIndex((cycle) => cycle.time === scroll.firstTime);
  const moved = time !== scroll.now || columns !== scroll.columns;
  if (first < 0 || (moved && (past < first + 2 || past > first + columns - 2)))
    first = past - Math.round(columns * RESTING_PLACE);
  const within = (index: number): number => Math.max(0, Math.min(index, cycles.length - columns));
  first = within(first);
  Object.assign(scroll, { firstTime: cycles[first]?.time, now: time, columns });
  const shown = cycles.slice(first, first + columns);

  const columnAt = ({ clientX, currentTarget }: MouseEvent): number =>
    Math.floor(
      (clientX - (currentTarget as Element).getBoundingClientRect().left - LABEL_WIDTH) / columnWidth,
    );
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || (!event.shiftKey && Math.abs(event.deltaY) > Math.abs(event.deltaX))) return;
    event.preventDefault();
    scroll.wheel += (event.deltaX || event.deltaY) / columnWidth;
    pan(Math.trunc(scroll.wheel));
    scroll.wheel %= 1;
  };
  const pan = (by: number): void => {
    scroll.firstTime = cycles[within(first + by)]?.time;
    redraw({});
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const command = { ArrowLeft: 'back cycle', ArrowRight: 'step cycle' }[event.key];
    if (!command) return;
    event.preventDefault();
    perform(command);
  };
  const told = shown[hover ?? -1] ?? cycles[past - 1];
  return (
    <section class="panel analyser" aria-label="Logic analyser">
      <div class="bar head">
        <h2>Logic analyser</h2>
        <output class="grow readout" aria-live="off">
          {told &&
            `${told.step.text} · ${info.cycleName} ${told.number} · ${describeAccess(told)}${told.beam ? ` · line ${told.beam.line}, dot ${told.beam.dot}` : ''}`}
        </output>
        <IconButton icon="back" label="Show earlier cycles" onClick={() => pan(-(columns >> 1))} />
        <IconButton icon="forward" label="Show later cycles" onClick={() => pan(columns >> 1)} />
        <IconButton icon="minus" label="Zoom out" onClick={() => setZoom(Math.max(zoom - 1, 0))} />
        <IconButton
          icon="plus"
          label="Zoom in"
          onClick={() => setZoom(Math.min(zoom + 1, ZOOMS.length - 1))}
        />
        <button
          class="quiet"
          aria-label="Save SVG of the waves"
          onClick={() => downloadFigure(box.current?.firstChild as SVGSVGElement, 'waves')}
        >
          Save SVG
        </button>
      </div>
      <div
        ref={box}
        class="figure"
        tabIndex={0}
        role="group"
        aria-label="Waves. The left and right arrows step by cycle, and a click goes to one."
        onKeyDown={onKeyDown}
        onWheel={onWheel}
        onMouseMove={(event) => setHover(columnAt(event))}
        onMouseLeave={() => setHover(undefined)}
        onClick={(event) => shown[columnAt(event)] && perform(`seek ${shown[columnAt(event)].time}`)}
      >
        {width > 0 && (
          <Waves {...{ info, width, height, columnWidth, hover }} cycles={shown} past={past - first} />
        )}
      </div>
    </section>
  );
}
