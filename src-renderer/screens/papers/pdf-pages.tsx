import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { bytesOf, Loading, problemOf, ProblemCallout, useT } from '#renderer/kit/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'

GlobalWorkerOptions.workerSrc = workerUrl

const PAGE = m('Page {number} of {count}', 'Strona {number} z {count}')
/** A4 at 100%, in CSS pixels. */
const WIDTHS = { portrait: 794, landscape: 1123 }
/** Two pixels to each of the screen's keep small type legible; from more, a browser drops some in scaling. */
const SHARPNESS = 2

interface Opened {
  pdf: PDFDocumentProxy
  /** Width over height: a paper's pages are all alike. */
  shape: number
}

/** Only pages near the window hold a picture, since a long report has hundreds. */
function PdfPage({ pdf, shape, number }: Opened & { number: number }): ReactNode {
  const t = useT()
  const canvas = useRef<HTMLCanvasElement>(null)
  const [isNear, setNear] = useState(false)
  const [shownWidth, setShownWidth] = useState(0)
  const [text, setText] = useState('')
  const width = shape > 1 ? WIDTHS.landscape : WIDTHS.portrait

  useEffect(() => {
    const root = canvas.current?.closest('.papers-sheets')
    const watcher = new IntersectionObserver((seen) => setNear(seen.at(-1)?.isIntersecting ?? false), {
      root,
      rootMargin: '100% 0px',
    })
    const ruler = new ResizeObserver(([box]) => setShownWidth(Math.round(box?.contentRect.width ?? 0)))
    for (const observer of [watcher, ruler]) if (canvas.current) observer.observe(canvas.current)
    return () => [watcher, ruler].forEach((observer) => observer.disconnect())
  }, [])

  useEffect(() => {
    const target = canvas.current
    if (!isNear || !target || shownWidth === 0) return undefined
    const stop = new AbortController()
    async function draw(onto: HTMLCanvasElement): Promise<void> {
      const page = await pdf.getPage(number)
      if (stop.signal.aborted) return
      const pixels = shownWidth * Math.max(SHARPNESS, devicePixelRatio)
      const viewport = page.getViewport({ scale: pixels / page.getViewport({ scale: 1 }).width })
      Object.assign(onto, { width: viewport.width, height: viewport.height })
      const drawing = page.render({ canvas: onto, viewport })
      stop.signal.addEventListener('abort', () => drawing.cancel())
      const [, { items }] = await Promise.all([drawing.promise, page.getTextContent()])
      setText(items.map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : '')).join(''))
    }
    draw(target).catch((error: unknown) => stop.signal.aborted || console.error(error))
    return () => {
      stop.abort()
      Object.assign(target, { width: 0, height: 0 })
    }
  }, [isNear, pdf, number, shownWidth])

  return (
    <article
      className="papers-sheet"
      style={{ aspectRatio: shape, width }}
      aria-label={t(PAGE, { number, count: pdf.numPages })}
    >
      <canvas ref={canvas} />
      <p className="visually-hidden">{text}</p>
    </article>
  )
}

export function PdfPages({ base64 }: { base64: string }): ReactNode {
  const [shown, setShown] = useState<Opened | Sentence | null>(null)
  useEffect(() => {
    const loading = getDocument({ data: bytesOf(base64) })
    let isWanted = true
    async function open(): Promise<Opened> {
      const pdf = await loading.promise
      const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 })
      return { pdf, shape: width / height }
    }
    void open()
      .catch(problemOf)
      .then((opened) => isWanted && setShown(opened))
    return () => {
      isWanted = false
      void loading.destroy()
    }
  }, [base64])
  if (shown === null) return <Loading />
  if ('finished' in shown) return <ProblemCallout problem={shown} />
  return Array.from({ length: shown.pdf.numPages }, (_, index) => <PdfPage key={index} {...shown} number={index + 1} />)
}
