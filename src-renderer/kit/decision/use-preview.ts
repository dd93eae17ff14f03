import { useEffect, useRef, useState } from 'react'
import { previewMethod, type Preview } from '#shared/api/core.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Sentence } from '#shared/text/message.ts'
import { problemOf, request, useConnectionStatus } from '../../connection/index.ts'

const TYPING_PAUSE_MS = 120
/** Sooner than this after a changed consequence, a confirmation is the second half of a double Enter. */
const READING_PAUSE_MS = 1000

interface Tried {
  json: string
  isConnected: boolean
  preview?: Preview
  problem?: Sentence
  isUnread?: boolean
}

/** The digest to send, given the preview of the command as it is sent. */
export type DigestOf = (current: Preview) => Promise<string>

export interface PreviewState extends Pick<Tried, 'preview' | 'problem'> {
  /** False while what is shown belongs to an earlier state of the form. */
  isCurrent: boolean
  /** The preview could be read, and still applies: only free text, such as the reason, has changed since. */
  isShown: boolean
  /** `isUnread` if the chair has just confirmed another consequence than this. */
  replace: (preview: Preview, options?: Pick<Tried, 'isUnread'>) => void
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
  useEffect(() => {
    if (!tried?.isUnread) return undefined
    const timer = setTimeout(() => setTried((now) => now && { ...now, isUnread: false }), READING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [tried])
  if (json === null) return { isCurrent: true, isShown: true, replace: () => {}, digestAsShown: ownDigest }
  const isCurrent = tried?.json === json && tried.isConnected === isConnected
  const applies = isCurrent || (tried?.preview?.ok === true && withoutFreeText(tried.json) === withoutFreeText(json))
  return {
    ...tried,
    isCurrent,
    isShown: applies && !tried?.isUnread,
    replace: (preview, options) => setTried({ json, isConnected, preview, ...options }),
    digestAsShown: (current) =>
      tried?.preview && !isCurrent ? digestIfUnchanged(tried.json, tried.preview, current) : ownDigest(current),
  }
}
