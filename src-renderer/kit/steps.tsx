import { AlarmClockOff, Check, Minus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { Countdown, Time, TypedAt } from './time.tsx'
import { useT, type Words } from './words.ts'

const STATES = {
  done: { words: m('done', 'wykonano'), mark: <Check /> },
  next: { words: m('next step', 'następny krok'), mark: null },
  later: { words: m('still to come', 'później'), mark: null },
  skipped: { words: m('not needed', 'nie dotyczy'), mark: <Minus /> },
  missed: { words: m('missed', 'po terminie'), mark: <AlarmClockOff /> },
  failed: { words: m('ended the matter', 'zakończyło sprawę'), mark: <X /> },
}

export interface Step {
  title: Words
  state: keyof typeof STATES
  /** Who did it, and when. */
  by?: Words | null
  at?: Instant | null
  /** When it was typed, if later (COR-4). */
  typedAt?: Instant | null
  /** Counted down until the step is done. */
  due?: Instant | null
  detail?: ReactNode
  actions?: ReactNode
}

/** A case as a checklist: what was done, by whom and when, and what is next. */
export function Steps({
  label,
  steps,
}: {
  label: Words
  steps: readonly (Step | false | null | undefined)[]
}): ReactNode {
  const t = useT()
  return (
    <ol className="steps" aria-label={t(label)}>
      {steps
        .filter((step) => !!step)
        .map(({ title, state, by, at, typedAt, due, detail, actions }, index) => (
          <li key={index} className={`step step-${state}`} aria-current={state === 'next' ? 'step' : undefined}>
            <span className="step-mark" aria-hidden>
              {STATES[state].mark ?? index + 1}
            </span>
            <div className="step-text">
              <div className="step-line">
                <strong>{t(title)}</strong>
                <span className="visually-hidden">({t(STATES[state].words)})</span>
                <span className="step-stamp">
                  {by && t(by)}
                  {by && at ? ' · ' : ''}
                  {!!at && <Time at={at} />}
                  <TypedAt at={typedAt} beside={at} />
                  {!!due && (state === 'next' || state === 'later') && <Countdown to={due} />}
                </span>
              </div>
              {detail && <div className="step-detail">{detail}</div>}
              {actions && <div className="row">{actions}</div>}
            </div>
          </li>
        ))}
    </ol>
  )
}
