/** Where carries, signs and decimal digits turn over. */
const EDGES = [0x00, 0x00, 0x00, 0x01, 0x09, 0x0a, 0x0f, 0x10, 0x7f, 0x80, 0x99, 0x9a, 0xf0, 0xfe, 0xff];

/** A seeded source of values. It is ours so that a seed means the same in every release. */
export class Random {
  private state = 0x811c9dc5;

  /** Each `stream` is independent, so one opcode's vectors do not depend on which others are generated. */
  constructor(seed: number, stream: string) {
    for (const character of `${seed} ${stream}`) {
      this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
    }
  }

  /** A counter, scrambled by MurmurHash3's finaliser. */
  below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % limit;
  }

  /** Half the time an edge case, and often one whose low nibble equals or complements that of `partner`. */
  byte(partner?: number): number {
    const choice = this.below(8);
    if (choice < 4) return EDGES[this.below(EDGES.length)];
    if (choice < 6 && partner !== undefined) return partner ^ (choice & 1 ? 0xff : 0) ^ (this.below(2) << 4);
    return this.below(0x100);
  }

  word(): number {
    return (this.byte() << 8) | this.byte();
  }
}
