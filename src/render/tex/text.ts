// Any text as LaTeX that sets it and does nothing else. A character passes only if it is known, and
// all come from the Computer Modern text and maths fonts, which every installation has as outlines.

const math = (source: string): string => `$${source}$`

const tableOf = (characters: string, sources: string, write = (source: string) => source) =>
  sources.split(' ').map((source, i): [string, string] => [[...characters][i], write(source)])

const command = (name: string): string => math(`\\${name}`)

const SYMBOLS = new Map([
  ...tableOf(
    'αβγδεϵζηθϑικλμµνξπρσςτυφϕχψω',
    'alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu mu nu xi pi rho sigma varsigma tau upsilon varphi phi chi psi omega',
    command,
  ),
  ...tableOf('ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega', command),
  ...tableOf('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'A B E Z H I K M N O P T X o'),
  ...tableOf(
    '±∓×÷·•∂√∞∫∑≤≥≠≈∝∈→←↔↑↓⇒ℓ†‡~',
    'pm mp times div cdot bullet partial surd infty int Sigma leq geq neq approx propto in rightarrow leftarrow leftrightarrow uparrow downarrow Rightarrow ell dagger ddagger sim',
    command,
  ),
  ...tableOf('−<>|′″°⁄', "- < > | {}' {}'' {}^\\circ /", math),
  ...tableOf('%#&', '\\% \\# \\&'),
  // The usual commands for these need fonts that a basic installation has only as bitmaps.
  ...[...'\\{}_^"`'].map((sign): [string, string] => [
    sign,
    `\\texttt{\\char${sign.charCodeAt(0)}}`,
  ]),
  ...tableOf('$£€', '{\\char36} $\\mathsterling$ EUR'),
  // Braces keep these from ending an argument or joining the next character.
  ...tableOf("[]-'‘’“”–—", "{[} {]} -{} '{} {`} '{} {``} {''} {--} {---}"),
  ...tableOf('…ßæÆœŒøØ', 'dots ss ae AE oe OE o O', (name) => `{\\${name}}`),
])

const ACCENTS = new Map(
  tableOf(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
  ),
)

/** The small capital D stands in for a subscript that Unicode lacks. */
const SUBSCRIPTS = '[₀-₎ₐ-ₜᵢ-ᵪⱼᴅ]+'
const SUPERSCRIPTS = '[⁰¹²³⁴-ⁿⁱʰʲʳʷʸˡˢˣᵃᵇᵈᵉᵏᵐᵒᵖᵗᵘᵛ]+'
const PIECES = new RegExp(`(${SUBSCRIPTS})|(${SUPERSCRIPTS})|\\P{M}\\p{M}*`, 'gu')

function letterOf(piece: string): string {
  const known = SYMBOLS.get(piece)
  if (known) return known
  if (/^[ -~]$/.test(piece)) return piece
  if (/^[\s\p{Cc}]/u.test(piece)) return ' '
  if (/^\p{Cf}/u.test(piece)) return ''
  const [base, ...marks] = piece.normalize('NFD')
  if (marks.length > 0) {
    const accent = /[A-Za-z]/.test(base) && ACCENTS.get(marks[0])
    return accent ? `\\${accent}{${base}}` : letterOf(base)
  }
  const plainer = piece.normalize('NFKD')
  return plainer === piece ? '?' : texOf(plainer)
}

export function texOf(text: string): string {
  const small = (run: string): string =>
    [...run.replaceAll('ᴅ', 'D').normalize('NFKD')].map(letterOf).join('')
  const pieces = [...text.matchAll(PIECES)].map(([piece, lowered, raised]) => {
    if (lowered) return `\\textsubscript{${small(lowered)}}`
    if (raised) return `\\textsuperscript{${small(raised)}}`
    return letterOf(piece)
  })
  return pieces.join('')
}
