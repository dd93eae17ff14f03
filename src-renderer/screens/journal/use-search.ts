import { useEffect, useState } from 'react'
import type { z } from 'zod'
import { problemOf, request, useConnectionStatus } from '#renderer/kit/index.ts'
import { searchJournalMethod, type JournalStretch } from '#shared/api/journal.ts'
import type { Sentence } from '#shared/text/message.ts'

const TYPING_PAUSE_MS = 150
const PAGE = 50

type Search = z.input<typeof searchJournalMethod.params>

interface Found extends JournalStretch {
  isComplete: boolean
  problem?: Sentence
}

/** Searches the journal in chunks until a page is full, showing what it has found so far. Other parameters stop it. */
export function useSearch(search: Search): Found | undefined {
  const json = JSON.stringify(search)
  const isConnected = useConnectionStatus((status) => status === 'open')
  const [found, setFound] = useState<Found & { json: string }>()
  useEffect(() => {
    if (!isConnected) return undefined
    const asked = JSON.parse(json) as Search
    let isWanted = true
    const read = async (): Promise<void> => {
      let page: Found = { entries: [], next: asked.before ?? null, isComplete: false }
      while (isWanted && !page.isComplete) {
        try {
          const stretch = await request(searchJournalMethod, { ...asked, before: page.next ?? undefined })
          const entries = [...page.entries, ...stretch.entries]
          page = { entries, next: stretch.next, isComplete: stretch.next === null || entries.length >= PAGE }
        } catch (error) {
          page = { ...page, isComplete: true, problem: problemOf(error) }
        }
        if (isWanted) setFound({ ...page, json })
      }
    }
    const timer = setTimeout(() => void read(), asked.query ? TYPING_PAUSE_MS : 0)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [json, isConnected])
  return found?.json === json ? found : undefined
}
