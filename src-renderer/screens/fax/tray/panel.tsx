import { FolderCog } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  ChooseFile,
  COMMON,
  DataTable,
  FileDrop,
  MemberName,
  openDialog,
  Panel,
  ProblemCallout,
  Time,
  toastProblem,
  useIsWritable,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { trayView, type TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { isUrgent } from '#shared/tray/order.ts'
import { issuerOf, kindOf, PAPER_NAMES, WHERE_FROM } from '#shared/tray/words.ts'
import { SCAN_FILES } from '../../scans/index.ts'
import { FolderDialog, FolderTrouble } from './folder.tsx'
import { openTray } from './open.ts'
import { showPage } from './show-page.tsx'
import { useIntake } from './use-intake.ts'
import { CODE_REFUSALS, WORDS } from './words.ts'
import '../fax.css'

const TEXT = {
  add: m('Add files…', 'Dodaj pliki…'),
  folder: m('Folder…', 'Folder…'),
  came: m('In the tray since', 'W tacce od'),
  noCode: m('No code', 'Bez kodu'),
  urgent: m('urgent', 'pilne'),
  repeats: m('as no. {number}', 'jak nr {number}'),
  empty: m('The tray is empty.', 'Tacka jest pusta.'),
  drop: m('Drop faxes here: PDF, TIFF, PNG or JPEG.', 'Upuść tu faksy: PDF, TIFF, PNG albo JPEG.'),
  watched: m('Faxes come by themselves from {path}.', 'Faksy same trafiają tu z folderu {path}.'),
  reading: m('Reading {names}…', 'Trwa odczyt: {names}…'),
}

function Paper({ line }: { line: TrayLine }): ReactNode {
  const { code, refused, repeats } = line
  const t = useT()
  return (
    <>
      {code && t(PAPER_NAMES[kindOf(code)])}
      {refused && <Badge tone="danger" label={CODE_REFUSALS[refused].label} />}
      {!code && !refused && <span className="muted">{t(TEXT.noCode)}</span>}{' '}
      {isUrgent(line) && <Badge tone="danger" label={TEXT.urgent} />}{' '}
      {repeats !== null && <Badge tone="warning" label={t(TEXT.repeats, { number: String(repeats) })} />}
    </>
  )
}

export function TrayPanel(): ReactNode {
  const t = useT()
  const today = useToday()
  const isWritable = useIsWritable()
  const tray = useView(trayView, {})
  const { take, refusals } = useIntake()
  if (!tray) return null
  const { waiting, total, coming, folder } = tray
  const actions = (
    <>
      <Button
        small
        writes
        variant="quiet"
        icon={FolderCog}
        label={TEXT.folder}
        onPress={() => openDialog(<FolderDialog path={folder?.path ?? ''} />)}
      />
      <ChooseFile small writes label={TEXT.add} accept={SCAN_FILES} onFiles={take} />
      {waiting.length > 0 && (
        <Button small writes variant="primary" label={WORDS.work} shortcut="F3" onPress={() => openTray()} />
      )}
    </>
  )
  const notes = [
    coming.length > 0 ? t(TEXT.reading, { names: coming.join(', ') }) : waiting.length === 0 && t(TEXT.empty),
    folder
      ? !folder.problem && t(TEXT.watched, { path: folder.path })
      : isWritable && waiting.length === 0 && t(TEXT.drop),
  ].filter(Boolean)
  const panel = (
    <Panel
      title={WORDS.tray}
      note={waiting.length > 0 ? t(WORDS.left, { left: waiting.length, total }) : undefined}
      actions={actions}
      flush
    >
      <div className="fax-tray-notes">
        {refusals.map((refusal, index) => (
          <ProblemCallout key={index} problem={refusal} />
        ))}
        {folder && <FolderTrouble folder={folder} />}
        {notes.length > 0 && <p className="muted">{notes.join(' ')}</p>}
      </div>
      {waiting.length > 0 && (
        <DataTable<TrayLine>
          label={WORDS.tray}
          // Half a row shows that there are more.
          maxHeight={224}
          columns={[
            { header: COMMON.number, width: 48, cell: ({ number }) => number },
            { header: WORDS.paper, cell: (line) => <Paper line={line} /> },
            { header: WORDS.from, cell: ({ code }) => code && <MemberName id={issuerOf(code)} /> },
            { header: WORDS.page, wrap: true, cell: ({ name, page }) => t(WHERE_FROM, { name, page }) },
            {
              header: TEXT.came,
              align: 'right',
              cell: ({ addedAt }) => <Time at={addedAt} date={dateOf(addedAt) !== today} />,
            },
          ]}
          rows={waiting.toSorted((a, b) => Number(isUrgent(b)) - Number(isUrgent(a)))}
          rowKey={({ number }) => number}
          onSelect={(line) => (isWritable ? void openTray(line.number).catch(toastProblem) : showPage(line))}
          empty={null}
        />
      )}
    </Panel>
  )
  return isWritable ? (
    <FileDrop className="fax-tray" onFiles={take}>
      {panel}
    </FileDrop>
  ) : (
    panel
  )
}
