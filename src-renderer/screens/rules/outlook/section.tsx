import type { ReactNode } from 'react'
import { useT, type Words } from '#renderer/kit/index.ts'

export function Section({ title, children }: { title: Words; children: ReactNode }): ReactNode {
  const words = useT()(title)
  return (
    <div role="group" aria-label={words} className="rules-section">
      <strong>{words}</strong>
      {children}
    </div>
  )
}
