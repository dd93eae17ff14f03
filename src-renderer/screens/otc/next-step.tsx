import type { ReactNode } from 'react'
import { Button, Callout, Countdown, LinkButton, routeTo, useNow, useT } from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.ts'
import { openAcceptance } from './accept-dialog.tsx'
import { hasOutage } from './day.tsx'

const TEXT = {
  otherDay: m('This is not an OTC day', 'To nie jest dzień transakcji pozasesyjnych'),
  noNextDay: m('The calendar has none ahead.', 'W kalendarzu nie ma kolejnego.'),
  nextDay: m('The next one is {date}.', 'Najbliższy to {date}.'),
  ahead: m(
    'Entry of deals opens at {from} and closes at {to}',
    'Zgłaszanie transakcji zaczyna się o {from}, a kończy o {to}',
  ),
  running: m(
    'Members are entering and confirming deals; entry closes at {to}',
    'Członkowie zgłaszają i potwierdzają transakcje; zgłaszanie kończy się o {to}',
  ),
  acceptIn: m('The acceptance can run in', 'Do akceptacji zostało'),
  due: m('Entry is over: the acceptance is next', 'Zgłaszanie zakończone: czas na akceptację'),
  dueHint: m(
    'You will see each deal’s outcome before you confirm.',
    'Przed potwierdzeniem zobaczysz wynik każdej transakcji.',
  ),
  trayHint: m(
    'There was an outage. Type in any form from the fax tray first.',
    'Była awaria. Najpierw wpisz formularze, które czekają w faksie.',
  ),
  faxes: m('Faxes', 'Faksy'),
  accept: m('Acceptance…', 'Akceptacja…'),
  accepted: m('The acceptance ran at {at}', 'Akceptację przeprowadzono {at}'),
}

/** Where the day stands on its way to the acceptance. */
export function NextStep({ day }: { day: OtcDay }): ReactNode {
  const t = useT()
  const now = useNow()
  const { date, window, accepted } = day
  if (accepted) {
    const report = <PaperButton paper="otc-acceptance" date={date} />
    return <Callout tone="success" title={t(TEXT.accepted, { at: { dateTime: accepted.at } })} actions={report} />
  }
  if (!window)
    return (
      <Callout tone="neutral" title={TEXT.otherDay}>
        {day.next ? t(TEXT.nextDay, { date: { date: day.next } }) : t(TEXT.noNextDay)}
      </Callout>
    )
  const hours = { from: { time: window.from }, to: { time: window.to } }
  if (now < window.to) {
    return (
      <Callout tone="neutral" title={t(now < window.from ? TEXT.ahead : TEXT.running, hours)}>
        {t(TEXT.acceptIn)} <Countdown to={window.to} plain />.
      </Callout>
    )
  }
  const actions = (
    <>
      {hasOutage(day) && <LinkButton href={routeTo('fax', { date })} label={TEXT.faxes} />}
      <Button variant="primary" writes label={TEXT.accept} onPress={() => openAcceptance(date)} />
    </>
  )
  return (
    day.isOpen && (
      <Callout title={TEXT.due} actions={actions}>
        {t(hasOutage(day) ? TEXT.trayHint : TEXT.dueHint)}
      </Callout>
    )
  )
}
