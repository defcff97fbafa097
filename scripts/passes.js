import { spawn } from 'node:child_process'
import { once } from 'node:events'

/**
 * @param {string} command
 * @returns {Promise<boolean>}
 */
export async function passes(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'close')
  return status === 0
}
