import { Button, LinkButton, openDialog, routeTo, stamped, type Step, type Translator } from '#renderer/kit/index.ts'
import type { Gap, OtcGap, Recovery } from '#shared/api/live.ts'
import type { SuspensionCase } from '#shared/api/suspensions.ts'
import type { TerminalStatus } from '#shared/api/terminal-server.ts'
import { isStillOwed, type Notice } from '#shared/records/notices.ts'
import { lostNothing } from '#shared/records/restore.ts'
import { m } from '#shared/text/message.ts'
import { openDeclare } from '../../otc/index.ts'
import { DeliverOwedDialog, ResumeDialog } from '../../suspensions/index.ts'
import { afterRestoreSteps, terminalStep } from './restore-steps.tsx'

const TEXT = {
  tell: m('Send the notices of the suspension', 'Wyślij powiadomienia o zawieszeniu'),
  tellLine: m(
    'They are drafted. Members can already cancel their orders, and should be given time to.',
    'Są gotowe. Członkowie mogą już anulować zlecenia; warto dać im na to czas.',
  ),
  tellLineOff: m(
    'They are drafted. The member terminal is off, so members cannot see or cancel their orders themselves.',
    'Są gotowe. Terminal członków jest wyłączony, więc członkowie nie mogą sami przeglądać ani anulować zleceń.',
  ),
  tellRestore: m('Send the notices', 'Wyślij powiadomienia'),
  deliverRestore: m('Deliver: the restore…', 'Doręcz: przywrócenie…'),
  deliver: m('Deliver: {market}…', 'Doręcz: {market}…'),
  deliverOfGap: m('Deliver: {market}, downtime from {since}…', 'Doręcz: {market}, przerwa od {since}…'),
  resumeOfGap: m(
    'Resume trading on the {market} (downtime from {since})',
    'Wznów obrót na {market} (przerwa od {since})',
  ),
  resumeTitle: m('Resume trading on the {market}', 'Wznów obrót na {market}'),
  halted: m(
    'Suspended: {instruments}. {count, plural, =0 {No order rests} one {# order rests} other {# orders rest}} there.',
    'Zawieszone: {instruments}. {count, plural, =0 {W tabelach nie ma zleceń} one {W tabelach czeka # zlecenie} few {W tabelach czekają # zlecenia} many {W tabelach czeka # zleceń} other {W tabelach czeka # zlecenia}}.',
  ),
  fixing: m(
    'The missed fixing comes 5 minutes after you resume, unless the session ends first.',
    'Pominięty kurs jednolity zostanie określony 5 minut po wznowieniu, o ile sesja nie skończy się wcześniej.',
  ),
  reverted: m(
    'Orders that were filled or cancelled after the copy can trade again, so let the members check theirs first.',
    'Zlecenia zrealizowane lub anulowane po wykonaniu kopii mogą ponownie posłużyć do zawarcia transakcji, więc najpierw daj członkom czas na ich sprawdzenie.',
  ),
  resume: m('Resume the {market}…', 'Wznów {market}…'),
  outageTitle: m('Record the gap as an outage ({date})', 'Zapisz przerwę jako awarię ({date})'),
  outageOfGap: m('Record the gap from {since} as an outage ({date})', 'Zapisz przerwę od {since} jako awarię ({date})'),
  outageLine: m(
    'Only then can the faxes that came meanwhile be taken.',
    'Dopiero wtedy można przyjąć faksy, które nadeszły w tym czasie.',
  ),
  outage: m('Record the outage…', 'Zapisz awarię…'),
  faxTitle: m('Type in the faxes, then run the acceptance ({date})', 'Wpisz faksy i przeprowadź akceptację ({date})'),
  faxLine: m('Each with the time at which it really came.', 'Każdy z rzeczywistą godziną nadejścia.'),
  fax: m('Fax desk', 'Faksy'),
  overdue: m(
    'Catch up on {count, plural, one {# overdue duty} other {# overdue duties}}',
    'Załatw {count, plural, one {# zaległą sprawę} few {# zaległe sprawy} many {# zaległych spraw} other {# zaległej sprawy}}',
  ),
  overdueLine: m(
    'See “Needs you”. Each is done for the day that it belongs to.',
    'Zobacz listę „Do zrobienia”. Każdą sprawę załatwia się za dzień, którego dotyczy.',
  ),
}

interface Situation {
  gaps: Gap[]
  recovery: Recovery
  /** The gaps' own. */
  suspensions: SuspensionCase[]
  notices: Notice[]
  server: TerminalStatus
  isAdministrator: boolean
}

const done = (title: Step['title']): Step => ({ title, state: 'done' })

