import { CalendarRange } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  Count,
  DataTable,
  Day,
  EmptyState,
  LinkButton,
  navigate,
  openDialog,
  Panel,
  PhaseBadge,
  Price,
  routeTo,
  useQuantityColumn,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { contractsView, contractView, seriesView, type ContractFile, type ContractLine } from '#shared/api/contracts.ts'
import { m } from '#shared/text/message.ts'
import { ListingCorrections } from '../markets/index.ts'
import { Assumption } from './assumption.tsx'
import { openListing } from './listing-dialog.tsx'
import { Positions } from './positions.tsx'
import { SettleDialog } from './settlement-dialogs.tsx'
import { periodName, WORDS } from './words.ts'

const TEXT = {
  none: m('No contract is listed', 'Nie ma jeszcze kontraktów'),
  noneHint: m(
    'List a month, a quarter or a year; its code is proposed.',
    'Wprowadź miesiąc, kwartał lub rok; kod zostanie podpowiedziany.',
  ),
  due: m(
    'A contract has ended. The next of its series is {code}.',
    'Jeden z kontraktów wygasł. Następny w tej serii to {code}.',
  ),
  listNext: m('List it…', 'Wprowadź…'),
  positions: m('Positions in {code}', 'Pozycje: {code}'),
  book: m('Book', 'Tabela zleceń'),
  settle: m('Final settlement…', 'Rozliczenie ostateczne…'),
  progress: m(
    'TGe24 is recorded for {recorded} of {days} days; the mean is {mean}.',
    'TGe24 zapisano za {recorded} z {days} dni; średnia wynosi {mean}.',
  ),
  settled: m(
    'Settled on {date} at {price}. These positions are closed.',
    'Rozliczono {date} po kursie {price}. Te pozycje są zamknięte.',
  ),
  passed: m(
    'These positions have passed to the clearing house at the last daily settlement price, {price}.',
    'Te pozycje przeszły do Izby Rozliczeniowej po ostatnim dziennym kursie rozliczeniowym, {price}.',
  ),
}

const STAGES = {
  ended: m('to be settled', 'do rozliczenia'),
  settled: m('settled', 'rozliczony'),
  passed: m('passed on', 'przekazany Izbie'),
}

function ContractStatus({ line, final }: { line: ContractLine; final: ContractFile['final'] | undefined }): ReactNode {
  const t = useT()
  const price = { money: line.price }
  if (final?.done) return <p>{t(TEXT.settled, { date: { date: final.done.date }, price })}</p>
  if (line.stage === 'passed') return <p>{t(TEXT.passed, { price })}</p>
  if (!final || final.mean === null) return null
  return <p>{t(TEXT.progress, { recorded: final.recorded, days: final.days, mean: { money: final.mean } })}</p>
}

function Chosen({ line }: { line: ContractLine }): ReactNode {
  const t = useT()
  const { code, hours, price, stage, tenor } = line
  const file = useView(contractView, { instrument: code })
  const actions = (
    <>
      {line.isUnused && <ListingCorrections code={code} small />}
      {stage === 'trading' && <LinkButton small href={routeTo(['markets', code])} label={TEXT.book} />}
      {stage === 'ended' && tenor === 'month' && (
        <Button
          small
          variant={file?.final?.isReady ? 'primary' : 'plain'}
          writes
          label={TEXT.settle}
          onPress={() => openDialog(<SettleDialog line={line} />)}
        />
      )}
    </>
  )
  return (
    <>
      <Panel title={t(TEXT.positions, { code })} actions={actions} flush>
        <Positions positions={file?.positions} hours={hours} price={price} />
      </Panel>
      <ContractStatus line={line} final={file?.final} />
      <Assumption rule={tenor === 'month' && stage !== 'trading' ? 'CLR-4' : 'CLR-3'} />
    </>
  )
}

export function Listed({ code }: { code: string | undefined }): ReactNode {
  const t = useT()
  const quantityColumn = useQuantityColumn(({ hours }: ContractLine) => ({ unit: 'contract', hours }))
  const lines = useView(contractsView, {})
  const due = useView(seriesView, {})?.filter(({ isDue }) => isDue)
  const chosen = lines?.find((line) => line.code === code) ?? lines?.[0]
  return (
    <>
      {due?.map(({ next }) => (
        <Callout key={next} actions={<Button small writes label={TEXT.listNext} onPress={() => openListing(next)} />}>
          {t(TEXT.due, { code: next })}
        </Callout>
      ))}
      <Panel flush>
        <DataTable
          label={COMMON.contracts}
          maxHeight={332}
          columns={[
            { header: WORDS.contract, cell: (line) => line.code },
            { header: WORDS.delivery, cell: (line) => periodName(t, line) },
            { header: 'MWh', align: 'right', cell: (line) => <Count value={line.hours} /> },
            { header: COMMON.lastDay, cell: (line) => <Day date={line.lastDay} /> },
            {
              header: COMMON.status,
              cell: ({ stage, phase, suspended }) =>
                stage === 'trading' ? (
                  <PhaseBadge phase={phase} suspended={suspended} />
                ) : (
                  <Badge tone={stage === 'ended' ? 'warning' : 'neutral'} label={STAGES[stage]} />
                ),
            },
            { header: m('Last', 'Ostatni'), align: 'right', cell: (line) => <Price value={line.last} /> },
            { header: m('Settlement', 'Rozliczeniowy'), align: 'right', cell: (line) => <Price value={line.price} /> },
            quantityColumn(m('Open interest', 'Otwarte poz.'), (line) => line.openInterest),
          ]}
          rows={lines}
          rowKey={(line) => line.code}
          selected={chosen?.code}
          onSelect={(line) => navigate(routeTo(['contracts', line.code]), { replace: true })}
          empty={<EmptyState icon={CalendarRange} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
      {chosen && <Chosen key={chosen.code} line={chosen} />}
    </>
  )
}
