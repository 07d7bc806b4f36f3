import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { packagePath } from './package.js';

/** The first way in which a value breaks a schema. */
export interface Violation {
  /** Keys and indices from the root to the field. */
  readonly path: readonly string[];
  readonly problem: string;
}

let ajv: Ajv | undefined;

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
  // Loaded on first use: ajv takes longer to load than most commands take to start.
  const library = createRequire(import.meta.url)('ajv') as typeof import('ajv');
  ajv ??= new library.Ajv({
    allowUnionTypes: true,
    strictTuples: false,
    strictTypes: false,
    validateSchema: false,
    verbose: true,
  });
  if (!ajv.getSchema(name)) {
    ajv.addSchema(JSON.parse(readFileSync(packagePath('schemas', `${name}.schema.json`), 'utf8')), name);
  }
  return ajv.getSchema(name + pointer) as ValidateFunction;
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
