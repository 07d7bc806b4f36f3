// Builds the package when it is installed from a clone or a git URL.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

function npm(...args) {
  const local = { ...env, npm_config_global: 'false', npm_config_location: 'project' };
  execFileSync(process.execPath, [env.npm_execpath, ...args], { env: local, stdio: 'inherit' });
}

// For `npm install --global GIT_URL`, npm runs a second `npm install` in a temporary clone to get the build tools.
// That one inherits --global, so it gets no tools and links the clone where the package is about to be unpacked.
// The link is undone here; npm then runs this script again before it packs the clone.
if (isGlobal && env._PACOTE_NO_PREPARE_) {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === realpathSync('.')) {
    rmSync(place);
    mkdirSync(place);
    // The dependencies that had been unpacked there went when the link was made.
    for (const file of ['package.json', 'package-lock.json']) copyFileSync(file, join(place, file));
    npm('ci', '--prefix', place, '--omit=dev', '--include=optional', '--ignore-scripts', '--no-audit');
    rmSync(join(place, 'package-lock.json'));
  }
} else {
  if (!existsSync('node_modules/typescript')) npm('ci', '--include=dev', '--ignore-scripts', '--no-audit');
  npm('run', 'build');
}
