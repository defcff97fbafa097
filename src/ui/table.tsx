import { Fragment, type ReactElement, type ReactNode } from 'react'
import type { Pen } from '../figure/palette.ts'
import { Swatch } from './swatch.tsx'

export interface TableRow {
  /** The first names the row. */
  cells: ReactNode[]
  pen?: Pen
  /** What not to trust in it. */
  remark?: string
}

interface TableProps {
  columns: string[]
  rows: TableRow[]
}

export function Table({ columns, rows }: TableProps): ReactElement {
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column, i) => (
            <th key={i} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells: [name, ...cells], pen, remark }, row) => (
          <Fragment key={row}>
            <tr>
              <th scope="row">
                {pen !== undefined && <Swatch pen={pen} />}
                {name}
              </th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
            {remark && (
              <tr className="remark">
                <td colSpan={columns.length}>{remark}</td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  )
}
