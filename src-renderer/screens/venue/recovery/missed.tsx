import type { ReactNode } from 'react'
import { Duration, Panel, RuleLink, Stack, useT } from '#renderer/kit/index.ts'
import type { Gap, GapCause } from '#shared/api/live.ts'
import { lostNothing, type Restore } from '#shared/records/restore.ts'
import { tellLoss, tellNextNumbers } from '#shared/story/restore.ts'
import { formatDate } from '#shared/text/format.ts'
import { m, type Message } from '#shared/text/message.ts'
import { MINUTE, shownSpan } from '#shared/time.ts'

const CAUSES: Record<GapCause, Message> = {
  closed: m('The program was closed.', 'Program był zamknięty.'),
  crash: m(
    'The program ended without closing, as in a crash or a power cut.',
    'Program przerwał pracę bez zamknięcia, jak przy awarii lub zaniku zasilania.',
  ),
  silence: m(
    'The computer slept or stalled, or its clock jumped ahead.',
    'Komputer był uśpiony lub zawieszony albo jego zegar przeskoczył do przodu.',
  ),
  unwritable: m(
    'The venue’s file could not be written, so no command was taken.',
    'Nie dało się zapisywać w pliku giełdy, więc polecenia nie były przyjmowane.',
  ),
  jump: m('The computer’s clock jumped ahead.', 'Zegar komputera przeskoczył do przodu.'),
  restore: m('The venue was not running until the restore.', 'Giełda nie działała do chwili przywrócenia.'),
}

const TEXT = {
  title: m('What was missed', 'Co stało się w tym czasie'),
  span: m('From {since} to {until}', 'Od {since} do {until}'),
  noTrade: m('No trade is dated in this time.', 'Żadna transakcja nie ma daty z tego czasu.'),
  stillSuspended: m(
    'Trading was still suspended after the earlier downtime, and members could not cancel orders meanwhile.',
    'Obrót był nadal zawieszony po wcześniejszej przerwie, a członkowie nie mogli w tym czasie anulować zleceń.',
  ),
  restored: m('On {at} the venue was restored from a copy.', 'Dnia {at} giełdę przywrócono z kopii.'),
  mirror: m('The mirror’s record ends at {since}.', 'Zapis kopii lustrzanej kończy się {since}.'),
  backup: m('The backup’s record ends at {since}.', 'Zapis kopii zapasowej kończy się {since}.'),
  ranUntil: m(
    'The venue was running until then, even if the copy’s last entry is earlier.',
    'Do tej chwili giełda działała, nawet jeśli ostatni wpis w kopii jest wcześniejszy.',
  ),
  reverted: m(
    '{count, plural, one {# order that was changed, filled or cancelled since is} other {# orders that were changed, filled or cancelled since are}} back as the copy has {count, plural, one {it} other {them}}.',
    'Zlecenia później zmienione, zrealizowane lub anulowane wróciły do postaci z kopii: {count, number}.',
  ),
  fixingsUnrecorded: m(
    'The restored record has no fixing in {instruments}.',
    'W przywróconym zapisie nie ma określenia kursu jednolitego: {instruments}.',
  ),
  fixings: m('No fixing was held in {instruments}.', 'Nie określono kursu jednolitego: {instruments}.'),
  closed: m('The session ended in {instruments}.', 'Zakończyła się sesja: {instruments}.'),
  expired: m(
    '{count, plural, one {# order} other {# orders}} expired.',
    '{count, plural, one {Wygasło # zlecenie} few {Wygasły # zlecenia} many {Wygasło # zleceń} other {Wygasło # zlecenia}}.',
  ),
  otc: m(
    'Members could not enter OTC deals on {dates}.',
    'Członkowie nie mogli wprowadzać transakcji pozasesyjnych: {dates}.',
  ),
}

/** After a restore nobody can say what did not happen, only what the record lacks. */
function Restored({ gap, restore }: { gap: Gap; restore: Restore }): ReactNode {
  const t = useT()
  const { since, loss } = restore
  return (
    <>
      <p>
        <strong>{t(TEXT.restored, { at: { dateTime: restore.at } })}</strong> <RuleLink rule="LIVE-8" />
      </p>
      <ul className="venue-missed">
        <li>
          {t(restore.copy.isMirror ? TEXT.mirror : TEXT.backup, { since: { dateTime: since } })} {t(TEXT.ranUntil)}{' '}
          <span className="muted">{restore.copy.name}</span>
        </li>
        <li>
          <strong>{t(tellLoss(restore))}</strong>
        </li>
        {loss.revertedOrders > 0 && <li>{t(TEXT.reverted, { count: loss.revertedOrders })}</li>}
        {gap.fixings.length > 0 && <li>{t(TEXT.fixingsUnrecorded, { instruments: gap.fixings.join(', ') })}</li>}
        <ByTheClock gap={gap} />
        <li>{t(tellNextNumbers(restore))}</li>
      </ul>
    </>
  )
}

function ByTheClock({ gap: { closed, expiredOrders } }: { gap: Gap }): ReactNode {
  const t = useT()
  return (
    <>
      {closed.length > 0 && <li>{t(TEXT.closed, { instruments: closed.join(', ') })}</li>}
      {expiredOrders > 0 && <li>{t(TEXT.expired, { count: expiredOrders })}</li>}
    </>
  )
}

function Down({ gap }: { gap: Gap }): ReactNode {
  const t = useT()
  const { since, until, cause, fixings, otcDays, earlierSuspensions, restore } = gap
  return (
    <>
      <p>
        <strong>{t(TEXT.span, { since: { dateTime: since }, until: { dateTime: until } })}</strong> (
        <Duration ms={shownSpan(since, until)} />
        ). {t(CAUSES[cause])}
      </p>
      <ul className="venue-missed">
        {(!restore || lostNothing(restore)) && (
          <li>
            {t(TEXT.noTrade)} <RuleLink rule="LIVE-2" />
          </li>
        )}
        {earlierSuspensions.length > 0 && <li>{t(TEXT.stillSuspended)}</li>}
        {!restore && fixings.length > 0 && <li>{t(TEXT.fixings, { instruments: fixings.join(', ') })}</li>}
        {!restore && <ByTheClock gap={gap} />}
        {otcDays.length > 0 && <li>{t(TEXT.otc, { dates: otcDays.map(formatDate).join(', ') })}</li>}
      </ul>
    </>
  )
}

export function Missed({ gaps }: { gaps: Gap[] }): ReactNode {
  return (
    <Panel title={TEXT.title}>
      <Stack>
        {gaps.map((gap) => (
          <Stack key={gap.id} tight>
            {gap.restore && <Restored gap={gap} restore={gap.restore} />}
            {(!gap.restore || (gap.restore.loss.isComplete && gap.until - gap.since >= MINUTE)) && <Down gap={gap} />}
          </Stack>
        ))}
      </Stack>
    </Panel>
  )
}
