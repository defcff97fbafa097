export interface Complex {
  readonly re: number
  readonly im: number
}

export const complex = (re: number, im = 0): Complex => ({ re, im })

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im)

export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im)

export const scale = (z: Complex, factor: number): Complex => complex(z.re * factor, z.im * factor)

export const shift = (z: Complex, offset: number): Complex => complex(z.re + offset, z.im)

export const squaredModulus = (z: Complex): number => z.re * z.re + z.im * z.im

export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)

/** Smith's (1962) division, which neither overflows nor underflows on the way. */
export function divide(a: Complex, b: Complex): Complex {
  const realLeads = Math.abs(b.re) >= Math.abs(b.im)
  const p = realLeads ? 1 : b.re / b.im
  const q = realLeads ? b.im / b.re : 1
  const denominator = b.re * p + b.im * q
  return complex((a.re * p + a.im * q) / denominator, (a.im * p - a.re * q) / denominator)
}

/** c₀ + c₁z + c₂z², with real coefficients. */
export const quadratic = (z: Complex, c0: number, c1: number, c2: number): Complex =>
  complex(c0 + z.re * (c1 + c2 * z.re) - c2 * z.im * z.im, z.im * (c1 + 2 * c2 * z.re))

/** The root with a non-negative real part. */
export function sqrt(z: Complex): Complex {
  const major = Math.sqrt((Math.sqrt(squaredModulus(z)) + Math.abs(z.re)) / 2)
  const minor = major === 0 ? 0 : Math.abs(z.im) / (2 * major)
  const sign = z.im < 0 ? -1 : 1
  return z.re >= 0 ? complex(major, sign * minor) : complex(minor, sign * major)
}

export const log = (z: Complex): Complex =>
  complex(Math.log(squaredModulus(z)) / 2, Math.atan2(z.im, z.re))

export function exp({ re, im }: Complex): Complex {
  const modulus = Math.exp(re)
  return complex(modulus * Math.cos(im), modulus * Math.sin(im))
}

/** e^z − 1, accurate near zero. */
export function expm1(z: Complex): Complex {
  const growth = Math.expm1(z.re)
  const sinHalf = Math.sin(z.im / 2)
  const twiceModulus = 2 * (growth + 1)
  return complex(
    growth - twiceModulus * sinHalf * sinHalf,
    twiceModulus * sinHalf * Math.cos(z.im / 2),
  )
}

/** ln(1 + z), accurate near zero. */
export function log1p(z: Complex): Complex {
  if (squaredModulus(z) > 0.25) return log(shift(z, 1))
  return complex(Math.log1p(z.re * (2 + z.re) + z.im * z.im) / 2, Math.atan2(z.im, 1 + z.re))
}

const SQUARE_IS_NEGLIGIBLE = 1e-17

/** (e^z − 1)/z, which is 1 at zero. */
export function expm1Ratio(z: Complex): Complex {
  return squaredModulus(z) < SQUARE_IS_NEGLIGIBLE ? shift(scale(z, 0.5), 1) : divide(expm1(z), z)
}

/** ln(1 + z)/z, which is 1 at zero. */
export function log1pRatio(z: Complex): Complex {
  return squaredModulus(z) < SQUARE_IS_NEGLIGIBLE ? shift(scale(z, -0.5), 1) : divide(log1p(z), z)
}

/** From a logarithm to a nearby one, which may be on another branch. */
export function logChange(to: Complex, re: number, im: number): Complex {
  const turn = to.im - im
  return complex(to.re - re, turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI)))
}
