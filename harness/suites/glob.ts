import picomatch from 'picomatch';

/** In a glob of test ids, `*` crosses `/`. Ids have brackets of their own: `bully.gb (DMG)`. */
export function globOfIds(glob: string): (id: string) => boolean {
  return picomatch(glob.replace(/[()]/g, '\\$&'), { bash: true, dot: true });
}
