import { CalendarOff } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  DataTable,
  DayPicker,
  EmptyState,
  openDialog,
  Panel,
  Price,
  setQuery,
  useT,
  useView,
  type Translator,
} from '#renderer/kit/index.ts'
import { settlementsView, type DailySettlement } from '#shared/api/contracts.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { Assumption } from './assumption.tsx'
import { SetPriceDialog } from './settlement-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Daily settlement prices of {date}', 'Dzienne kursy rozliczeniowe z {date}'),
  waiting: m(
    '{date} is not handed over, so its prices can still be set.',
    'Dnia {date} nie przekazano jeszcze do rozliczenia, więc jego kursy można ustalić.',
  ),
  show: m('Show that day', 'Pokaż ten dzień'),
  final: m('final', 'ustalony'),
  provisional: m('until the hand-over', 'wstępny'),
  set: m('Set…', 'Ustal…'),
  setOf: m('Set the price of {instrument}', 'Ustal kurs {instrument}'),
  byChair: m('Set by the chair: {reason}', 'Ustalony przez przewodniczącego: {reason}'),
  byMethod: m('By the method below', 'Według metody poniżej'),
  mean: m(
    '{count, plural, =0 {No trade counts: the previous price} one {The price of one trade} other {The mean of # trades}}',
    '{count, plural, =0 {Bez transakcji: kurs poprzedni} one {Kurs jednej transakcji} few {Średnia z # transakcji} many {Średnia z # transakcji} other {Średnia z # transakcji}}',
  ),
  late: m('; reported late and left out: {late}', '; pominięte jako zgłoszone po terminie: {late}'),
  none: m('The RIF has no session on this day', 'W tym dniu nie ma sesji RIF'),
}

function basisOf(t: Translator, { set, isFinal, counted, late }: DailySettlement): string {
  if (set) return t(TEXT.byChair, { reason: set.reason })
  if (isFinal) return t(TEXT.byMethod)
  return t(TEXT.mean, { count: counted }) + (late > 0 ? t(TEXT.late, { late }) : '')
}

export function Daily({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const day = useView(settlementsView, { date })
  const setButton = (line: DailySettlement): ReactNode =>
    !line.isFinal && (
      <Button
        small
        writes
        label={TEXT.set}
        aria-label={t(TEXT.setOf, { instrument: line.instrument })}
        onPress={() => openDialog(<SetPriceDialog line={line} date={date} />)}
      />
    )
  return (
    <>
      {day?.waiting
        .filter((earlier) => earlier !== date)
        .map((earlier) => (
          <Callout
            key={earlier}
            tone="warning"
            actions={<Button small label={TEXT.show} onPress={() => setQuery({ date: earlier })} />}
          >
            {t(TEXT.waiting, { date: { date: earlier } })}
          </Callout>
        ))}
      <Panel title={t(TEXT.title, { date: { date } })} actions={<DayPicker date={date} />} flush>
        <DataTable
          label={WORDS.daily}
          columns={[
            { header: WORDS.contract, cell: (line) => line.instrument },
            { header: COMMON.price, align: 'right', cell: (line) => <Price value={line.price} /> },
            {
              header: COMMON.status,
              cell: ({ isFinal }) => (
                <Badge tone={isFinal ? 'success' : 'neutral'} label={isFinal ? TEXT.final : TEXT.provisional} />
              ),
            },
            { header: m('Basis', 'Podstawa'), wrap: true, cell: (line) => basisOf(t, line) },
            { header: TEXT.set, hideHeader: true, align: 'right', cell: setButton },
          ]}
          rows={day?.lines}
          rowKey={(line) => line.instrument}
          empty={<EmptyState icon={CalendarOff} title={TEXT.none} />}
        />
      </Panel>
      <Assumption rule="CLR-3" />
    </>
  )
}
