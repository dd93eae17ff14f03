import './first-steps.css'
import { X } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import {
  Button,
  navigate,
  Row,
  routeTo,
  useCurrentVenue,
  useIsLive,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { noticesView, suspensionsView } from '#shared/api/suspensions.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { SET_UP, useVenues } from '../venue/index.ts'
import { endGuide, markSeen, useGuide } from './guide-state.ts'
import { GUIDE_STEPS, stepAt, type GuideStep } from './progress.ts'
import { STEP_WORDS, WORDS } from './words.ts'

const TEXT = {
  step: m('Step {number} of {all}', 'Krok {number} z {all}'),
  done: m('Done', 'Gotowe'),
  next: m('Next', 'Dalej'),
  end: m('End the guide', 'Zakończ przewodnik'),
  release: m(
    'You suspended at the clearing house’s demand, so first press “Record the release…” there.',
    'To zawieszenie na żądanie Izby, więc najpierw naciśnij tam „Zapisz informację Izby…”.',
  ),
}

/** The steps that are done by opening a screen. */
const SCREEN_TO_SEE: Partial<Record<string, GuideStep>> = { markets: 'market', journal: 'record' }

function leaveFor(route: string): void {
  endGuide()
  navigate(route)
}

function GuideCard(): ReactNode {
  const t = useT()
  const seen = useGuide((guide) => guide.seen)
  const suspensions = useView(suspensionsView, {})
  const notices = useView(noticesView, {})
  const canSetUp = useVenues()?.canSetUp
  const inSight = SCREEN_TO_SEE[useRoute((route) => route.screen)]
  const meant = suspensions?.filter(({ retractedFor }) => retractedFor === null) ?? []
  const active = meant.find(({ status }) => status === 'active')
  const step =
    suspensions &&
    notices &&
    stepAt({
      seen,
      suspension: active ? 'active' : meant.length > 0 ? 'over' : 'none',
      isNoticeOwed: notices.some(isStillOwed),
    })
  useEffect(() => {
    if (inSight && step === inSight) markSeen(inSight)
  }, [step, inSight])
  if (!step) return null

  const { title, why, task } = STEP_WORDS[step]
  const all = GUIDE_STEPS.length
  const behind = step === 'done' ? all : GUIDE_STEPS.indexOf(step)
  return (
    // As a top layer it can still be read and pressed while a form is open.
    <section
      className="first-steps-guide"
      aria-label={t(WORDS.guide)}
      data-step={step}
      data-react-aria-top-layer
      style={{ backgroundSize: `${(100 * behind) / all}% 3px` }}
    >
      <header>
        <p className="eyebrow">{step === 'done' ? t(TEXT.done) : t(TEXT.step, { number: behind + 1, all })}</p>
        <Button small iconOnly variant="quiet" icon={X} label={TEXT.end} onPress={endGuide} />
      </header>
      <div aria-live="polite">
        <h2>{t(title)}</h2>
        <p>{t(why)}</p>
        {task && <strong>{t(task)}</strong>}
        {step === 'resume' && active?.ground === 'clearing' && !active.released && <p>{t(TEXT.release)}</p>}
      </div>
      {step === 'desk' && <Button variant="primary" label={TEXT.next} onPress={() => markSeen('desk')} />}
      {step === 'done' && (
        <Row>
          <Button variant="primary" label={WORDS.drill} onPress={() => leaveFor(routeTo('rehearsal'))} />
          {canSetUp && <Button label={WORDS.setUp} onPress={() => leaveFor(SET_UP)} />}
        </Row>
      )}
    </section>
  )
}

/** Says what to do next on the real screens, and only in the rehearsal that was made for it. */
export function Guide(): ReactNode {
  const guided = useGuide((guide) => guide.venue)
  const shown = useCurrentVenue((venue) => venue.id)
  const isLive = useIsLive()
  return guided !== undefined && guided === shown && !isLive && <GuideCard />
}
