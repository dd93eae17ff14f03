import { useCallback } from 'react'
import { base64Of, request, useFetched } from '#renderer/kit/index.ts'
import { readTableMethod } from '#shared/api/imports.ts'
import { checkTableSize } from '#shared/files/limits.ts'
import type { ImportKind, TableReading } from '#shared/files/reading.ts'
import type { Sentence } from '#shared/text/message.ts'

/** A file, or pasted cells, which have no name. */
export interface ImportInput {
  content: Blob
  name: string | null
  sheet?: string
}

async function read({ content, sheet }: ImportInput, kind: ImportKind | undefined): Promise<TableReading> {
  checkTableSize(content.size)
  return request(readTableMethod, { base64: await base64Of(content), kind, sheet })
}

/** Neither part is set while the file is being read. */
export function useReading(
  input: ImportInput | null,
  kind: ImportKind | undefined,
): { reading?: TableReading; problem?: Sentence } {
  const { data, problem, isWaiting } = useFetched(
    useCallback(async () => (input ? read(input, kind) : undefined), [input, kind]),
  )
  return isWaiting ? {} : { reading: data, problem }
}
