import type { ReactNode } from 'react'
import { navigate, openDialog, request, RequestDialog, useT } from '#renderer/kit/index.ts'
import { finishMethod } from '#shared/api/rehearsal.ts'
import { m } from '#shared/text/message.ts'
import { useRehearsal } from './use-rehearsal.ts'
import { ROUTES } from './words.ts'

export const FINISH = m('Finish the drill', 'Zakończ ćwiczenie')
const CONSEQUENCE = m(
  'The rest of its time passes without you, and what falls due in it counts as missed. From the debrief you can rewind to any moment.',
  'Pozostały czas upłynie bez Ciebie, a to, co w nim przypada, zostanie uznane za niewykonane. Z omówienia można się cofnąć do dowolnej chwili.',
)

const IN_EXAM = m(
  'The rest of the exam’s time passes without you, and what falls due in it counts as missed. The result is recorded, and is final.',
  'Pozostały czas egzaminu upłynie bez Ciebie, a to, co w nim przypada, zostanie uznane za niewykonane. Wynik zostanie zapisany i jest ostateczny.',
)

async function finish(): Promise<void> {
  await request(finishMethod, {})
  navigate(ROUTES.debrief)
}

function FinishDialog(): ReactNode {
  const isExam = useRehearsal()?.sitting?.isExam
  return (
    <RequestDialog title={FINISH} size="small" confirm={FINISH} work={finish}>
      <p>{useT()(isExam ? IN_EXAM : CONSEQUENCE)}</p>
    </RequestDialog>
  )
}

export const openFinish = (): void => openDialog(<FinishDialog />, 'finish-drill')
