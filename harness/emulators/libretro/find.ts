import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { InputError } from '../../core/input-error.js';

const CORE_FILE = /^(.+)_libretro\.(so|dylib|dll)$/;

/** Where RetroArch and the distributions put cores, after the folders in `$MCYCLE_CORES`. */
export function coreFolders(platform = process.platform, env = process.env, home = homedir()): string[] {
  const chosen = env.MCYCLE_CORES?.split(delimiter).filter(Boolean) ?? [];
  if (platform === 'win32') {
    const roots = ['C:\\RetroArch-Win64', 'C:\\RetroArch', join(env.APPDATA ?? home, 'RetroArch')];
    const steam = join(env['ProgramFiles(x86)'] ?? 'C:\\', 'Steam', 'steamapps', 'common', 'RetroArch');
    return [...chosen, ...[...roots, steam].map((root) => join(root, 'cores'))];
  }
  if (platform === 'darwin') {
    const bundled = '/Applications/RetroArch.app/Contents/Resources/cores';
    return [...chosen, join(home, 'Library/Application Support/RetroArch/cores'), bundled];
  }
  const multiarch = list('/usr/lib').filter((name) => name.includes('-linux-'));
  return [
    ...chosen,
    join(env.XDG_CONFIG_HOME || join(home, '.config'), 'retroarch/cores'),
    join(home, '.var/app/org.libretro.RetroArch/config/retroarch/cores'),
    ...['/usr/local/lib', '/usr/lib', '/usr/lib64'].map((folder) => join(folder, 'libretro')),
    ...multiarch.map((name) => join('/usr/lib', name, 'libretro')),
  ];
}

/** The library of an installed core such as `mgba`. A path is returned as it is. */
export function findCore(nameOrPath: string, folders = coreFolders()): string {
  if (/[/\\]|\.(so|dylib|dll)$/.test(nameOrPath)) return nameOrPath;
  const installed = folders.flatMap((folder) =>
    list(folder).flatMap((file) => {
      const name = CORE_FILE.exec(file)?.[1];
      return name ? [{ name, path: join(folder, file) }] : [];
    }),
  );
  const wanted = nameOrPath.toLowerCase().replace(/_libretro$/, '');
  const core = installed.find(({ name }) => name.toLowerCase() === wanted);
  if (core) return core.path;
  const names = [...new Set(installed.map(({ name }) => name))].join(', ') || 'none';
  throw new InputError(
    `libretro:${nameOrPath}: no such core (installed: ${names}); give its path or set MCYCLE_CORES`,
  );
}

function list(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder).sort() : [];
  } catch {
    return [];
  }
}
