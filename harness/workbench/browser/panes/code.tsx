import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hex } from '../../../../model/bits.js';
import type { ListingLine } from '../../../debugger/listing.js';
import { inBank } from '../../../debugger/symbols.js';
import { StepKind } from '../../../core/machine.js';
import type { View } from '../../view.js';
import { perform } from '../client.js';
import { GoTo } from '../widgets.js';

export function Disassembly({
  view,
  address,
  show,
}: {
  view: View;
  address: number | undefined;
  show(address?: number): void;
}): VNode {
  const list = useRef<HTMLOListElement>(null);
  const anchor = address ?? view.here;
  const anchored = view.listing.some((line) => line.address === anchor);
  useLayoutEffect(() => {
    const box = list.current as HTMLElement;
    const row = box.querySelector<HTMLElement>('.anchor');
    if (row) box.scrollTop = row.offsetTop - box.clientHeight * 0.4;
  }, [anchor, anchored, view.listing[0]?.address]);
  const pointAt = ({ address, bank }: ListingLine): View['breakpoints'][number] | undefined =>
    view.breakpoints.find((point) => point.address === address && inBank(point.bank, bank));
  return (
    <>
      <ol ref={list} class="listing scroll" onKeyDown={moveFocus}>
        {view.listing.map((line) => {
          const point = pointAt(line);
          const place = `$${hex(line.address, 4)}`;
          return (
            <li key={line.address} class={line.address === anchor ? 'anchor' : undefined}>
              {line.label && <div class="label">{line.label}:</div>}
              <div class="instruction" aria-current={line.address === view.here}>
                <button
                  class="gutter"
                  aria-label={`Breakpoint at ${place}`}
                  aria-pressed={point?.enabled ?? false}
                  tabIndex={line.address === anchor ? 0 : -1}
                  onClick={() =>
                    perform(
                      point
                        ? `${point.enabled ? 'delete' : 'enable'} ${point.id}`
                        : `break $${hex(line.bank)}:${place}`,
                    )
                  }
                >
                  {hex(line.address, 4)}
                </button>
                <span class="bytes">{line.bytes}</span>
                <Assembly text={line.text} />
              </div>
            </li>
          );
        })}
      </ol>
      <div class="bar foot">
        <GoTo label="Disassemble at" go={show} />
        <button disabled={address === undefined} onClick={() => show()}>
          Follow PC
        </button>
      </div>
    </>
  );
}

export function History({ view }: { view: View }): VNode {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [view.history]);
  return (
    <>
      <ol ref={list} class="listing history scroll" onKeyDown={moveFocus}>
        {view.history.map(({ time, pc, kind, text, registers }, index) => (
          <li>
            <button
              class="row"
              title={registers}
              tabIndex={index === view.history.length - 1 ? 0 : -1}
              onClick={() => perform(`seek ${time}`)}
            >
              <span class="note">{hex(pc, 4)}</span>
              {kind === StepKind.Interrupt ? (
                <span class="grow dispatch">{text}</span>
              ) : (
                <Assembly text={text} />
              )}
              <span class="bytes">
                {changes(registers, view.history[index + 1]?.registers ?? registersOf(view))}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <p class="bar foot note">
        {view.history.length > 0
          ? 'With the registers that each changed. Choose one to go back to it.'
          : 'No instruction has run lately.'}
      </p>
    </>
  );
}

function registersOf({ registers }: View): string {
  return registers.map(({ name, bits, value }) => `${name.toUpperCase()}=${hex(value, bits / 4)}`).join(' ');
}

function changes(before: string, after: string): string {
  const now = after.split(' ');
  return before
    .split(' ')
    .flatMap((old, index) => (now[index] === old ? [] : [now[index]]))
    .join(' ');
}

function Assembly({ text }: { text: string }): VNode {
  const [mnemonic] = text.split(' ');
  return (
    <span class="grow">
      <b>{mnemonic}</b>
      {text.slice(mnemonic.length)}
    </span>
  );
}

/** A long list is one tab stop, and the arrow keys move within it. */
export function moveFocus(event: KeyboardEvent): void {
  const offset = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (offset === undefined) return;
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + offset]?.focus();
  event.preventDefault();
}
