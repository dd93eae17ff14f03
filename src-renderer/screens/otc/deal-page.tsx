import type { ReactNode } from 'react'
import {
  Callout,
  Columns,
  COMMON,
  Facts,
  LinkButton,
  Loading,
  MemberName,
  MenuButton,
  Page,
  Panel,
  Price,
  routeTo,
  useIsLive,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { dealView, type DealLine } from '#shared/api/otc.ts'
import { scansView } from '#shared/api/scans.ts'
import { accountsOf } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { LABELS, NoSuchRecord, Rights } from '../casework/index.ts'
import { Comparison, halfOf } from './forms/comparison.tsx'
import { halvesOf, JoinOffer } from './forms/join.tsx'
import { Scans } from '../scans/index.ts'
import { useOtcDay } from './day.tsx'
import { dealActions } from './deal-actions.ts'
import { DealBadge } from './deal-cells.tsx'
import { DealSteps } from './deal-steps.tsx'
import { ACCOUNT_LABELS, TERM_LABELS } from './words.ts'

const TEXT = {
  title: m('Deal {id}', 'Transakcja {id}'),
  unknown: m('This venue has no deal {id}', 'Na tej giełdzie nie ma transakcji {id}'),
  terms: m('Terms', 'Warunki'),
  joined: m('Its confirmation is joined to deal {id}', 'Jej potwierdzenie dołączono do transakcji {id}'),
  open: m('Open deal {id}', 'Otwórz transakcję {id}'),
  scansOf: m('Scans recorded under {id}', 'Skany zapisane pod {id}'),
  mismatch: m('The two forms disagree, so the deal is removed', 'Formularze są niezgodne, więc transakcję usunięto'),
  mismatchHint: m(
    'Hold the marked lines against the paper. If you mistyped one, correct that form and the deal stands again. If the papers really differ, the parties must send a new pair.',
    'Porównaj zaznaczone wiersze z papierem. Jeśli to Twoja pomyłka, popraw formularz, a transakcja wróci. Jeśli papiery naprawdę się różnią, strony muszą przysłać nową parę.',
  ),
}

/** Only paper can make a deal's two halves differ, so only then are they shown side by side. */
function Terms({ deal }: { deal: DealLine }): ReactNode {
  if (deal.forms.length > 0) {
    return (
      <Panel title={TEXT.terms} flush>
        <Comparison notification={halfOf(deal, 'notification')} confirmation={halfOf(deal, 'confirmation')} />
      </Panel>
    )
  }
  const { sellAccount, buyAccount } = accountsOf(deal)
  return (
    <Panel title={TEXT.terms}>
      <Facts
        facts={[
          { label: TERM_LABELS.seller, value: <MemberName id={deal.seller} /> },
          { label: TERM_LABELS.buyer, value: <MemberName id={deal.buyer} /> },
          { label: TERM_LABELS.quantity, value: <Rights of={deal} /> },
          { label: TERM_LABELS.price, value: <Price value={deal.price} /> },
          { label: TERM_LABELS.instrument, value: deal.instrument },
          sellAccount !== null && { label: ACCOUNT_LABELS.sellAccount, value: sellAccount },
          buyAccount !== null && { label: ACCOUNT_LABELS.buyAccount, value: buyAccount },
        ]}
      />
    </Panel>
  )
}

/** A form that was joined leaves its scan under the deal that it was first recorded as. */
function EarlierScans({ id }: { id: string }): ReactNode {
  const t = useT()
  const hasScans = Boolean(useView(scansView, { thing: 'deal', id })?.length)
  return hasScans && <Scans thing="deal" id={id} title={t(TEXT.scansOf, { id })} />
}

/** One deal as a checklist, whether it came through the system or by fax. */
export function DealPage({ id, screen }: { id: string; screen: 'otc' | 'fax' }): ReactNode {
  const t = useT()
  const today = useToday()
  const isLive = useIsLive()
  const deal = useView(dealView, { id })
  const date = deal?.date ?? today
  const day = useOtcDay(date)
  const frame = { title: t(TEXT.title, { id }), back: routeTo(screen, { date: date === today ? undefined : date }) }
  if (deal === null) return <NoSuchRecord {...frame} says={t(TEXT.unknown, { id })} />
  if (!deal || day?.date !== date) return <Loading />
  const actions = dealActions(deal, isLive)
  return (
    <Page
      {...frame}
      badge={<DealBadge deal={deal} />}
      subtitle={`${t.term(`trade.${deal.kind}`)} · ${t.value({ date })}`}
      actions={actions.length > 0 && <MenuButton writes label={COMMON.actions} actions={actions} />}
    >
      {deal.removal === 'mismatch' && (
        <Callout tone="warning" title={TEXT.mismatch}>
          {day.isOpen && t(TEXT.mismatchHint)}
        </Callout>
      )}
      {deal.otherHalf !== null && <JoinOffer {...halvesOf(deal, deal.otherHalf)} />}
      {deal.joinedTo !== null && (
        <Callout
          tone="neutral"
          title={t(TEXT.joined, { id: deal.joinedTo })}
          actions={<LinkButton href={routeTo([screen, deal.joinedTo])} label={t(TEXT.open, { id: deal.joinedTo })} />}
        />
      )}
      <Columns template="1fr 1fr">
        {deal.joinedTo === null && (
          <Panel title={LABELS.steps}>
            <DealSteps deal={deal} day={day} />
          </Panel>
        )}
        {deal.removal !== 'voided' && <Terms deal={deal} />}
      </Columns>
      <Scans thing="deal" id={id} />
      {deal.forms.map(({ joined }) => joined && <EarlierScans key={joined.from} id={joined.from} />)}
    </Page>
  )
}
