import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import { complain, latestOf, listen } from '../client.js';
import type { Frame } from '../protocol.js';
import { useSetting } from '../settings.js';
import { switchSound } from '../speaker.js';
import { IconButton, paint } from '../widgets.js';

/** As in layout.css. A picture that does not divide it is smoothed on a coarse display. */
const PANEL_WIDTH = 320;

export function Screen({ info }: { info: SystemInfo }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [note, setNote] = useState<string>();
  const [sound, setSound] = useSetting('sound', false);
  useLayoutEffect(() => {
    const draw = (frame: Frame | undefined): void => {
      if (frame) paint(canvas.current as HTMLCanvasElement, frame.pixels);
      setNote(
        [frame?.rate && `${frame.rate.toFixed(1)} Hz`, frame && !frame.beam && 'LCD off']
          .filter(Boolean)
          .join(' · '),
      );
    };
    draw(latestOf('frame'));
    return listen('frame', draw);
  }, [info]);
  useEffect(() => {
    if (!sound || navigator.userActivation?.hasBeenActive) return switchSound(sound);
    const waiting = new AbortController();
    for (const type of ['click', 'keydown'])
      addEventListener(type, () => switchSound(true), { signal: waiting.signal });
    return () => waiting.abort();
  }, [sound]);
  const enlarge = (): void =>
    void canvas.current?.requestFullscreen().then(() => canvas.current?.focus(), complain);
  return (
    <div class="display">
      <canvas
        ref={canvas}
        class={PANEL_WIDTH % info.width ? 'screen uneven' : 'screen'}
        width={info.width}
        height={info.height}
        tabIndex={0}
        aria-label="Screen. While it has the focus, the keyboard is the controller."
      />
      <div class="bar">
        <span class="note">
          {info.width} × {info.height}
          {note && ` · ${note}`}
        </span>
        <IconButton
          icon={sound ? 'sound' : 'muted'}
          label={sound ? 'Turn sound off' : 'Turn sound on'}
          onClick={() => setSound(!sound)}
        />
        <IconButton icon="enlarge" label="Full screen" onClick={enlarge} />
      </div>
    </div>
  );
}
