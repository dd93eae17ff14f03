import { useEffect, type ReactNode } from 'react'
import {
  Button,
  Callout,
  LinkButton,
  navigate,
  openDialog,
  raiseAlarm,
  request,
  RequestDialog,
  useIsLive,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { confirmTimeMethod, liveView, type Gap, type LiveStatus } from '#shared/api/live.ts'
import { tellLoss } from '#shared/story/restore.ts'
import { m } from '#shared/text/message.ts'
import { RECOVERY } from './venues.ts'

const TEXT = {
  behind: m('The computer’s clock is behind the journal', 'Zegar komputera jest spóźniony względem dziennika'),
  behindLine: m(
    'It is about {minutes} min behind. The venue’s clock never goes back, so it stands at {standsAt} until the computer’s catches up. Orders are still taken, and carry that time. If the computer’s clock is wrong, set it right.',
    'Różnica to około {minutes} min. Zegar giełdy się nie cofa, więc stoi na {standsAt}, aż zegar komputera go dogoni. Zlecenia są przyjmowane z tym czasem. Jeśli zegar komputera się myli, popraw go.',
  ),
  ahead: m('Check the computer’s clock', 'Sprawdź zegar komputera'),
  unconfirmed: m('Is it really {computerTime}?', 'Czy naprawdę jest {computerTime}?'),
  unconfirmedLine: m(
    'The venue last ran on {since}. It takes no commands until you confirm, because its clock can never be set back. If the date is wrong, mend the computer’s clock instead.',
    'Giełda ostatnio działała {since}. Do czasu potwierdzenia nie przyjmuje poleceń, bo jej zegara nie da się potem cofnąć. Jeśli data jest błędna, popraw zegar komputera.',
  ),
  jumpedLine: m(
    'The computer’s clock has jumped ahead. The venue trades on by its own count, which says {since}. If the computer is wrong, mend its clock. Confirm only if it is right: the jump then counts as downtime, and can never be taken back.',
    'Zegar komputera przeskoczył do przodu. Giełda działa dalej według własnej rachuby, zgodnie z którą jest {since}. Jeśli komputer się myli, popraw jego zegar. Potwierdź tylko wtedy, gdy ma rację: przeskok zostanie uznany za przerwę w działaniu i nie da się go cofnąć.',
  ),
  restored: m(
    'The venue was restored from a copy whose record ends at {since}.',
    'Giełdę przywrócono z kopii, której zapis kończy się {since}.',
  ),
  onNetwork: m(
    'The venue’s file {path} is on a network share, where a broken connection can damage it. Move it to this computer’s own disk, and keep only its copies on the share.',
    'Plik giełdy {path} leży w udziale sieciowym, gdzie zerwane połączenie może go uszkodzić. Przenieś go na dysk tego komputera, a w udziale trzymaj tylko kopie.',
  ),
  follow: m('Move the venue’s clock', 'Przestaw zegar giełdy'),
  followLine: m(
    'It moves from {since} to {computerTime}, for good. Trading is suspended until you resume it, and the sessions and orders that end in between are over.',
    'Zegar zostanie nieodwracalnie przestawiony z {since} na {computerTime}. Obrót będzie zawieszony, dopóki go nie wznowisz, a sesje i zlecenia, których czas upływa wcześniej, zakończą się.',
  ),
  confirm: m('The date is right', 'Data jest prawidłowa'),
  down: m('Parkiet was not running from {since} to {until}.', 'Parkiet nie działał od {since} do {until}.'),
  recover: m('What to do', 'Co zrobić'),
}

const SHOWN = 'parkiet.downtime-shown'

/** The recovery page opens by itself, once for each gap. */
function Downtime({ gap: { id, since, until, restore } }: { gap: Gap }): ReactNode {
  const t = useT()
  const line = restore
    ? `${t(TEXT.restored, { since: { dateTime: restore.since } })} ${t(tellLoss(restore))}`
    : t(TEXT.down, { since: { dateTime: since }, until: { dateTime: until } })
  const isThere = useRoute(({ screen, path }) => screen === 'venue' && path[0] === 'recovery')
  useEffect(() => {
    if (sessionStorage.getItem(SHOWN) === `${id} ${until}`) return
    sessionStorage.setItem(SHOWN, `${id} ${until}`)
    navigate(RECOVERY)
  }, [id, until])
  if (isThere) return null
  return (
    <Callout tone="warning" actions={<LinkButton small href={RECOVERY} label={TEXT.recover} />}>
      {line}
    </Callout>
  )
}

type Unconfirmed = NonNullable<LiveStatus['unconfirmed']>

function FollowDialog({ since, computerTime }: Unconfirmed): ReactNode {
  const t = useT()
  return (
    <RequestDialog
      size="small"
      isDangerous
      title={TEXT.follow}
      confirm={TEXT.follow}
      work={() => request(confirmTimeMethod, { computerTime })}
    >
      <p>{t(TEXT.followLine, { since: { dateTime: since }, computerTime: { dateTime: computerTime } })}</p>
    </RequestDialog>
  )
}

/** A market that is running is not stopped by one stray click. */
async function confirmDate(unconfirmed: Unconfirmed): Promise<void> {
  if (unconfirmed.isRunning) openDialog(<FollowDialog {...unconfirmed} />, 'follow-clock')
  else await request(confirmTimeMethod, { computerTime: unconfirmed.computerTime })
}

export function ClockWatch(): ReactNode {
  const t = useT()
  const { behind, unconfirmed, gaps = [], onNetwork } = useView(liveView, useIsLive() ? {} : null) ?? {}
  const alarm = behind ? t(TEXT.behind) : unconfirmed ? t(TEXT.ahead) : null
  const last = gaps.at(-1)
  useEffect(() => {
    if (alarm) raiseAlarm(alarm, '')
  }, [alarm])
  return (
    <>
      {behind && (
        <Callout tone="danger" title={TEXT.behind}>
          {t(TEXT.behindLine, { minutes: behind.minutes, standsAt: { dateTime: behind.standsAt } })}
        </Callout>
      )}
      {unconfirmed && (
        <Callout
          tone="danger"
          title={t(TEXT.unconfirmed, { computerTime: { dateTime: unconfirmed.computerTime } })}
          actions={<Button small writes label={TEXT.confirm} onPress={() => confirmDate(unconfirmed)} />}
        >
          {t(unconfirmed.isRunning ? TEXT.jumpedLine : TEXT.unconfirmedLine, {
            since: { dateTime: unconfirmed.since },
          })}
        </Callout>
      )}
      {onNetwork && <Callout tone="warning">{t(TEXT.onNetwork, { path: onNetwork })}</Callout>}
      {last && <Downtime gap={last} />}
    </>
  )
}
