import type { ReactNode } from 'react'
import { Button, Callout, DecisionDialog, openDialog, useT, useView } from '#renderer/kit/index.ts'
import { dealView, type DealLine } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { Comparison, halfOf } from './comparison.tsx'
import { FormOutcome } from './outcome.tsx'

const TEXT = {
  offer: m(
    '{id} and {from} agree: they may be the two halves of one deal',
    '{id} i {from} są zgodne: to mogą być dwie połowy jednej transakcji',
  ),
  offerHint: m('Left apart, both are removed at the acceptance.', 'Jeśli ich nie połączysz, akceptacja usunie obie.'),
  join: m('Join them…', 'Połącz je…'),
  title: m('Join {id} and {from}', 'Połącz {id} i {from}'),
  confirm: m('Join the halves', 'Połącz połowy'),
  done: m('Deal {id} is confirmed.', 'Transakcja {id} jest potwierdzona.'),
}

/** The notified half keeps its id, and takes the confirmation from the other. */
export interface Halves {
  id: string
  from: string
}

export const halvesOf = ({ id, awaits }: Pick<DealLine, 'id' | 'awaits'>, other: string): Halves =>
  awaits === 'confirmation' ? { id, from: other } : { id: other, from: id }

/** Each pair once. */
export const joinableIn = (deals: readonly DealLine[]): Halves[] =>
  deals.flatMap(({ id, awaits, otherHalf }) =>
    otherHalf !== null && awaits === 'confirmation' ? { id, from: otherHalf } : [],
  )

/** FAX-5 */
function JoinDialog({ id, from }: Halves): ReactNode {
  const t = useT()
  const notified = useView(dealView, { id })
  const lone = useView(dealView, { id: from })
  return (
    <DecisionDialog
      title={t(TEXT.title, { id, from })}
      confirm={TEXT.confirm}
      done={t(TEXT.done, { id })}
      command={{ cmd: 'fax.join', id, from }}
      consequence={(events) => (
        <>
          <FormOutcome events={events} />
          {notified && lone && (
            <Comparison notification={halfOf(notified, 'notification')} confirmation={halfOf(lone, 'confirmation')} />
          )}
        </>
      )}
    />
  )
}

function JoinButton(halves: Halves): ReactNode {
  return (
    <Button
      small
      variant="primary"
      writes
      label={TEXT.join}
      onPress={() => openDialog(<JoinDialog {...halves} />, 'fax-join')}
    />
  )
}

export function JoinOffer({ id, from }: Halves): ReactNode {
  const t = useT()
  return (
    <Callout tone="warning" title={t(TEXT.offer, { id, from })} actions={<JoinButton id={id} from={from} />}>
      {t(TEXT.offerHint)}
    </Callout>
  )
}

export function JoinOffers({ deals }: { deals: readonly DealLine[] | undefined }): ReactNode {
  return joinableIn(deals ?? []).map((halves) => <JoinOffer key={halves.id} {...halves} />)
}
