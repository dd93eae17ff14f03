import type { ReactNode } from 'react'
import { Button, COMMON, Form, Page, routeTo, Row, useAttempt, useT, type Words } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const STEPS = ['exchange', 'administrator', 'rules', 'instruments', 'members', 'people', 'copies'] as const
export type StepName = (typeof STEPS)[number]

/** Once the venue exists, its steps can be taken in any order. */
const venueExists = (step: StepName): boolean => STEPS.indexOf(step) > STEPS.indexOf('administrator')

const NAMES = {
  exchange: m('The exchange', 'Giełda'),
  administrator: m('Administrator', 'Administrator'),
  rules: m('Rules', 'Zasady'),
  instruments: COMMON.instruments,
  members: COMMON.members,
  people: m('People', 'Osoby'),
  copies: m('Copies', 'Kopie'),
}

export const TITLE = m('Setting up a live venue', 'Uruchomienie giełdy rzeczywistej')
const NEXT = m('Next', 'Dalej')
const BACK = m('Back', 'Wstecz')

interface StepProps {
  name: StepName
  line: Words
  next?: Words
  /** Its problem is shown, and what was typed stays. */
  onNext: () => unknown
  onBack?: () => void
  children: ReactNode
}

export function Step({ name, line, next = NEXT, onNext, onBack, children }: StepProps): ReactNode {
  const t = useT()
  const attempt = useAttempt()
  const labelOf = (step: StepName): string => `${STEPS.indexOf(step) + 1}. ${t(NAMES[step])}`
  return (
    <Page title={TITLE}>
      <ol className="venue-path">
        {STEPS.map((step, index) => (
          <li
            key={step}
            className={index < STEPS.indexOf(name) ? 'venue-passed' : undefined}
            aria-current={step === name ? 'step' : undefined}
          >
            {venueExists(name) && venueExists(step) && step !== name ? (
              <a href={routeTo(['venue', 'set-up'], { step })}>{labelOf(step)}</a>
            ) : (
              labelOf(step)
            )}
          </li>
        ))}
      </ol>
      <Form onSubmit={() => attempt.run(async () => onNext())}>
        <p className="prose">{t(line)}</p>
        {children}
        {attempt.failure}
        <Row>
          {onBack && <Button label={BACK} onPress={onBack} />}
          <Button type="submit" variant="primary" label={next} isPending={attempt.isPending} />
        </Row>
      </Form>
    </Page>
  )
}
