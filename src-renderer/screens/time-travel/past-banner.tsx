import { GitBranch, History } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Callout, useClock, useT, useView } from '#renderer/kit/index.ts'
import { travelView } from '#shared/api/time-travel.ts'
import { m } from '#shared/text/message.ts'
import { printInstant } from '#shared/time.ts'
import { openTimeTravel } from './travel-dialog.tsx'
import { branchFrom, leavePast, WORDS } from './travel.ts'

const TEXT = {
  past: m(
    'The desk as it stood on {at}. Nothing can be changed here.',
    'Pulpit w stanie z {at}. Niczego nie można tu zmienić.',
  ),
  another: m('Another moment…', 'Inna chwila…'),
  back: m('Back to the present', 'Wróć do teraźniejszości'),
}

export function PastBanner(): ReactNode {
  const t = useT()
  const past = useView(travelView, {})?.past
  const at = useClock(({ now }) => (past ? now : 0))
  if (!past) return null
  // Branching from a live venue first asks whether to replace real names.
  const branch = (): unknown => (past.isOfLive ? openTimeTravel({ at }) : branchFrom({ time: printInstant(at) }, past))
  const actions = (
    <>
      <Button small label={TEXT.another} onPress={() => openTimeTravel({ at })} />
      <Button small icon={GitBranch} label={WORDS.branch} onPress={branch} />
      <Button small variant="primary" label={TEXT.back} onPress={() => leavePast(past)} />
    </>
  )
  return (
    <Callout icon={History} actions={actions}>
      {t(TEXT.past, { at: { dateTime: at } })}
    </Callout>
  )
}
