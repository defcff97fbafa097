import react from '@vitejs/plugin-react'
import type { Plugin } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { defineConfig } from 'vitest/config'
import { CONTENT_SECURITY_POLICY } from './bin/site.js'
import { compileHints, preloads, sharedWorker } from './scripts/first-load.js'
import { leanPlotly } from './scripts/lean-plotly.js'
import { notices } from './scripts/notices.js'
import { plainImports } from './test/plain-imports.js'
import { SlowestFirst } from './test/slowest-first.js'

/** Puts the policy in the page, so that it holds on any static host. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
}

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Smile Lab',
    short_name: 'Smile Lab',
    description: 'Drag a slider, compare volatility models, export the chart.',
    theme_color: '#0068a3',
    background_color: '#f1f3f7',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,csv,txt,woff2}', '**/Arimo*.ttf'],
    // jsPDF can load these, but not for anything that is asked of it here.
    globIgnores: ['**/{html2canvas,purify,index.es}*'],
    maximumFileSizeToCacheInBytes: 4e6,
    clientsClaim: true,
    // A course page may add a query, such as ?from=lms.
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
    // Routes follow a #, so no other page on the same host should be answered by ours.
    navigateFallback: null,
  },
})

export default defineConfig({
  base: './',
  plugins: [
    react(),
    contentSecurityPolicy,
    leanPlotly(),
    sharedWorker,
    preloads,
    compileHints,
    notices,
    offline,
    plainImports,
  ],
  // Plotly's source reads Node's `global`.
  define: { global: 'globalThis' },
  // MathJax's own font comes in many parts that load later, and TeX's in one.
  resolve: { alias: { '#default-font': '@mathjax/mathjax-tex-font/mjs' } },
  worker: { format: 'es' },
  build: {
    // Syntax is lowered to these, but nothing is filled in: they have ES2023 and CSS's :has().
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'],
    // Inlined fonts would need data: in the policy.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
  },
  test: {
    include: ['src/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    sequence: { sequencer: SlowestFirst },
  },
})
