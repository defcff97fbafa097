import { FolderOpen } from 'lucide-react'
import { type ReactElement, useRef } from 'react'
import { Button } from './button.tsx'

interface FileButtonProps {
  label: string
  accept?: string
  multiple?: boolean
  onFiles(files: File[]): void
}

export function FileButton({ label, onFiles, ...input }: FileButtonProps): ReactElement {
  const chooser = useRef<HTMLInputElement>(null)
  return (
    <>
      <Button icon={FolderOpen} onClick={() => chooser.current!.click()}>
        {label}
      </Button>
      <input
        ref={chooser}
        type="file"
        hidden
        {...input}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files])
          // Or choosing the same file again would be no change.
          target.value = ''
        }}
      />
    </>
  )
}
