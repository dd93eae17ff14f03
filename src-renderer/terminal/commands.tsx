import { useState, type ReactNode } from 'react'
import { memberCommandMethod, type MemberCommand, type MemberRefusal, type Report } from '#shared/api/terminal.ts'
import {
  Callout,
  COMMON,
  Dialog,
  DialogButtons,
  newRequestId,
  ProblemCallout,
  requestWithRetry,
  RuleLink,
  Time,
  toast,
  useClock,
  useCloseDialog,
  useSubmission,
  useT,
  type Words,
} from '../kit/index.ts'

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
export async function sendMemberCommand(command: MemberCommand, done: Words): Promise<void> {
  const answer = await requestWithRetry(memberCommandMethod, { command, requestId: newRequestId() })
  if (answer.ok) return toast(done)
  const { message, rule, rulebook } = answer.refusal
  toast({ finished: message }, 'danger', <RuleLink rule={rule} rulebook={rulebook} />)
}

interface MemberCommandState {
  /** Null if it failed, or another is on its way. `onAnswer` is called if the venue took it or refused it. */
  send(command: MemberCommand, onAnswer?: () => void): Promise<Report[] | null>
  isPending: boolean
  failure: ReactNode
  clear: () => void
}

/** A member's {@link useSubmission}. */
export function useMemberCommand(): MemberCommandState {
  const { send, isPending, outcome, clear } = useSubmission((params: { command: MemberCommand; requestId: string }) =>
    requestWithRetry(memberCommandMethod, params),
  )
  return {
    async send(command, onAnswer) {
      if (isPending) return null
      const answer = await send(command)
      if (!('problem' in answer)) onAnswer?.()
      return answer.ok ? answer.reports : null
    },
    isPending,
    failure:
      outcome?.ok === false &&
      ('problem' in outcome ? <ProblemCallout problem={outcome.problem} /> : <Refused refusal={outcome.refusal} />),
    clear,
  }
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
  const submission = useMemberCommand()
  async function submit(): Promise<void> {
    if (!command || !(await submission.send(command))) return
    toast(done)
    close()
  }
  const footer = <DialogButtons leave={COMMON.close} label={confirm} isPending={submission.isPending} />
  return (
    <Dialog title={title} onSubmit={() => void submit()} footer={footer}>
      {children}
      {submission.failure}
    </Dialog>
  )
}
