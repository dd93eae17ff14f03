import { useEffect, useEffectEvent, useReducer, useState, type ReactNode } from 'react'
import type { CommandInput } from '#shared/commands/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, SECOND } from '#shared/time.ts'
import type { Authority } from '#shared/vocabulary.ts'
import { useConnectionStatus } from '../../connection/index.ts'
import { useClock } from '../../stores/clock.ts'
import { useIsLive } from '../../stores/venue.ts'
import { classes } from '../classes.ts'
import { COMMON } from '../common.ts'
import { Dialog, DialogButtons, useCloseDialog, type DialogProps } from '../dialog.tsx'
import { CountUnreadable } from '../fields/unreadable.ts'
import { useForm } from '../fields/use-form.ts'
import { RefusalCallout } from '../rule-link.tsx'
import { Callout } from '../status.tsx'
import { EventList } from '../story.tsx'
import { toast } from '../toast.tsx'
import { useT, type Words } from '../words.ts'
import { ProblemCallout, useCommand, type Accepted } from './commands.tsx'
import { useWarnings, type Warning } from './warnings.tsx'
import { useDeciders } from './use-deciders.ts'
import { withoutFreeText, usePreview, type DigestOf } from './use-preview.ts'
import { NO_DECIDER, WhoDecided, type Decider } from './who-decided.tsx'

export interface DecisionDialogProps extends Pick<DialogProps, 'title' | 'size' | 'onClose'> {
  /** Null until the form is complete. */
  command: CommandInput | null
  /** Previewed while `command` is null: the command with a placeholder for, say, the reason that is not typed yet. */
  draft?: CommandInput | null
  /** The button's words: a verb, never "OK". */
  confirm: Words
  danger?: boolean
  /** The way out then reads "Back", since "Cancel" could be taken for the decision itself. */
  isAboutCancelling?: boolean
  /** Whose decision it is; a list offers the choice. Without it, the command's own `by` counts. */
  by?: Authority | readonly Authority[]
  /** Who decided and when, if the form opens with that filled in. */
  decided?: Partial<Decider>
  /** In place of the events in sentences. */
  consequence?: (events: VenueEvent[]) => ReactNode
  /** Improbable figures or likely duplicates, which the chair must acknowledge before confirming. */
  warnings?: readonly Warning[] | ((events: VenueEvent[], decidedAt?: string) => readonly Warning[])
  /** The consequence changes with every order, as in ending a session, so a change needs no second confirmation. */
  movesWithMarket?: boolean
  /** The preview is asked for again when this changes, such as an auction's price. */
  refreshOn?: string | number
  /** A toast once it is done. */
  done?: Words
  onDone?: (answer: Accepted) => void
  /** A column before the form, such as a scan. */
  aside?: ReactNode
  /** The fields. */
  children?: ReactNode
}

const TEXT = {
  refused: m('This cannot be done', 'Tego nie można zrobić'),
  incomplete: m('Fill in the form to see its consequence.', 'Wypełnij formularz, aby zobaczyć skutki.'),
  unread: m(
    'Nothing is recorded yet. Read what will happen, then confirm.',
    'Jeszcze niczego nie zapisano. Przeczytaj, co się stanie, i potwierdź.',
  ),
  again: m(
    'Confirming again is safe: it is recorded only once.',
    'Można bezpiecznie potwierdzić ponownie: zapis nastąpi tylko raz.',
  ),
  moving: m(
    'Orders that come before you confirm are treated alike.',
    'Zlecenia złożone przed potwierdzeniem zostaną potraktowane tak samo.',
  ),
}

type Particulars = Pick<CommandInput, 'decider' | 'ref' | 'decidedAt' | 'answers'>

/** Each command of a batch is the same decision's. */
function decided(command: CommandInput, by: Authority, particulars: Particulars): CommandInput {
  const whole = { ...particulars, ...command, by }
  if (whole.cmd !== 'batch') return whole
  return { ...whole, commands: whole.commands.map((part) => Object.assign({ ...particulars, by }, part)) }
}

