// Turns a formula into a function of a whole column of v, so that its tree is walked once a column.
import type { Operation, Term } from './parse.ts'

/** The result is overwritten by the next call. */
export type Column = (v: Float64Array) => Float64Array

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

export function compile(term: Term, params: Record<string, number>, length: number): Column {
  const out = new Float64Array(length)
  if (term.kind !== 'operation') {
    if (term.kind === 'name' && term.name === 'v') return (v) => v
    out.fill(term.kind === 'number' ? term.value : params[term.name])
    return () => out
  }
  const kernel = KERNELS[term.operation]
  const [first, second] = term.terms.map((each) => compile(each, params, length))
  return (v) => {
    kernel(out, first(v), second ? second(v) : v)
    return out
  }
}
