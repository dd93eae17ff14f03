import type { ReactNode } from 'react'
import { Callout, RuleLink, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const LEFT_OUT = m(
  'The request leaves out {count, plural, one {trade {trades}} other {trades {trades}}} of this order, which will stand. The rulebook speaks of all the order’s trades: ask the applicant whether this is meant.',
  'Wniosek pomija {count, plural, one {transakcję {trades} z tego zlecenia, która pozostanie} other {transakcje {trades} z tego zlecenia, które pozostaną}} w mocy. Zasady obrotu mówią o wszystkich transakcjach ze zlecenia: zapytaj wnioskodawcę, czy tak ma być.',
)

/** ERR-1: the order's trades that could have been named, and are not. */
export function LeftOut({ trades }: { trades: readonly number[] }): ReactNode {
  const t = useT()
  return (
    trades.length > 0 && (
      <Callout tone="warning">
        {t(LEFT_OUT, { count: trades.length, trades: trades.join(', ') })} <RuleLink rule="ERR-1" />
      </Callout>
    )
  )
}
