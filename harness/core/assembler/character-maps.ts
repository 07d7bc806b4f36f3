import { SourceError } from './errors.js';

const utf8 = new TextEncoder();

/** The named maps from text to codes, and which is in use. */
export class CharacterMaps {
  private current = new Map<string, readonly number[]>();
  private readonly named = new Map([['main', this.current]]);
  private readonly stack: Map<string, readonly number[]>[] = [];
  private longestKey = 0;

  add(characters: string, codes: readonly number[]): void {
    this.current.set(characters, codes);
    this.longestKey = Math.max(this.longestKey, characters.length);
  }

  has(characters: string): boolean {
    return this.current.has(characters);
  }

  create(name: string, base?: string): void {
    if (this.named.has(name)) throw new SourceError(`there is already a character map \`${name}\``);
    this.current = new Map(base === undefined ? [] : this.find(base));
    this.named.set(name, this.current);
  }

  select(name: string): void {
    this.current = this.find(name);
  }

  push(): void {
    this.stack.push(this.current);
  }

  pop(): void {
    const map = this.stack.pop();
    if (!map) throw new SourceError('POPC without PUSHC');
    this.current = map;
  }

  /** The longest entry wins. */
  split(text: string): string[] {
    const parts = [];
    for (let start = 0; start < text.length; start += parts[parts.length - 1].length) {
      let length = Math.min(this.longestKey, text.length - start);
      while (length > 0 && !this.current.has(text.slice(start, start + length))) length--;
      parts.push(text.slice(start, start + (length || ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1))));
    }
    return parts;
  }

  /** Characters with no entry are UTF-8. */
  encode(text: string): number[] {
    const codes = [];
    for (const part of this.split(text)) {
      const code = part.charCodeAt(0);
      codes.push(...(this.current.get(part) ?? (code < 0x80 ? [code] : utf8.encode(part))));
    }
    return codes;
  }

  private find(name: string): Map<string, readonly number[]> {
    const map = this.named.get(name);
    if (!map) throw new SourceError(`there is no character map \`${name}\``);
    return map;
  }
}
