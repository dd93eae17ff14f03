import { ChevronLeft, ChevronRight, FileUp, Pencil, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  classes,
  openDialog,
  Panel,
  Price,
  setQuery,
  useT,
  useToday,
  useView,
  weekdayName,
} from '#renderer/kit/index.ts'
import { indexView, type IndexDay } from '#shared/api/contracts.ts'
import { m } from '#shared/text/message.ts'
import { addMonths, weekdayOf, type IsoDate } from '#shared/time.ts'
import { openImport } from '../import/index.ts'
import { Assumption } from './assumption.tsx'
import { CorrectIndexDialog, openIndex } from './index-dialogs.tsx'
import { periodName } from './words.ts'

const TEXT = {
  earlier: m('Previous month', 'Poprzedni miesiąc'),
  fromFile: m('TGe24 from a file…', 'TGe24 z pliku…'),
  later: m('Next month', 'Następny miesiąc'),
  tally: m('{recorded} of {days} days; mean {mean}', '{recorded} z {days} dni; średnia {mean}'),
  empty: m('No value is recorded.', 'Nie zapisano żadnej wartości.'),
  record: m('Record TGe24 for {date}', 'Zapisz TGe24 za {date}'),
  correct: m('Correct TGe24 for {date}', 'Popraw TGe24 za {date}'),
  was: m('was {value}', 'było {value}'),
}

function DayCell({ day: { date, index, isOpen } }: { day: IndexDay }): ReactNode {
  const t = useT()
  const today = useToday()
  const slip = index?.corrections.at(-1)
  return (
    <li
      className={classes('contracts-day', date === today && 'contracts-today')}
      style={{ gridColumn: weekdayOf(date) }}
    >
      <time className="muted" dateTime={date}>
        {Number(date.slice(8))} {weekdayName(t.language, date)}
      </time>
      {isOpen && (
        <Button
          small
          iconOnly
          variant="quiet"
          icon={index ? Pencil : Plus}
          writes
          label={t(index ? TEXT.correct : TEXT.record, { date: { date } })}
          onPress={() => (index ? openDialog(<CorrectIndexDialog index={index} />) : openIndex(date))}
        />
      )}
      <strong>{(index || isOpen) && <Price value={index?.value} />}</strong>
      {slip && (
        <small className="muted" title={slip.reason}>
          {t(TEXT.was, { value: { money: slip.before.value } })}
        </small>
      )}
    </li>
  )
}

export function IndexMonth({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const first = `${date.slice(0, 7)}-01`
  const { days = [], mean = null } = useView(indexView, { month: first }) ?? {}
  const recorded = days.filter(({ index }) => index).length
  const turn = (months: number) => (): void => setQuery({ month: addMonths(first, months) })
  return (
    <>
      <Panel
        title={periodName(t, { tenor: 'month', delivery: first })}
        note={mean === null ? TEXT.empty : t(TEXT.tally, { recorded, days: days.length, mean: { money: mean } })}
        actions={
          <>
            <Button small writes icon={FileUp} label={TEXT.fromFile} onPress={() => openImport({ kind: 'tge24' })} />
            <Button small iconOnly icon={ChevronLeft} label={TEXT.earlier} onPress={turn(-1)} />
            <Button small iconOnly icon={ChevronRight} label={TEXT.later} onPress={turn(1)} />
          </>
        }
      >
        <ol className="contracts-month">
          {days.map((day) => (
            <DayCell key={day.date} day={day} />
          ))}
        </ol>
      </Panel>
      <Assumption rule="CLR-4" />
    </>
  )
}