function noticesStep(t: Translator, { gaps, suspensions, notices, server }: Situation): Step {
  const title = gaps.some(({ restore }) => restore) ? TEXT.tellRestore : TEXT.tell
  const owed = notices
    .filter(isStillOwed)
    .filter(
      ({ subject }) =>
        subject.thing === 'restore' ||
        (subject.thing === 'suspension' && suspensions.some(({ id }) => id === subject.id)),
    )
  if (owed.length === 0) return done(title)
  function labelOf({ market, subject }: Notice): string {
    const since = suspensions.find(({ id }) => id === subject.id)?.since
    if (subject.thing === 'restore' || since === undefined) return t(TEXT.deliverRestore)
    return t(gaps.length > 1 ? TEXT.deliverOfGap : TEXT.deliver, { market, since: { dateTime: since } })
  }
  const actions = owed
    .toReversed()
    .map((notice) => (
      <Button
        key={notice.number}
        small
        writes
        label={labelOf(notice)}
        onPress={() => openDialog(<DeliverOwedDialog number={notice.number} />, 'deliver')}
      />
    ))
  return { title, state: 'later', detail: t(server.url === null ? TEXT.tellLineOff : TEXT.tellLine), actions }
}

function resumeStep(t: Translator, suspension: SuspensionCase, { gaps, recovery }: Situation): Step {
  const { id, market, instruments, status, lifted, since } = suspension
  const title = t(gaps.length > 1 ? TEXT.resumeOfGap : TEXT.resumeTitle, { market, since: { dateTime: since } })
  if (status !== 'active') return { ...done(title), ...stamped(t, lifted) }
  const halted = t(TEXT.halted, { instruments: instruments.join(', '), count: recovery.restingOrders[id] ?? 0 })
  const mayBeReverted =
    (recovery.restingOrders[id] ?? 0) > 0 &&
    gaps.some(({ restore }) => restore && (restore.loss.revertedOrders > 0 || !restore.loss.isComplete))
  // A later gap may have ended the session whose fixing an earlier one missed.
  const owesFixing = instruments.some((code) => {
    const last = gaps.findLast(({ fixings, closed }) => fixings.includes(code) || closed.includes(code))
    return last !== undefined && !last.closed.includes(code)
  })
  const resume = (): void => openDialog(<ResumeDialog suspension={suspension} />, 'resume')
  return {
    title,
    state: 'later',
    detail: [halted, mayBeReverted && t(TEXT.reverted), owesFixing && t(TEXT.fixing)].filter(Boolean).join(' '),
    actions: <Button small writes label={t(TEXT.resume, { market })} onPress={resume} />,
  }
}

function outageStep(t: Translator, { date, since, until, isOutage, isAccepted }: OtcGap, gaps: Gap[]): Step {
  const title = t(gaps.length > 1 ? TEXT.outageOfGap : TEXT.outageTitle, { date: { date }, since: { dateTime: since } })
  if (isOutage) return done(title)
  if (isAccepted) return { title, state: 'skipped' }
  const actions = <Button small writes label={TEXT.outage} onPress={() => openDeclare(date, { since, until })} />
  return { title, state: 'later', detail: t(TEXT.outageLine), actions }
}

/** A day has an outage for each of its gaps, and one acceptance. */
function otcSteps(t: Translator, { gaps, recovery }: Situation): Step[] {
  return [...Map.groupBy(recovery.otc, ({ date }) => date)].flatMap(([date, ofDay]) => {
    const title = t(TEXT.faxTitle, { date: { date } })
    const toFaxes = <LinkButton small href={routeTo('fax', { date })} label={TEXT.fax} />
    const faxes: Step = ofDay.some(({ isAccepted }) => isAccepted)
      ? done(title)
      : { title, state: 'later', detail: t(TEXT.faxLine), actions: ofDay.some(({ isOutage }) => isOutage) && toFaxes }
    return [...ofDay.map((gap) => outageStep(t, gap, gaps)), faxes]
  })
}

export function recoverySteps(t: Translator, situation: Situation): Step[] {
  const { gaps, suspensions, recovery, server, isAdministrator } = situation
  const restores = gaps.flatMap(({ restore }) => restore ?? [])
  const count = recovery.overdueDuties
  const overdue: Step = { title: t(TEXT.overdue, { count }), state: 'later', detail: t(TEXT.overdueLine) }
  const steps = [
    ...(restores.length > 0 || server.fault ? [terminalStep(t, server, isAdministrator)] : []),
    ...(suspensions.length > 0 || !restores.every(lostNothing) ? [noticesStep(t, situation)] : []),
    ...gaps.flatMap((gap) => afterRestoreSteps(t, gap, recovery.checked[gap.id] ?? [])),
    ...suspensions.map((suspension) => resumeStep(t, suspension, situation)),
    ...otcSteps(t, situation),
    ...(count > 0 ? [overdue] : []),
  ]
  const next = steps.find(({ state }) => state === 'later')
  if (next) next.state = 'next'
  return steps
}
