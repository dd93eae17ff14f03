import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, DateField, Row, SelectField, TimeField } from '#renderer/kit/index.ts'
import type { ReplayChoices } from '#shared/api/replay.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { WORDS } from './words.ts'

const TEXT = {
  what: m('Incident', 'Zdarzenie'),
  on: m('On', 'W dniu'),
  at: m('It begins at', 'Zaczyna się o'),
  add: m('Add an incident', 'Dodaj zdarzenie'),
}

export interface ChosenIncident {
  key: number
  what?: string
  date?: IsoDate
  time?: string
}

interface IncidentsProps {
  choices: ReplayChoices['incidents']
  /** Only a replay of several days asks for the day. */
  asksDay: boolean
  value: ChosenIncident[]
  onChange: (value: ChosenIncident[]) => void
}

export function Incidents({ choices, asksDay, value, onChange }: IncidentsProps): ReactNode {
  const change = (key: number, changed: Partial<ChosenIncident>): void =>
    onChange(value.map((each) => (each.key === key ? { ...each, ...changed } : each)))
  return (
    <>
      {value.map(({ key, what, date, time }) => (
        <div key={key} className={asksDay ? 'replay-incident replay-dated' : 'replay-incident'}>
          <SelectField
            label={TEXT.what}
            isRequired
            autoFocus
            options={choices.map(({ id, title }) => ({ value: id, label: title }))}
            value={what}
            onChange={(id) => change(key, { what: id })}
          />
          {asksDay && (
            <DateField label={TEXT.on} isRequired value={date} onChange={(on) => change(key, { date: on })} />
          )}
          <TimeField label={TEXT.at} isRequired value={time} onChange={(at) => change(key, { time: at })} />
          <Button
            iconOnly
            variant="quiet"
            icon={X}
            label={WORDS.remove}
            onPress={() => onChange(value.filter((each) => each.key !== key))}
          />
        </div>
      ))}
      <Row>
        <Button
          icon={Plus}
          label={TEXT.add}
          onPress={() => onChange([...value, { key: (value.at(-1)?.key ?? 0) + 1 }])}
        />
      </Row>
    </>
  )
}
