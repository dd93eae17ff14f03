import type { ComponentProps, ReactNode } from 'react'
import { Button, onDemand, openDialog } from '#renderer/kit/index.ts'
import { useSession } from '#renderer/stores/session.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { m } from '#shared/text/message.ts'
import { CopyNotice } from './copy-notice.tsx'
import { folderOf } from './typed-path.ts'

const RestoreDialog = onDemand(() => import('./restore-dialog.tsx'), 'RestoreDialog')

export const openRestore = (props: ComponentProps<typeof RestoreDialog> = {}): void =>
  openDialog(<RestoreDialog {...props} />, 'restore')

const RESTORE = m('Restore this copy…', 'Przywróć tę kopię…')

export function CopyBanner(): ReactNode {
  const path = useShownCopy()?.path
  const isAdministrator = useSession()?.who?.role === 'administrator'
  if (path === undefined) return null
  const restore = (): void => openRestore({ folders: [folderOf(path)], path })
  return (
    <CopyNotice actions={isAdministrator && <Button small variant="primary" label={RESTORE} onPress={restore} />} />
  )
}
