import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  LinkButton,
  openDialog,
  Panel,
  stamped,
  Steps,
  useT,
  type Step,
  type Words,
} from '#renderer/kit/index.ts'
import {
  ADMISSION_ATTACHMENTS,
  ADMISSION_CONDITIONS,
  CHECKLISTS,
  supervisorsIn,
  type ChecklistItem,
  type FiledApplication,
  type MemberFile,
} from '#shared/records/membership.ts'
import { numberToCall } from '#shared/telephone.ts'
import { FILE_WORDS, subjectOf } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { CorrectTimeButton, LABELS, TimeCorrections } from '../casework/index.ts'
import { PaperButton } from '../papers/index.ts'
import { ACCOUNTS, brokersOf, ResolutionDialog } from './application-dialogs.tsx'
import { Checklist, useChecklistTicks } from './checklist.tsx'
import { STATUSES } from './words.ts'

const TEXT = {
  filed: m('Application received', 'Wpłynął wniosek'),
  correct: m('Correct the application’s time of receipt', 'Popraw godzinę wpływu wniosku'),
  conditions: m('Conditions of §5.2', 'Warunki z §5 ust. 2'),
  progress: m('{ticked} of {all}', '{ticked} z {all}'),
  supervisor: m('Supervising broker', 'Makler nadzorujący'),
  brokers: m('Go to the brokers', 'Przejdź do maklerów'),
  resolution: m('The Board’s resolution', 'Uchwała Zarządu'),
  approve: m('Approved…', 'Przyjęcie…'),
  refuse: m('Refused…', 'Odmowa…'),
  membership: m('Annex 1', 'Załącznik nr 1'),
  admission: m('Annex 2', 'Załącznik nr 2'),
}

interface ApplicationProps {
  file: MemberFile
  application: FiledApplication
}

/** One application as a case: its papers, its conditions and the Board's resolution. */
export function ApplicationSteps({ file, application }: ApplicationProps): ReactNode {
  const t = useT()
  const { kind, number, terms, status, filed, corrections, checked, decided } = application
  const ticking = useChecklistTicks(file.id, kind, checked)
  const isPending = status === 'pending'
  const supervisors = supervisorsIn(file)
    .map((broker) => `${broker.name}, ${numberToCall(broker)}`)
    .join('; ')

  function listStep(title: Words, items: readonly ChecklistItem[]): Step {
    const ticked = items.filter((item) => ticking.ticked.includes(item)).length
    return {
      title,
      state: ticked === items.length ? 'done' : 'later',
      by: t(TEXT.progress, { ticked, all: items.length }),
      detail: isPending && <Checklist label={title} items={items} ticking={ticking} />,
    }
  }
  const decide = (approve: boolean): void =>
    openDialog(<ResolutionDialog member={file.id} application={kind} approve={approve} />)

  const preparation: Step[] = [listStep(FILE_WORDS.attachments, terms ? ADMISSION_ATTACHMENTS : CHECKLISTS.membership)]
  if (terms) preparation.push(listStep(TEXT.conditions, ADMISSION_CONDITIONS))
  // Today's supervising brokers need not be those of a decided application.
  if (terms && isPending) {
    preparation.push({
      title: TEXT.supervisor,
      state: supervisors ? 'done' : 'later',
      by: supervisors || undefined,
      actions: !supervisors && <LinkButton small label={TEXT.brokers} href={brokersOf(file.id)} />,
    })
  }
  const isReady = preparation.every(({ state }) => state === 'done')
  const steps: Step[] = [
    {
      title: TEXT.filed,
      state: 'done',
      ...stamped(t, filed),
      actions: isPending && (
        <CorrectTimeButton
          title={TEXT.correct}
          label={LABELS.receivedAt}
          stamp={filed}
          command={(receivedAt, reason) => ({
            cmd: 'application.correct',
            member: file.id,
            application: kind,
            receivedAt,
            reason,
          })}
        />
      ),
      detail: (terms || corrections) && (
        <>
          {terms &&
            [
              ...ACCOUNTS.filter((account) => terms[account]).map((account) => t(FILE_WORDS[account])),
              `${t(FILE_WORDS.firstSession)}: ${t.value({ date: terms.firstSession })}`,
            ].join(' · ')}
          <TimeCorrections corrections={corrections} />
        </>
      ),
    },
    ...preparation.filter(({ state }) => isPending || state === 'done'),
    {
      title: TEXT.resolution,
      state: isPending ? 'later' : status === 'approved' ? 'done' : 'failed',
      ...stamped(t, decided),
      detail: decided?.reason,
      actions: isPending && (
        <>
          <Button variant={isReady ? 'primary' : 'plain'} writes label={TEXT.approve} onPress={() => decide(true)} />
          <Button writes label={TEXT.refuse} onPress={() => decide(false)} />
        </>
      ),
    },
  ]
  const next = steps.find(({ state }) => state === 'later')
  const title = subjectOf(application)
  const actions = (
    <>
      <Badge {...STATUSES[status]} />
      <PaperButton small paper={`${kind}-application`} member={file.id} part={String(number)} label={TEXT[kind]} />
    </>
  )
  return (
    <Panel title={title} actions={actions}>
      <Steps label={title} steps={steps.map((step) => (step === next ? { ...step, state: 'next' } : step))} />
    </Panel>
  )
}
