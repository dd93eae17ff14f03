import { useState, type ReactNode } from 'react'
import { Button, DateTimeField, openDialog, useT } from '#renderer/kit/index.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { takenAt, type Correction, type Stamp } from '#shared/records/stamp.ts'
import { formatTime } from '#shared/text/format.ts'
import type { Message } from '#shared/text/message.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { Amendments } from './amendments.tsx'
import { LABELS } from './labels.ts'
import { CorrectionDialog } from './correction-dialogs.tsx'

interface PaperTimeProps {
  title: Message
  label: Message
  stamp: Stamp
  command: (time: string, reason: string) => CommandInput
}

function CorrectTimeDialog({ title, label, stamp, command }: PaperTimeProps): ReactNode {
  const recorded = takenAt(stamp)
  const [time, setTime] = useState<string | undefined>(`${dateOf(recorded)}T${formatTime(recorded)}`)
  return (
    <CorrectionDialog title={title} command={(reason) => (time ? command(time, reason) : null)}>
      <DateTimeField label={label} isRequired autoFocus value={time} onChange={setTime} />
    </CorrectionDialog>
  )
}

/** COR-4: no step may lie before the paper that it answers, so the paper's own time must be open to correction. */
export function CorrectTimeButton(props: PaperTimeProps): ReactNode {
  return <Button small writes label={LABELS.correct} onPress={() => openDialog(<CorrectTimeDialog {...props} />)} />
}

export function TimeCorrections({ corrections = [] }: { corrections: Correction<Instant>[] | undefined }): ReactNode {
  const t = useT()
  return <Amendments record={{ corrections, voided: null }} tell={(before) => t.value({ dateTime: before })} />
}
