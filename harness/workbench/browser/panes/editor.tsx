import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import { workbenchLink } from '../../link.js';
import { lineAt } from '../../programs.js';
import type { View } from '../../view.js';
import { announce, call, useLatest } from '../client.js';
import { openProgram } from '../files.js';
import { type Loaded, messageOf } from '../protocol.js';
import { useSetting } from '../settings.js';

const STARTER = `; Bare instructions start at $0150, with the registers' names defined.
; Or write a whole program, with SECTIONs.

Main:
    ld a, INT_TIMER
    ldh [rIE], a
    ldh [rIF], a
    xor a
    halt
    inc a       ; runs twice: the HALT bug
`;

interface EditorProps {
  loaded: Loaded;
  view: View;
  hidden: boolean;
  /** Counts the times that the user has asked for the draft. */
  requests: number;
}

interface Program {
  readonly system: string;
  readonly source: string;
}

/** Shows the source of whatever is loaded. What the user types is also kept as a draft, which outlasts the page. */
export function Editor({ loaded, view, hidden, requests }: EditorProps): VNode {
  const [draft, setDraft] = useSetting<Program>('draft', { system: 'gameboy', source: STARTER });
  const [program, setProgram] = useState(draft);
  const [systems, setSystems] = useState<readonly SystemInfo[]>([]);
  const [error, setError] = useState<string>();
  const text = useRef<HTMLTextAreaElement>(null);
  const { system, source } = program;
  useEffect(() => void call('catalogue').then(({ assemblers }) => setSystems(assemblers)), []);
  useEffect(() => {
    setProgram(loaded.source === undefined ? draft : { system: loaded.info.name, source: loaded.source });
    setError(undefined);
  }, [loaded]);
  useEffect(() => {
    if (requests === 0) return;
    setProgram(draft);
    text.current?.focus();
  }, [requests]);

  const supplied = useLatest('supplied') ?? [];
  // Once the text has been edited, its lines are no longer those of the ROM.
  const isStopped = useLatest('running') !== true && source === loaded.source;
  const currentLine = isStopped ? lineAt(loaded.lines, view.here, view.bank) : undefined;
  const marker = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pane = marker.current?.closest('.editor');
    if (hidden || !marker.current || !pane) return;
    const offset = marker.current.offsetTop - pane.scrollTop;
    if (offset < 0 || offset > pane.clientHeight - 2 * marker.current.offsetHeight)
      pane.scrollTop += offset - pane.clientHeight / 3;
  }, [currentLine, hidden]);

  const change = (next: Program): void => {
    setProgram(next);
    setDraft(next);
  };
  const link = { ...program, model: system === loaded.info.name ? loaded.origin.model : undefined };
  const assemble = (paused: boolean): void =>
    void openProgram(link, paused).catch((failure) => setError(messageOf(failure)));
  const share = async (): Promise<void> => {
    const url = new URL(workbenchLink(link), location.href).href;
    try {
      await navigator.clipboard.writeText(url);
      announce('noted', 'Copied a link that opens this program.');
    } catch {
      prompt('Copy this link:', url);
    }
  };
  const badLine = Number(/program\.asm:(\d+)/.exec(error ?? '')?.[1]);
  const lines = source.split('\n');
  return (
    <div class="tab-panel" hidden={hidden}>
      <div class="editor scroll">
        <div class="numbers" aria-hidden="true">
          {lines.map((_, index) => (
            <div
              ref={index + 1 === currentLine ? marker : undefined}
              class={index + 1 === badLine ? 'error' : index + 1 === currentLine ? 'current' : undefined}
            >
              {index + 1}
            </div>
          ))}
        </div>
        <textarea
          ref={text}
          aria-label="Assembly source"
          wrap="off"
          rows={lines.length + 1}
          cols={lines.reduce((longest, line) => Math.max(longest, line.length), 0) + 4}
          spellcheck={false}
          autocapitalize="off"
          value={source}
          onInput={({ currentTarget }) => change({ system, source: currentTarget.value })}
          onKeyDown={(event) =>
            event.key === 'Enter' && (event.ctrlKey || event.metaKey) && assemble(event.shiftKey)
          }
        />
      </div>
      {supplied.length > 0 && (
        <div class="bar foot supplied">
          <span class="grow note">With {supplied.join(', ')}</span>
          <button onClick={() => void call('supply', [], 'all')}>Forget these files</button>
        </div>
      )}
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      <div class="bar foot">
        <button title="Ctrl+Enter" onClick={() => assemble(false)}>
          Assemble and run
        </button>
        <button
          title="Assemble, and stop before the first instruction (Ctrl+Shift+Enter)"
          onClick={() => assemble(true)}
        >
          Debug
        </button>
        <span class="grow" />
        {systems.length > 1 && (
          <select
            aria-label="System"
            value={system}
            onChange={({ currentTarget }) => change({ system: currentTarget.value, source })}
          >
            {systems.map(({ name, title }) => (
              <option value={name}>{title}</option>
            ))}
          </select>
        )}
        <button onClick={share}>Copy link</button>
      </div>
    </div>
  );
}
