import { useState, type ReactNode } from 'react'
import { base64Of, request, useAttempt } from '#renderer/kit/index.ts'
import { useJob, type Job } from '#renderer/screens/papers/index.ts'
import { readLogMethod, type LogSummary } from '#shared/api/replay.ts'
import { checkTableSize } from '#shared/files/limits.ts'

interface LogFile {
  name: string
  base64: string
  size: number
}

export interface LogFiles {
  files: LogFile[]
  summary: LogSummary | null
  job: Job
  failure: ReactNode
  add(files: File[]): void
  remove(name: string): void
}

export const asSent = (files: LogFile[]): Omit<LogFile, 'size'>[] => files.map(({ name, base64 }) => ({ name, base64 }))

/** An order log's files, and what they hold. One that cannot be read, or whose reading is stopped, leaves the others as they were. */
export function useLog(onRead: (summary: LogSummary) => void): LogFiles {
  const [{ files, summary }, setLog] = useState<Pick<LogFiles, 'files' | 'summary'>>({ files: [], summary: null })
  const job = useJob()
  const { run, failure } = useAttempt()

  async function read(next: LogFile[]): Promise<void> {
    if (next.length === 0) return setLog({ files: [], summary: null })
    const found = await job.run((id) => request(readLogMethod, { job: id, files: asSent(next) }))
    if (!found) return
    setLog({ files: next, summary: found })
    onRead(found)
  }

  async function add(added: File[]): Promise<void> {
    const nameOf = (file: File): string => file.name.slice(-200)
    const kept = files.filter(({ name }) => !added.some((file) => nameOf(file) === name))
    checkTableSize([...kept, ...added].reduce((bytes, { size }) => bytes + size, 0))
    const loaded = added.map(async (file) => ({ name: nameOf(file), size: file.size, base64: await base64Of(file) }))
    await read([...kept, ...(await Promise.all(loaded))])
  }

  return {
    files,
    summary,
    job,
    failure,
    add: (added) => run(() => add(added)),
    remove: (name) => run(() => read(files.filter((file) => file.name !== name))),
  }
}
