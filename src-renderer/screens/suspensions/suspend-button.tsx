import './suspensions.css'
import { CirclePause } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { openSuspend } from './suspend-dialog.tsx'

export function SuspendButton(): ReactNode {
  return (
    <Button
      variant="quiet"
      className="suspensions-button"
      icon={CirclePause}
      writes
      label={m('Suspend…', 'Zawieś…')}
      shortcut="F9"
      onPress={() => openSuspend()}
    />
  )
}
