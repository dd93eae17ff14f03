import { Handshake, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import type { DealAction, OwnDeal, TerminalVenue } from '#shared/api/terminal.ts'
import { removalTerm } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  openDialog,
  Price,
  SideLabel,
  useFigures,
  useT,
  useToday,
  type Tone,
} from '../kit/index.ts'
import { OnAccount } from '../trading/index.ts'
import { ChangeDialog, ConfirmDialog, EnterDialog, WithdrawDialog } from './deal-dialogs.tsx'
import { useOwnQuantityColumn } from './venue.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('OTC deals', 'Transakcje pozasesyjne'),
  id: m('Deal', 'Transakcja'),
  enter: m('New deal…', 'Nowa transakcja…'),
  none: m('You have no OTC deals today', 'Nie masz dziś transakcji pozasesyjnych'),
  noneHint: m(
    'They are entered {otcDays}, from {otcFrom} and before {otcTo}{amended}.',
    'Zgłasza się je {otcDays}, od {otcFrom} i przed {otcTo}{amended}.',
  ),
  ownCode: m('Your OTC code: {code}', 'Twój kod OTC: {code}'),
  decided: m('result from {otcResultsFrom}', 'wynik od {otcResultsFrom}'),
  noCover: m('no cover on the other side', 'brak pokrycia po drugiej stronie'),
  us: m('you have asked to withdraw it', 'prosisz o wycofanie'),
  counterparty: m('the other party asks to withdraw it', 'druga strona prosi o wycofanie'),
}

const ACTIONS: Record<DealAction, { label: Message; Dialog: (props: { deal: OwnDeal }) => ReactNode }> = {
  confirm: { label: m('Confirm…', 'Potwierdź…'), Dialog: ConfirmDialog },
  modify: { label: COMMON.change, Dialog: ChangeDialog },
  withdraw: { label: m('Withdraw…', 'Wycofaj…'), Dialog: WithdrawDialog },
}

const TONES: Partial<Record<OwnDeal['status'], Tone>> = { confirmed: 'accent', accepted: 'success', removed: 'warning' }

function Status({ deal: { status, reason, withdrawalAskedBy, lacksNotification } }: { deal: OwnDeal }): ReactNode {
  const figures = useFigures()
  const t = useT()
  return (
    <>
      <Badge tone={TONES[status]} label={status === 'decided' ? figures(TEXT.decided) : t.term(`deal.${status}`)} />
      {reason && (
        <div className="unit">
          {reason === 'counterparty' ? t(TEXT.noCover) : t.term(removalTerm(reason, lacksNotification))}
        </div>
      )}
      {status === 'confirmed' && withdrawalAskedBy && <div className="unit">{t(TEXT[withdrawalAskedBy])}</div>}
    </>
  )
}

function Actions({ deal }: { deal: OwnDeal }): ReactNode {
  return (
    <div className="terminal-actions">
      {deal.actions.map((action) => {
        const { label, Dialog } = ACTIONS[action]
        const variant = action === 'confirm' ? 'primary' : 'quiet'
        return (
          <Button
            key={action}
            small
            variant={variant}
            label={label}
            onPress={() => openDialog(<Dialog deal={deal} />)}
          />
        )
      })}
    </div>
  )
}

interface DealsProps {
  deals: OwnDeal[] | undefined
  venue: TerminalVenue
  /** The one that is in view. */
  instrument: string | undefined
}

export function Deals({ deals, venue, instrument }: DealsProps): ReactNode {
  const t = useT()
  const today = useToday()
  const figures = useFigures()
  const quantityColumn = useOwnQuantityColumn<OwnDeal>()
  const code = venue.member.otcCode
  const listings = venue.instruments.filter(({ otc, lastDay }) => otc && (lastDay ?? today) >= today)
  return (
    <>
      <div className="terminal-tools">
        <span className="muted">{t(TEXT.ownCode, { code })}</span>
        <Button
          small
          icon={Plus}
          label={TEXT.enter}
          onPress={() => openDialog(<EnterDialog listings={listings} first={instrument} />)}
        />
      </div>
      <DataTable
        label={TEXT.title}
        rows={deals}
        rowKey={(deal) => deal.id}
        empty={<EmptyState icon={Handshake} title={TEXT.none} hint={figures(TEXT.noneHint)} />}
        columns={[
          {
            header: TEXT.id,
            cell: (deal) => (
              <>
                {deal.id}
                <OnAccount account={deal.account} />
              </>
            ),
          },
          INSTRUMENT_COLUMN,
          { header: COMMON.kind, cell: (deal) => t.term(`trade.${deal.kind}`) },
          { header: COMMON.tradeSide, cell: (deal) => <SideLabel side={deal.side} /> },
          { header: WORDS.counterparty, cell: (deal) => deal.counterparty },
          { header: WORDS.dealPrice, align: 'right', cell: (deal) => <Price value={deal.price} /> },
          quantityColumn(COMMON.quantity, (row) => row.quantity),
          { header: COMMON.status, wrap: true, cell: (deal) => <Status deal={deal} /> },
          { header: COMMON.actions, hideHeader: true, cell: (deal) => <Actions deal={deal} /> },
        ]}
      />
    </>
  )
}
