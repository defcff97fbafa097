import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** What each folder of src may import, besides itself. */
const LAYERS = {
  quant: [],
  data: ['quant'],
  scene: ['quant'],
  compute: ['quant', 'data', 'scene'],
  ui: ['quant', 'scene', 'compute'],
  charts: ['quant', 'scene', 'compute', 'ui'],
}

const views = readdirSync(new URL('src/views', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
  // It is no route: Market and GARCH both load data.
  .filter((name) => name !== 'data')

const zones = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    target: `./src/${layer}`,
    from: './src',
    except: [layer, ...allowed].map((folder) => `./${folder}`),
  })),
  { target: ['./src/quant', './src/data'], from: './workers' },
  { target: './workers', from: './src', except: ['./quant', './data'] },
  { target: './src/views', from: './src/app' },
  ...views.map((view) => ({
    target: `./src/views/${view}`,
    from: views.filter((other) => other !== view).map((other) => `./src/views/${other}`),
    message: 'No view imports another.',
  })),
].filter(({ from }) => from.length > 0)

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
    },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'workers/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/{quant,data}/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['react*', 'plotly*', 'zustand*'] }],
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
)
