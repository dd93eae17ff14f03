import { useEffect, type ReactNode } from 'react'
import { Callout, LinkButton, routeTo, useIsLive, useT, useView } from '#renderer/kit/index.ts'
import { raiseAlarm } from '#renderer/shell/alarm.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { safetyView, type Safety } from '#shared/api/backups.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { WORDS } from './words.ts'

const TEXT = {
  mirrorFailed: m('The mirror has failed', 'Kopia lustrzana nie działa'),
  mirrorLags: m('The mirror is falling behind', 'Kopia lustrzana nie nadąża'),
  backupFailed: m('The backup has failed', 'Nie udało się utworzyć kopii zapasowej'),
  none: m('This venue has no copies', 'Ta giełda nie ma kopii'),
  noneLine: m('Losing its disk would lose its record.', 'Utrata dysku oznaczałaby utratę jej zapisów.'),
}

function worryOf(
  { mirror, backup }: Safety,
  isLive: boolean,
): { title: Message; line: Message | Sentence; isFailure: boolean } | null {
  if (mirror?.problem) return { title: TEXT.mirrorFailed, line: mirror.problem, isFailure: true }
  if (mirror?.isLagging)
    return { title: TEXT.mirrorLags, line: sentence(WORDS.behind, { behind: mirror.behind }), isFailure: true }
  if (backup?.problem) return { title: TEXT.backupFailed, line: backup.problem, isFailure: true }
  return isLive && !mirror && !backup ? { title: TEXT.none, line: TEXT.noneLine, isFailure: false } : null
}

function SafetyWorry(): ReactNode {
  const t = useT()
  const safety = useView(safetyView, {})
  const isLive = useIsLive()
  const worry = safety && worryOf(safety, isLive)
  const alarm = worry?.isFailure ? t(worry.title) : null
  useEffect(() => {
    if (alarm) raiseAlarm(alarm, '')
  }, [alarm])
  if (!worry) return null
  return (
    <Callout tone={worry.isFailure ? 'danger' : 'warning'} title={worry.title}>
      <p className="prose">{t(worry.line)}</p>
      <LinkButton small href={routeTo('backups')} label={WORDS.title} />
    </Callout>
  )
}

export default defineSlot({ slot: 'needs-you', order: 0, component: SafetyWorry })
