import { Hourglass } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Callout,
  capitalised,
  COMMON,
  Countdown,
  DateTimeField,
  DecisionDialog,
  MenuButton,
  openDialog,
  ReasonDialog,
  SelectField,
  TextAreaField,
  useForm,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { decidersView, decisionsView } from '#shared/api/decisions.ts'
import { DECIDING_AUTHORITIES, type DecidingAuthority, type DecisionRequest } from '#shared/records/decisions.ts'
import { tellCommand } from '#shared/story/index.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'

export const ASK = m('Ask for a decision…', 'Poproś o decyzję…')

const TEXT = {
  title: m('Ask for a decision', 'Wniosek o decyzję'),
  confirm: m('Record the request', 'Zapisz wniosek'),
  done: m('The request waits for its decision.', 'Wniosek czeka na decyzję.'),
  whose: m('Whose decision', 'Czyja decyzja'),
  text: m('What is to be decided', 'Czego dotyczy decyzja'),
  textHint: m(
    'Parkiet sends nothing: call or write yourself.',
    'Parkiet niczego nie wysyła: zadzwoń lub napisz samodzielnie.',
  ),
  neededBy: m('Needed by, if there is a deadline', 'Potrzebna do, jeśli jest termin'),
  twice: m('Request {number} already asks the same.', 'O to samo pyta już wniosek nr {number}.'),
  waiting: m('Request {number} waits for {who} since {since}', 'Wniosek nr {number} czeka od {since}; decyduje {who}'),
  how: m(
    'When it comes, record it in its own form and choose this request there.',
    'Gdy decyzja zapadnie, zapisz ją w jej formularzu i wskaż tam ten wniosek.',
  ),
  close: m('Close the request', 'Zamknij wniosek'),
  link: m('It is already recorded…', 'Decyzja jest już zapisana…'),
  linkTitle: m('The decision that answered request {number}', 'Decyzja rozstrzygająca wniosek nr {number}'),
  noneSince: m('None has been recorded since the request.', 'Od złożenia wniosku nie zapisano żadnej.'),
  decline: m('It was refused…', 'Odmówiono…'),
  declineTitle: m('Refusal of request {number}', 'Odmowa w sprawie wniosku nr {number}'),
  declineConfirm: m('Record the refusal', 'Zapisz odmowę'),
  drop: m('Withdraw it…', 'Wycofaj go…'),
  dropTitle: m('Withdraw request {number}', 'Wycofanie wniosku nr {number}'),
  dropConfirm: m('Withdraw', 'Wycofaj'),
}

function AskDialog(): ReactNode {
  const t = useT()
  const form = useForm<{ authority: DecidingAuthority; text: string; neededBy?: string }>({
    authority: 'board',
    text: '',
  })
  const { authority, text } = form.values
  const twin = useView(decidersView, {})?.waiting.find((one) => one.authority === authority && one.text === text.trim())
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={text.trim() ? { cmd: 'decision.ask', ...form.values } : null}
      warnings={[twin && t(TEXT.twice, { number: twin.number })]}
    >
      <SelectField
        label={TEXT.whose}
        options={DECIDING_AUTHORITIES.map((value) => ({ value, label: capitalised(t.term(`authority.${value}`)) }))}
        {...form.field('authority')}
      />
      <TextAreaField label={TEXT.text} hint={TEXT.textHint} rows={3} isRequired autoFocus {...form.field('text')} />
      <DateTimeField label={TEXT.neededBy} {...form.field('neededBy')} />
    </DecisionDialog>
  )
}

export const openAsk = (): void => openDialog(<AskDialog />, 'ask')

function LinkDialog({ request: { number, authority, asked } }: { request: DecisionRequest }): ReactNode {
  const t = useT()
  const [chosen, setChosen] = useState<string>()
  const since = useView(decisionsView, {})?.filter(({ stamp }) => stamp.by === authority && stamp.at >= asked.at)
  return (
    <DecisionDialog
      title={t(TEXT.linkTitle, { number })}
      confirm={COMMON.save}
      command={chosen ? { cmd: 'decision.link', request: number, decision: Number(chosen) } : null}
    >
      <SelectField
        label={DECISION_WORDS.decision}
        hint={since?.length === 0 ? TEXT.noneSince : undefined}
        options={(since ?? []).map((one) => ({
          value: String(one.number),
          label: `${one.number}. ${t(tellCommand(one.command))}`,
        }))}
        isRequired
        autoFocus
        value={chosen}
        onChange={setChosen}
      />
    </DecisionDialog>
  )
}

function Waiting({ request }: { request: DecisionRequest }): ReactNode {
  const t = useT()
  const { number, authority, text, neededBy, asked } = request
  const decline = (
    <ReasonDialog
      title={t(TEXT.declineTitle, { number })}
      confirm={TEXT.declineConfirm}
      size="large"
      by={authority}
      command={(reason) => ({ cmd: 'decision.decline', request: number, reason })}
    />
  )
  const drop = (
    <ReasonDialog
      title={t(TEXT.dropTitle, { number })}
      confirm={TEXT.dropConfirm}
      isAboutCancelling
      command={(reason) => ({ cmd: 'decision.drop', request: number, reason })}
    />
  )
  const endings = [
    { label: TEXT.link, onAction: () => openDialog(<LinkDialog request={request} />) },
    { label: TEXT.decline, onAction: () => openDialog(decline) },
    { label: TEXT.drop, onAction: () => openDialog(drop) },
  ]
  return (
    <Callout
      tone="warning"
      icon={Hourglass}
      title={t(TEXT.waiting, { number, who: { term: `authority.${authority}` }, since: { dateTime: asked.at } })}
      actions={<MenuButton small writes label={TEXT.close} actions={endings} />}
    >
      <span className="prose">{text}</span> {neededBy !== null && <Countdown to={neededBy} />}
      <p className="muted">{t(TEXT.how)}</p>
    </Callout>
  )
}

export const WaitingRequests = (): ReactNode =>
  useView(decidersView, {})?.waiting.map((request) => <Waiting key={request.number} request={request} />)
