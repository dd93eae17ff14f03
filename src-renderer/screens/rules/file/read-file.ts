import { base64Of, request } from '#renderer/kit/index.ts'
import type { RecordCommand } from '#shared/amendments/transfer.ts'
import { readAmendmentsMethod } from '#shared/api/rules.ts'
import { checkAmendmentFileSize } from '#shared/files/amendment-limits.ts'

export const AMENDMENT_FILES = ['.jsonl', '.json', '.txt']

export async function readAmendments(file: File): Promise<RecordCommand[]> {
  checkAmendmentFileSize(file.size)
  return request(readAmendmentsMethod, { base64: await base64Of(file) })
}
