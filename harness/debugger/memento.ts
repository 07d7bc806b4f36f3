/**
 * A copy of every field and array that can be reached from a machine. A snapshot is text that other
 * releases can read; this is for going back within one run, and is cheap enough to take while playing.
 */
export class Memento {
  private readonly objects = new Map<object, object>();
  private readonly arrays: [bytes: Uint8Array, copy: Uint8Array][] = [];

  /** The contents of `constants` are left out. */
  constructor(
    root: object,
    private readonly constants: readonly Uint8Array[],
  ) {
    this.visit(root);
  }

  restore(): void {
    for (const [object, fields] of this.objects) Object.assign(object, fields);
    for (const [bytes, copy] of this.arrays) bytes.set(copy);
  }

  private visit(value: unknown): void {
    if (typeof value !== 'object' || value === null || this.objects.has(value)) return;
    if (ArrayBuffer.isView(value)) return this.copy(value);
    const fields = { ...value };
    if (!Object.isFrozen(value)) this.objects.set(value, fields);
    for (const field of Object.values(fields)) this.visit(field);
  }

  /** An Int16Array is sound on its way out, which is large and is not state. */
  private copy(view: ArrayBufferView): void {
    if (view instanceof Int16Array || this.constants.some((constant) => holds(constant, view))) return;
    if (this.arrays.some(([bytes]) => holds(bytes, view))) return;
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    this.arrays.push([bytes, bytes.slice()]);
  }
}

/** Sharing a buffer is not enough: under the translator, ROM and RAM lie side by side in one. */
function holds(outer: ArrayBufferView, inner: ArrayBufferView): boolean {
  const start = inner.byteOffset - outer.byteOffset;
  return outer.buffer === inner.buffer && start >= 0 && start + inner.byteLength <= outer.byteLength;
}
