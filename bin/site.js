import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'

export const SITE_FOLDER = fileURLToPath(new URL('../dist', import.meta.url))

/** No other origin and no eval. Plotly needs inline styles, and blob: and data: images. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/**
 * Serves the built site to this machine alone.
 * @param {number} port 0 takes any free port.
 * @param {string} [base] The path of the site, with a slash at both ends.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serveSite(port, base = '/') {
  const files = sirv(SITE_FOLDER, {
    dev: true,
    etag: true,
    setHeaders: (response) =>
      response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY),
  })
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end('Not found')
    request.url = request.url.slice(base.length - 1)
    files(request, response)
  })
  return new Promise((resolve, reject) => {
    server.once('error', reject)
    server.listen(port, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address())
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close() })
    })
  })
}
