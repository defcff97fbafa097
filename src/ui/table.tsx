import { Fragment, type ReactElement, type ReactNode, use, useId } from 'react'
import { VariantScene } from '../state/use-scene.ts'
import { useIsShown } from './framing.ts'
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

interface TablePanelProps extends TableProps {
  title: string
  subtitle?: string
  isPending?: boolean
  /** Sentences under the table. */
  footnotes?: string[]
}

/** A table that stands among the charts. */
export function TablePanel(props: TablePanelProps): ReactElement | null {
  const id = useId()
  const isVariant = use(VariantScene) !== undefined
  if (!useIsShown(props.title) || isVariant) return null
  return (
    <figure className="table-panel" aria-labelledby={id} aria-busy={props.isPending}>
      <figcaption>
        <b id={id}>{props.title}</b> {props.subtitle}
      </figcaption>
      <div tabIndex={0} role="group" aria-labelledby={id}>
        {props.rows.length > 0 && <Table {...props} />}
        {props.footnotes?.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
    </figure>
  )
}
