import { useEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react'
import { Callout, Loading, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { MOST_PIXELS } from './limits.ts'
import { openPages, type Page, type Pages } from './pages.ts'

const CANNOT_SHOW = m(
  'This page cannot be shown here; the file may be damaged. Try opening it in another program.',
  'Nie można tu wyświetlić tej strony; plik może być uszkodzony. Spróbuj otworzyć go w innym programie.',
)

/** A page that filled a wide screen would show only its heading. */
const WIDEST_FIT = 1000

interface StageProps {
  content: Blob
  mediaType: string
  label: string
  number: number
  /** 1 fits the width, up to {@link WIDEST_FIT}. */
  zoom: number
  turns: number
}

function draw(canvas: HTMLCanvasElement, page: Page, turns: number, pixels: number): void {
  const aspect = turns % 2 === 0 ? page.aspect : 1 / page.aspect
  canvas.width = Math.max(1, Math.min(pixels, Math.sqrt(MOST_PIXELS / aspect)))
  canvas.height = Math.max(1, canvas.width * aspect)
  const [across, down] = turns % 2 === 0 ? [canvas.width, canvas.height] : [canvas.height, canvas.width]
  const context = canvas.getContext('2d')
  if (!context) return
  context.imageSmoothingQuality = 'high'
  context.translate(canvas.width / 2, canvas.height / 2)
  context.rotate((turns * Math.PI) / 2)
  context.drawImage(page.picture, -across / 2, -down / 2, across, down)
}

function pan({ buttons, currentTarget, movementX, movementY, pointerType }: PointerEvent): void {
  if (buttons === 1 && pointerType === 'mouse') currentTarget.parentElement?.scrollBy(-movementX, -movementY)
}

/** One page of a scan, which scrolls or is dragged. */
export function Stage({ content, mediaType, label, number, zoom, turns }: StageProps): ReactNode {
  const t = useT()
  const stage = useRef<HTMLDivElement>(null)
  const canvas = useRef<HTMLCanvasElement>(null)
  const opened = useRef<Promise<Pages>>(null)
  const [width, setWidth] = useState(0)
  const [drawn, setDrawn] = useState<{ of: string; failed: boolean } | null>(null)
  const pixels = Math.round(width * zoom * devicePixelRatio)
  const wanted = `${number} ${turns} ${pixels}`

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.min(WIDEST_FIT, entry?.contentRect.width ?? 0)))
    if (stage.current) observer.observe(stage.current)
    return () => observer.disconnect()
  }, [])

  useEffect(() => {
    const pages = (opened.current = openPages(content, mediaType))
    // The drawing below reports a failure to open.
    const settled = pages.catch(() => null)
    return () => void settled.then((open) => open?.close())
  }, [content, mediaType])

  useEffect(() => {
    if (pixels === 0) return undefined
    let isWanted = true
    opened.current
      ?.then((pages) => pages.page(number, pixels * (turns % 2 === 0 ? 1 : 1.5)))
      .then((page) => {
        if (!isWanted || !canvas.current) return
        draw(canvas.current, page, turns, pixels)
        setDrawn({ of: wanted, failed: false })
      })
      .catch(() => isWanted && setDrawn({ of: wanted, failed: true }))
    return () => {
      isWanted = false
    }
  }, [content, number, turns, pixels, wanted])

  useEffect(() => {
    stage.current?.scrollTo({ top: 0 })
  }, [number])

  return (
    <div
      ref={stage}
      className="scan-stage"
      role="group"
      aria-label={label}
      aria-busy={drawn?.of !== wanted}
      tabIndex={0}
    >
      {!drawn && <Loading />}
      {drawn?.failed && <Callout tone="warning">{t(CANNOT_SHOW)}</Callout>}
      <canvas
        ref={canvas}
        style={{
          width: `min(${zoom * 100}%, ${zoom * WIDEST_FIT}px)`,
          display: drawn?.failed === false ? undefined : 'none',
        }}
        onPointerMove={pan}
      />
    </div>
  )
}
