import { History } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import {
  Button,
  Dialog,
  Facts,
  Loading,
  request,
  Row,
  RuleLink,
  Time,
  toastProblem,
  useCloseDialog,
  useT,
} from '#renderer/kit/index.ts'
import { journalEntryMethod, type ToldEntry } from '#shared/api/journal.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { openTimeTravel } from '../time-travel/index.ts'
import { OrderLinks } from './order-life.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Journal entry {sequence}', 'Wpis nr {sequence}'),
  command: m('Command', 'Polecenie'),
  hash: m('Hash', 'Skrót'),
  refused: m('Refused:', 'Odrzucono:'),
  untold: m('Other events in this entry: {count}', 'Pozostałe zdarzenia w tym wpisie: {count}'),
  travel: m('Go to this moment…', 'Przejdź do tej chwili…'),
  more: m('Show more', 'Pokaż więcej'),
}

export function EntryStory({ entry, onLeave }: { entry: ToldEntry; onLeave?: () => void }): ReactNode {
  const t = useT()
  const { refusal, lines, untold } = entry
  return (
    <div className="journal-story">
      {lines.map(({ at, text, orders }, index) => (
        <p key={index}>
          {at !== entry.at && (
            <span className="muted">
              <Time at={at} seconds />{' '}
            </span>
          )}
          {text}
          <OrderLinks orders={orders} onLeave={onLeave} />
        </p>
      ))}
      {refusal && (
        <p>
          <strong className="toned tone-danger">{t(TEXT.refused)}</strong> {entry.command}. {t(tellRefusal(refusal))}{' '}
          <RuleLink rule={refusal.rule} rulebook={refusal.rulebook} />
        </p>
      )}
      {!refusal && lines.length === 0 && <p className="muted">{entry.command}</p>}
      {untold > 0 && <small className="muted">{t(TEXT.untold, { count: formatNumber(t.language, untold) })}</small>}
    </div>
  )
}

export function EntryDialog({ sequence }: { sequence: number }): ReactNode {
  const t = useT()
  const { language } = t
  const close = useCloseDialog()
  const [entry, setEntry] = useState<ToldEntry | null>(null)
  useEffect(() => {
    request(journalEntryMethod, { language, sequence, from: 0 }).then(setEntry, toastProblem)
  }, [language, sequence])
  async function readOn({ lines }: ToldEntry): Promise<void> {
    const rest = await request(journalEntryMethod, { language, sequence, from: lines.length })
    if (rest) setEntry({ ...rest, lines: [...lines, ...rest.lines] })
  }
  const travel = entry && (
    <Button icon={History} label={TEXT.travel} onPress={() => openTimeTravel({ at: entry.at, sequence })} />
  )
  return (
    <Dialog size="large" title={t(TEXT.title, { sequence })} footer={travel}>
      {entry ? (
        <>
          <Facts
            facts={[
              { label: WORDS.time, value: <Time at={entry.at} date seconds /> },
              { label: WORDS.sender, value: entry.sender },
              { label: TEXT.command, value: entry.command },
              { label: TEXT.hash, value: <code>{entry.hash}</code> },
            ]}
          />
          <EntryStory entry={entry} onLeave={close} />
          {entry.untold > 0 && (
            <Row>
              <Button small label={TEXT.more} onPress={() => readOn(entry)} />
            </Row>
          )}
        </>
      ) : (
        <Loading />
      )}
    </Dialog>
  )
}
