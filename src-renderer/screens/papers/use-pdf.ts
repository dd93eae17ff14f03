import { useEffect, useState } from 'react'
import { problemOf } from '#renderer/kit/index.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import type { Language, Sentence } from '#shared/text/message.ts'
import { fetchPaper } from './fetch-paper.ts'
import { runJob } from './job.tsx'

type PdfState = { share: number } | { file: OutgoingFile } | { problem: Sentence } | { stopped: true }

export interface Pdf {
  /** Changes with every PDF that is asked for. */
  key: string
  state: PdfState
  stop(): void
  again(): void
}

/** So that a date which is still being typed starts no work. */
const SETTLE_MS = 150

/** Makes the PDF anew whenever the request changes, and drops one that is no longer wanted. */
export function usePdf(asked: PaperRequest | null, language: Language): Pdf {
  const [round, setRound] = useState(0)
  const [last, setLast] = useState<{ key: string; state: PdfState }>()
  const wanted = asked && JSON.stringify(asked)
  const key = `${round} ${language} ${wanted}`
  const state = last?.key === key ? last.state : { share: 0 }
  const isStopped = 'stopped' in state

  useEffect(() => {
    if (wanted === null || isStopped) return undefined
    const stop = new AbortController()
    const show = (next: PdfState): void => setLast({ key, state: next })
    const make = (job: string): Promise<OutgoingFile> =>
      fetchPaper({ job, request: JSON.parse(wanted) as PaperRequest, format: 'pdf', language })
    const timer = setTimeout(() => {
      show({ share: 0 })
      runJob(make, stop.signal, (share) => show({ share })).then(
        (file) => file && show({ file }),
        (error: unknown) => show({ problem: problemOf(error) }),
      )
    }, SETTLE_MS)
    return () => {
      clearTimeout(timer)
      stop.abort()
    }
  }, [key, wanted, language, isStopped])

  return { key, state, stop: () => setLast({ key, state: { stopped: true } }), again: () => setRound(round + 1) }
}
