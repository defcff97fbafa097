import { type ReactElement, useState } from 'react'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { formatNumber } from '../../text/numbers.ts'
import { Table } from '../../ui/table.tsx'
import { descriptionOf } from '../../figure/description.ts'
import type { Figure } from '../../figure/figure.ts'
import { rowsOf } from '../../figure/rows.ts'

const PAGE = 250

export function TableDialog({ figure }: { figure: Figure }): ReactElement {
  const [[header, ...rows]] = useState(() => rowsOf(figure))
  const [first, setFirst] = useState(0)
  const shown = rows.slice(first, first + PAGE).map((row) => ({
    cells: row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : (cell ?? 'none'))),
  }))
  const pager = (
    <>
      <span role="status">
        Rows {first + 1} to {first + shown.length} of {rows.length}
      </span>
      <Button disabled={first === 0} onClick={() => setFirst(first - PAGE)}>
        Previous
      </Button>
      <Button disabled={first + PAGE >= rows.length} onClick={() => setFirst(first + PAGE)}>
        Next
      </Button>
    </>
  )
  return (
    <Dialog title={figure.title} isWide actions={rows.length > PAGE && pager}>
      <p>{descriptionOf(figure)}</p>
      <ul className="remarks">
        {[...figure.caption, ...figure.notes].map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ul>
      <Table columns={header as string[]} rows={shown} />
    </Dialog>
  )
}
