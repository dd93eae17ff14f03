import { NotebookPen } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  capitalised,
  Columns,
  COMMON,
  DataTable,
  DateTimeField,
  DayPicker,
  DecisionDialog,
  EmptyState,
  MemberField,
  MemberName,
  openDialog,
  Panel,
  RadioField,
  ReasonDialog,
  TextAreaField,
  Time,
  useForm,
  useShownDate,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { logView } from '#shared/api/suspensions.ts'
import { LOG_KINDS, type LogEntry } from '#shared/records/log.ts'
import { LOG, LOG_KIND_NAMES, STRUCK_OUT } from '#shared/text/log.ts'
import { m } from '#shared/text/message.ts'

export const WRITE_IN_LOG = m('Write in the log…', 'Zapisz notatkę…')

const TEXT = {
  title: m('Log entry', 'Notatka'),
  done: m('It is in the log.', 'Zapisano notatkę.'),
  kind: m('Kind', 'Rodzaj'),
  text: m('Text', 'Treść'),
  textHint: m(
    'It goes into the day’s protocol. No member sees it. Ctrl+Enter saves.',
    'Trafi do protokołu dnia. Członkowie giełdy jej nie widzą. Ctrl+Enter zapisuje.',
  ),
  member: m('Member, if it concerns one', 'Członek giełdy, jeśli go dotyczy'),
  when: m('When', 'Kiedy'),
  whenHint: m('Empty means now.', 'Puste pole oznacza teraz.'),
  writer: m('Written by', 'Zapisał(a)'),
  none: m('Nothing was written on this day', 'Tego dnia nie było notatek'),
  noneHint: m(
    'F8 notes a call or an observation from any screen.',
    'Klawisz F8 zapisuje rozmowę lub spostrzeżenie z każdego ekranu.',
  ),
  strike: m('Strike out…', 'Wykreśl…'),
  strikeTitle: m('Strike out log entry {number}', 'Wykreślenie notatki nr {number}'),
  strikeConfirm: m('Strike out', 'Wykreśl'),
}

function LogDialog(): ReactNode {
  const t = useT()
  const form = useForm<{ kind: LogEntry['kind']; text: string; member?: string; happenedAt?: string }>({
    kind: 'call',
    text: '',
  })
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={COMMON.save}
      done={TEXT.done}
      command={form.values.text.trim() ? { cmd: 'log.write', ...form.values } : null}
    >
      <RadioField
        label={TEXT.kind}
        layout="segments"
        options={LOG_KINDS.map((value) => ({ value, label: capitalised(t(LOG_KIND_NAMES[value])) }))}
        {...form.field('kind')}
      />
      <TextAreaField label={TEXT.text} hint={TEXT.textHint} rows={5} isRequired autoFocus {...form.field('text')} />
      <Columns>
        <MemberField label={TEXT.member} {...form.field('member')} />
        <DateTimeField label={TEXT.when} hint={TEXT.whenHint} {...form.field('happenedAt')} />
      </Columns>
    </DecisionDialog>
  )
}

export const openLogEntry = (): void => openDialog(<LogDialog />, 'log')

function Wording({ entry: { text, voided } }: { entry: LogEntry }): ReactNode {
  const t = useT()
  if (!voided) return <span className="prose">{text}</span>
  return (
    <>
      <s className="prose muted">{text}</s> {t(STRUCK_OUT, { reason: voided.reason })}
    </>
  )
}

function StrikeButton({ entry: { number } }: { entry: LogEntry }): ReactNode {
  const t = useT()
  const dialog = (
    <ReasonDialog
      title={t(TEXT.strikeTitle, { number })}
      confirm={TEXT.strikeConfirm}
      command={(reason) => ({ cmd: 'log.void', entry: number, reason })}
    />
  )
  return <Button small variant="quiet" writes label={TEXT.strike} onPress={() => openDialog(dialog)} />
}

export function Log(): ReactNode {
  const t = useT()
  const date = useShownDate()
  const entries = useView(logView, { date })
  const actions = (
    <>
      <DayPicker date={date} />
      <Button small writes icon={NotebookPen} label={WRITE_IN_LOG} onPress={openLogEntry} />
    </>
  )
  return (
    <Panel title={LOG} actions={actions} flush grow>
      <DataTable
        label={LOG}
        columns={[
          { header: TEXT.when, cell: ({ happenedAt }) => <Time at={happenedAt} /> },
          { header: TEXT.kind, cell: ({ kind }) => t(LOG_KIND_NAMES[kind]) },
          { header: COMMON.member, cell: ({ member }) => member !== null && <MemberName id={member} /> },
          { header: TEXT.text, wrap: true, cell: (entry) => <Wording entry={entry} /> },
          { header: TEXT.writer, wrap: true, cell: ({ written }) => written.typedBy },
          {
            header: COMMON.actions,
            hideHeader: true,
            align: 'right',
            cell: (entry) => !entry.voided && <StrikeButton entry={entry} />,
          },
        ]}
        rows={entries}
        rowKey={({ number }) => number}
        empty={<EmptyState icon={NotebookPen} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}
