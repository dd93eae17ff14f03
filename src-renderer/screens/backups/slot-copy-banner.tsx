import type { ReactNode } from 'react'
import { Button, onDemand, openDialog } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { useSession } from '#renderer/stores/session.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { m } from '#shared/text/message.ts'
import { CopyNotice } from './copy-notice.tsx'
import { folderOf } from './typed-path.ts'

const RestoreDialog = onDemand(async () => ({ default: (await import('./restore-dialog.tsx')).RestoreDialog }))

const RESTORE = m('Restore this copy…', 'Przywróć tę kopię…')

function CopyBanner(): ReactNode {
  const path = useShownCopy()?.path
  const isAdministrator = useSession()?.who?.role === 'administrator'
  if (path === undefined) return null
  const restore = (): void => openDialog(<RestoreDialog folders={[folderOf(path)]} path={path} />, 'restore')
  return (
    <CopyNotice actions={isAdministrator && <Button small variant="primary" label={RESTORE} onPress={restore} />} />
  )
}

export default defineSlot({ slot: 'banner', order: 0, component: CopyBanner })
