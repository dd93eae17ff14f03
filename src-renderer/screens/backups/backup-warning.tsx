import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, navigate, routeTo, useIsLive, useT, useView } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { backupsView } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { useCopyIssue } from './copy-issue.ts'

const GO = m('Go to: Backups', 'Przejdź: Kopie zapasowe')

/** A problem with the copies, drawn like a duty in "Needs you". */
export function BackupWarning(): ReactNode {
  const t = useT()
  const isCopy = useShownCopy() !== null
  const issue = useCopyIssue(useView(backupsView, isCopy ? null : {}), useIsLive())
  if (!issue) return null
  return (
    <div className={`duty tone-${issue.tone}`}>
      <p className="duty-title toned">{t(issue.title)}</p>
      <p className="duty-line">{t(issue.line)}</p>
      <Button
        small
        className="button-icon"
        variant="primary"
        icon={ArrowRight}
        aria-label={t(GO)}
        onPress={() => navigate(routeTo('backups'))}
      />
    </div>
  )
}
