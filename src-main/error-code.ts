import { Problem } from '#shared/problem.ts'

/** What Node or SQLite calls a failure, such as `ENOENT`; undefined for any other error. */
export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && !(error instanceof Problem) && 'code' in error ? String(error.code) : undefined
