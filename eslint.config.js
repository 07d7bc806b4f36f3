import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

export default typescript.config(
  { ignores: ['dist', 'coverage', 'mcycle-*'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{model,harness,specs/rules}/**/*.{ts,tsx}'],
    ignores: ['**/tests/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.test.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['harness/**/*.{ts,tsx}'],
    ignores: ['**/tests/**'],
    plugins: { mcycle: { rules: { 'import-direction': importDirection } } },
    rules: { 'mcycle/import-direction': 'error' },
  },
  {
    // These also run in the browser.
    files: ['harness/{core,consoles}/**/*.ts'],
    ignores: ['**/tests/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
    },
  },
  {
    // The model is hardware alone: it imports nothing but itself and has no source of chance.
    files: ['model/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]|/(harness|specs)/' }] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'Date', 'performance', 'console'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
