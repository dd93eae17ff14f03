import type { ReactNode } from 'react'
import { Panel, useView } from '#renderer/kit/index.ts'
import { bandsView } from '#shared/api/contracts.ts'
import { BandStrip } from './band-strip.tsx'

export function MarketBands({ instrument }: { instrument: string }): ReactNode {
  const bands = useView(bandsView, { instrument })
  return (
    bands && (
      <Panel>
        <BandStrip instrument={instrument} bands={bands} />
      </Panel>
    )
  )
}
