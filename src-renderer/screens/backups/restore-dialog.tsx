import { FolderSearch } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Callout,
  COMMON,
  Count,
  DataTable,
  Dialog,
  DialogButtons,
  EmptyState,
  FolderField,
  request,
  switchVenue,
  Time,
  toast,
  useAttempt,
  useIsLive,
  useT,
} from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { useLiveVenue, WhatItLacks } from '../venue/index.ts'
import { restoreMethod, type Copy } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { pathOf } from './typed-path.ts'
import { useCopies } from './use-copies.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Restore a venue', 'Przywracanie giełdy'),
  folder: m('Folder with the copies', 'Folder z kopiami'),
  otherFolder: m('Look in another folder', 'Szukaj w innym folderze'),
  copies: m('Copies found', 'Znalezione kopie'),
  none: m('No copy found', 'Nie znaleziono kopii'),
  noneHint: m(
    'Give the folder that holds the mirror or the backups.',
    'Podaj folder z kopią lustrzaną albo kopiami zapasowymi.',
  ),
  venue: m('Venue', 'Giełda'),
  live: m('live', 'rzeczywista'),
  rehearsal: m('rehearsal', 'próba'),
  lastAt: m('Last entry', 'Ostatni wpis'),
  entries: m('Entries', 'Wpisy'),
  asLive: m(
    'The copy is verified and becomes the live venue. Its last entry was made on {at}; its record ends later if the venue ran on with nothing to enter. Everybody is signed out, and the copy’s passwords return. Trading stays suspended until the chair resumes it, and the member terminal must be switched on again. No file is overwritten.',
    'Kopia zostanie sprawdzona i stanie się giełdą rzeczywistą. Jej ostatni wpis pochodzi z {at}; zapis kończy się później, jeśli giełda działała dalej bez nowych wpisów. Wszyscy zostaną wylogowani i wrócą hasła z kopii. Obrót pozostanie zawieszony do wznowienia przez przewodniczącego, a terminal członków trzeba będzie włączyć ponownie. Żaden plik nie zostanie nadpisany.',
  ),
  asRehearsal: m(
    'The copy is verified and opens as a rehearsal of its own, as it stood on {at}. No file is overwritten.',
    'Kopia zostanie sprawdzona i otwarta jako osobna próba w stanie z {at}. Żaden plik nie zostanie nadpisany.',
  ),
  replaces: m(
    'The venue that is running now will be closed, and its members cut off.',
    'Działająca teraz giełda zostanie zamknięta, a jej członkowie rozłączeni.',
  ),
  notNewest: m(
    'A later copy is listed above. This one lacks what happened in between.',
    'Powyżej jest późniejsza kopia. W tej brakuje tego, co zdarzyło się między nimi.',
  ),
  setAside: m('Mirror from before a restore', 'Kopia lustrzana sprzed przywrócenia'),
  restoredBefore: m(
    'This venue has been restored before. What was left out then is not counted here: it is in the mirror from before that restore.',
    'Tę giełdę już przywracano. Nie policzono tu tego, co wtedy pominięto: jest to w kopii lustrzanej sprzed przywrócenia.',
  ),
  restore: m('Restore', 'Przywróć'),
  done: m('Restored to {file}.', 'Przywrócono do pliku {file}.'),
}

const isSetAside = ({ path }: Copy): boolean => /-mirror-until-[\w-]+\.parkiet$/.test(path)

async function restore({ path }: Copy): Promise<void> {
  const { venue, file } = await request(restoreMethod, { path })
  switchVenue(venue)
  toast(sentence(TEXT.done, { file }))
}

export function RestoreDialog({ folders = [], path: first }: { folders?: string[]; path?: string }): ReactNode {
  const t = useT()
  const [other, setOther] = useState('')
  const { copies, problem } = useCopies(pathOf(other) ? [pathOf(other)] : folders)
  const [path, setPath] = useState(first)
  const { run, isPending, failure } = useAttempt()
  const chosen = copies?.find((copy) => copy.path === path) ?? copies?.[0]
  const isCopy = useShownCopy() !== null
  const isLiveOpen = useLiveVenue() !== undefined
  const replacesLive = useIsLive() && (!isCopy || isLiveOpen) && chosen?.mode === 'live'
  const hasLater =
    chosen !== undefined &&
    (copies ?? []).some(
      (copy) => copy.origin === chosen.origin && copy.lastAt >= chosen.lastAt && copy.entries > chosen.entries,
    )
  const followsRestore =
    chosen?.mode === 'live' &&
    (copies ?? []).some((copy) => copy.origin === chosen.origin && isSetAside(copy) && copy.lastAt < chosen.lastAt)
  const hasFolders = folders.some(Boolean)

  return (
    <Dialog
      size="large"
      title={TEXT.title}
      footer={
        <DialogButtons
          type="button"
          variant={replacesLive ? 'danger' : 'primary'}
          label={TEXT.restore}
          isDisabled={!chosen}
          isPending={isPending}
          onPress={() => chosen && run(() => restore(chosen))}
        />
      }
    >
      <FolderField
        label={hasFolders ? TEXT.otherFolder : TEXT.folder}
        autoFocus={!hasFolders}
        value={other}
        onChange={setOther}
      />
      {problem && <Callout tone="warning">{t(problem)}</Callout>}
      <DataTable
        label={TEXT.copies}
        columns={[
          {
            header: COMMON.kind,
            cell: (copy) => t(isSetAside(copy) ? TEXT.setAside : copy.isMirror ? WORDS.mirror : WORDS.backup),
          },
          {
            header: TEXT.venue,
            wrap: true,
            cell: (copy) => (
              <>
                {copy.name} <span className="muted">{t(TEXT[copy.mode])}</span>
              </>
            ),
          },
          { header: TEXT.lastAt, cell: (copy) => <Time at={copy.lastAt} date seconds /> },
          { header: TEXT.entries, align: 'right', cell: (copy) => <Count value={copy.entries} /> },
        ]}
        rows={copies}
        rowKey={(copy) => copy.path}
        selected={chosen?.path}
        onSelect={(copy) => setPath(copy.path)}
        empty={<EmptyState icon={FolderSearch} title={TEXT.none} hint={TEXT.noneHint} />}
      />
      {chosen && (
        <Callout>
          {t(chosen.mode === 'live' ? TEXT.asLive : TEXT.asRehearsal, { at: { dateTime: chosen.lastAt } })}
        </Callout>
      )}
      {chosen?.mode === 'live' && <WhatItLacks key={chosen.path} path={chosen.path} hasLater={hasLater} />}
      {chosen?.mode === 'rehearsal' && hasLater && <Callout tone="warning">{t(TEXT.notNewest)}</Callout>}
      {followsRestore && <Callout tone="warning">{t(TEXT.restoredBefore)}</Callout>}
      {replacesLive && <Callout tone="warning">{t(TEXT.replaces)}</Callout>}
      {failure}
    </Dialog>
  )
}
