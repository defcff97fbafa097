import type { Dataset } from '../../state/dataset-store.ts'
import { showDialog } from '../../ui/dialog-store.ts'

export const showLoadDialog = (kind: Dataset['kind'], files: File[] = []): void =>
  showDialog(
    import('./load-dialog.tsx').then(({ LoadDialog }) => <LoadDialog kind={kind} files={files} />),
  )
