import { useState, type ReactNode } from 'react'
import { CheckboxField, DecisionDialog, useClock, useIsLive, useT, useToday } from '#renderer/kit/index.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import { ruleChangeOf, transfersInto, type RecordCommand, type Transfer } from '#shared/amendments/transfer.ts'
import { tellResolution, tellScope, tellTerms } from '#shared/amendments/words.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { ChangesTable } from '../changes-table.tsx'
import { Owed } from '../outlook/owed.tsx'
import { useAmendments, useListedMarkets } from '../use-amendments.ts'

const TEXT = {
  title: m('Amendments from {name}', 'Zmiany zasad z pliku {name}'),
  confirm: m('Record the amendments', 'Zapisz zmiany'),
  done: m('The amendments are recorded.', 'Zapisano zmiany zasad.'),
  from: m('from {from}', 'od {from}'),
  moved: m('from {from} (in the file: {given})', 'od {from} (w pliku: {given})'),
  known: m('already recorded', 'już wpisana'),
  nothing: m('There is nothing to record.', 'Nie ma nic do zapisania.'),
  moves: m(
    'This venue cannot take the file’s dates, so {count, plural, one {# amendment applies} other {# amendments apply}} from the first day that it allows.',
    'Ta giełda nie może przyjąć dat z pliku, więc {count, plural, one {# zmiana obowiązuje} few {# zmiany obowiązują} other {# zmian obowiązuje}} od pierwszego możliwego dnia.',
  ),
  outcome: m('With all of them, from {from}:', 'Po wszystkich zmianach, od {from}:'),
}

function tellTransfer({ given, command }: Transfer): Sentence {
  const dates = { from: { date: command?.from ?? given.from }, given: { date: given.from } }
  const when = sentence(!command ? TEXT.known : command.from === given.from ? TEXT.from : TEXT.moved, dates)
  const name = tellResolution(ruleChangeOf(given))
  return joined([tellScope(given.rulebook ?? given.market), name, when], ' · ')
}

function Outcome({ events }: { events: VenueEvent[] }): ReactNode {
  const t = useT()
  const amendments = useAmendments()
  const added = events.flatMap((event) => (event.type === 'amendment.recorded' ? event.amendment : []))
  const from = added.reduce((latest, one) => (one.from > latest ? one.from : latest), useToday())
  return (
    <>
      <strong>{t(TEXT.outcome, { from: { date: from } })}</strong>
      <ChangesTable changes={termChanges(rulesOn(amendments, from), rulesOn([...amendments, ...added], from))} />
      <Owed events={events} />
    </>
  )
}

/** All that are ticked are recorded, or none. */
export function TakeDialog({ name, commands }: { name: string; commands: RecordCommand[] }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const amendments = useAmendments()
  const listed = useListedMarkets()
  // Worked out once, so that the list stands still while its amendments are being recorded.
  const [transfers] = useState(() => transfersInto({ now: useClock.getState().now, amendments, listed }, commands))
  const [leftOut, setLeftOut] = useState<readonly Transfer[]>([])
  const ticked = transfers.filter((transfer) => transfer.command && !leftOut.includes(transfer))
  const records = ticked.flatMap(({ command }) => command ?? [])
  const moved = ticked.filter(({ given, command }) => command?.from !== given.from).length
  // LIVE-6: a rehearsal's amendments may not say who decided them.
  const lacksDecider = isLive && records.some(({ decider, decidedAt, ref }) => !(decider && decidedAt && ref))
  return (
    <DecisionDialog
      title={t(TEXT.title, { name })}
      confirm={TEXT.confirm}
      done={TEXT.done}
      by={lacksDecider ? 'board' : undefined}
      command={records.length > 0 ? { cmd: 'batch', commands: records } : null}
      warnings={[moved > 0 && t(TEXT.moves, { count: moved })]}
      consequence={(events) => <Outcome events={events} />}
    >
      {records.length === 0 && <p className="field-error">{t(TEXT.nothing)}</p>}
      {transfers.map((transfer) => {
        const { id, market, rulebook, set } = ruleChangeOf(transfer.given)
        return (
          <CheckboxField
            key={id}
            label={tellTransfer(transfer)}
            hint={tellTerms(rulebook ?? market, set)}
            isDisabled={!transfer.command}
            value={ticked.includes(transfer)}
            onChange={(isTicked) =>
              setLeftOut(isTicked ? leftOut.filter((one) => one !== transfer) : [...leftOut, transfer])
            }
          />
        )
      })}
    </DecisionDialog>
  )
}
