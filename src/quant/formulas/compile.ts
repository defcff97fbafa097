// Turns formulas into a function of a whole column of v, so that each operation is one loop.
import type { Operation, Term } from './parse.ts'

type Kernel = (out: Float64Array, a: Float64Array, b: Float64Array) => void

const slowly =
  (f: (a: number, b: number) => number): Kernel =>
  (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = f(a[i], b[i])
  }

// The common ones have loops of their own: one shared loop would call, not inline, its function.
const KERNELS: Record<Operation, Kernel> = {
  '+'(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] + b[i]
  },
  '-'(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] - b[i]
  },
  '*'(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] * b[i]
  },
  '/'(out, a, b) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] / b[i]
  },
  sqrt(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(a[i])
  },
  negate: slowly((a) => -a),
  pow: slowly(Math.pow),
  min: slowly(Math.min),
  max: slowly(Math.max),
  exp: slowly(Math.exp),
  log: slowly(Math.log),
  ln: slowly(Math.log),
  abs: slowly(Math.abs),
  tanh: slowly(Math.tanh),
  sin: slowly(Math.sin),
  cos: slowly(Math.cos),
}

/** Each formula's values at a column of v. They are overwritten by the next call, and may be v itself. */
export type Columns = (v: Float64Array) => Float64Array[]

/** A part that the formulas share is computed once. */
export function compile(terms: Term[], params: Record<string, number>, length: number): Columns {
  const columns: Float64Array[] = [new Float64Array(0)]
  const places = new Map<string, number>()
  const steps: { kernel: Kernel; out: number; inputs: number[] }[] = []

  function placeOf(term: Term): number {
    if (term.kind === 'name' && term.name === 'v') return 0
    const key = JSON.stringify(term)
    if (places.has(key)) return places.get(key)!
    const out = columns.push(new Float64Array(length)) - 1
    if (term.kind === 'operation')
      steps.push({ kernel: KERNELS[term.operation], out, inputs: term.terms.map(placeOf) })
    else columns[out].fill(term.kind === 'number' ? term.value : params[term.name])
    places.set(key, out)
    return out
  }

  const results = terms.map(placeOf)
  return (v) => {
    columns[0] = v
    for (const { kernel, out, inputs } of steps)
      kernel(columns[out], columns[inputs[0]], columns[inputs[1] ?? 0])
    return results.map((place) => columns[place])
  }
}
