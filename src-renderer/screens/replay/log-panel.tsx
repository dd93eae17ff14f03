import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Callout, ChooseFile, Count, Facts, FileDrop, Row, Stack, Time, useT } from '#renderer/kit/index.ts'
import { JobProgress } from '#renderer/screens/papers/index.ts'
import type { LogSummary } from '#shared/api/replay.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { LogFiles } from './use-log.ts'
import { WORDS } from './words.ts'

const TEXT = {
  drop: m(
    'Drop a CSV or XLSX file here. Its columns are time, event, member, id, instrument, side, quantity and price, in any order. Parkiet’s “Order events” are read as they are.',
    'Upuść tu plik CSV albo XLSX. Kolumny to: czas, zdarzenie, członek, numer, instrument, strona, liczba i cena, w dowolnej kolejności. „Zdarzenia zleceń” z Parkietu nie wymagają zmian.',
  ),
  choose: m('Choose files…', 'Wybierz pliki…'),
  more: m('Add files…', 'Dodaj pliki…'),
  reading: m('Reading the log', 'Odczyt dziennika'),
  first: m('First order', 'Pierwsze zlecenie'),
  last: m('Last row', 'Ostatni wiersz'),
  placed: m('New', 'Nowe'),
  changed: m('Changed', 'Zmienione'),
  cancelled: m('Cancelled', 'Anulowane'),
  skipped: m('Trades, repeats and the like', 'Transakcje, powtórzenia itp.'),
  wrong: m(
    '{count, plural, one {# row cannot be read, and is} other {# rows cannot be read, and are}} left out',
    '{count, plural, one {# wiersza nie da się odczytać; zostanie pominięty} other {# wierszy nie da się odczytać; zostaną pominięte}}',
  ),
  ignored: m('Columns that are not read: {columns}.', 'Pominięte kolumny: {columns}.'),
}

export function Faults({ count, faults }: { count: number; faults: Sentence[] }): ReactNode {
  const t = useT()
  const title = sentence(TEXT.wrong, { count })
  return (
    <Callout tone="warning" title={title}>
      <ul className="replay-faults" tabIndex={0} aria-label={t(title)}>
        {faults.map((fault, index) => (
          <li key={index}>{t(fault)}</li>
        ))}
      </ul>
    </Callout>
  )
}

function Summary({ summary }: { summary: LogSummary }): ReactNode {
  const t = useT()
  const { span, placed, changed, cancelled, skipped, wrong, faults, ignoredColumns, journal } = summary
  return (
    <>
      <Facts
        layout="strip"
        facts={[
          { label: TEXT.first, value: <Time at={span?.from} date /> },
          { label: TEXT.last, value: <Time at={span?.to} date /> },
          { label: TEXT.placed, value: <Count value={placed} /> },
          { label: TEXT.changed, value: <Count value={changed} /> },
          { label: TEXT.cancelled, value: <Count value={cancelled} /> },
          skipped > 0 && { label: TEXT.skipped, value: <Count value={skipped} /> },
        ]}
      />
      {ignoredColumns.length > 0 && journal !== 'own-export' && (
        <p className="muted">{t(TEXT.ignored, { columns: ignoredColumns.join(', ') })}</p>
      )}
      {wrong > 0 && <Faults count={wrong} faults={faults} />}
    </>
  )
}

export function LogPanel({ log }: { log: LogFiles }): ReactNode {
  const t = useT()
  const { files, summary, job, failure } = log
  return (
    <Stack>
      <FileDrop className="file-drop-target replay-drop" onFiles={log.add}>
        {files.length === 0 ? (
          <p className="muted">{t(TEXT.drop)}</p>
        ) : (
          <Row>
            {files.map(({ name }) => (
              <span key={name} className="replay-file">
                {name}
                <Button
                  small
                  iconOnly
                  variant="quiet"
                  icon={X}
                  label={`${t(WORDS.remove)}: ${name}`}
                  onPress={() => log.remove(name)}
                />
              </span>
            ))}
          </Row>
        )}
        <ChooseFile
          label={files.length === 0 ? TEXT.choose : TEXT.more}
          accept={['.csv', '.txt', '.xlsx']}
          onFiles={log.add}
        />
      </FileDrop>
      {job.share !== null && <JobProgress label={TEXT.reading} share={job.share} onCancel={job.cancel} />}
      {failure}
      {summary && <Summary summary={summary} />}
    </Stack>
  )
}
