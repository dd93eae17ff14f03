import { CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  EmptyState,
  Loading,
  navigate,
  Page,
  Panel,
  request,
  routeTo,
  Steps,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { dealtWithMethod, liveView, recoveryView } from '#shared/api/live.ts'
import { noticesView, suspensionsView } from '#shared/api/suspensions.ts'
import { terminalServerView } from '#shared/api/terminal-server.ts'
import { m } from '#shared/text/message.ts'
import { IncidentLink } from '../../decisions/index.ts'
import { useIsAdministrator, WORDS } from '../venues.ts'
import { LostLists } from './lost-lists.tsx'
import { Missed } from './missed.tsx'
import { recoverySteps } from './steps.tsx'

const TEXT = {
  steps: m('What to do, in order', 'Co zrobić, po kolei'),
  nothing: m('No downtime waits for you', 'Nie ma przerwy, którą trzeba się zająć'),
  nothingHint: m(
    'After a crash, sleep or a closed program, this page says what was missed and what to do.',
    'Po awarii, uśpieniu komputera lub zamknięciu programu ta strona pokaże, co się stało i co zrobić.',
  ),
  done: m('Close this matter', 'Zakończ sprawę'),
}

export function RecoveryPage(): ReactNode {
  const t = useT()
  const gaps = useView(liveView, {})?.gaps
  const recovery = useView(recoveryView, {})
  const allSuspensions = useView(suspensionsView, {})
  const notices = useView(noticesView, {})
  const server = useView(terminalServerView, {})
  const isAdministrator = useIsAdministrator()
  if (!gaps || !server || !recovery || !allSuspensions || !notices) return <Loading />
  const last = gaps.at(-1)
  if (!last) {
    return (
      <Page title={WORDS.recovery}>
        <EmptyState icon={CircleCheck} title={TEXT.nothing} hint={TEXT.nothingHint} />
      </Page>
    )
  }
  const suspensions = gaps.flatMap((gap) =>
    gap.suspensions.flatMap((id) => allSuspensions.filter((one) => one.id === id)),
  )
  const isHalted = suspensions.some(({ status }) => status === 'active')
  const steps = recoverySteps(t, { gaps, recovery, suspensions, notices, server, isAdministrator })
  async function putAway(id: string): Promise<void> {
    await request(dealtWithMethod, { id })
    navigate(routeTo('today'))
  }
  return (
    <Page
      title={WORDS.recovery}
      actions={
        <>
          <IncidentLink kind="downtime" id={last.id} />
          {!isHalted && <Button writes icon={CircleCheck} label={TEXT.done} onPress={() => putAway(last.id)} />}
        </>
      }
    >
      <Missed gaps={gaps} />
      {steps.length > 0 && (
        <Panel title={TEXT.steps}>
          <Steps label={TEXT.steps} steps={steps} />
        </Panel>
      )}
      {gaps.map(({ id, restore }) => restore && <LostLists key={id} loss={restore.loss} items={restore.items} />)}
    </Page>
  )
}
