import type { ReactNode } from 'react'
import { Dialog, useCloseDialog } from '#renderer/kit/index.ts'
import { Importer } from './importer.tsx'
import type { ImportRequest } from './open-import.tsx'
import { IMPORT_TITLES } from './words.ts'

export function ImportDialog({ kind, file, onDone }: ImportRequest): ReactNode {
  const close = useCloseDialog()
  function finish(): void {
    close()
    onDone?.()
  }
  return (
    <Dialog title={IMPORT_TITLES[kind]} size="full">
      <Importer kind={kind} file={file} onDone={finish} />
    </Dialog>
  )
}
