import { CirclePause, Hourglass, Moon, Scale, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Quote } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import type { Phase } from '#shared/vocabulary.ts'
import { COMMON, DataTable, Panel, Price, setQuery, useT } from '../kit/index.ts'
import { WORDS } from './words.ts'

const TEXT = {
  bid: m('Bid', 'Kupno'),
  ask: m('Ask', 'Sprzedaż'),
  last: m('Last', 'Kurs'),
}

/** Continuous trading, being the usual state, has none. */
const PHASE_ICONS: Partial<Record<Phase, LucideIcon>> = {
  closed: Moon,
  'pre-auction': Hourglass,
  fixing: Hourglass,
  balancing: Scale,
}

function Code({ quote: { instrument, phase, suspended } }: { quote: Quote }): ReactNode {
  const t = useT()
  const Icon = suspended ? CirclePause : PHASE_ICONS[phase]
  const state = suspended ? t(COMMON.suspended) : t.term(`phase.${phase}`)
  return (
    <span className="terminal-code" title={state} data-suspended={suspended || undefined}>
      {instrument}
      {Icon && <Icon role="img" aria-label={state} />}
    </span>
  )
}

export function Quotes({ quotes, selected }: { quotes: Quote[]; selected: string | undefined }): ReactNode {
  return (
    <Panel flush className="terminal-quotes">
      <DataTable
        label={WORDS.markets}
        rows={quotes}
        rowKey={(quote) => quote.instrument}
        selected={selected}
        onSelect={({ instrument }) => setQuery({ instrument })}
        empty={null}
        columns={[
          { header: COMMON.instrument, cell: (quote) => <Code quote={quote} /> },
          {
            header: TEXT.bid,
            align: 'right',
            cell: ({ bid }) => (
              <span className="buy">
                <Price value={bid} />
              </span>
            ),
          },
          {
            header: TEXT.ask,
            align: 'right',
            cell: ({ ask }) => (
              <span className="sell">
                <Price value={ask} />
              </span>
            ),
          },
          { header: TEXT.last, align: 'right', cell: ({ last }) => <Price value={last} /> },
        ]}
      />
    </Panel>
  )
}
