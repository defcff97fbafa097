import type { ReactElement, RefObject } from 'react'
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
  /** The heading that it stands under. */
  group?: string
  /** Further words that find it. */
  keywords?: string
  run(): void
}

export interface PopupMenuProps {
  label: string
  entries: MenuEntry[]
  search?: string
  trigger: RefObject<HTMLButtonElement | null>
  onClose(): void
}

/** Without case, accents or punctuation, so that "schobel" and "hull white" find their models. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)

const matches = (text: string, query: string): boolean =>
  wordsOf(query).every((wanted) => wordsOf(text).some((word) => word.startsWith(wanted)))

const itemOf = (
  { label, description, group, keywords, run }: MenuEntry,
  index: number,
): ReactElement => (
  <MenuItem
    key={index}
    id={`${group} ${index}`}
    textValue={[label, description, group, keywords].join(' ')}
    onAction={run}
  >
    <Text slot="label">{label}</Text>
    {description && <Text slot="description">{description}</Text>}
  </MenuItem>
)

export function PopupMenu({
  label,
  entries,
  search,
  trigger,
  onClose,
}: PopupMenuProps): ReactElement {
  const groups = [...new Set(entries.map(({ group }) => group))]
  const menu = (
    <Menu
      className="menu"
      aria-label={label}
      autoFocus={!search && 'first'}
      onClose={onClose}
      renderEmptyState={() => <p className="placeholder">Nothing matches.</p>}
    >
      {groups.map((group) => (
        <MenuSection key={group ?? ''} aria-label={group ? undefined : label}>
          {group && <Header>{group}</Header>}
          {entries.filter((entry) => entry.group === group).map(itemOf)}
        </MenuSection>
      ))}
    </Menu>
  )
  return (
    <Popover
      className={search ? 'popover searchable' : 'popover'}
      aria-label={label}
      placement={search ? 'bottom start' : 'bottom end'}
      triggerRef={trigger}
      isOpen
      onOpenChange={onClose}
    >
      {search ? (
        <Autocomplete filter={matches}>
          <SearchField aria-label={search} autoFocus>
            <Input placeholder={search} />
          </SearchField>
          {menu}
        </Autocomplete>
      ) : (
        menu
      )}
    </Popover>
  )
}
