import { afterAll, afterEach, expect, vi } from 'vitest'
import { fileEndings, pageFaults } from './file-end.ts'

afterEach(() => expect(pageFaults.splice(0), 'errors in the page').toEqual([]))

afterAll(async () => {
  vi.useRealTimers()
  for (const end of fileEndings.splice(0).toReversed()) await end()
})
