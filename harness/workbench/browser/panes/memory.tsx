import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hex } from '../../../../model/bits.js';
import { printable } from '../../../debugger/commands/memory.js';
import type { Bitmap } from '../../../core/facets/inspector.js';
import type { Focus, MemoryView } from '../../view.js';
import { perform } from '../client.js';
import { GoTo, HexField, Picture, useSize } from '../widgets.js';

const ROW = 16;
const ROW_HEIGHT = 18;
const HEAT_COLOR = [0xe8, 0x6a, 0x1c];
/** A region is this many cells, whatever its size. */
const STRIP = { width: 32, height: 8 };

export function MemoryPane({
  memory,
  cursor,
  refocus,
}: {
  memory: MemoryView;
  cursor: number;
  refocus(change: Partial<Focus>): void;
}): VNode {
  const { spaces, space, start, bytes, heat } = memory;
  const [box, { height }] = useSize();
  const [picked, setPicked] = useState<number>();
  const rows = Math.max(1, Math.min(bytes.length / ROW, Math.floor(height / ROW_HEIGHT) - 1));
  const { name, size } = spaces[space];
  const top = Math.max(start, Math.min(cursor & ~0xf, start + bytes.length - rows * ROW));
  const selected = picked !== undefined && picked >= top && picked < top + rows * ROW ? picked : top;
  const scrollTo = (address: number): void =>
    refocus({ memory: Math.max(0, Math.min(address & ~0xf, size - rows * ROW)) });
  const select = (wanted: number): void => {
    const address = Math.max(0, Math.min(wanted, size - 1));
    setPicked(address);
    if (address < top || address >= top + rows * ROW)
      scrollTo(Math.abs(address - selected) > ROW || address < top ? address : top + ROW);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const offset = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -ROW,
      ArrowDown: ROW,
      PageUp: -0x100,
      PageDown: 0x100,
    }[event.key];
    if (offset === undefined) return;
    event.preventDefault();
    select(selected + offset);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    scrollTo(top + ROW * Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / 40));
  };
  const warmth = (address: number): string =>
    space !== 0 || heat[address] === 0 ? '' : heat[address] > 128 ? ' hot' : ' written';
  const place = `$${hex(selected, 4)}`;
  return (
    <>
      <div class="memory">
        <div
          ref={box}
          class="dump"
          tabIndex={0}
          role="group"
          aria-label="Memory. The arrow keys move through it."
          onKeyDown={onKeyDown}
          onWheel={onWheel}
        >
          <div class="note">
            <span class="address" />
            {Array.from({ length: ROW }, (_, column) => (
              <span class="byte">{hex(column, 1)}</span>
            ))}
          </div>
          {Array.from({ length: rows }, (_, row) => {
            const first = top + row * ROW;
            const values = [...bytes.subarray(first - start, first - start + ROW)];
            return (
              <div>
                <span class="address note">{hex(first, 4)}</span>
                {values.map((value, column) => (
                  <span
                    class={`byte${value ? '' : ' zero'}${warmth(first + column)}${first + column === selected ? ' selected' : ''}`}
                    onClick={() => select(first + column)}
                  >
                    {hex(value)}
                  </span>
                ))}
                <span class="text note">{printable(values)}</span>
              </div>
            );
          })}
        </div>
        {space === 0 && <WriteMap memory={memory} top={top} select={select} />}
      </div>
      <div class="bar foot">
        {spaces.length > 1 && (
          <select
            aria-label="Address space"
            value={space}
            onChange={({ currentTarget }) => refocus({ space: Number(currentTarget.value), memory: 0 })}
          >
            {spaces.map((each, index) => (
              <option value={index}>{each.name.toUpperCase()}</option>
            ))}
          </select>
        )}
        <GoTo label="Show memory at" go={select} />
        <label class="readout">
          {place} ={' '}
          <HexField
            label="Selected byte"
            value={bytes[selected - start]}
            digits={2}
            store={(value) => perform(`set [${name}:${place}] = ${value}`)}
          />
        </label>
        <button disabled={space !== 0} onClick={() => perform(`watch ${place}`)}>
          Watch writes
        </button>
      </div>
    </>
  );
}

/** A strip for each region of the address space, with the bank that is mapped and what has been written. */
function WriteMap({
  memory: { heat, regions },
  top,
  select,
}: {
  memory: MemoryView;
  top: number;
  select(address: number): void;
}): VNode {
  return (
    <div class="write-map" role="group" aria-label="Writes by region, bright when recent">
      {regions.map(({ name, start, bank }, index) => {
        const end = regions[index + 1]?.start ?? heat.length;
        const onClick = ({ target, offsetY }: MouseEvent): void =>
          select(
            target instanceof HTMLCanvasElement
              ? start + (((end - start) * Math.max(0, offsetY / target.clientHeight)) & ~0xf)
              : start,
          );
        return (
          <button aria-current={top >= start && top < end} onClick={onClick}>
            <span>
              {name} <b title="Bank">{bank}</b>
              <small>{hex(start, 4)}</small>
            </span>
            <Picture bitmap={heatBitmap(heat.subarray(start, end))} label={`Writes to ${name}`} />
          </button>
        );
      })}
    </div>
  );
}

function heatBitmap(heat: Uint8Array): Bitmap {
  const bytes = new Uint8Array(STRIP.width * STRIP.height * 4);
  for (let offset = 0; offset < heat.length; offset++) {
    const at = 4 * Math.floor((offset * STRIP.width * STRIP.height) / heat.length);
    if (heat[offset] > bytes[at + 3]) bytes.set([...HEAT_COLOR, heat[offset]], at);
  }
  return { ...STRIP, pixels: new Int32Array(bytes.buffer) };
}
