import { useState, type ReactNode } from 'react'
import { Button, Callout, COMMON, FolderField, request, RequestDialog, useT } from '#renderer/kit/index.ts'
import { dismissFileMethod, watchFolderMethod, type FaxFolder } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('The fax server’s folder', 'Folder serwera faksów'),
  label: m('Folder', 'Folder'),
  hint: m(
    'Each PDF, TIFF, PNG or JPEG written there from today on comes to the tray. Nothing in the folder is changed. Leave this empty to stop.',
    'Każdy plik PDF, TIFF, PNG lub JPEG zapisany tam od dziś trafi do tacki. W folderze nic się nie zmienia. Puste pole wyłącza odczyt.',
  ),
  dismiss: m('Dealt with', 'Załatwione'),
}

export function FolderDialog({ path }: { path: string }): ReactNode {
  const [folder, setFolder] = useState(path)
  return (
    <RequestDialog title={TEXT.title} confirm={COMMON.save} work={() => request(watchFolderMethod, { folder })}>
      <FolderField label={TEXT.label} hint={TEXT.hint} autoFocus value={folder} onChange={setFolder} />
    </RequestDialog>
  )
}

export function FolderTrouble({ folder: { problem, unread } }: { folder: FaxFolder }): ReactNode {
  const t = useT()
  return (
    <>
      {problem && (
        <Callout tone="danger" title={WORDS.folderSilent}>
          {t(problem)}
        </Callout>
      )}
      {unread.map(({ name, cause }) => (
        <Callout
          key={name}
          tone="warning"
          title={t(WORDS.unread, { name })}
          actions={<Button small writes label={TEXT.dismiss} onPress={() => request(dismissFileMethod, { name })} />}
        >
          {t(cause)}
        </Callout>
      ))}
    </>
  )
}
