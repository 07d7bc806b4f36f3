import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Focus, Panes, View } from '../view.js';
import { call, listen, useLatest } from './client.js';
import { Header, Notice } from './header.js';
import { Analyser } from './panes/analyser.js';
import { AudioPane } from './panes/audio.js';
import { CartridgePane } from './panes/cartridge.js';
import { Disassembly, History } from './panes/code.js';
import { Console } from './panes/console.js';
import { ControlsPane } from './panes/controls.js';
import { Breakpoints, CallStack, Registers } from './panes/cpu.js';
import { Editor } from './panes/editor.js';
import { FrameMapPane } from './panes/frame-map.js';
import { IoPane } from './panes/io.js';
import { MemoryPane } from './panes/memory.js';
import { Pad } from './panes/pad.js';
import { Screen } from './panes/screen.js';
import { ObjectsPane, PalettesPane, SheetsPane } from './panes/video.js';
import type { Loaded } from './protocol.js';
import { Transport } from './transport.js';
import { Tabbed } from './widgets.js';

const PANE_TITLES: Record<keyof Panes, string> = {
  frame: 'Frame map',
  memory: 'Memory',
  io: 'I/O',
  tiles: 'Tiles',
  maps: 'Maps',
  objects: 'Objects',
  palettes: 'Palettes',
  audio: 'Audio',
  cartridge: 'Cartridge',
  controls: 'Keys',
};

const CODE_TITLES = { code: 'Disassembly', history: 'History', source: 'Source', console: 'Console' };

export function App(): VNode {
  const loaded = useLatest('loaded');
  const view = useLatest('view');
  const [tab, setTab] = useState<keyof typeof CODE_TITLES>('code');
  const [focus, setFocus] = useState<Focus>({ pane: 'frame', history: false, space: 0, memory: 0 });
  const refocus = (change: Partial<Focus>): void => setFocus((old) => ({ ...old, ...change }));
  const history = tab === 'history';
  useEffect(() => void call('look', { ...focus, history }), [focus, history]);
  // The disassembly follows PC again as soon as the machine moves.
  useEffect(
    () => (focus.code === undefined ? undefined : listen('running', () => refocus({ code: undefined }))),
    [focus.code],
  );
  const [draftRequests, setDraftRequests] = useState(0);
  const editDraft = (): void => {
    setTab('source');
    setDraftRequests(draftRequests + 1);
  };
  useEffect(() => loaded && refocus({ space: 0, memory: loaded.info.workRam }), [loaded?.info.name]);
  const showCode = (code?: number): void => {
    setTab('code');
    refocus({ code });
  };
  return (
    <>
      <Header loaded={loaded} edit={editDraft} />
      {loaded && <Transport info={loaded.info} />}
      {loaded && view && (
        <main class={tab === 'source' || tab === 'console' ? 'writing' : undefined}>
          <section class="panel machine" aria-label="Machine">
            <Screen info={loaded.info} />
            <Pad />
            <Registers view={view} />
            <CallStack view={view} show={showCode} />
            <Breakpoints view={view} />
          </section>
          <Tabbed
            label="Program"
            area="program"
            titles={CODE_TITLES}
            chosen={tab}
            choose={(name) => setTab(name)}
          >
            {tab === 'code' && <Disassembly view={view} address={focus.code} show={showCode} />}
            {tab === 'history' && <History view={view} />}
            <Editor loaded={loaded} view={view} requests={draftRequests} hidden={tab !== 'source'} />
            <Console hidden={tab !== 'console'} />
          </Tabbed>
          <Tabbed
            label="Inspector"
            area="inspector"
            titles={PANE_TITLES}
            chosen={focus.pane}
            choose={(pane) => refocus({ pane })}
          >
            <Inspector loaded={loaded} view={view} focus={focus} refocus={refocus} />
          </Tabbed>
          <Analyser view={view} info={loaded.info} />
        </main>
      )}
      <Notice />
    </>
  );
}

function Inspector(props: {
  loaded: Loaded;
  view: View;
  focus: Focus;
  refocus(change: Partial<Focus>): void;
}): VNode | undefined {
  const { loaded, view, focus, refocus } = props;
  const { info } = loaded;
  const { frame, memory, io, tiles, maps, objects, palettes, audio, cartridge } = view.panes;
  switch (focus.pane) {
    case 'frame':
      return frame && <FrameMapPane map={frame} info={info} />;
    case 'memory':
      return memory && <MemoryPane memory={memory} cursor={focus.memory} refocus={refocus} />;
    case 'io':
      return io && <IoPane {...io} info={info} />;
    case 'tiles':
      return tiles && <SheetsPane sheets={tiles} />;
    case 'maps':
      return maps && <SheetsPane sheets={maps} />;
    case 'objects':
      return objects && <ObjectsPane objects={objects} />;
    case 'palettes':
      return palettes && <PalettesPane palettes={palettes} />;
    case 'audio':
      return audio && <AudioPane channels={audio} />;
    case 'cartridge':
      return cartridge && <CartridgePane facts={cartridge} loaded={loaded} />;
    case 'controls':
      return <ControlsPane info={info} />;
  }
}
