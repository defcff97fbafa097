import react from '@vitejs/plugin-react'
import type { Plugin } from 'vite'
import { defineConfig } from 'vitest/config'
import { CONTENT_SECURITY_POLICY } from './bin/site.js'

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

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy],
  // Plotly's source reads Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  // Inlined fonts would need data: in the policy.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
})
