import { useState, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { CheckboxField } from '../fields/choice-fields.tsx'
import { Callout } from '../status.tsx'
import { useT, type Words } from '../words.ts'

/** Says what is improbable in an entry. Falsy values are skipped, so it can be written `isOdd && words`. */
export type Warning = Words | false | null | undefined

const TEXT = {
  title: m('Check before you record this', 'Sprawdź przed zapisaniem'),
  acknowledge: m('I have checked: this is right', 'Sprawdzone: tak ma być'),
}

export interface WarningsState {
  /** There is no warning, or the chair has acknowledged them for this very entry. */
  isCleared: boolean
  /** Put it inside the form: its tick is required. */
  callout: ReactNode
}

/** Shows warnings, with a tick to acknowledge them. The tick is lost whenever a warning or `entry` changes, even if it then changes back. */
export function useWarnings(warnings: readonly Warning[], entry = ''): WarningsState {
  const t = useT()
  const said = [...new Set(warnings.flatMap((warning) => (warning ? [t(warning)] : [])))]
  const subject = JSON.stringify([said, entry])
  const [acknowledged, setAcknowledged] = useState<string | null>(null)
  if (acknowledged !== null && acknowledged !== subject) setAcknowledged(null)
  const isAcknowledged = acknowledged === subject
  return {
    isCleared: said.length === 0 || isAcknowledged,
    callout: said.length > 0 && (
      <Callout tone="warning" title={TEXT.title}>
        <div className="warnings">
          <div role="status">
            {said.map((words) => (
              <p key={words}>{words}</p>
            ))}
          </div>
          <CheckboxField
            label={TEXT.acknowledge}
            isRequired
            value={isAcknowledged}
            onChange={(isTicked) => setAcknowledged(isTicked ? subject : null)}
          />
        </div>
      </Callout>
    ),
  }
}
