import type { ReactElement } from 'react'
import { changeSection } from '../../scene/changes.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { setPresenting } from '../presenting.ts'
import { chartsInView, StageChoices } from './stage-choices.tsx'

export function PresentDialog(): ReactElement {
  const { stage } = useScene()
  const chart = chartsInView().find((title) => title === stage.chart)
  function start(): void {
    edit(changeSection('stage', { chart }))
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
      <StageChoices chart={chart} allowsAll />
    </Dialog>
  )
}
