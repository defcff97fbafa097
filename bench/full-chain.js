// A made-up option chain of the size of a real one: 50 expiries of 160 strikes, with an SSVI smile.

/** @param {number} index */
function sliceAt(index) {
  const expiry = Math.round(index + 1776 ** (index / 49)) / 365
  const w = (0.12 + 0.07 * (1 - Math.exp(-1.5 * expiry))) ** 2 * expiry
  const [rho, phi] = [-0.7, 1.1 / Math.sqrt(w)]
  const [low, high] = [Math.max(-8 * Math.sqrt(w), -1.6), 2.5 * Math.sqrt(w)]
  const nodes = Array.from({ length: 160 }, (_, i) => low + ((high - low) * i) / 159)
  const variances = nodes.map(
    (k) => (w / 2) * (1 + rho * phi * k + Math.sqrt((phi * k + rho) ** 2 + 1 - rho * rho)),
  )
  return {
    expiry,
    forward: 100,
    discount: 1,
    strikes: nodes.map((k) => 100 * Math.exp(k)),
    impliedVols: variances.map((variance) => Math.sqrt(variance / expiry)),
  }
}

export const FULL_CHAIN = {
  spot: 100,
  slices: Array.from({ length: 50 }, (_, index) => sliceAt(index)),
}
