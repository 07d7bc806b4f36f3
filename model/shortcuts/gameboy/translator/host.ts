import { encodeRoutine, type Routine } from './routine.js';

export interface Memory {
  readonly buffer: ArrayBuffer;
}

/** The part of the global that is used here. The model is compiled without the types of any one host. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { run: Routine } };
};

interface Imports {
  memory: Memory;
  read(spent: number, address: number): number;
  write(spent: number, address: number, value: number): void;
}

const PAGE_BYTES = 0x10000;

/** Compiled once, for all machines. */
let compiled: object | undefined;

/** Gives nothing where there is no WebAssembly, or no room. */
export function allocate(bytes: number): Memory | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}

/** Gives nothing where compiling is refused, as it is by a page's content security policy. */
export function instantiate(host: Imports): Routine | undefined {
  try {
    compiled ??= new WebAssembly.Module(encodeRoutine());
    return new WebAssembly.Instance(compiled, { host }).exports.run;
  } catch {
    return undefined;
  }
}
