import type { ReactElement } from 'react'
import { Button } from '../../ui/button.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { setPresenting } from '../presenting.ts'
import { StageChoices } from './stage-choices.tsx'

export function PresentDialog(): ReactElement {
  function start(): void {
    closeDialog()
    setPresenting(true)
  }
  return (
    <Dialog
      title="Present"
      actions={
        <Button isPrimary onClick={start}>
          Start
        </Button>
      }
    >
      <StageChoices allowsAll />
    </Dialog>
  )
}
