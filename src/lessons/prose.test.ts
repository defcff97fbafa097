import fc from 'fast-check'
import { expect, test } from 'vitest'
import { asTyped, blocksOf } from './prose.ts'

const shown = (text) =>
  blocksOf(text).map(
    ({ marker, spans }) =>
      (marker ? `[${marker}]` : '') +
      spans
        .map(({ text: words, isMaths, isItalic, isBold }) =>
          isMaths || isItalic || isBold
            ? `{${isBold ? 'b' : ''}${isItalic ? 'i' : ''}${isMaths ? 'm' : ''} ${words}}`
            : words,
        )
        .join(''),
  )

test.each([
  ['a *b* and **c**, _d_, ***e***', ['a {i b} and {b c}, {i d}, {bi e}']],
  ['*all of $x^*$ and $y^*$*', ['{i all of }{im x^*}{i  and }{im y^*}']],
  ['**a *b* c**', ['{b a }{bi b}{b  c}']],
  ['2 * 3 * 4, snake_case_name, a *b', ['2 * 3 * 4, snake_case_name, a *b']],
  ['\\$5 and \\*no\\*', ['$5 and *no*']],
  [
    'One\nline\n\nList:\n- a\n* b\n\n3. c\n1. d',
    ['One line', 'List:', '[•]a', '[•]b', '[3]c', '[4]d'],
  ],
  ['<b>x</b> [y](http://a) ![z](b.png) &amp;', ['<b>x</b> [y](http://a) ![z](b.png) &amp;']],
])('%j', (text, blocks) => expect(shown(text)).toEqual(blocks))

test('a text of version 1 shows as it was typed', () => {
  const pieces = fc.array(
    fc.constantFrom('*', '**', '_', '- ', '1. ', 'a', ' ', '\n', '\\', '.', '-'),
    { maxLength: 12 },
  )
  const tight = (text) => text.replace(/\s/g, '')
  fc.assert(
    fc.property(pieces, (each) => {
      expect(tight(shown(asTyped(each.join(''))).join(''))).toBe(tight(each.join('')))
    }),
    { seed: 1, numRuns: 3000 },
  )
})
