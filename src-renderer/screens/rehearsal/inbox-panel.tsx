import { ClipboardCheck, Flag, Hourglass, Lightbulb, PhoneOutgoing, TriangleAlert, Zap } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Dialog,
  LinkButton,
  navigate,
  openDialog,
  raiseAlarm,
  request,
  Time,
  toastProblem,
  useClock,
  useT,
} from '#renderer/kit/index.ts'
import { setSpeedMethod } from '#shared/api/core.ts'
import { callMethod, hintMethod, type RehearsalStatus } from '#shared/api/rehearsal.ts'
import { DEBRIEF_WORDS } from '#shared/rehearsal/debrief.ts'
import type { Briefing } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { wasInterrupted } from '#shared/training/standing.ts'
import { TRAINING_WORDS } from '#shared/training/words.ts'
import { AskBoardButton } from './ask-board.tsx'
import { FINISH, openFinish } from './finish-dialog.tsx'
import { openInject } from './inject-dialog.tsx'
import { LetterList } from './letter-list.tsx'
import { useRehearsal } from './use-rehearsal.ts'
import { ROUTES, WORDS } from './words.ts'
import './inbox.css'

const TEXT = {
  hint: m('Hint', 'Podpowiedź'),
  noHint: m(
    'Nothing waits for you now. “Next event” moves the clock on.',
    'Nic teraz na Ciebie nie czeka. „Następne zdarzenie” przesunie zegar.',
  ),
  call: m('Call: {to}', 'Zadzwoń: {to}'),
  awaited: m('Waiting for an answer: {to}', 'Czekasz na odpowiedź: {to}'),
  incident: m('An incident', 'Zdarzenie'),
  waits: m('{what} waits until it can happen. {cause}', '{what} czeka, aż będzie to możliwe. {cause}'),
  dropped: m('{what} could not happen. {cause}', '{what}: nie mogło do tego dojść. {cause}'),
  spoilt: m(
    'Parkiet was closed during this exam, so it will not count. Finish it, and sit another.',
    'Parkiet zamknięto w trakcie egzaminu, więc ten nie będzie się liczył. Zakończ go i podejdź ponownie.',
  ),
  until: m('until', 'do'),
  over: m('The drill is over', 'Ćwiczenie dobiegło końca'),
  quiet: m('No calls or faxes yet.', 'Na razie bez telefonów i faksów.'),
  tryDrill: m('Try a drill', 'Wybierz ćwiczenie'),
}

/** A new message sounds the alarm and slows a fast clock; the end of a drill stops the clock. */
function useInboxAlerts({ letters, isOver }: RehearsalStatus): void {
  const t = useT()
  const known = useRef({ count: letters.length, isOver })
  useEffect(() => {
    const before = known.current
    known.current = { count: letters.length, isOver }
    const [newest] = letters
    const hasRung = newest !== undefined && letters.length > before.count
    const most = isOver && !before.isOver ? 0 : hasRung ? 1 : Infinity
    if (hasRung && !isOver) raiseAlarm(`${t(WORDS.inbox)} · ${t(newest.from)}`, t(newest.subject))
    if (useClock.getState().speed > most) void request(setSpeedMethod, { speed: most }).catch(toastProblem)
  }, [letters, isOver, t])
}

function DrillStrip({ briefing, isOver }: { briefing: Briefing; isOver: boolean }): ReactNode {
  const t = useT()
  const { title, startsAt, endsAt } = briefing
  const percent = useClock(({ now }) =>
    Math.min(100, Math.max(0, Math.round((100 * (now - startsAt)) / (endsAt - startsAt)))),
  )
  return (
    <div className="rehearsal-strip" style={{ backgroundSize: `${percent}% 3px` }}>
      <div>
        <a className="truncate" href={ROUTES.briefing} title={t(title)}>
          {t(title)}
        </a>
        <span className="muted">
          {isOver ? (
            t(TEXT.over)
          ) : (
            <>
              {t(TEXT.until)} <Time at={endsAt} />
            </>
          )}
        </span>
      </div>
      {isOver ? (
        <LinkButton small variant="primary" label={DEBRIEF_WORDS.title} href={ROUTES.debrief} />
      ) : (
        <Button small iconOnly writes icon={Flag} label={FINISH} onPress={openFinish} />
      )}
    </div>
  )
}

function SideInbox({ rehearsal }: { rehearsal: RehearsalStatus }): ReactNode {
  const t = useT()
  const { briefing, isOver, letters, asks, awaited, heldUp, sitting } = rehearsal
  const unread = letters.filter(({ isRead }) => !isRead).length
  const isInExam = sitting?.isExam && !isOver
  const isSpoilt = isInExam && wasInterrupted(sitting)
  useInboxAlerts(rehearsal)
  async function showHint(): Promise<void> {
    const hint = await request(hintMethod, {})
    openDialog(
      <Dialog title={hint?.title ?? TEXT.hint} size="small">
        <p>{t(hint?.advice ?? TEXT.noHint)}</p>
      </Dialog>,
      'hint',
    )
  }
  return (
    <section className="rehearsal-inbox-panel" aria-label={t(WORDS.inbox)}>
      <header>
        <h2>
          <a href={ROUTES.inbox()}>{t(WORDS.inbox)}</a>
        </h2>
        {unread > 0 && <span className="count">{unread}</span>}
        {!isOver && <AskBoardButton />}
        {isInExam ? (
          <Badge tone={isSpoilt ? 'danger' : 'accent'} label={TRAINING_WORDS.exam} />
        ) : (
          <>
            <Button small iconOnly variant="quiet" icon={Lightbulb} label={TEXT.hint} onPress={showHint} />
            <Button small iconOnly variant="quiet" writes icon={Zap} label={WORDS.inject} onPress={openInject} />
          </>
        )}
        {!briefing && (
          <Button
            small
            iconOnly
            variant="quiet"
            icon={ClipboardCheck}
            label={DEBRIEF_WORDS.title}
            onPress={() => navigate(ROUTES.debrief)}
          />
        )}
      </header>
      {isSpoilt && (
        <p className="rehearsal-note" role="status">
          <TriangleAlert /> <strong>{t(TEXT.spoilt)}</strong>
        </p>
      )}
      {asks.map(({ id, to, about }) => (
        <Button
          key={id}
          writes
          className="rehearsal-ask"
          icon={PhoneOutgoing}
          onPress={() => request(callMethod, { ask: id })}
        >
          <span>
            <strong>{t(TEXT.call, { to })}</strong> {t(about)}
          </span>
        </Button>
      ))}
      {!isOver &&
        heldUp.map(({ title, cause, isWaiting }, index) => (
          <p key={index} className="rehearsal-note">
            <Zap />{' '}
            {t(isWaiting ? TEXT.waits : TEXT.dropped, {
              what: title ?? sentence(TEXT.incident),
              cause: title ? cause : '',
            })}
          </p>
        ))}
      {awaited.map((to, index) => (
        <p key={index} className="rehearsal-note">
          <Hourglass /> {t(TEXT.awaited, { to })}
        </p>
      ))}
      {letters.length > 0 ? (
        <LetterList letters={letters} quotesNewest />
      ) : (
        <p className="rehearsal-note">
          <span>
            {t(TEXT.quiet)} {!briefing && <a href={ROUTES.drills}>{t(TEXT.tryDrill)}</a>}
          </span>
        </p>
      )}
      {briefing && <DrillStrip briefing={briefing} isOver={isOver} />}
    </section>
  )
}

export function InboxPanel(): ReactNode {
  const rehearsal = useRehearsal()
  return rehearsal && <SideInbox rehearsal={rehearsal} />
}
