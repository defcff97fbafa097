import type { ReactElement } from 'react'
import type { Role, TablePreview } from '../../data/types.ts'
import { Table } from '../../ui/table.tsx'

const ROLE_NAMES: Partial<Record<Role, string>> = {
  quoteDate: 'quote date',
  vol: 'implied vol',
  ignore: '–',
}

interface TableSampleProps {
  table: TablePreview
  roles: readonly Role[]
  onRole(column: number, role: Role): void
}

/** A file's first rows, under what each column was taken to be. */
export function TableSample({ table, roles, onRole }: TableSampleProps): ReactElement {
  const choices = table.roles?.map((role, column) => (
    <select
      key={column}
      className={role === 'ignore' ? 'ignored' : undefined}
      aria-label={`Meaning of column ${column + 1}, ${table.header[column]}`}
      value={role}
      onChange={({ target }) => onRole(column, target.value as Role)}
    >
      {[...new Set([...roles, role])].map((each) => (
        <option key={each} value={each}>
          {ROLE_NAMES[each] ?? each}
        </option>
      ))}
    </select>
  ))
  const rows = [...(choices ? [choices] : []), ...table.rows.slice(0, 4)]
  return (
    <section>
      <h3>
        {table.name} <span>{table.layout}</span>
      </h3>
      <div
        className="scroller"
        tabIndex={0}
        role="group"
        aria-label={`First rows of ${table.name}`}
      >
        <Table columns={table.header} rows={rows.map((cells) => ({ cells }))} />
      </div>
    </section>
  )
}
