import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { hex } from '../../../../model/bits.js';
import { ASLEEP, type FrameEvent, type FrameMap, UNPAINTED } from '../../../debugger/frame-map.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import type { Beam } from '../../../core/machine.js';
import { perform } from '../client.js';
import { downloadFigure } from '../figures.js';
import { useSize } from '../widgets.js';
import { moveFocus } from './code.js';
import { FramePlot, type Series, plotArea } from './frame-plot.js';

const SERIES_COLORS = 8;
const LISTED_EVENTS = 60;
/** How near the pointer must come to an event, in pixels. */
const REACH = 7;

/** Where in the frame the PPU was in each mode, and where each register write and interrupt landed. */
export function FrameMapPane({ map, info }: { map: FrameMap; info: SystemInfo }): VNode {
  const [box, size] = useSize();
  const [only, setOnly] = useState<string>();
  const [hover, setHover] = useState<{ beam: Beam; event?: FrameEvent }>();
  const [listed, setListed] = useState(false);
  const series = useMemo(() => seriesOf(map.events), [map]);
  const shown = series.some(({ name }) => name === only)
    ? series.filter(({ name }) => name === only)
    : series;
  const area = plotArea(size, info, series);

  const locate = ({ clientX, clientY, currentTarget }: MouseEvent): typeof hover => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    const [dot, line] = [
      (clientX - left - area.left) / area.dotWidth,
      (clientY - top - area.top) / area.lineHeight,
    ];
    if (dot < 0 || dot >= info.dotsPerLine || line < 0 || line >= info.lines) return undefined;
    const distance = ({ beam }: FrameEvent): number =>
      beam
        ? Math.hypot((beam.dot + 0.5 - dot) * area.dotWidth, (beam.line + 0.5 - line) * area.lineHeight)
        : Infinity;
    const [event] = shown
      .flatMap(({ events }) => events.filter((each) => distance(each) < REACH))
      .sort((a, b) => distance(a) - distance(b));
    return { beam: event?.beam ?? { line: Math.floor(line), dot: Math.floor(dot) }, event };
  };
  const go = (place: typeof hover): void => {
    const time =
      place && (place.event?.time ?? map.lineTimes[place.beam.line] + place.beam.dot / info.dotsPerTime);
    if (time !== undefined && time >= 0) perform(`seek ${Math.ceil(time)}`);
  };
  const describe = ({ beam, event }: NonNullable<typeof hover>): string => {
    const cell = map.cells[beam.line * info.dotsPerLine + beam.dot];
    const mode = cell === UNPAINTED ? [] : [info.modes[cell & ~ASLEEP]?.name, cell & ASLEEP && 'CPU asleep'];
    return [`line ${beam.line}, dot ${beam.dot}`, ...mode, event && `${deed(event)} at $${hex(event.pc, 4)}`]
      .filter(Boolean)
      .join(' · ');
  };
  const events = shown.flatMap((each) => each.events).sort((a, b) => a.time - b.time);
  return (
    <>
      <div class="frame-map">
        <div
          ref={box}
          class="figure"
          onMouseMove={(event) => setHover(locate(event))}
          onMouseLeave={() => setHover(undefined)}
          onClick={(event) => go(locate(event))}
        >
          {size.width > 0 && (
            <FramePlot {...{ map, info, size, area, series, shown }} pointer={hover?.beam} />
          )}
        </div>
        {listed && (
          <ol class="events rows scroll" aria-label="The latest events, newest first" onKeyDown={moveFocus}>
            {events
              .slice(-LISTED_EVENTS)
              .reverse()
              .map((event, index) => (
                <li>
                  <button
                    class="row"
                    tabIndex={index === 0 ? 0 : -1}
                    onClick={() => perform(`seek ${event.time}`)}
                  >
                    <span class="note">{event.beam ? `${event.beam.line}:${event.beam.dot}` : 'off'}</span>
                    {deed(event)}
                  </button>
                </li>
              ))}
          </ol>
        )}
      </div>
      <div class="bar foot">
        <output class="grow readout" aria-live="off">
          {hover ? describe(hover) : <span class="note">Click anywhere to go to that moment.</span>}
        </output>
        <select
          aria-label="Events to show"
          value={shown === series ? '' : only}
          onChange={({ currentTarget }) => setOnly(currentTarget.value)}
        >
          <option value="">All events</option>
          {series.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button class="quiet" aria-pressed={listed} onClick={() => setListed(!listed)}>
          List
        </button>
        <button
          class="quiet"
          aria-label="Save SVG of the frame map"
          onClick={() => downloadFigure(box.current?.firstChild as SVGSVGElement, 'frame')}
        >
          Save SVG
        </button>
      </div>
    </>
  );
}

function deed({ name, value }: FrameEvent): string {
  return value === undefined ? `${name} interrupt` : `${name} = $${hex(value)}`;
}

/** Each video register is a series; the others are gathered by group, to keep the key short. */
function seriesOf(events: readonly FrameEvent[]): Series[] {
  const taken = events.filter(({ value }) => value === undefined);
  const byName = new Map<string, FrameEvent[]>();
  for (const event of events.filter(({ value }) => value !== undefined)) {
    const name = event.group === 'Video' ? event.name : event.group.toLowerCase();
    if (!byName.get(name)?.push(event)) byName.set(name, [event]);
  }
  const writes = [...byName]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([group, members], index) => {
      const registers = [...new Set(members.map(({ name }) => name))].sort();
      return {
        name: registers.length > 2 ? group : registers.join(', '),
        events: members,
        tone: `series-${index % SERIES_COLORS}`,
      };
    });
  return taken.length > 0 ? [...writes, { name: 'interrupt', events: taken, tone: 'taken' }] : writes;
}
