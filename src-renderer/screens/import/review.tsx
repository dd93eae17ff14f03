import { useMemo, useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  capitalised,
  CheckboxField,
  COMMON,
  Loading,
  Panel,
  ProblemCallout,
  RefusalCallout,
  request,
  toast,
  useCommand,
  useInstruments,
  useMembers,
  usePreview,
  useT,
  useToday,
  useView,
  useWarnings,
} from '#renderer/kit/index.ts'
import { previewMethod } from '#shared/api/core.ts'
import { figuresView, recordsView } from '#shared/api/imports.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { IMPORT_KIND_NAMES, type TableReading } from '#shared/files/reading.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { Consequences } from './consequences.tsx'
import { HowRead } from './how-read.tsx'
import { datesIn, isApplied, planOf } from './plan.ts'
import { useRowWarnings } from './row-warnings.ts'
import { RowsTable } from './rows-table.tsx'

const TEXT = {
  onlyWrong: m('Only wrong rows', 'Tylko błędne wiersze'),
  wrong: m(
    '{complete, select, true {} other {At least }}{count, plural, one {# row is} other {# rows are}} wrong, so none can be applied',
    '{complete, select, true {} other {Co najmniej }}{count, plural, one {# wiersz jest błędny} few {# wiersze są błędne} many {# wierszy jest błędnych} other {# wiersza jest błędne}}, więc żadnego nie można wprowadzić',
  ),
  mend: m('Correct the file and bring it again.', 'Popraw plik i wczytaj go ponownie.'),
  refusedRow: m(
    'Row {row} would be refused, so none can be applied.',
    'Wiersz {row} spotkałby się z odmową, więc żadnego nie można wprowadzić.',
  ),
  nothing: m('The venue has all of this already.', 'Giełda ma już wszystkie te dane.'),
  again: m('Check again', 'Sprawdź ponownie'),
  apply: m(
    '{count, plural, =0 {Apply} one {Apply # row} other {Apply # rows}}',
    '{count, plural, =0 {Wprowadź} one {Wprowadź # wiersz} few {Wprowadź # wiersze} many {Wprowadź # wierszy} other {Wprowadź # wiersza}}',
  ),
  done: m(
    'Applied {count, plural, one {# row} other {# rows}}: {name}',
    'Wprowadzono {count, plural, one {# wiersz} few {# wiersze} many {# wierszy} other {# wiersza}}: {name}',
  ),
}

/** In a longer table, a wrong row could be out of sight. */
const SHORT_TABLE = 10

interface ReviewProps {
  reading: TableReading
  /** The file's name, which the journal keeps as the batch's reference. */
  name: string
  onDone: () => void
}

/** The rows compared with the venue's data, what applying them would do, and the one confirmation. */
export function Review({ reading, name, onDone }: ReviewProps): ReactNode {
  const t = useT()
  const [members, instruments, figures] = [useMembers(), useInstruments(), useView(figuresView, {})]
  const today = useToday()
  const records = useView(recordsView, { dates: datesIn(reading) })
  const { lines, applied, wrong, batch } = useMemo(() => {
    const all = figures && records ? planOf(reading, { members, instruments, figures, today, ...records }) : []
    const [sent, faulty] = [all.filter(isApplied), all.filter(({ faults }) => faults.length > 0)]
    const command: CommandInput = { cmd: 'batch', ref: name, commands: sent.flatMap((line) => line.commands) }
    return { lines: all, applied: sent, wrong: faulty, batch: faulty.length === 0 && sent.length > 0 ? command : null }
  }, [reading, members, instruments, figures, records, today, name])
  const { preview, problem, isCurrent, isShown, replace } = usePreview(batch)
  const { send, isPending, failure, refusal } = useCommand()
  const [hasChanged, setChanged] = useState(false)
  const [onlyWrong, setOnlyWrong] = useState(reading.rows.length > SHORT_TABLE)
  const warnings = useWarnings(useRowWarnings(lines))

  async function apply(): Promise<void> {
    if (!batch || !preview || !isShown) return
    const outcome = await send(batch, preview.digest)
    setChanged('changed' in outcome)
    if ('changed' in outcome) replace(outcome.changed, { isUnread: true })
    else if ('refusal' in outcome) replace({ ...outcome, digest: preview.digest })
    if (!outcome.ok) return
    toast(sentence(TEXT.done, { count: applied.length, name }))
    onDone()
  }

  const senders = applied.flatMap((line) => line.commands.map(() => line))
  const refused = preview?.ok === false ? senders[preview.refusal.index ?? -1] : undefined
  const troubled = refused ? [refused] : wrong
  const checkAgain = async (): Promise<void> => {
    if (batch) replace(await request(previewMethod, { command: batch }))
  }
  return (
    <>
      <Panel
        title={capitalised(t(IMPORT_KIND_NAMES[reading.kind]))}
        actions={
          troubled.length > 0 && <CheckboxField label={TEXT.onlyWrong} value={onlyWrong} onChange={setOnlyWrong} />
        }
        className="import-rows"
        flush
        grow
      >
        <HowRead reading={reading} />
        {lines.length > 0 ? (
          <RowsTable reading={reading} lines={onlyWrong && troubled.length > 0 ? troubled : lines} refused={refused} />
        ) : (
          <Loading />
        )}
      </Panel>
      <div className="import-decision">
        <section className="consequence" aria-label={t(COMMON.consequence)} aria-busy={!isCurrent} tabIndex={0}>
          <h3>{t(COMMON.consequence)}</h3>
          {wrong.length > 0 && (
            <Callout tone="danger" title={t(TEXT.wrong, { count: wrong.length, complete: String(reading.complete) })}>
              {t(TEXT.mend)}
            </Callout>
          )}
          {hasChanged && preview?.ok && <Callout tone="warning" title={COMMON.consequencesChanged} />}
          {!refusal && failure}
          {problem && <ProblemCallout problem={problem} />}
          {reading.warnings.map((warning, at) => (
            <Callout key={at} tone="warning">
              {t(warning)}
            </Callout>
          ))}
          {batch && warnings.callout}
          {!batch && lines.length > 0 && wrong.length === 0 && <p>{t(TEXT.nothing)}</p>}
          {refused && <p>{t(TEXT.refusedRow, { row: refused.reading.row })}</p>}
          {preview?.ok === false && <RefusalCallout refusal={preview.refusal} />}
          {preview?.ok && (
            <Consequences kind={reading.kind} lines={lines} figures={figures ?? []} events={preview.events} />
          )}
        </section>
        <div className="dialog-footer">
          {(problem || preview?.ok === false) && <Button label={TEXT.again} onPress={checkAgain} />}
          <Button
            variant="primary"
            label={t(TEXT.apply, { count: batch ? applied.length : 0 })}
            isDisabled={!preview?.ok || !isCurrent || !warnings.isCleared}
            isPending={isPending}
            isEarly={!isShown}
            onPress={apply}
          />
        </div>
      </div>
    </>
  )
}
