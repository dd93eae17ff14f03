import type { Page, Pages } from './pages.ts'

export interface TiffRequest {
  content: Blob
  number: number
}

/** A page is decoded in a worker of its own, since a damaged one can keep the decoder busy for ever. */
export function openTiff(content: Blob): Pages {
  let last: { number: number; page: Promise<Page>; worker: Worker } | undefined
  return {
    page(number) {
      if (last?.number === number) return last.page
      last?.worker.terminate()
      const worker = new Worker(new URL('./tiff.worker.ts', import.meta.url), { type: 'module' })
      const page = new Promise<Page>((resolve, reject) => {
        worker.addEventListener('message', ({ data }: MessageEvent<Page | null>) =>
          data ? resolve(data) : reject(new Error('TIFF')),
        )
        worker.addEventListener('error', reject)
      }).finally(() => worker.terminate())
      worker.postMessage({ content, number } satisfies TiffRequest)
      last = { number, page, worker }
      return page
    },
    close: () => last?.worker.terminate(),
  }
}
