import { useState, type ReactNode } from 'react'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { useToday } from '../../stores/clock.ts'
import { COMMON } from '../common.ts'
import { weekdayName } from '../time.tsx'
import { useT } from '../words.ts'
import { ParsedField, type ParsedProps } from './parsed-field.tsx'
import { readTypedDate, readTypedTime } from './typed.ts'

const TEXT = {
  date: m('Type a date, such as 13.06.2017.', 'Wpisz datę, np. 13.06.2017.'),
  time: m('Type a time, such as 11:30.', 'Wpisz godzinę, np. 11:30.'),
}

/** Its value is `2017-06-13`. */
export function DateField(props: ParsedProps<IsoDate>): ReactNode {
  const { language } = useT()
  const year = useToday().slice(0, 4)
  return (
    <ParsedField
      {...props}
      read={(text) => readTypedDate(text, year)}
      print={formatDate}
      expected={TEXT.date}
      placeholder={m('dd.mm.yyyy', 'dd.mm.rrrr')}
      suffix={props.value && weekdayName(language, props.value)}
    />
  )
}

/** A Warsaw time of day. Its value is `11:30` or `11:30:15`. */
export function TimeField(props: ParsedProps<string>): ReactNode {
  return (
    <ParsedField
      {...props}
      read={readTypedTime}
      print={String}
      expected={TEXT.time}
      placeholder={m('hh:mm', 'gg:mm')}
    />
  )
}

/** A Warsaw time and its day, which starts as today. Its value is `2017-06-13T11:30`, once a time is typed. */
export function DateTimeField({ value, onChange, ...props }: ParsedProps<string>): ReactNode {
  const today = useToday()
  const [parts, setParts] = useState<{ date?: IsoDate; time?: string }>({ date: today })
  const isPartial = !parts.date || !parts.time
  const date = value?.slice(0, 10) ?? parts.date
  const time = value ? /T([\d:]+)/.exec(value)?.[1] : isPartial ? parts.time : undefined
  function change(next: typeof parts): void {
    setParts(next)
    onChange(next.date && next.time ? `${next.date}T${next.time}` : undefined)
  }
  return (
    <div className="date-time-field">
      <TimeField {...props} value={time} onChange={(typed) => change({ date, time: typed })} />
      <DateField
        label={COMMON.day}
        hideLabel={props.hideLabel}
        isDisabled={props.isDisabled}
        isRequired={time !== undefined}
        value={date}
        onChange={(typed) => change({ date: typed, time })}
      />
    </div>
  )
}
