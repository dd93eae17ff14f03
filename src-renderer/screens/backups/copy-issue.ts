import { useEffect } from 'react'
import { raiseAlarm, useT, type Words } from '#renderer/kit/index.ts'
import type { BackupOverview } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { WARNING_TITLES, WORDS } from './words.ts'

const TEXT = {
  mirrorFailed: m('The mirror has failed', 'Kopia lustrzana nie działa'),
  mirrorLags: m('The mirror is falling behind', 'Kopia lustrzana nie nadąża'),
  backupFailed: m('Backups cannot be made', 'Nie można tworzyć kopii zapasowych'),
  none: m('This venue has no copies', 'Ta giełda nie ma kopii'),
  noneLine: m('Losing its disk would lose its record.', 'Utrata dysku oznaczałaby utratę jej zapisów.'),
}

interface CopyIssue {
  title: Words
  line: Words
  tone: 'warning' | 'danger'
}

function worstIssue({ mirror, backup, warnings: [warning] }: BackupOverview, isLive: boolean): CopyIssue | undefined {
  if (mirror?.problem) return { title: TEXT.mirrorFailed, line: mirror.problem, tone: 'danger' }
  if (mirror?.isLagging)
    return { title: TEXT.mirrorLags, line: sentence(WORDS.behind, { behind: mirror.behind }), tone: 'danger' }
  if (backup?.problem) return { title: TEXT.backupFailed, line: backup.problem, tone: 'danger' }
  if (isLive && warning) return { title: WARNING_TITLES[warning.kind], line: warning.line, tone: 'warning' }
  return isLive && !mirror && !backup ? { title: TEXT.none, line: TEXT.noneLine, tone: 'warning' } : undefined
}

/** What is most wrong with the venue's copies. A failure sounds the alarm. */
export function useCopyIssue(backups: BackupOverview | undefined, isLive: boolean): CopyIssue | undefined {
  const t = useT()
  const issue = backups && worstIssue(backups, isLive)
  const alarm = issue?.tone === 'danger' ? t(issue.title) : null
  useEffect(() => {
    if (alarm) raiseAlarm(alarm, '')
  }, [alarm])
  return issue
}
