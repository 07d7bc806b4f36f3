import { InputError } from '../core/input-error.js';

const VERSION = '1';

/** What a link opens: a bundled ROM or a typed program. */
export type WorkbenchLink = {
  /** `gameboy` (the default) or `nes`: the folder below test-roms, and the language of `source`. */
  readonly system?: string;
  /** A revision, such as `cgb`. By default the cartridge's header decides. */
  readonly model?: string;
  /** A label or an address such as `$0150`. The program runs to it and stops; without it, it plays. */
  readonly at?: string;
} & (
  { /** The id of a bundled ROM, such as `halt/bug`. */ readonly rom: string } | { readonly source: string }
);

/**
 * The fragment to put after the workbench's address. A fragment never reaches a server.
 *
 *     `../index.html${workbenchLink({ rom: 'halt/bug', at: 'Main' })}`
 */
export function workbenchLink(link: WorkbenchLink): string {
  const { system, model, at } = link;
  const program = 'rom' in link ? { rom: link.rom } : { source: toBase64Url(link.source) };
  const fields = Object.entries({ v: VERSION, system, model, at, ...program }).flatMap(([name, value]) =>
    value ? [`${name}=${encodeURIComponent(value).replaceAll('%2F', '/')}`] : [],
  );
  return `#${fields.join('&')}`;
}

/** Returns undefined for a fragment that names no program. */
export function parseWorkbenchLink(fragment: string): WorkbenchLink | undefined {
  const {
    v = VERSION,
    rom,
    source,
    system,
    model,
    at,
  } = Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, ''))) as Partial<Record<string, string>>;
  if (v !== VERSION) throw new InputError(`link: version ${v} needs a later mcycle`);
  if (rom !== undefined) return { system, model, at, rom };
  return source === undefined ? undefined : { system, model, at, source: fromBase64Url(source) };
}

function toBase64Url(text: string): string {
  const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): string {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new InputError('link: its program is damaged; was the whole link copied?');
  }
}
