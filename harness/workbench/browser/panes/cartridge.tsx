import type { VNode } from 'preact';
import type { Fact } from '../../../core/facets/inspector.js';
import { call, complain, useLatest } from '../client.js';
import { download } from '../files.js';
import { OpenButton } from '../header.js';
import type { Loaded } from '../protocol.js';
import { Facts } from '../widgets.js';

export function CartridgePane({ facts, loaded }: { facts: readonly Fact[]; loaded: Loaded }): VNode {
  const stored = useLatest('stored');
  const exportSave = (): void =>
    void call('exportSave').then(
      (save) => save && download('.sav', save as Uint8Array<ArrayBuffer>),
      complain,
    );
  const saveState = (): void =>
    void call('saveState').then((state) => download('.state.json', JSON.stringify(state)), complain);
  return (
    <div class="columns scroll padded">
      <section>
        <h3>Header and mapper</h3>
        <Facts facts={facts} />
      </section>
      <section>
        <h3>Battery save</h3>
        <p class="note">
          {!loaded.hasBattery
            ? 'This cartridge has no battery.'
            : stored
              ? 'Kept in this browser.'
              : 'Nothing has been saved yet.'}
        </p>
        {loaded.hasBattery && (
          <div class="actions">
            <button onClick={exportSave}>Export save</button>
            <OpenButton label="Import save…" accept=".sav,.srm" />
          </div>
        )}
        <h3>State</h3>
        <p class="note">The whole machine, as a file that mcycle debug reads too.</p>
        <div class="actions">
          <button onClick={saveState}>Save state</button>
          <OpenButton label="Load state…" accept=".json,.state" />
        </div>
        <h3>Labels</h3>
        <div class="actions">
          <OpenButton label="Load .sym…" accept=".sym" />
        </div>
      </section>
    </div>
  );
}
