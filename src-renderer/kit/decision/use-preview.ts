import { useEffect, useRef, useState } from 'react'
import { previewMethod, type Preview } from '#shared/api/core.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Sentence } from '#shared/text/message.ts'
import { problemOf, request, useConnectionStatus } from '../../connection/index.ts'

const TYPING_PAUSE_MS = 120

interface Tried {
  json: string
  isConnected: boolean
  preview?: Preview
  problem?: Sentence
}

/** The digest to send, given the preview of the command as it is sent. */
export type DigestOf = (current: Preview) => Promise<string>

export interface PreviewState extends Pick<Tried, 'preview' | 'problem'> {
  /** False while what is shown belongs to an earlier state of the form. */
  isCurrent: boolean
  /** The preview still applies: only free text, such as the reason, has changed since. */
  isShown: boolean
  replace: (preview: Preview) => void
  /** Binds a confirmation to what is shown now, even if it has to wait for a later preview. */
  digestAsShown: DigestOf
}

const FOR_THE_RECORD = new Set(['reason', 'note', 'decider', 'ref', 'signedBy'])

/** A command's JSON without its free text, such as the reason. */
export const withoutFreeText = (json: string): string =>
  JSON.stringify(JSON.parse(json), (field, value: unknown) => (FOR_THE_RECORD.has(field) ? undefined : value))

const ownDigest: DigestOf = async ({ digest }) => digest

/** Free text is part of a digest, so only the earlier command, tried again, can tell whether the venue has moved. */
async function digestIfUnchanged(json: string, shown: Preview, current: Preview): Promise<string> {
  const again = await request(previewMethod, { command: JSON.parse(json) })
  return again.digest === shown.digest ? current.digest : shown.digest
}

/** What a command would do, asked again whenever it or `refreshOn` changes. */
export function usePreview(command: CommandInput | null, refreshOn?: string | number): PreviewState {
  const json = command && JSON.stringify(command)
  const isConnected = useConnectionStatus((status) => status === 'open')
  const [tried, setTried] = useState<Tried | null>(null)
  const hasAsked = useRef(false)
  useEffect(() => {
    if (json === null) return undefined
    const ask = async (): Promise<void> => {
      hasAsked.current = true
      const came = await request(previewMethod, { command: JSON.parse(json) }).then(
        (preview) => ({ preview }),
        (error: unknown) => ({ problem: problemOf(error) }),
      )
      setTried({ json, isConnected, ...came })
    }
    const timer = setTimeout(() => void ask(), hasAsked.current ? TYPING_PAUSE_MS : 0)
    // Answers come in order, so an outdated one is still shown until the next arrives.
    return () => clearTimeout(timer)
  }, [json, isConnected, refreshOn])
  if (json === null) return { isCurrent: true, isShown: true, replace: () => {}, digestAsShown: ownDigest }
  const isCurrent = tried?.json === json && tried.isConnected === isConnected
  return {
    ...tried,
    isCurrent,
    isShown: isCurrent || (tried?.preview?.ok === true && withoutFreeText(tried.json) === withoutFreeText(json)),
    replace: (preview) => setTried({ json, isConnected, preview }),
    digestAsShown: (current) =>
      tried?.preview && !isCurrent ? digestIfUnchanged(tried.json, tried.preview, current) : ownDigest(current),
  }
}
