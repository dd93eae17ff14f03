import { useEffect, useState, type ReactNode } from 'react'
import { Button, Meter, request, type Words } from '#renderer/kit/index.ts'
import { cancelMethod, progressMethod } from '#shared/api/papers.ts'
import { m } from '#shared/text/message.ts'
import './papers.css'

const ASK_EVERY_MS = 250

/** Runs a long request, and cancels it in the service when `signal` aborts. Null if it was cancelled. */
export async function runJob<Result>(
  start: (job: string) => Promise<Result>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Result | null> {
  const job = crypto.randomUUID()
  // A lost connection fails the request itself, and that is where it is reported.
  const cancel = (): void => void request(cancelMethod, { job }).catch(() => {})
  const ask = async (): Promise<void> => {
    const share = await request(progressMethod, { job }).catch(() => null)
    if (share !== null && isRunning && !signal.aborted) onProgress(share)
  }
  let isRunning = true
  const timer = setInterval(() => void ask(), ASK_EVERY_MS)
  signal.addEventListener('abort', cancel)
  try {
    const result = await start(job)
    return signal.aborted ? null : result
  } catch (error) {
    if (signal.aborted) return null
    throw error
  } finally {
    isRunning = false
    clearInterval(timer)
    signal.removeEventListener('abort', cancel)
  }
}

export interface Job {
  /** Null while nothing runs. */
  share: number | null
  run<Result>(start: (job: string) => Promise<Result>): Promise<Result | null>
  cancel(): void
}

/** One long request at a time, started by the user; it is cancelled when the component goes. */
export function useJob(): Job {
  const [running, setRunning] = useState<AbortController | null>(null)
  const [share, setShare] = useState(0)
  useEffect(() => () => running?.abort(), [running])
  return {
    share: running && share,
    cancel: () => setRunning(null),
    async run(start) {
      const stop = new AbortController()
      setShare(0)
      setRunning(stop)
      try {
        return await runJob(start, stop.signal, setShare)
      } finally {
        setRunning((current) => (current === stop ? null : current))
      }
    },
  }
}

export function JobProgress({ label, share, onCancel }: { label: Words; share: number; onCancel(): void }): ReactNode {
  return (
    <div className="papers-progress">
      <Meter label={label} value={share} max={1} valueLabel={`${Math.round(100 * share)}%`} />
      <Button small label={m('Stop', 'Przerwij')} onPress={onCancel} />
    </div>
  )
}
