// Vitest reads an imported name through a getter at each use, which makes a numerical loop several times
// slower than in the product. No module here imports in a cycle or changes an export, so once is enough.
import { parseAst } from 'vite'

/** @type {import('vite').Plugin} */
export const plainImports = {
  name: 'plain-imports',
  enforce: 'post',
  apply: (_, { mode }) => mode === 'test',
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /\.test\.ts$|node_modules/ } },
    handler(code) {
      for (const node of parseAst(code).body.toReversed()) {
        if (node.type !== 'ImportDeclaration' || !node.source.value.endsWith('.ts')) continue
        const names = node.specifiers.flatMap((each) =>
          each.type === 'ImportSpecifier' && 'name' in each.imported
            ? `${each.imported.name}: ${each.local.name}`
            : [],
        )
        if (names.length < node.specifiers.length) continue
        // On the same line, so that a stack still points to the right place.
        const line = `import * as $${node.start} from '${node.source.value}'; const { ${names.join()} } = $${node.start};`
        code = code.slice(0, node.start) + line + code.slice(node.end)
      }
      return { code, map: null }
    },
  },
}
