import type { ReactNode } from 'react'
import { Callout, routeTo, useInstruments, useMembers, useT, useView } from '#renderer/kit/index.ts'
import { peopleView } from '#shared/api/people.ts'
import { terminalServerView } from '#shared/api/terminal-server.ts'
import { m } from '#shared/text/message.ts'
import type { StepName } from './frame.tsx'
import type { Ticked } from './instruments.tsx'

const TEXT = {
  title: m('Still to do before members can trade', 'Do zrobienia, zanim członkowie zaczną handlować'),
  ticked: m('List what you ticked: {codes}', 'Wprowadź zaznaczone instrumenty: {codes}'),
  instruments: m('List an instrument', 'Wprowadź instrument'),
  members: m('Add the members', 'Dodaj członków'),
  brokers: m('Give a broker a login', 'Nadaj login maklerowi'),
  terminal: m('Switch the member terminal on', 'Włącz terminal członków'),
}

/** The steps can be passed over, so the last one says what that has left out. */
export function Missing({ ticked }: { ticked: Ticked }): ReactNode {
  const t = useT()
  const listed = useInstruments().map(({ code }) => code)
  const members = useMembers()
  const people = useView(peopleView, {})?.people
  const server = useView(terminalServerView, {})
  const unlisted = Object.values(ticked)
    .flat()
    .filter((code) => !listed.includes(code))
  const missing: [StepName, string][] = []
  if (unlisted.length > 0) missing.push(['instruments', t(TEXT.ticked, { codes: unlisted.join(', ') })])
  else if (listed.length === 0) missing.push(['instruments', t(TEXT.instruments)])
  if (members.length === 0) missing.push(['members', t(TEXT.members)])
  if (people?.every(({ role }) => role !== 'broker')) missing.push(['people', t(TEXT.brokers)])
  if (server?.url === null) missing.push(['people', t(TEXT.terminal)])
  if (missing.length === 0) return null
  return (
    <Callout tone="warning" title={TEXT.title}>
      <ul className="story">
        {missing.map(([step, line]) => (
          <li key={line}>
            <a href={routeTo(['venue', 'set-up'], { step })}>{line}</a>
          </li>
        ))}
      </ul>
    </Callout>
  )
}
