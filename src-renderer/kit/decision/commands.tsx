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

/** Without the letters and digits that are confused on the telephone or on a fax. */
const ID_SIGNS = '23456789ACDEFHJKLMNPRTUWXY'

const randomSigns = (length: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ID_SIGNS[byte % ID_SIGNS.length]).join('')

/** An id for a new record that can be read aloud, such as `Z-0613-K7X2`. */
export const newId = (prefix: string): string =>
  `${prefix}-${dateOf(useClock.getState().now).slice(5).replace('-', '')}-${randomSigns(4)}`

/** One {@link newId} for the life of a form. */
export const useNewId = (prefix: string): string => useState(() => newId(prefix))[0]

/** Ids that rise with time are the cheapest for the journal to index. */
export const newRequestId = (): string => `${Date.now()}-${randomSigns(20)}`

/** For one-click actions. A refusal comes as a toast with its §, and so does `done`, if it is given. */
export async function sendCommand(command: CommandInput, done?: Words): Promise<boolean> {
  const answer = await request(commandMethod, { command, requestId: newRequestId() })
  if (answer.ok && done) toast(done)
  if ('refusal' in answer) {
    const { rule, rulebook } = answer.refusal
    toast(tellRefusal(answer.refusal), 'danger', <RuleLink rule={rule} rulebook={rulebook} />)
  }
  return answer.ok
}

export function ProblemCallout({ problem }: { problem: Sentence }): ReactNode {
  return <Callout tone="danger">{useT()(problem)}</Callout>
}

type Outcome<Reply> = Reply | { ok: false; problem: Sentence }

export interface Submission<Reply, Command> {
  /** Never rejects. While one command is on its way, a second call joins it and sends nothing. */
  send: (command: Command, digest?: string | Promise<string>) => Promise<Outcome<Reply>>
  isPending: boolean
  outcome: Outcome<Reply> | null
  clear: () => void
}

/** Sends a form's command. Until it is answered, the same command keeps its request id, so a retry is done only once. */
export function useSubmission<Reply extends object, Command>(
  deliver: (params: { command: Command; requestId: string }, digest?: string) => Promise<Reply>,
): Submission<Reply, Command> {
  const [state, setState] = useState<Outcome<Reply> | 'pending' | null>(null)
  const unanswered = useRef<{ json: string; requestId: string }>(null)
  const underWay = useRef<Promise<Outcome<Reply>>>(null)

  async function attempt(command: Command, digest?: string | Promise<string>): Promise<Outcome<Reply>> {
    const json = JSON.stringify(command)
    if (unanswered.current?.json !== json) unanswered.current = { json, requestId: newRequestId() }
    try {
      const reply = await deliver({ command, requestId: unanswered.current.requestId }, await digest)
      unanswered.current = null
      return reply
    } catch (error) {
      return { ok: false, problem: problemOf(error) }
    }
  }

  function send(command: Command, digest?: string | Promise<string>): Promise<Outcome<Reply>> {
    setState('pending')
    underWay.current ??= attempt(command, digest).then((outcome) => {
      underWay.current = null
      setState(outcome)
      return outcome
    })
    return underWay.current
  }

  return {
    send,
    isPending: state === 'pending',
    outcome: state === 'pending' ? null : state,
    clear: () => setState((last) => (last === 'pending' ? last : null)),
  }
}

interface CommandState extends Pick<
  Submission<Answer | { ok: false; changed: Preview }, CommandInput>,
  'send' | 'isPending'
> {
  refusal: Refusal | null
  /** The last refusal or problem as a callout, to put in the form. */
  failure: ReactNode
}

/** The chair's {@link useSubmission}. */
export function useCommand(): CommandState {
  const { send, isPending, outcome } = useSubmission((params: { command: CommandInput }, digest) =>
    request(commandMethod, { ...params, digest }),
  )
  const refusal = outcome && 'refusal' in outcome ? outcome.refusal : null
  const problem = outcome && 'problem' in outcome ? outcome.problem : null
  return {
    send,
    isPending,
    refusal,
    failure: refusal ? <RefusalCallout refusal={refusal} /> : problem && <ProblemCallout problem={problem} />,
  }
}
