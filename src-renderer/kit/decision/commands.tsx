import { useRef, useState, type ReactNode } from 'react'
import { commandMethod, type Answer, type Preview } from '#shared/api/core.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { tellRefusal, type Refusal } from '#shared/refusals/index.ts'
import type { Sentence } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { problemOf, request } from '../../connection/index.ts'
import { useClock } from '../../stores/clock.ts'
import { RefusalCallout, RuleLink } from '../rule-link.tsx'
import { Callout } from '../status.tsx'
import { toast } from '../toast.tsx'
import { useT, type Words } from '../words.ts'

export type Accepted = Extract<Answer, { ok: true }>
export type Outcome = Answer | { ok: false; changed: Preview } | { ok: false; problem: Sentence }

/** Without the letters and digits that are confused on the telephone or on a fax. */
const ID_SIGNS = '23456789ACDEFHJKLMNPRTUWXY'

const randomSigns = (length: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ID_SIGNS[byte % ID_SIGNS.length]).join('')

/** An id for a new record that can be read aloud, such as `Z-0613-K7X2`. */
export const newId = (prefix: string): string =>
  `${prefix}-${dateOf(useClock.getState().now).slice(5).replace('-', '')}-${randomSigns(4)}`

/** One {@link newId} for the life of a form. */
export const useNewId = (prefix: string): string => useState(() => newId(prefix))[0]

/** For one-click actions. A refusal comes as a toast with its §, and so does `done`, if it is given. */
export async function sendCommand(command: CommandInput, done?: Words): Promise<boolean> {
  const answer = await request(commandMethod, { command, requestId: randomSigns(20) })
  if (answer.ok && done) toast(done)
  if ('refusal' in answer) {
    const { rule, rulebook } = answer.refusal
    toast(tellRefusal(answer.refusal), 'danger', <RuleLink rule={rule} rulebook={rulebook} />)
  }
  return answer.ok
}

export interface CommandState {
  /** Never rejects. While one command is on its way, a second call joins it and sends nothing. */
  send: (command: CommandInput, digest?: string) => Promise<Outcome>
  isPending: boolean
  refusal: Refusal | null
  /** The last refusal or problem as a callout, to put in the form. */
  failure: ReactNode
  clear: () => void
}

export function ProblemCallout({ problem }: { problem: Sentence }): ReactNode {
  return <Callout tone="danger">{useT()(problem)}</Callout>
}

/** Sends a form's command. Sent again after its answer was lost, it is still done only once. */
export function useCommand(): CommandState {
  const [outcome, setOutcome] = useState<Outcome | 'pending' | null>(null)
  const unanswered = useRef<{ json: string; requestId: string }>(null)
  const underWay = useRef<Promise<Outcome>>(null)

  async function deliver(command: CommandInput, digest: string | undefined): Promise<Outcome> {
    const json = JSON.stringify(command)
    if (unanswered.current?.json !== json) unanswered.current = { json, requestId: randomSigns(20) }
    try {
      const answer = await request(commandMethod, { command, digest, requestId: unanswered.current.requestId })
      unanswered.current = null
      return answer
    } catch (error) {
      return { ok: false, problem: problemOf(error) }
    }
  }

  function send(command: CommandInput, digest?: string): Promise<Outcome> {
    setOutcome('pending')
    underWay.current ??= deliver(command, digest).then((came) => {
      underWay.current = null
      setOutcome(came)
      return came
    })
    return underWay.current
  }

  const settled = outcome === 'pending' ? null : outcome
  const refusal = settled && 'refusal' in settled ? settled.refusal : null
  const problem = settled && 'problem' in settled ? settled.problem : null
  return {
    send,
    isPending: outcome === 'pending',
    refusal,
    failure: refusal ? <RefusalCallout refusal={refusal} /> : problem && <ProblemCallout problem={problem} />,
    clear: () => setOutcome((last) => (last === 'pending' ? last : null)),
  }
}
