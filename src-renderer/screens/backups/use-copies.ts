import { useEffect, useState } from 'react'
import { problemOf, request } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { listCopiesMethod, type Copy } from '#shared/api/backups.ts'
import type { Sentence } from '#shared/text/message.ts'

const TYPING_PAUSE_MS = 300

/** No `copies` until the first listing is done. A folder on a lost disk must not hide the copies in the other. */
export function useCopies(folders: string[]): { copies?: Copy[]; problem: Sentence | null } {
  const [found, setFound] = useState<ReturnType<typeof useCopies>>({ problem: null })
  const shown = useShownCopy()
  const key = folders.join('\n')
  useEffect(() => {
    let isWanted = true
    async function look(): Promise<void> {
      const answers = await Promise.allSettled(
        [...new Set(key.split('\n'))].filter(Boolean).map((folder) => request(listCopiesMethod, { folder })),
      )
      const copies = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []))
      // A folder's listing skips files with another extension.
      if (shown && !copies.some(({ path }) => path === shown.path)) copies.push(shown)
      const failed = answers.find((answer) => answer.status === 'rejected')
      if (isWanted)
        setFound({
          copies: copies.toSorted((a, b) => b.lastAt - a.lastAt || b.entries - a.entries),
          problem: failed ? problemOf(failed.reason) : null,
        })
    }
    const timer = setTimeout(() => void look(), TYPING_PAUSE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [key, shown])
  return found
}
