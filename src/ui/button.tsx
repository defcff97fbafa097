import type { LucideIcon } from 'lucide-react'
import type { ButtonHTMLAttributes, ReactElement } from 'react'

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: LucideIcon
  isPrimary?: boolean
}

export function Button({ icon: Icon, isPrimary, children, ...button }: ButtonProps): ReactElement {
  return (
    <button type="button" className={isPrimary ? 'button primary' : 'button'} {...button}>
      {Icon && <Icon aria-hidden="true" />}
      {children}
    </button>
  )
}
