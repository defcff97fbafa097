import type { LucideIcon } from 'lucide-react'
import type { ReactElement } from 'react'
import { Button, Menu, MenuItem, MenuTrigger, Popover, Text } from 'react-aria-components'

export interface MenuEntry {
  label: string
  description?: string
  run(): void
}

interface MenuButtonProps {
  label: string
  icon: LucideIcon
  entries: MenuEntry[]
  isDisabled?: boolean
}

export function MenuButton({
  label,
  icon: Icon,
  entries,
  isDisabled,
}: MenuButtonProps): ReactElement {
  return (
    <MenuTrigger>
      <Button className="button" isDisabled={isDisabled}>
        <Icon aria-hidden="true" />
        {label}
      </Button>
      <Popover className="popover" placement="bottom end">
        <Menu className="menu">
          {entries.map((entry) => (
            <MenuItem key={entry.label} textValue={entry.label} onAction={entry.run}>
              <Text slot="label">{entry.label}</Text>
              {entry.description && <Text slot="description">{entry.description}</Text>}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}
