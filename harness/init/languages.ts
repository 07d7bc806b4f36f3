import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';

/** How an adapter in one language is written, built and run. */
export interface Language {
  /** In examples/init, without `.template`. */
  readonly template: string;
  readonly file: string;
  readonly build?: string;
  readonly emulator: string;
  readonly watch: readonly string[];
  /** What differs in a project that has this file. */
  readonly inProject?: { readonly marker: string } & Pick<Language, 'file' | 'build' | 'emulator'>;
}

const IS_WINDOWS = process.platform === 'win32';
const PROGRAM = IS_WINDOWS ? 'adapter.exe' : 'adapter';
const NATIVE = `exec:./${PROGRAM}`;

export const LANGUAGES: Readonly<Record<string, Language>> = {
  c: {
    template: 'adapter.c',
    file: 'adapter.c',
    build: `cc -O2 -o ${PROGRAM} adapter.c`,
    emulator: NATIVE,
    watch: ['**/*.{c,h}'],
  },
  cpp: {
    template: 'adapter.c',
    file: 'adapter.cpp',
    build: `c++ -O2 -o ${PROGRAM} adapter.cpp`,
    emulator: NATIVE,
    watch: ['**/*.{cpp,cc,h,hpp}'],
  },
  rust: {
    template: 'adapter.rs',
    file: 'adapter.rs',
    build: 'rustc --edition 2021 -O adapter.rs',
    emulator: NATIVE,
    watch: ['**/*.rs'],
    inProject: {
      marker: 'Cargo.toml',
      file: 'examples/adapter.rs',
      build: 'cargo build --release --example adapter',
      emulator: `exec:target/release/examples/${PROGRAM}`,
    },
  },
  python: {
    template: 'adapter.py',
    file: 'adapter.py',
    emulator: `exec:${IS_WINDOWS ? 'py' : 'python3'} adapter.py`,
    watch: ['**/*.py'],
  },
  java: {
    template: 'Adapter.java',
    file: 'Adapter.java',
    build: 'javac -d build Adapter.java',
    emulator: 'exec:java -cp build Adapter',
    watch: ['**/*.java'],
  },
  csharp: {
    template: 'Adapter.cs',
    file: 'Adapter.cs',
    build: 'mcs -optimize -out:adapter.exe Adapter.cs',
    emulator: 'exec:mono adapter.exe',
    watch: ['**/*.cs'],
  },
  go: {
    template: 'main.go',
    file: 'cmd/adapter/main.go',
    build: `go build -o ${PROGRAM} cmd/adapter/main.go`,
    emulator: NATIVE,
    watch: ['**/*.go'],
  },
  javascript: {
    template: 'adapter.mjs',
    file: 'adapter.mjs',
    emulator: 'module:adapter.mjs',
    watch: ['**/*.{js,mjs,cjs}'],
  },
};

const ALIASES = new Map(
  Object.entries({
    'c++': 'cpp',
    'c#': 'csharp',
    cs: 'csharp',
    js: 'javascript',
    py: 'python',
    rs: 'rust',
    golang: 'go',
  }),
);

export function languageNamed(given: string): Language {
  const name = ALIASES.get(given.toLowerCase()) ?? given.toLowerCase();
  if (Object.hasOwn(LANGUAGES, name)) return LANGUAGES[name];
  throw new InputError(`unknown language "${given}": ${suggest(name, Object.keys(LANGUAGES))}`);
}
