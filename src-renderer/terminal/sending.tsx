import { useRef, useState, type ReactNode } from 'react'
import { memberCommandMethod, type MemberCommand, type MemberRefusal, type Report } from '#shared/api/terminal.ts'
import { type Sentence } from '#shared/text/message.ts'
import {
  Button,
  Callout,
  COMMON,
  Dialog,
  ProblemCallout,
  problemOf,
  requestSurely,
  RuleLink,
  Time,
  toast,
  useClock,
  useCloseDialog,
  useT,
  type Words,
} from '../kit/index.ts'

/** Ids that rise with time are the cheapest for the journal to index. */
const newRequestId = (): string => `${Date.now()}-${crypto.randomUUID()}`

/** On a low screen the ticket scrolls, and its answer would lie out of sight. */
function revealAnswer(time: HTMLElement | null): void {
  time?.closest('.callout')?.scrollIntoView({ block: 'nearest' })
}

/** An answer stays in the ticket after it has ceased to be true, so it bears its time. */
export function AnsweredAt(): ReactNode {
  const [at] = useState(() => useClock.getState().now)
  return (
    <strong ref={revealAnswer}>
      <Time at={at} seconds />
    </strong>
  )
}

function Refused({ refusal: { message, rule, rulebook } }: { refusal: MemberRefusal }): ReactNode {
  return (
    <Callout tone="danger">
      <AnsweredAt /> {useT()({ finished: message })} <RuleLink rule={rule} rulebook={rulebook} />
    </Callout>
  )
}

/** For one-click actions: the outcome comes as a toast. */
export async function sendAtOnce(command: MemberCommand, done: Words): Promise<void> {
  const answer = await requestSurely(memberCommandMethod, { command, requestId: newRequestId() })
  if (answer.ok) return toast(done)
  const { message, rule, rulebook } = answer.refusal
  toast({ finished: message }, 'danger', <RuleLink rule={rule} rulebook={rulebook} />)
}

type Failure = { refusal: MemberRefusal } | { problem: Sentence }

interface Sending {
  /** Null if it failed, or another is on its way. `onAnswer` is called if the venue took it or refused it. */
  send(command: MemberCommand, onAnswer?: () => void): Promise<Report[] | null>
  isPending: boolean
  failure: ReactNode
  clear(): void
}

/** Sends a form's command. Sent again after its answer was given up for lost, it is still done only once. */
export function useSending(): Sending {
  const [isPending, setPending] = useState(false)
  const [failed, setFailed] = useState<Failure | null>(null)
  const unanswered = useRef<{ json: string; requestId: string }>(null)
  const isUnderWay = useRef(false)

  async function deliver(command: MemberCommand): Promise<Report[] | Failure> {
    const json = JSON.stringify(command)
    if (unanswered.current?.json !== json) unanswered.current = { json, requestId: newRequestId() }
    try {
      const answer = await requestSurely(memberCommandMethod, { command, requestId: unanswered.current.requestId })
      unanswered.current = null
      return answer.ok ? answer.reports : { refusal: answer.refusal }
    } catch (error) {
      return { problem: problemOf(error) }
    }
  }

  async function send(command: MemberCommand, onAnswer?: () => void): Promise<Report[] | null> {
    if (isUnderWay.current) return null
    isUnderWay.current = true
    setPending(true)
    setFailed(null)
    const outcome = await deliver(command)
    isUnderWay.current = false
    setPending(false)
    if (!('problem' in outcome)) onAnswer?.()
    if (Array.isArray(outcome)) return outcome
    setFailed(outcome)
    return null
  }

  const failure =
    failed && ('refusal' in failed ? <Refused refusal={failed.refusal} /> : <ProblemCallout problem={failed.problem} />)
  return { send, isPending, failure, clear: () => setFailed(null) }
}

interface CommandDialogProps {
  title: Words
  confirm: Words
  done: Words
  /** Null while a required field is empty. */
  command: MemberCommand | null
  children: ReactNode
}

export function CommandDialog({ title, confirm, done, command, children }: CommandDialogProps): ReactNode {
  const close = useCloseDialog()
  const sending = useSending()
  async function submit(): Promise<void> {
    if (!command || !(await sending.send(command))) return
    toast(done)
    close()
  }
  const footer = (
    <>
      <Button label={COMMON.close} onPress={close} />
      <Button type="submit" variant="primary" label={confirm} isPending={sending.isPending} />
    </>
  )
  return (
    <Dialog title={title} onSubmit={() => void submit()} footer={footer}>
      {children}
      {sending.failure}
    </Dialog>
  )
}
