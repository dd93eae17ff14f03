import { whoDecided } from '#shared/story/stamps.ts'
import './alerts.css'
import { ShieldCheck } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  DataTable,
  DayPicker,
  DecisionDialog,
  Dialog,
  EmptyState,
  openDialog,
  Panel,
  Row,
  TextField,
  Time,
  useInstruments,
  useShownDate,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { settlementsView } from '#shared/api/contracts.ts'
import { alertsView } from '#shared/api/supervision.ts'
import type { Grosze } from '#shared/money.ts'
import { isPattern, type Alert } from '#shared/records/surveillance.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { SetPriceDialog } from '../contracts/index.ts'
import { WhomToCall } from '../membership/index.ts'
import { Evidence } from './evidence.tsx'
import { BlockDialog, CancelAllDialog } from './interventions.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('To review, and reviewed', 'Do oceny i ocenione'),
  raised: m('Raised', 'Czas'),
  finding: m('What was seen', 'Co wykryto'),
  review: m('Review', 'Ocena'),
  open: m('Review…', 'Oceń…'),
  reviewTitle: m('Alert {number}', 'Alert {number}'),
  found: m('What you found, and what was done', 'Ustalenia i podjęte działania'),
  record: m('Record the review', 'Zapisz ocenę'),
  evidence: m('Evidence…', 'Dowody…'),
  setPrice: m('Set the settlement price…', 'Ustal kurs rozliczeniowy…'),
  priceFinal: m(
    'The day is handed over, so its settlement price is final.',
    'Dzień przekazano do rozliczenia, więc kursu nie można już zmienić.',
  ),
  worst: m('the worst', 'najpoważniejsze'),
  inAll: m(
    '{count} in all{unnamed, plural, =0 {} other {, of which # only in the journal}}:',
    'Łącznie {count}{unnamed, plural, =0 {} other {, w tym # tylko w dzienniku}}:',
  ),
  none: m('No alerts', 'Nie ma alertów'),
  hint: m(
    'Parkiet watches for trades with oneself, orders far from the market in price or size, trades that move a settlement price or go back and forth, layered orders, and chained suspensions.',
    'Parkiet wychwytuje transakcje z samym sobą, zlecenia odbiegające od rynku ceną lub wielkością, przesuwanie kursu rozliczeniowego, handel tam i z powrotem, piętrzenie zleceń oraz łańcuchy zawieszeń.',
  ),
}

const KINDS = {
  'settlement-move': m('Settlement price moved', 'Przesunięty kurs rozliczeniowy'),
  'back-and-forth': m('Trading back and forth', 'Handel tam i z powrotem'),
  layering: m('Orders layered and pulled', 'Zlecenia spiętrzone i wycofane'),
  'self-trade': m('Trade with itself', 'Transakcja z samym sobą'),
  'far-price': m('Price far from the market', 'Cena daleka od rynku'),
  'large-order': m('Unusually large order', 'Nietypowo duże zlecenie'),
  'chained-suspensions': m('Chained suspensions', 'Łańcuch zawieszeń'),
}

/** A long list scrolls, so the worst comes first. */
function Findings({ alert }: { alert: Alert }): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  const { raisedAt, later, worst, repeats } = alert
  if (repeats === 0) return t(tellFinding(alert, unitOf))
  const gravest = later[worst ?? -1]
  const rest = [{ at: raisedAt, finding: alert.finding }, ...later.filter((seen) => seen !== gravest)]
  return (
    <>
      <p>{t(TEXT.inAll, { count: repeats + 1, unnamed: repeats - later.length })}</p>
      <ol className="supervision-findings" aria-label={t(TEXT.finding)} tabIndex={0}>
        {(gravest ? [gravest, ...rest] : rest).map((seen, place) => (
          <li key={place}>
            <Time at={seen.at} seconds />
            <span>
              {t(tellFinding({ ...alert, finding: seen.finding }, unitOf))}{' '}
              {seen === gravest && <Badge tone="warning" label={TEXT.worst} />}
            </span>
          </li>
        ))}
      </ol>
    </>
  )
}

