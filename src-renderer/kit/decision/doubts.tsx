import { useState, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { CheckboxField } from '../fields/choice-fields.tsx'
import { Callout } from '../status.tsx'
import { useT, type Words } from '../words.ts'

/** What is odd about an entry, in the user's numbers; or nothing, so that it can be written `isOdd && words`. */
export type Doubt = Words | false | null | undefined

const TEXT = {
  title: m('Check before you record this', 'Sprawdź przed zapisaniem'),
  vouch: m('I have checked: this is right', 'Sprawdzone: tak ma być'),
}

export interface DoubtsState {
  /** There is no doubt, or the chair has vouched for this very entry. */
  isSettled: boolean
  /** Put it inside the form: its tick is required. */
  callout: ReactNode
}

/** Queries an improbable entry. The tick is lost whenever a doubt or `entry` changes, even if it then changes back. */
export function useDoubts(doubts: readonly Doubt[], entry = ''): DoubtsState {
  const t = useT()
  const said = [...new Set(doubts.flatMap((doubt) => (doubt ? [t(doubt)] : [])))]
  const subject = JSON.stringify([said, entry])
  const [vouchedFor, setVouchedFor] = useState<string | null>(null)
  if (vouchedFor !== null && vouchedFor !== subject) setVouchedFor(null)
  const isVouched = vouchedFor === subject
  return {
    isSettled: said.length === 0 || isVouched,
    callout: said.length > 0 && (
      <Callout tone="warning" title={TEXT.title}>
        <div className="doubts">
          <div role="status">
            {said.map((words) => (
              <p key={words}>{words}</p>
            ))}
          </div>
          <CheckboxField
            label={TEXT.vouch}
            isRequired
            value={isVouched}
            onChange={(isTicked) => setVouchedFor(isTicked ? subject : null)}
          />
        </div>
      </Callout>
    ),
  }
}
