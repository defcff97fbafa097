// As much of the W3C's WebDriver as the tour needs. Playwright drives only its own builds of these browsers.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'

const PATIENCE_MS = 30_000

export async function until(what, read) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(100)) {
    const value = await read()
    if (value) return value
  }
  throw new Error(`Waited in vain for ${what}.`)
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** On a screen of its own, since neither browser has WebGL without one. */
export async function openBrowser(driver, capabilities) {
  const port = await freePort()
  const child = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1500x1000x24', driver, `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  )
  await once(child, 'spawn')
  const stop = () => child.exitCode === null && process.kill(-child.pid)

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
    return value
  }

  try {
    await until(driver, () => {
      if (child.exitCode !== null)
        throw new Error(`${driver} did not start. See docs/architecture.md for what to install.`)
      return call('GET', '/status').catch(() => {})
    })
    const session = await call('POST', '/session', { capabilities: { alwaysMatch: capabilities } })
    const send = (path, body) => call('POST', `/session/${session.sessionId}${path}`, body)
    await send('/window/rect', { x: 0, y: 0, width: 1440, height: 950 })
    return {
      version: session.capabilities.browserVersion,
      open: (url) => send('/url', { url }),
      run: (script, ...args) =>
        send('/execute/sync', { script: `return (${script})(...arguments)`, args }),
      /** Presses the mouse at the first point, and lifts it at the last. */
      drag(...points) {
        const [first, ...rest] = points.map(([x, y]) => ({
          type: 'pointerMove',
          x: Math.round(x),
          y: Math.round(y),
          duration: 50,
        }))
        const actions = [
          first,
          { type: 'pointerDown', button: 0 },
          ...rest,
          { type: 'pointerUp', button: 0 },
        ]
        return send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
      },
      close: () => call('DELETE', `/session/${session.sessionId}`).finally(stop),
    }
  } catch (error) {
    stop()
    throw error
  }
}
