import { ChevronLeft, ChevronRight, RotateCw, ZoomIn, ZoomOut, type LucideIcon } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, useT } from '#renderer/kit/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { ChosenScan } from '../use-scan-draft.ts'
import { Stage } from './stage.tsx'
import '../scans.css'

const TEXT = {
  page: m('{name}, page {number} of {pages}', '{name}, strona {number} z {pages}'),
  previous: m('Previous page', 'Poprzednia strona'),
  next: m('Next page', 'Następna strona'),
  smaller: m('Zoom out', 'Pomniejsz'),
  larger: m('Zoom in', 'Powiększ'),
  turn: m('Rotate', 'Obróć'),
}

/** Shares of the viewer's width. */
const ZOOMS = [0.35, 0.5, 0.75, 1, 1.5, 2, 3, 4]

const UNTOUCHED = { number: 1, zoom: 1, turns: 0 }

/** Shows a PDF, TIFF, PNG or JPEG page by page, in the height that it is given. */
export function Viewer({ scan, actions }: { scan: ChosenScan; actions?: ReactNode }): ReactNode {
  const t = useT()
  const { content, name, mediaType, pages } = scan
  const [last, setLast] = useState({ ...UNTOUCHED, content })
  const { number, zoom, turns } = last.content === content ? last : UNTOUCHED
  const step = ZOOMS.indexOf(zoom)

  const tool = (icon: LucideIcon, label: Message, change: Partial<typeof UNTOUCHED>, isPossible = true): ReactNode => (
    <Button
      small
      iconOnly
      variant="quiet"
      icon={icon}
      label={label}
      isDisabled={!isPossible}
      onPress={() => setLast({ content, number, zoom, turns, ...change })}
    />
  )
  return (
    <div className="scan-viewer">
      <div className="scan-tools">
        <span className="scan-name truncate" title={name}>
          {name}
        </span>
        {pages > 1 && (
          <>
            {tool(ChevronLeft, TEXT.previous, { number: number - 1 }, number > 1)}
            <span className="scan-page figure">
              {number} / {pages}
            </span>
            {tool(ChevronRight, TEXT.next, { number: number + 1 }, number < pages)}
          </>
        )}
        {tool(ZoomOut, TEXT.smaller, { zoom: ZOOMS[step - 1] }, step > 0)}
        {tool(ZoomIn, TEXT.larger, { zoom: ZOOMS[step + 1] }, step < ZOOMS.length - 1)}
        {tool(RotateCw, TEXT.turn, { turns: (turns + 1) % 4 })}
        {actions}
      </div>
      <Stage
        content={content}
        mediaType={mediaType}
        label={t(TEXT.page, { name, number, pages })}
        number={number}
        zoom={zoom}
        turns={turns}
      />
    </div>
  )
}
