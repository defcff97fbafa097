// Maths between dollar signs in a user's text. Only what is plainly harmless counts as maths, so the
// same source can go to MathJax and into a LaTeX file. Anything else stays text, dollars and all.

const COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho
  sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
  frac sqrt sum prod int partial nabla infty ell prime ln log exp min max lim sup inf sin cos cosh sinh
  hat bar tilde dot vec overline widehat mathrm mathbf mathit mathcal mathbb text
  cdot times div pm mp le leq ge geq ne neq ll gg approx sim simeq equiv propto in mid ast star circ
  to gets rightarrow leftarrow Rightarrow uparrow downarrow left right big Big langle rangle
  ldots cdots dots quad , ; ! % { } |`.split(/\s+/),
)

export interface Piece {
  text: string
  isMaths?: boolean
}

function isHarmless(tex: string): boolean {
  const rest = tex.replace(/\\([A-Za-z]+|.)/g, (whole, name: string) =>
    COMMANDS.has(name) ? 'x' : whole,
  )
  let depth = 0
  return (
    /^[\w\s+\-*/=<>()[\]{}|.,:;!'^]+$/.test(rest) &&
    // TeX reads ^^5c as a backslash.
    !/[_^]\s*([_^}]|$)/.test(rest) &&
    [...rest].every((sign) => (depth += sign === '{' ? 1 : sign === '}' ? -1 : 0) >= 0) &&
    depth === 0
  )
}

/** As in Pandoc, the dollars hug their maths and no digit follows, so "$5 or $10" is text. */
export const piecesOf = (text: string): Piece[] =>
  text
    .split(/(\$[^\s$](?:[^$]*[^\s$])?\$(?!\d))/)
    .map((part, i) =>
      i % 2 && isHarmless(part.slice(1, -1))
        ? { text: part.slice(1, -1), isMaths: true }
        : { text: part },
    )
    .filter((piece) => piece.text)
