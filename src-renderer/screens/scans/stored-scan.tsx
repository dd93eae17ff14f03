import { Download, Maximize2 } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import {
  Button,
  bytesOf,
  Dialog,
  Loading,
  openDialog,
  ProblemCallout,
  problemOf,
  request,
  saveFile,
} from '#renderer/kit/index.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import { scanFileMethod } from '#shared/api/scans.ts'
import type { Scan } from '#shared/records/venue.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { Viewer } from './viewer/viewer.tsx'

const TEXT = {
  save: m('Save a copy', 'Zapisz kopię'),
  enlarge: m('Show in the whole window', 'Pokaż w całym oknie'),
}

type Fetched = { sha256: string } & ({ file: OutgoingFile; content: Blob } | { problem: Sentence })

async function fetched(sha256: string): Promise<Fetched> {
  try {
    const file = await request(scanFileMethod, { sha256 })
    return { sha256, file, content: new Blob([bytesOf(file.base64)]) }
  } catch (error) {
    return { sha256, problem: problemOf(error) }
  }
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
  const [last, setLast] = useState<Fetched | null>(null)
  useEffect(() => {
    let isWanted = true
    void fetched(sha256).then((came) => isWanted && setLast(came))
    return () => {
      isWanted = false
    }
  }, [sha256])

  if (last?.sha256 !== sha256) return <Loading />
  if ('problem' in last) return <ProblemCallout problem={last.problem} />
  const actions = (
    <>
      <Button small iconOnly variant="quiet" icon={Download} label={TEXT.save} onPress={() => saveFile(last.file)} />
      {!isEnlarged && (
        <Button small iconOnly variant="quiet" icon={Maximize2} label={TEXT.enlarge} onPress={() => openScan(scan)} />
      )}
    </>
  )
  return <Viewer scan={{ content: last.content, name, mediaType, pages }} actions={actions} />
}
