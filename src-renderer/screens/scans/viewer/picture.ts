import { LONGEST_PAGE_MS } from '#shared/pictures/time-limit.ts'
import type { Page, Pages } from './pages.ts'

export interface PictureRequest {
  content: Blob
  mediaType: string
  number: number
}

/** The decoder is slow to start, so it stays for the next page of a pile; but it holds much memory. */
const KEPT_MS = 120_000

let worker: Worker | undefined
let ending: ReturnType<typeof setTimeout> | undefined
let queue: Promise<unknown> = Promise.resolve()

function endWorker(): void {
  worker?.terminate()
  worker = undefined
}

/** On a worker, which is ended if a damaged page keeps it busy. */
async function decode(request: PictureRequest): Promise<Page> {
  clearTimeout(ending)
  const decoder = (worker ??= new Worker(new URL('./picture.worker.ts', import.meta.url), { type: 'module' }))
  const listening = new AbortController()
  const page = await new Promise<Page | null>((resolve) => {
    const { signal } = listening
    decoder.addEventListener('message', ({ data }: MessageEvent<Page | null>) => resolve(data), { signal })
    decoder.addEventListener('error', () => resolve(null), { signal })
    AbortSignal.timeout(LONGEST_PAGE_MS).addEventListener('abort', () => resolve(null), { signal })
    decoder.postMessage(request)
  })
  listening.abort()
  if (!page) {
    endWorker()
    throw new Error(`Page ${request.number} cannot be decoded`)
  }
  ending = setTimeout(endWorker, KEPT_MS)
  return page
}

export function openPicture(content: Blob, mediaType: string): Pages {
  let last: { number: number; page: Promise<Page> } | undefined
  return {
    page(number) {
      if (last?.number === number) return last.page
      const page: Promise<Page> = queue.then(() => {
        if (last?.page !== page) throw new Error('The page was turned before it was drawn')
        return decode({ content, mediaType, number })
      })
      queue = page.catch(() => {})
      last = { number, page }
      return page
    },
    close() {
      last = undefined
    },
  }
}
