import { useEffect, useState } from 'react'
import { base64Of, problemOf, request } from '#renderer/kit/index.ts'
import { readTableMethod } from '#shared/api/imports.ts'
import { checkTableSize } from '#shared/files/limits.ts'
import type { ImportKind, TableReading } from '#shared/files/reading.ts'
import type { Sentence } from '#shared/text/message.ts'

/** What the chair has brought: a file, or pasted cells, which have no name. */
export interface Brought {
  content: Blob
  name: string | null
  sheet?: string
}

interface Read {
  reading?: TableReading
  problem?: Sentence
}

async function read({ content, sheet }: Brought, kind: ImportKind | undefined): Promise<Read> {
  try {
    checkTableSize(content.size)
    return { reading: await request(readTableMethod, { base64: await base64Of(content), kind, sheet }) }
  } catch (error) {
    return { problem: problemOf(error) }
  }
}

/** Neither part is set while the file is being read. */
export function useReading(brought: Brought | null, kind: ImportKind | undefined): Read {
  const [last, setLast] = useState<(Read & { of: Brought }) | null>(null)
  useEffect(() => {
    let isWanted = true
    if (brought) void read(brought, kind).then((came) => isWanted && setLast({ ...came, of: brought }))
    return () => {
      isWanted = false
    }
  }, [brought, kind])
  return last?.of === brought ? last : {}
}
