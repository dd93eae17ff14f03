import { ShieldCheck } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  COMMON,
  Dialog,
  Facts,
  openDialog,
  request,
  RequestDialog,
  TextField,
  useAttempt,
  useT,
} from '#renderer/kit/index.ts'
import { checkRecordMethod, strikeMethod } from '#shared/api/training.ts'
import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { startOfMinute } from '#shared/time.ts'
import { LONGEST_REASON, type ListedRecord } from '#shared/training/record.ts'
import { sittingFacts, TRAINING_WORDS } from '#shared/training/words.ts'
import { CertificateButton } from './papers.tsx'
import { thenRefresh, useTraining } from './use-training.ts'

const TEXT = {
  check: m('Check by replaying', 'Sprawdź, odtwarzając'),
  sound: m('Checked {at}: its file bears this record out.', 'Sprawdzono {at}: plik potwierdza ten zapis.'),
  faulty: m('It failed its check, and does not count', 'Zapis nie przeszedł sprawdzenia i się nie liczy'),
  strike: m('Strike out…', 'Wykreśl…'),
  strikeTitle: m('Strike the record out', 'Wykreśl zapis'),
  striking: m(
    'For a drill that was played under a wrong name, for example. The record stays on the list, and no longer counts.',
    'Na przykład gdy ćwiczenie wykonano pod niewłaściwym nazwiskiem. Zapis pozostanie na liście, ale przestanie się liczyć.',
  ),
  struck: m('Struck out {at}', 'Wykreślono {at}'),
  restore: m('Let it count again', 'Przywróć'),
}

const strike = (id: string, reason: string | null): Promise<null> => thenRefresh(request(strikeMethod, { id, reason }))

function StrikeDialog({ id }: { id: string }): ReactNode {
  const [reason, setReason] = useState('')
  return (
    <RequestDialog title={TEXT.strikeTitle} size="small" confirm={TEXT.strikeTitle} work={() => strike(id, reason)}>
      <p>{useT()(TEXT.striking)}</p>
      <TextField
        label={COMMON.reason}
        maxLength={LONGEST_REASON}
        isRequired
        autoFocus
        value={reason}
        onChange={setReason}
      />
    </RequestDialog>
  )
}

export function RecordDialog({ opened }: { opened: ListedRecord }): ReactNode {
  const t = useT()
  const record = useTraining().data?.records.find(({ id }) => id === opened.id) ?? opened
  const { id, check, result, strike: struck } = record
  const checking = useAttempt()
  const footer = (
    <>
      {struck ? (
        <Button writes label={TEXT.restore} onPress={() => strike(id, null)} />
      ) : (
        <Button writes label={TEXT.strike} onPress={() => openDialog(<StrikeDialog id={id} />)} />
      )}
      <Button
        icon={ShieldCheck}
        label={TEXT.check}
        isPending={checking.isPending}
        onPress={() => checking.run(() => thenRefresh(request(checkRecordMethod, { id })))}
      />
      <CertificateButton record={record} />
    </>
  )
  return (
    <Dialog title={record.drill.title} footer={footer}>
      <Facts
        facts={[
          ...sittingFacts(record, record.rules).map(([label, value]) => ({ label, value: t(value) })),
          { label: DEBRIEF_WORDS.verdict, value: `${t(GRADES[result.grade])}, ${result.score} / 100` },
          { label: DEBRIEF_WORDS.seed, value: record.seed },
          { label: TRAINING_WORDS.venue, value: record.venue },
          { label: TRAINING_WORDS.record, value: <span className="mono">{id}</span> },
          { label: TRAINING_WORDS.hash, value: <span className="mono">{record.end.hash.slice(0, 32)}</span> },
        ]}
      />
      {struck && (
        <Callout tone="warning" title={sentence(TEXT.struck, { at: { dateTime: startOfMinute(struck.changedAt) } })}>
          {struck.reason} {struck.by && `(${struck.by})`}
        </Callout>
      )}
      {checking.failure ??
        (check?.fault ? (
          <Callout tone="danger" title={TEXT.faulty}>
            {t(check.fault)}
          </Callout>
        ) : (
          check && (
            <Callout tone="success" title={sentence(TEXT.sound, { at: { dateTime: startOfMinute(check.at) } })} />
          )
        ))}
    </Dialog>
  )
}
