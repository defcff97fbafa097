import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** The folders of src. Each may import only those before it. */
const ROOMS = [
  ...['quant', 'text', 'data', 'jobs', 'scene', 'figure', 'charts', 'render', 'library'],
  ...['state', 'compute', 'ui', 'panels', 'lessons', 'app'],
]

/** The package is made of these, so they run with no page. */
const PURE_ROOMS = 'quant,text,data,jobs,scene,figure,charts,library'

const only = (target, rooms) => ({
  target,
  from: './src',
  except: rooms.map((room) => `./${room}`),
})

const zones = [
  ...ROOMS.map((room, place) => only(`./src/${room}`, ROOMS.slice(0, place + 1))),
  only('./workers', ['jobs']),
  { target: './src/ui', from: ['./src/scene', './src/charts', './src/compute'] },
]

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
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'workers/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: [`src/{${PURE_ROOMS}}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['react*', 'plotly.js*', 'zustand*'] }],
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage'],
    },
  },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
)
