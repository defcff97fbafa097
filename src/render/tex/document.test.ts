import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { frameFor } from '../../figure/frame.ts'
import { DEFAULT_SETTINGS } from '../settings.ts'
import { contourLines } from './contour-lines.ts'
import { toTex } from './document.ts'
import { texOf } from './text.ts'

function sourceOf(series, more = {}) {
  const figure = {
    kind: 'lines',
    title: 'Smile',
    caption: [],
    notes: [],
    x: { title: 'Strike' },
    y: { title: 'Vol' },
    series: series.map((each) => ({ name: 'Heston', pen: 0, ...each })),
    ...more,
  }
  return toTex({ figure, frame: frameFor(figure) }, DEFAULT_SETTINGS)
}

describe('text', () => {
  test.each([
    ['5% & #1', String.raw`5\% \& \#1`],
    ['v₀ = −0.7ρ', String.raw`v\textsubscript{0} = $-$0.7$\rho$`],
    ['Tᴅ η₊ e⁻ˣ', String.raw`T\textsubscript{D} $\eta$\textsubscript{+} e\textsuperscript{$-$x}`],
    ['Schöbel', String.raw`Sch\"{o}bel`],
    ['[a, b]', '{[}a, b{]}'],
    ['one\n\ntwo', 'one  two'],
    ['日本 😀', '?? ?'],
    ['\\input{x}', String.raw`\texttt{\char92}input\texttt{\char123}x\texttt{\char125}`],
    ['＼％', String.raw`\texttt{\char92}\%`],
  ])('%j is set as it reads', (text, source) => expect(texOf(text)).toBe(source))

  test('never leaves a group, a formula or a comment open', () => {
    const units = fc.oneof(
      fc.constantFrom(...'\\{}$%#&^_~\n\u0301'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    )
    fc.assert(
      fc.property(fc.string({ unit: units }), (text) => {
        let rest = texOf(text)
          .replace(/\\[%#&^~]/g, '')
          .replace(/\$[^$]+\$/g, '')
        expect(rest).toMatch(/^[ -~]*$/)
        while (/\{[^{}]*\}/.test(rest) && !/[$%#&^_~]/.test(rest)) {
          rest = rest.replace(/\{([^{}]*)\}/, '$1')
        }
        expect(rest).not.toMatch(/[{}$%#&^_~]/)
      }),
      { numRuns: 1000 },
    )
  })

  test('is escaped wherever it stands', () => {
    const text = '\\input{é}'
    const source = sourceOf([{ name: text, detail: text, x: [1], y: [1], labels: [[text]] }], {
      title: text,
      subtitle: text,
      caption: [text],
      notes: [text],
      panels: [text],
      labels: [{ text, x: 0.5, y: 0.5 }],
      guides: [{ axis: 'x', value: 1, label: text }],
      x: { title: text, ticks: [{ value: 1, label: text }] },
      y: { title: text },
    })
    expect(source).not.toMatch(/\\input|é/)
    expect(source.split(texOf(text))).toHaveLength(15)
  })
})

describe('coordinates', () => {
  test('jump at a gap, and at what a log axis cannot show', () => {
    const series = [{ x: [1, 2, 3, 4], y: [0.5, null, -1, 2] }]
    expect(sourceOf(series, { y: { title: '', log: true } })).toContain(
      '(1,0.5) (2,nan) (3,nan) (4,2)',
    )
  })

  test('stay within the lengths that TeX has', () => {
    const source = sourceOf([{ x: [1, 2], y: [1, 1e300] }], { y: { title: '', range: [0, 10] } })
    expect(source).toContain('(1,1) (2,90)')
  })

  test('count days on a date axis, whose ticks name years', () => {
    const x = [Date.UTC(2000, 0), Date.UTC(2006, 0)]
    const source = sourceOf([{ x, y: [1, 2] }], { x: { title: 'Date', isDate: true } })
    expect(source).toContain('(0,1) (2192,2)')
    expect(source).toContain('xtick={0,366,731,1096,')
    expect(source).toContain('xticklabels={{2000},{2001},{2002},{2003},')
  })

  test('are thinned if there are very many, but keep peaks and gaps', () => {
    const x = [...Array(100_000).keys()]
    const y = x.map((at) => (at === 777 ? 5 : at === 4321 ? null : Math.sin(at)))
    const source = sourceOf([{ x, y }])
    expect(source.match(/\(\d+,/g).length).toBeLessThan(21_000)
    expect(source).toContain('(777,5)')
    expect(source).toContain('(4321,nan)')
  })
})

test('the contour of a bowl is one closed circle, which a gap opens', () => {
  const x = Array.from({ length: 21 }, (_, i) => i - 10)
  const z = x.map((a) => x.map((b) => Math.hypot(a, b)))
  const [circle, ...others] = contourLines({ x, y: x, z }, 5.5)
  expect(others).toEqual([])
  expect(circle.at(-1)).toEqual(circle[0])
  for (const place of circle) expect(Math.hypot(...place)).toBeCloseTo(5.5, 1)

  z[10][15] = null
  const [arc] = contourLines({ x, y: x, z }, 5.5)
  expect(arc.at(-1)).not.toEqual(arc[0])
})
