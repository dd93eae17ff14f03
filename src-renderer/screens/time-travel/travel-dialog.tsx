import { GitBranch, History } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  CheckboxField,
  COMMON,
  DateTimeField,
  Dialog,
  openDialog,
  useAttempt,
  useIsLive,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { travelView, type Moment } from '#shared/api/time-travel.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { branchFrom, lookAt, WORDS } from './travel.ts'

const TEXT = {
  intro: m(
    'See the desk as it stood at any moment, or go on from there in a new rehearsal. The original is never changed.',
    'Zobacz pulpit w stanie z dowolnej chwili albo działaj od niej dalej w nowej próbie. Oryginał nigdy się nie zmienia.',
  ),
  span: m('The record runs from {from} to {to}.', 'Zapis obejmuje czas od {from} do {to}.'),
  invent: m(
    'In the rehearsal, invent the names and leave out free text and scans',
    'W próbie zastąp nazwy zmyślonymi oraz pomiń opisy i skany',
  ),
  inventHint: m(
    'With the real names, it opens only for staff signed in to the live venue, and serves no terminals.',
    'Z prawdziwymi nazwami otworzą ją tylko pracownicy zalogowani do giełdy rzeczywistej i nie obsłuży ona terminali.',
  ),
}

/** With a `sequence`, the moment is just after that journal entry until another time is typed. */
function TravelDialog({ at, sequence }: { at?: Instant; sequence?: number }): ReactNode {
  const t = useT()
  const travel = useView(travelView, {})
  const isLive = useIsLive() || travel?.past?.isOfLive
  const offered = at === undefined ? undefined : printInstant(at).slice(0, 19)
  const [time, setTime] = useState(offered)
  const [inventNames, setInventNames] = useState(true)
  const { run, isPending, failure } = useAttempt()
  const past = travel?.past ?? null

  function moment(typed: string): Moment {
    if (at === undefined || typed !== offered) return { time: typed }
    return sequence === undefined ? { time: printInstant(at) } : { sequence }
  }
  const look = (): unknown => time && run(() => lookAt(moment(time), past))
  const branch = (): unknown => time && run(() => branchFrom(moment(time), past, Boolean(isLive) && inventNames))

  const footer = (
    <>
      <Button icon={GitBranch} label={WORDS.branch} isDisabled={!time || isPending} onPress={branch} />
      <Button type="submit" variant="primary" icon={History} label={WORDS.look} isPending={isPending} />
    </>
  )
  return (
    <Dialog title={WORDS.title} onSubmit={look} footer={footer}>
      <p>{t(TEXT.intro)}</p>
      <DateTimeField label={COMMON.time} isRequired autoFocus value={time} onChange={setTime} />
      {travel && (
        <p className="muted">{t(TEXT.span, { from: { dateTime: travel.from }, to: { dateTime: travel.to } })}</p>
      )}
      {isLive && (
        <CheckboxField label={TEXT.invent} hint={TEXT.inventHint} value={inventNames} onChange={setInventNames} />
      )}
      {failure}
    </Dialog>
  )
}

export function openTimeTravel(from: { at?: Instant; sequence?: number } = {}): void {
  openDialog(<TravelDialog {...from} />, 'time-travel')
}