/** It offers the price without the alert's trades, until the hand-over (CLR-3). */
function SetPrice({ date, ...line }: { instrument: string; price: Grosze; date: IsoDate }): ReactNode {
  const t = useT()
  const settlement = useView(settlementsView, { date })?.lines.find(({ instrument }) => instrument === line.instrument)
  if (!settlement) return null
  if (settlement.isFinal) return <span className="muted">{t(TEXT.priceFinal)}</span>
  return <Button label={TEXT.setPrice} onPress={() => openDialog(<SetPriceDialog line={line} date={date} />)} />
}

export function ReviewDialog({ number }: { number: number }): ReactNode {
  const t = useT()
  const alert = useView(alertsView, { date: useToday() })?.find((other) => other.number === number)
  const { member, finding } = alert ?? {}
  const [found, setFound] = useState('')
  const evidence = alert && isPattern(alert.finding) && <Evidence alert={alert} />
  const review = { cmd: 'alert.review', alert: number } as const
  return (
    <DecisionDialog
      title={t(TEXT.reviewTitle, { number })}
      size={evidence ? 'full' : 'medium'}
      aside={evidence}
      confirm={TEXT.record}
      command={found.trim() ? { ...review, reason: found.trim() } : null}
      draft={{ ...review, reason: '…' }}
    >
      <Callout tone="warning" title={alert && KINDS[alert.finding.kind]}>
        {alert && <Findings alert={alert} />}
      </Callout>
      {member && (
        <>
          <WhomToCall member={member} />
          {finding?.kind === 'back-and-forth' && <WhomToCall member={finding.counterparty} />}
          <Row>
            <Button label={WORDS.cancelAll} onPress={() => openDialog(<CancelAllDialog member={member} />)} />
            <Button label={WORDS.block} onPress={() => openDialog(<BlockDialog member={member} />)} />
            {finding?.kind === 'settlement-move' && alert?.instrument && (
              <SetPrice instrument={alert.instrument} price={finding.without} date={alert.date} />
            )}
          </Row>
        </>
      )}
      <TextField label={TEXT.found} isRequired autoFocus value={found} onChange={setFound} />
    </DecisionDialog>
  )
}

function EvidenceDialog({ alert }: { alert: Alert }): ReactNode {
  return (
    <Dialog title={useT()(TEXT.reviewTitle, { number: alert.number })} size="large">
      <Callout tone="warning" title={KINDS[alert.finding.kind]}>
        <Findings alert={alert} />
      </Callout>
      <Evidence alert={alert} />
    </Dialog>
  )
}

function Review({ alert: { number, reviewed } }: { alert: Alert }): ReactNode {
  const t = useT()
  if (!reviewed)
    return (
      <Button
        small
        variant="primary"
        writes
        label={TEXT.open}
        onPress={() => openDialog(<ReviewDialog number={number} />)}
      />
    )
  return (
    <>
      {reviewed.reason}
      <div className="muted">
        {t(whoDecided(reviewed))} · <Time at={reviewed.at} />
      </div>
    </>
  )
}

export function Alerts(): ReactNode {
  const t = useT()
  const date = useShownDate()
  const alerts = useView(alertsView, { date })
  const finding = (alert: Alert): ReactNode => (
    <>
      <strong>{t(KINDS[alert.finding.kind])}</strong>
      <div>
        <Findings alert={alert} />
      </div>
      {isPattern(alert.finding) && (
        <div className="supervision-to-evidence">
          <Button small label={TEXT.evidence} onPress={() => openDialog(<EvidenceDialog alert={alert} />)} />
        </div>
      )}
    </>
  )
  return (
    <Panel title={TEXT.title} actions={<DayPicker date={date} />} flush grow>
      <DataTable
        label={TEXT.title}
        rows={alerts}
        rowKey={({ number }) => number}
        rowTone={({ reviewed }) => (reviewed ? 'muted' : undefined)}
        empty={<EmptyState icon={ShieldCheck} title={TEXT.none} hint={TEXT.hint} />}
        columns={[
          { header: COMMON.number, align: 'right', width: 50, cell: ({ number }) => number },
          { header: TEXT.raised, width: 90, cell: ({ raisedAt }) => <Time at={raisedAt} seconds /> },
          { header: TEXT.finding, wrap: true, cell: finding },
          {
            header: TEXT.review,
            wrap: true,
            width: alerts?.some(({ reviewed }) => reviewed) ? 240 : 110,
            cell: (alert) => <Review alert={alert} />,
          },
        ]}
      />
    </Panel>
  )
}
