import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Example } from '../programs.js';
import { call, complain, listen } from './client.js';
import { openFiles, openProgram } from './files.js';
import type { Loaded } from './protocol.js';
import { useSetting } from './settings.js';
import { Icon, IconButton } from './widgets.js';

const NOTE_MILLISECONDS = 3000;

export function Header({ loaded, edit }: { loaded: Loaded | undefined; edit(): void }): VNode {
  const { reference } = document.body.dataset;
  return (
    <header>
      <h1>
        <Icon name="logo" />
        mcycle <span>workbench</span>
      </h1>
      <OpenButton label="Open…" />
      <Examples loaded={loaded} />
      <button onClick={edit}>Write a program</button>
      <p class="loaded">{loaded && `${loaded.name} · ${loaded.info.title}`}</p>
      {loaded && loaded.info.models.length > 1 && (
        <select
          aria-label="Console revision"
          title="Console revision"
          value={loaded.model}
          onChange={({ currentTarget }) =>
            openProgram({ ...loaded.origin, model: currentTarget.value }).catch(complain)
          }
        >
          {loaded.info.models.map((model) => (
            <option>{model}</option>
          ))}
        </select>
      )}
      {reference && <a href={reference}>Reference</a>}
      <ThemeButton />
    </header>
  );
}

export function OpenButton({ label, accept }: { label: string; accept?: string }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        title="Or drop a ROM, labels, a save, a state or source files anywhere"
        onClick={() => picker.current?.click()}
      >
        {label}
      </button>
      <input
        ref={picker}
        type="file"
        accept={accept}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}

function Examples({ loaded }: { loaded: Loaded | undefined }): VNode {
  const [examples, setExamples] = useState<readonly Example[]>([]);
  useEffect(() => void call('catalogue').then((catalogue) => setExamples(catalogue.examples)), []);
  const familyOf = ({ system, id }: Example): string => [system, ...id.split('/').slice(0, -1)].join(' / ');
  const families = [...new Set(examples.map(familyOf))].sort();
  const origin = loaded?.origin;
  const current = examples.findIndex(
    ({ system, id }) => origin && 'rom' in origin && id === origin.rom && system === loaded.info.name,
  );
  const choose = (index: number): void => {
    const { system, id } = examples[index];
    openProgram({ system, rom: id }).catch(complain);
  };
  return (
    <select
      class="examples"
      aria-label="Bundled ROMs"
      value={current}
      onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
    >
      <option value={-1} disabled>
        Bundled ROMs…
      </option>
      {families.map((family) => (
        <optgroup label={family}>
          {examples.map(
            (example, index) =>
              familyOf(example) === family && (
                <option value={index}>
                  {example.id}: {example.title}
                </option>
              ),
          )}
        </optgroup>
      ))}
    </select>
  );
}

function ThemeButton(): VNode {
  const [theme, setTheme] = useSetting('theme', '');
  useLayoutEffect(() => void (document.documentElement.style.colorScheme = theme), [theme]);
  const toggle = (): void => {
    const usual = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    setTheme((theme || usual) !== usual ? '' : usual === 'dark' ? 'light' : 'dark');
  };
  return <IconButton icon="theme" label="Switch between light and dark" onClick={toggle} />;
}

/** An error stays until it is dismissed or something else succeeds; a note goes by itself. */
export function Notice(): VNode {
  const [notice, setNotice] = useState<{ text: string; error: boolean }>();
  useLayoutEffect(() => {
    listen('failed', (text) => setNotice({ text, error: true }));
    listen('noted', (text) => setNotice({ text, error: false }));
    listen('loaded', () => setNotice(undefined));
  }, []);
  useEffect(() => {
    const timer =
      notice?.error === false ? setTimeout(() => setNotice(undefined), NOTE_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div
      class={`notice${notice?.error ? ' error' : ''}`}
      role={notice?.error ? 'alert' : 'status'}
      hidden={!notice}
    >
      <p>{notice?.text}</p>
      <IconButton icon="close" label="Dismiss" onClick={() => setNotice(undefined)} />
    </div>
  );
}
