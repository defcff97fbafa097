// Formulas in v, as users type them. They arrive in links, so they are parsed and never run as code.
import jsep from 'jsep'
import { InputError } from '../input-error.ts'

const LONGEST = 500
const DEEPEST = 32

const FUNCTION_ARITIES = {
  sqrt: 1,
  exp: 1,
  log: 1,
  ln: 1,
  abs: 1,
  tanh: 1,
  sin: 1,
  cos: 1,
  min: 2,
  max: 2,
  pow: 2,
} as const

export type Operation = keyof typeof FUNCTION_ARITIES | '+' | '-' | '*' | '/' | 'negate'

export type Term =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'operation'; operation: Operation; terms: Term[] }

jsep.removeAllBinaryOps()
jsep.removeAllLiterals()
for (const [operator, precedence] of Object.entries({ '+': 1, '-': 1, '*': 2, '/': 2 })) {
  jsep.addBinaryOp(operator, precedence)
}
jsep.addBinaryOp('^', 3, true)

const ALLOWED_CHARACTER = /[\p{L}\d_+\-*/^().,\s]/u
const NAME = /^\p{L}[\p{L}\d_]*$/u
/** jsep forgets brackets, and −v^2 differs from (−v)^2. So a bracket is parsed as a call of this. */
const GROUP = '$'

const operation = (name: Operation, ...terms: Term[]): Term => ({
  kind: 'operation',
  operation: name,
  terms,
})

function fromCall({ callee, arguments: given }: jsep.CallExpression, depth: number): Term {
  if (callee.type !== 'Identifier') throw new InputError('needs * before a bracket')
  const name = callee.name as string
  if (name !== GROUP && !Object.hasOwn(FUNCTION_ARITIES, name)) {
    const known = Object.keys(FUNCTION_ARITIES).join(', ')
    throw new InputError(`has no function ${name}. Write ${name}*(…) to multiply, or use: ${known}`)
  }
  const arity = name === GROUP ? 1 : FUNCTION_ARITIES[name as keyof typeof FUNCTION_ARITIES]
  if (given.length !== arity) {
    const where = name === GROUP ? 'a bracket' : name
    throw new InputError(`needs ${arity === 1 ? 'one value' : 'two values'} in ${where}`)
  }
  const terms = given.map((each) => fromTree(each, depth + 1))
  return name === GROUP ? terms[0] : operation(name as Operation, ...terms)
}

function fromTree(tree: jsep.Expression, depth: number): Term {
  if (depth > DEEPEST) throw new InputError(`is nested more than ${DEEPEST} levels deep`)
  const node = tree as jsep.CoreExpression
  switch (node.type) {
    case 'Literal':
      if (!Number.isFinite(node.value)) throw new InputError(`has ${node.raw}, which is too large`)
      return { kind: 'number', value: node.value as number }
    case 'Identifier':
      if (!NAME.test(node.name))
        throw new InputError(`has ${node.name}; a name starts with a letter`)
      return { kind: 'name', name: node.name }
    case 'CallExpression':
      return fromCall(node, depth)
    case 'UnaryExpression': {
      const argument = fromTree(node.argument, depth + 1)
      return node.operator === '-' ? operation('negate', argument) : argument
    }
    case 'BinaryExpression': {
      const { operator, left, right } = node
      if (operator !== '^') {
        return operation(operator as Operation, fromTree(left, depth), fromTree(right, depth))
      }
      // A power binds tighter than the sign before it.
      if (left.type === 'UnaryExpression') {
        const power = { ...node, left: (left as jsep.UnaryExpression).argument }
        return fromTree({ ...left, argument: power }, depth)
      }
      return operation('pow', fromTree(left, depth), fromTree(right, depth + 1))
    }
    default:
      throw new InputError(
        'needs an operator, such as *, between its parts, and a point in decimals',
      )
  }
}

function parseText(text: string): Term {
  if (text.length > LONGEST) throw new InputError(`is longer than ${LONGEST} characters`)
  if (text.trim() === '') throw new InputError('is empty. Type 0 for nothing')
  const plain = text
    .replaceAll('**', '^')
    .replace(/[−–]/g, '-')
    .replace(/[×·]/g, '*')
    .replace(/\s/g, ' ')
  const stray = [...plain].find((character) => !ALLOWED_CHARACTER.test(character))
  if (stray) throw new InputError(`cannot contain ${stray}`)
  try {
    jsep(plain)
  } catch (error) {
    const { description, index } = error as { description: string; index: number }
    const fault = description.replace(/^\w/, (letter) => letter.toLowerCase())
    throw new InputError(
      `cannot be read at character ${Math.min(index + 1, text.length)}: ${fault}`,
    )
  }
  return fromTree(jsep(plain.replace(/(?<=^ *|[-+*/^(,] *)\(/g, `${GROUP}(`)), 0)
}

/** `field` names the formula in the InputError that a mistake gives. */
export function parseFormula(field: string, text: string): Term {
  try {
    return parseText(text)
  } catch (error) {
    const fault = error instanceof InputError ? error.message : 'cannot be read'
    throw new InputError(`${field} ${fault}.`)
  }
}

/** In order of appearance, with repeats. */
export function namesIn(term: Term): string[] {
  if (term.kind === 'operation') return term.terms.flatMap(namesIn)
  return term.kind === 'name' ? [term.name] : []
}
