import { ArchiveRestore, Settings2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  Count,
  EmptyState,
  Facts,
  Loading,
  openDialog,
  Page,
  Panel,
  ProblemCallout,
  request,
  Time,
  toast,
  useT,
  useVenue,
  useView,
} from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import {
  backUpNowMethod,
  backupsView,
  type Copy,
  type BackupOverview,
  type BackupWarning,
} from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { useIsAdministrator } from '../venue/index.ts'
import { PlanDialog } from './plan-dialog.tsx'
import { RestoreDialog } from './restore-dialog.tsx'
import { WARNING_TITLES, WORDS } from './words.ts'

const TEXT = {
  plan: m('Choose the folders…', 'Wskaż foldery…'),
  restore: m('Restore…', 'Przywróć…'),
  byAdministrator: m(
    'An administrator chooses the folders, and restores.',
    'Foldery wskazuje i kopie przywraca administrator.',
  ),
  file: m('Venue file', 'Plik giełdy'),
  folder: m('Folder', 'Folder'),
  state: m('State', 'Stan'),
  level: m('Up to date', 'Aktualna'),
  noMirror: m('No mirror', 'Brak kopii lustrzanej'),
  noMirrorHint: m(
    'A mirror keeps every entry on a second disk, within moments of its being made.',
    'Kopia lustrzana niemal natychmiast zapisuje każdy wpis na drugim dysku.',
  ),
  daily: m('Daily backups', 'Kopie dzienne'),
  noBackups: m('No daily backups', 'Brak kopii dziennych'),
  noBackupsHint: m(
    'Choose a folder, and each day ends with a verified copy.',
    'Wskaż folder, a każdy dzień zakończy się sprawdzoną kopią.',
  ),
  last: m('Last backup', 'Ostatnia kopia'),
  name: m('File', 'Plik'),
  lastEntry: m('Last entry', 'Ostatni wpis'),
  entries: m('Entries verified', 'Sprawdzone wpisy'),
  keep: m('Backups kept', 'Przechowywane kopie'),
  now: m('Back up now', 'Utwórz kopię teraz'),
  done: m('The backup is made and verified.', 'Kopia została utworzona i sprawdzona.'),
}

const Path = ({ path }: { path: string }): ReactNode => <code className="prose">{path}</code>

function Warnings({ warnings, about }: { warnings: BackupWarning[]; about: BackupWarning['about'] }): ReactNode {
  const t = useT()
  return warnings
    .filter((warning) => warning.about === about)
    .map(({ kind, line }) => (
      <Callout key={kind} tone="warning" title={WARNING_TITLES[kind]}>
        {t(line)}
      </Callout>
    ))
}

function MirrorPanel({ plan, mirror, warnings }: BackupOverview): ReactNode {
  const t = useT()
  if (!mirror)
    return (
      <Panel title={WORDS.mirror}>
        <EmptyState title={TEXT.noMirror} hint={TEXT.noMirrorHint} />
      </Panel>
    )
  const isLevel = mirror.behind === 0 && !mirror.problem
  return (
    <Panel title={WORDS.mirror}>
      {mirror.problem && <ProblemCallout problem={mirror.problem} />}
      <Warnings warnings={warnings} about="mirror" />
      <Facts
        facts={[
          { label: TEXT.folder, value: <Path path={plan.mirrorFolder} /> },
          (isLevel || mirror.behind > 0) && {
            label: TEXT.state,
            value: isLevel ? <Badge tone="success" label={TEXT.level} /> : t(WORDS.behind, { behind: mirror.behind }),
          },
        ]}
      />
    </Panel>
  )
}

const backUpNow = (): Promise<void> => request(backUpNowMethod, {}).then(() => toast(TEXT.done))

function BackupPanel({ plan, backup, warnings }: BackupOverview): ReactNode {
  if (!backup)
    return (
      <Panel title={TEXT.daily}>
        <EmptyState title={TEXT.noBackups} hint={TEXT.noBackupsHint} />
      </Panel>
    )
  const { last, problem, isRunning } = backup
  return (
    <Panel
      title={TEXT.daily}
      actions={<Button small writes label={TEXT.now} isPending={isRunning} onPress={backUpNow} />}
    >
      {problem && <ProblemCallout problem={problem} />}
      <Warnings warnings={warnings} about="backups" />
      <Facts
        facts={[
          { label: TEXT.folder, value: <Path path={plan.backupFolder} /> },
          { label: TEXT.keep, value: plan.keep },
          { label: TEXT.last, value: last && <Time at={last.at} date /> },
          last && { label: TEXT.name, value: <Path path={last.name} /> },
          last && { label: TEXT.entries, value: <Count value={last.entries} /> },
        ]}
      />
    </Panel>
  )
}

/** Shown while the desk reads a backup or mirror, which has no backups of its own. */
function CopyPage({ copy }: { copy: Copy }): ReactNode {
  return (
    <Page title={WORDS.title}>
      <Panel title={copy.isMirror ? WORDS.mirror : WORDS.backup}>
        <Facts
          facts={[
            { label: TEXT.name, value: <Path path={copy.path} /> },
            { label: TEXT.lastEntry, value: <Time at={copy.lastAt} date seconds /> },
            { label: TEXT.entries, value: <Count value={copy.entries} /> },
          ]}
        />
      </Panel>
    </Page>
  )
}

export function BackupsPage(): ReactNode {
  const backups = useView(backupsView, {})
  const file = useVenue()?.file ?? ''
  const isAdministrator = useIsAdministrator()
  const copy = useShownCopy()
  if (copy) return <CopyPage copy={copy} />
  if (!backups) return <Loading />
  const { plan } = backups
  const actions = (
    <>
      <Button
        icon={ArchiveRestore}
        label={TEXT.restore}
        onPress={() => openDialog(<RestoreDialog folders={[plan.mirrorFolder, plan.backupFolder]} />)}
      />
      <Button
        variant={backups.mirror && backups.backup ? 'plain' : 'primary'}
        icon={Settings2}
        label={TEXT.plan}
        onPress={() => openDialog(<PlanDialog current={plan} />)}
      />
    </>
  )
  return (
    <Page
      title={WORDS.title}
      subtitle={isAdministrator ? undefined : TEXT.byAdministrator}
      actions={isAdministrator && actions}
    >
      <Panel>
        <Warnings warnings={backups.warnings} about="venue" />
        <Facts facts={[{ label: TEXT.file, value: <Path path={file} /> }]} />
      </Panel>
      <MirrorPanel {...backups} />
      <BackupPanel {...backups} />
    </Page>
  )
}
