import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { packagePath } from './package.js';

/** The first way in which a value breaks a schema. */
export interface Violation {
  /** Keys and indices from the root to the field. */
  readonly path: readonly string[];
  readonly problem: string;
}

const require = createRequire(import.meta.url);
const validators = new Map<string, ValidateFunction>();

/** Checks `value` against schemas/NAME.schema.json; `pointer` (`#/definitions/x`) picks a part of it. */
export function findViolation(name: string, value: unknown, pointer = ''): Violation | undefined {
  const validate = validator(name, pointer);
  if (validate(value)) return undefined;
  const errors = validate.errors as ErrorObject[];
  const depth = (error: ErrorObject): number => error.instancePath.split('/').length;
  return describe(errors.reduce((best, error) => (depth(error) > depth(best) ? error : best)));
}

/** `['final', 'ram', '0']` as `final.ram[0]`. */
export function fieldName(path: readonly string[]): string {
  return path.map((key, i) => (/^\d+$/.test(key) ? `[${key}]` : i > 0 ? `.${key}` : key)).join('');
}

function validator(name: string, pointer: string): ValidateFunction {
  let validate = validators.get(name + pointer);
  if (validate) return validate;
  const { text, compiledPath } = schemaFile(name);
  validate = existsSync(compiledPath)
    ? (require(compiledPath) as Record<string, ValidateFunction>)[name + pointer]
    : (compiler(name, text).getSchema(name + pointer) as ValidateFunction);
  validators.set(name + pointer, validate);
  return validate;
}

/** For the build: loading ajv and compiling a schema take longer than most commands take to start. */
export function compiledSchema(name: string): { path: string; code: string } {
  const { text, compiledPath } = schemaFile(name);
  const parts = Object.keys(JSON.parse(text).definitions ?? {}).map((part) => `${name}#/definitions/${part}`);
  const toModule = require('ajv/dist/standalone') as (ajv: Ajv, exports: Record<string, string>) => string;
  const exports = Object.fromEntries([name, ...parts].map((key) => [key, key]));
  return { path: compiledPath, code: toModule(compiler(name, text), exports) };
}

/** The compiled form is named by a hash, so that an edited schema is never checked by an old one. */
function schemaFile(name: string): { text: string; compiledPath: string } {
  const text = readFileSync(packagePath('schemas', `${name}.schema.json`), 'utf8');
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 16);
  return { text, compiledPath: packagePath('dist', 'schemas', `${name}.${hash}.cjs`) };
}

function compiler(name: string, text: string): Ajv {
  const library = require('ajv') as typeof import('ajv');
  const ajv = new library.Ajv({
    allowUnionTypes: true,
    strictTuples: false,
    strictTypes: false,
    validateSchema: false,
    verbose: true,
    code: { source: true },
  });
  return ajv.addSchema(JSON.parse(text), name);
}

function describe({ instancePath, keyword, params, message, data, parentSchema }: ErrorObject): Violation {
  const path = instancePath.split('/').slice(1);
  if (keyword === 'required') return { path: [...path, params.missingProperty], problem: 'is missing' };
  if (keyword === 'additionalProperties') {
    return { path: [...path, params.additionalProperty], problem: 'is not a known field' };
  }
  // A schema's `title` names what it accepts ("a byte"), which reads better than the keyword that failed.
  const wanted =
    keyword === 'enum' ? `one of ${params.allowedValues.join(', ')}` : (parentSchema?.title as string);
  const found = JSON.stringify(data) ?? 'nothing';
  const shown = found.length > 40 ? `${found.slice(0, 39)}…` : found;
  return { path, problem: `${wanted ? `must be ${wanted}` : message}, found ${shown}` };
}
