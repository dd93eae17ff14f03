import { ClipboardList, FolderInput, FolderOutput } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  DataTable,
  EmptyState,
  Loading,
  openDialog,
  Panel,
  ProblemCallout,
  Row,
  SearchField,
  Time,
  useT,
} from '#renderer/kit/index.ts'
import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { startOfMinute } from '#shared/time.ts'
import type { ListedRecord } from '#shared/training/record.ts'
import { tellMode, TRAINING_WORDS as WORDS } from '#shared/training/words.ts'
import { RecordDialog } from './record-dialog.tsx'
import { GRADE_TONES } from './sitting-facts.tsx'
import { TransferDialog } from './transfer-dialog.tsx'
import { useTraining } from './use-training.ts'

const TEXT = {
  find: m('Find a person or a drill', 'Szukaj osoby lub ćwiczenia'),
  export: m('Export…', 'Eksportuj…'),
  merge: m('Merge…', 'Dołącz…'),
  none: m('No records', 'Brak zapisów'),
  noneHint: m(
    'A drill that is played to its end under a trainee’s name is recorded here.',
    'Tu zapisuje się każde ćwiczenie wykonane do końca pod imieniem i nazwiskiem osoby szkolonej.',
  ),
  copied: m(
    'They are also kept with the live venue’s copies: {folders}',
    'Są też przechowywane z kopiami giełdy rzeczywistej: {folders}',
  ),
  notCopied: m(
    'They are only on this computer until the live venue has a mirror or backups.',
    'Dopóki giełda rzeczywista nie ma kopii lustrzanej ani zapasowych, zapisy są tylko na tym komputerze.',
  ),
  problems: m('Not everything could be read or copied', 'Nie wszystko udało się odczytać lub skopiować'),
  struck: m('Struck out', 'Wykreślony'),
  faulty: m('Failed its check', 'Niezgodny z plikiem'),
  checked: m('Checked', 'Sprawdzony'),
}

function State({ record: { strike, check } }: { record: ListedRecord }): ReactNode {
  if (strike) return <Badge label={TEXT.struck} />
  return check && (check.fault ? <Badge tone="danger" label={TEXT.faulty} /> : <Badge label={TEXT.checked} />)
}

export function Records(): ReactNode {
  const t = useT()
  const { data: training, problem } = useTraining()
  const [search, setSearch] = useState('')
  if (!training) return problem ? <ProblemCallout problem={problem} /> : <Loading />
  const { records, copies, problems } = training
  const matches = searchFor(search)
  return (
    <>
      <Row>
        <SearchField label={TEXT.find} value={search} onChange={setSearch} />
        <Button
          writes
          icon={FolderOutput}
          label={TEXT.export}
          onPress={() => openDialog(<TransferDialog way="export" />)}
        />
        <Button
          writes
          icon={FolderInput}
          label={TEXT.merge}
          onPress={() => openDialog(<TransferDialog way="merge" />)}
        />
      </Row>
      {problems.length > 0 && (
        <Callout tone="warning" title={TEXT.problems}>
          {problems.map((one, index) => (
            <p key={index}>{t(one)}</p>
          ))}
        </Callout>
      )}
      <Panel flush>
        <DataTable
          label={WORDS.records}
          rows={records.filter(({ id, trainee, drill }) => matches(`${trainee} ${t(drill.title)} ${id}`)).toReversed()}
          rowKey={({ id }) => id}
          rowTone={({ strike }) => (strike ? 'muted' : undefined)}
          onSelect={(record) => openDialog(<RecordDialog opened={record} />, 'training-record')}
          empty={<EmptyState icon={ClipboardList} title={TEXT.none} hint={TEXT.noneHint} />}
          columns={[
            { header: WORDS.playedOn, width: 140, cell: ({ begunAt }) => <Time at={startOfMinute(begunAt)} date /> },
            { header: WORDS.trainee, wrap: true, cell: ({ trainee }) => trainee, sortBy: ({ trainee }) => trainee },
            {
              header: WORDS.drill,
              wrap: true,
              cell: ({ drill }) => t(drill.title),
              sortBy: ({ drill }) => t(drill.title),
            },
            { header: WORDS.mode, wrap: true, cell: (record) => t(tellMode(record)) },
            {
              header: DEBRIEF_WORDS.verdict,
              cell: ({ result }) => <Badge tone={GRADE_TONES[result.grade]} label={GRADES[result.grade]} />,
            },
            { header: DEBRIEF_WORDS.score, align: 'right', cell: ({ result }) => result.score },
            { header: COMMON.status, cell: (record) => <State record={record} /> },
          ]}
        />
      </Panel>
      <p className="muted">{copies.length > 0 ? t(TEXT.copied, { folders: copies.join(', ') }) : t(TEXT.notCopied)}</p>
    </>
  )
}
