import type { ReactNode } from 'react'
import { routeTo, useIsLive, useView } from '#renderer/kit/index.ts'
import { Reminder } from '#renderer/shell/reminder.tsx'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { backupsView } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { useCopyIssue } from './copy-issue.ts'

const GO = m('Go to: Backups', 'Przejdź: Kopie zapasowe')

/** A problem with the copies, drawn like a duty in "Needs you". */
export function BackupWarning(): ReactNode {
  const isCopy = useShownCopy() !== null
  const issue = useCopyIssue(useView(backupsView, isCopy ? null : {}), useIsLive())
  return issue && <Reminder {...issue} go={GO} route={routeTo('backups')} />
}
