import {
  type ReactElement,
  type ReactNode,
  type RefObject,
  useEffect,
  useRef,
  useState,
} from 'react'
import {
  Autocomplete,
  Header,
  Input,
  Menu,
  MenuItem,
  MenuSection,
  Popover,
  SearchField,
  Text,
} from 'react-aria-components'

export interface MenuEntry {
  label: string
  description?: string
  picture?: ReactNode
  /** The heading that it stands under. */
  group?: string
  /** Further words that find it. */
  keywords?: string
  run(): void
}

interface ListProps {
  label: string
  entries: MenuEntry[]
  /** The label of a field that filters the entries. */
  search?: string
  onClose?(): void
}

export interface PopupMenuProps extends ListProps {
  trigger: RefObject<HTMLButtonElement | null>
}

/** Without case, accents or punctuation, so that "schobel" and "hull white" find their models. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? []

/** Those that have the words in their names come first, and the shortest names before the others. */
function found(entries: MenuEntry[], query: string): MenuEntry[] {
  const wanted = wordsOf(query)
  const has = (text: string): boolean =>
    wanted.every((start) => wordsOf(text).some((word) => word.startsWith(start)))
  const rank = ({ label }: MenuEntry): number => (has(label) ? label.length : 1000)
  if (wanted.length === 0) return entries
  return entries
    .filter(({ label, description, group, keywords }) =>
      has([label, description, group, keywords].join(' ')),
    )
    .sort((a, b) => rank(a) - rank(b))
}

function List({
  label,
  entries,
  search,
  onClose,
  all = entries,
}: ListProps & { all?: MenuEntry[] }): ReactElement {
  const itemOf = (entry: MenuEntry): ReactElement => (
    <MenuItem
      key={all.indexOf(entry)}
      id={all.indexOf(entry)}
      textValue={entry.label}
      onAction={entry.run}
    >
      {entry.picture}
      <Text slot="label">{entry.label}</Text>
      {entry.description && <Text slot="description">{entry.description}</Text>}
    </MenuItem>
  )
  return (
    <Menu
      className="menu"
      aria-label={label}
      autoFocus={!search && 'first'}
      onClose={onClose}
      renderEmptyState={() => <p className="placeholder">Nothing matches.</p>}
    >
      {[...new Set(entries.map(({ group }) => group))].map((group) => (
        <MenuSection key={group ?? ''} id={`group ${group}`} aria-label={group ? undefined : label}>
          {group && <Header>{group}</Header>}
          {entries.filter((entry) => entry.group === group).map(itemOf)}
        </MenuSection>
      ))}
    </Menu>
  )
}

export function SearchMenu(props: ListProps): ReactElement {
  const [query, setQuery] = useState('')
  const input = useRef<HTMLInputElement>(null)
  // A dialog takes the focus when it opens, which is after `autoFocus` has given it.
  useEffect(() => input.current?.focus(), [])
  return (
    <Autocomplete inputValue={query} onInputChange={setQuery}>
      <SearchField className="search-field" aria-label={props.search} autoFocus>
        <Input ref={input} placeholder={props.search} data-typing />
      </SearchField>
      <div className="menu-scroller" tabIndex={0} role="group" aria-label={props.label}>
        <List {...props} entries={found(props.entries, query)} all={props.entries} />
      </div>
    </Autocomplete>
  )
}

export function PopupMenu({ trigger, ...list }: PopupMenuProps): ReactElement {
  return (
    <Popover
      className={list.search ? 'popover searchable' : 'popover'}
      aria-label={list.label}
      placement={list.search ? 'bottom start' : 'bottom end'}
      triggerRef={trigger}
      isOpen
      onOpenChange={list.onClose}
    >
      {list.search ? <SearchMenu {...list} /> : <List {...list} />}
    </Popover>
  )
}
