import type { ReactNode } from 'react'
import { Callout, Countdown, LinkButton, routeTo, SOON, useNow, useRoute, useT, useView } from '#renderer/kit/index.ts'
import { casesView } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { useMemberNames } from '../casework/index.ts'
import { WORDS } from './words.ts'

const WARNING = m(
  'Error trade in {instrument}, no statement yet from: {silent}. After {deadline} the Board can only refuse.',
  'Błędna transakcja na {instrument}, wciąż bez oświadczenia: {silent}. Po {deadline} Zarząd może tylko odmówić.',
)

/** ERR-7: the warning comes while there is still time to call, extend or decide. The case's own page has it already. */
export function DeadlineBanner(): ReactNode {
  const t = useT()
  const now = useNow()
  const namesOf = useMemberNames()
  const shown = useRoute(({ screen, path }) => screen === 'error-trades' && path[0])
  return useView(casesView, { openOnly: true })?.map(
    ({ id, instrument, silent, deadline, next }) =>
      id !== shown &&
      deadline !== null &&
      deadline - now <= SOON &&
      (next === 'collect' || next === 'decide-by-deadline') && (
        <div key={id} role="alert">
          <Callout
            tone="warning"
            actions={<LinkButton small href={routeTo(['error-trades', id])} label={WORDS.open} />}
          >
            {t(WARNING, { instrument, silent: namesOf(...silent), deadline: { time: deadline } })}{' '}
            <Countdown to={deadline} />
          </Callout>
        </div>
      ),
  )
}
