import { Download, Maximize2 } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import {
  Button,
  bytesOf,
  Dialog,
  Loading,
  openDialog,
  ProblemCallout,
  request,
  saveFile,
  useFetched,
} from '#renderer/kit/index.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import { scanFileMethod } from '#shared/api/scans.ts'
import type { Scan } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { Viewer } from './viewer/viewer.tsx'

const TEXT = {
  save: m('Save a copy', 'Zapisz kopię'),
  enlarge: m('Show in the whole window', 'Pokaż w całym oknie'),
}

async function fetchScan(sha256: string): Promise<{ file: OutgoingFile; content: Blob }> {
  const file = await request(scanFileMethod, { sha256 })
  return { file, content: new Blob([bytesOf(file.base64)]) }
}

export const openScan = (scan: Scan): void =>
  openDialog(
    <Dialog title={scan.name} size="full">
      <StoredScan scan={scan} isEnlarged />
    </Dialog>,
  )

/** A scan from the venue file. */
export function StoredScan({ scan, isEnlarged }: { scan: Scan; isEnlarged?: boolean }): ReactNode {
  const { sha256, name, mediaType, pages } = scan
  const { data, problem, isWaiting } = useFetched(useCallback(() => fetchScan(sha256), [sha256]))
  if (problem && !isWaiting) return <ProblemCallout problem={problem} />
  if (!data || isWaiting) return <Loading />
  const actions = (
    <>
      <Button small iconOnly variant="quiet" icon={Download} label={TEXT.save} onPress={() => saveFile(data.file)} />
      {!isEnlarged && (
        <Button small iconOnly variant="quiet" icon={Maximize2} label={TEXT.enlarge} onPress={() => openScan(scan)} />
      )}
    </>
  )
  return <Viewer scan={{ content: data.content, name, mediaType, pages }} actions={actions} />
}
