import type { ReactNode } from 'react'
import { DataTable, DecisionDialog, openDialog, useT, useVenue } from '#renderer/kit/index.ts'
import { standing } from '#shared/amendments/in-force.ts'
import { changesOn } from '#shared/amendments/rows.ts'
import { asAmended, toldChanges } from '#shared/amendments/words.ts'
import type { Duty } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('The {market}’s rules from {from}', 'Zasady rynku {market} od {from}'),
  intro: m(
    'These apply by themselves from midnight, as {from} begins{amended}. Resting orders stay in the book.',
    'Te zmiany wejdą w życie samoczynnie o północy, z początkiem dnia {from}{amended}. Złożone zlecenia pozostają w tabeli zleceń.',
  ),
  changes: m('What changes', 'Co się zmienia'),
  before: m('Until then', 'Dotychczas'),
  after: m('From then', 'Po zmianie'),
  note: m('Take note', 'Przyjmij do wiadomości'),
}

function EveDialog({ id }: { id: string }): ReactNode {
  const t = useT()
  const amendments = useVenue()?.amendments ?? []
  const amendment = amendments.find((each) => each.id === id)
  if (!amendment) return null
  const { market, from } = amendment
  const ofThatDate = standing(amendments).filter((each) => each.market === market && each.from === from)
  const values = { market, from: { date: from }, amended: asAmended(...ofThatDate.map((source) => ({ source }))) }
  return (
    <DecisionDialog
      title={t(TEXT.title, values)}
      size="medium"
      confirm={TEXT.note}
      command={{ cmd: 'amendment.note', market, from }}
    >
      <p className="prose">{t(TEXT.intro, values)}</p>
      <DataTable
        label={TEXT.changes}
        rows={toldChanges(changesOn(amendments, market, from))}
        rowKey={({ place }) => t(place)}
        empty={null}
        columns={[
          { header: TEXT.changes, wrap: true, cell: ({ place }) => t(place) },
          { header: TEXT.before, wrap: true, cell: ({ before }) => t(before) },
          { header: TEXT.after, wrap: true, cell: ({ after }) => <strong>{t(after)}</strong> },
        ]}
      />
    </DecisionDialog>
  )
}

export function openEve({ values: { id } }: Pick<Duty, 'values'>): void {
  if (typeof id === 'string') openDialog(<EveDialog id={id} />)
}