/** See the consequence first, then confirm once. A refusal is shown with its §, and what was typed stays. */
export function DecisionDialog(props: DecisionDialogProps): ReactNode {
  const { command, draft, by, consequence, warnings = [], aside, children } = props
  const t = useT()
  const closeOpened = useCloseDialog()
  const close = props.onClose ?? closeOpened
  const isLive = useIsLive()
  const who = useForm({ ...NO_DECIDER, ...props.decided })
  const [openedAt] = useState(() => printInstant(useClock.getState().now - SECOND))
  const [unreadable, countUnreadable] = useReducer((count: number, change: number) => count + change, 0)

  const choices = typeof by === 'string' ? [by] : (by ?? [])
  const shown = command ?? draft ?? null
  const authority = choices.find((choice) => choice === who.values.by) ?? choices[0] ?? shown?.by ?? 'chair'
  const { decider, decidedAt, ref } = who.values
  const { names, requests, isLoading } = useDeciders(authority, (decidedAt ?? openedAt).slice(0, 10))
  // A refusal names its own request.
  const answerable = shown?.cmd === 'decision.decline' ? [] : requests
  // A live venue refuses a decision without these; the consequence should be seen before they are typed.
  const placeholder = isLive ? { decider: names?.[0] ?? '…', ref: '…', decidedAt: openedAt } : {}
  const particulars = {
    decider: decider.trim() || placeholder.decider,
    ref: ref.trim() || placeholder.ref,
    decidedAt: decidedAt ?? placeholder.decidedAt,
    answers: answerable.find(({ number }) => String(number) === who.values.answers)?.number,
  }
  const whole = shown && (authority === 'chair' ? shown : decided(shown, authority, particulars))
  const tried = unreadable > 0 ? null : whole
  const lacksParticulars = isLive && authority !== 'chair' && !(decider.trim() && ref.trim() && decidedAt)
  const json = JSON.stringify(tried)

  const { preview, problem, isCurrent, isShown, replace, digestAsShown } = usePreview(
    isLive && isLoading ? null : tried,
    props.refreshOn,
  )
  const { send, isPending } = useCommand()
  // A command that will be refused needs no warnings.
  const raised = !preview?.ok ? [] : typeof warnings === 'function' ? warnings(preview.events, decidedAt) : warnings
  const check = useWarnings(raised, withoutFreeText(JSON.stringify(shown)))
  const [confirmed, setConfirmed] = useState<{ json: string; digestOf: DigestOf } | null>(null)
  const [earlyFor, setEarlyFor] = useState<string | null>(null)
  const [failure, setFailure] = useState<{ json: string; callout: ReactNode; isUnanswered?: boolean } | null>(null)

  const commit = useEffectEvent(async () => {
    setConfirmed(null)
    if (confirmed?.json !== json || !tried || !preview || !check.isCleared) return
    const outcome = await send(tried, props.movesWithMarket && preview.ok ? undefined : confirmed.digestOf(preview))
    if (outcome.ok) {
      if (props.done) toast(props.done)
      close()
      props.onDone?.(outcome)
    } else if ('problem' in outcome) {
      const isUnanswered = useConnectionStatus.getState() !== 'open'
      setFailure({ json, callout: <ProblemCallout problem={outcome.problem} />, isUnanswered })
    } else if ('changed' in outcome) {
      replace(outcome.changed, { isUnread: true })
      setFailure({ json, callout: outcome.changed.ok && <Callout tone="warning" title={COMMON.consequencesChanged} /> })
    } else {
      replace({ ...outcome, digest: preview.digest })
      setFailure(null)
    }
  })
  // Enter may come before the preview of a reason's last letter; it then waits for it.
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the preview's arrival is what it waits for
    if (confirmed !== null && isCurrent) void commit()
  }, [confirmed, isCurrent])

  const hasForm = Boolean(children) || authority !== 'chair' || choices.length > 1
  const size = props.size ?? (aside ? 'full' : children ? 'large' : 'medium')
  const footer = (
    <DialogButtons
      leave={props.isAboutCancelling ? COMMON.back : COMMON.cancel}
      onLeave={close}
      variant={props.danger ? 'danger' : 'primary'}
      label={props.confirm}
      isPending={isPending}
      isEarly={!isShown}
    />
  )
  function submit(): void {
    setConfirmed(command && !lacksParticulars && !isPending && isShown ? { json, digestOf: digestAsShown } : null)
    setEarlyFor(isShown ? null : json)
  }
  // If the lost command was done, a fresh preview refuses it as a repeat, which would only mislead.
  const isUnanswered = failure?.json === json && failure.isUnanswered === true
  const refusal = preview?.ok === false && !isUnanswered ? preview.refusal : null
  const wasEarly = earlyFor === json && isCurrent && preview?.ok
  const heading = t(refusal ? TEXT.refused : COMMON.consequence)
  return (
    <Dialog title={props.title} size={size} onClose={close} onSubmit={submit} footer={footer} flush>
      <div
        className={classes(
          'decision',
          hasForm && (size === 'large' || size === 'full') && 'decision-beside',
          Boolean(aside) && 'decision-with-aside',
        )}
      >
        {aside && <div>{aside}</div>}
        {hasForm && (
          <div>
            <CountUnreadable value={countUnreadable}>{children}</CountUnreadable>
            <WhoDecided
              form={who}
              authority={authority}
              choices={choices}
              names={names}
              requests={answerable}
              isRequired={isLive}
              autoFocus={!children}
            />
          </div>
        )}
        <section className="consequence" aria-label={t(COMMON.consequence)} aria-busy={!isCurrent} tabIndex={0}>
          <h3>{heading}</h3>
          {failure?.json === json ? failure.callout : wasEarly && <Callout tone="warning" title={TEXT.unread} />}
          {check.callout}
          {!tried && <p className="muted">{t(TEXT.incomplete)}</p>}
          {isUnanswered ? <p>{t(TEXT.again)}</p> : problem && <ProblemCallout problem={problem} />}
          {refusal && <RefusalCallout refusal={refusal} />}
          {preview?.ok && (consequence ? consequence(preview.events) : <EventList events={preview.events} />)}
          {preview?.ok && props.movesWithMarket && <small className="muted">{t(TEXT.moving)}</small>}
        </section>
      </div>
    </Dialog>
  )
}
