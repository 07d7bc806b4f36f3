import type { VNode } from 'preact';
import { hex } from '../../../../model/bits.js';
import { decodeFields } from '../../../core/facets/registers.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import type { Panes } from '../../view.js';
import { perform } from '../client.js';
import { Facts, HexField } from '../widgets.js';

export function IoPane({ values, internals, info }: Panes['io'] & { info: SystemInfo }): VNode {
  const rows = info.ioRegisters.flatMap((register, index) =>
    values[index] === undefined ? [] : [{ ...register, value: values[index] }],
  );
  return (
    <div class="io scroll padded">
      {[...new Set(rows.map(({ group }) => group))].map((title) => (
        <section key={title}>
          <h3>{title}</h3>
          {rows
            .filter(({ group }) => group === title)
            .map(({ name, address, layout, value }) => (
              <div class="port" key={name}>
                <span class="note">{hex(address, 4)}</span>
                <b>{name}</b>
                <HexField
                  label={name}
                  value={value}
                  digits={2}
                  store={(next) => perform(`set [$${address.toString(16)}] = ${next}`)}
                />
                <span class="fields">
                  {decodeFields(layout, value).map((field) =>
                    field.text === undefined ? (
                      <span
                        class={field.value ? 'flag set' : 'flag'}
                        aria-label={`${field.name} ${field.value ? 'on' : 'off'}`}
                      >
                        {field.name}
                      </span>
                    ) : (
                      <span>
                        {field.name} <b>{field.text}</b>
                      </span>
                    ),
                  )}
                </span>
              </div>
            ))}
        </section>
      ))}
      <h3>Inside</h3>
      <Facts facts={internals} />
    </div>
  );
}
