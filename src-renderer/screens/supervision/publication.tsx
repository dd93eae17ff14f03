import { EyeOff, Megaphone } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  CheckboxField,
  COMMON,
  DateTimeField,
  DecisionDialog,
  EmptyState,
  openDialog,
  Panel,
  RadioField,
  ReasonDialog,
  Stack,
  useForm,
  StampTime,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { publicationDelaysView } from '#shared/api/supervision.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { Notices } from '../suspensions/index.ts'
import { WORDS } from './words.ts'

const TEXT = {
  delayTitle: m('Delay publication', 'Wstrzymanie publikacji'),
  reason: m('Reason, as the public will read it', 'Przyczyna podawana do wiadomości publicznej'),
  openEnded: m('Until further notice', 'Do odwołania'),
  until: m('Until', 'Do godziny'),
  record: m('Record the decision', 'Zapisz decyzję'),
  resumeTitle: m('Resume publication on the {market}', 'Wznowienie publikacji danych rynku {market}'),
  resume: m('Resume…', 'Wznów…'),
  heldUntil: m(
    'Publication on the {market} is held back until {until}',
    'Publikacja danych rynku {market} jest wstrzymana do {until}',
  ),
  held: m(
    'Publication on the {market} is held back until further notice',
    'Publikacja danych rynku {market} jest wstrzymana do odwołania',
  ),
  asUsual: m('Both markets publish as usual', 'Oba rynki publikują dane jak zwykle'),
  hint: m(
    'Only the Board can hold publication back, and it must say why.',
    'Publikację może wstrzymać tylko Zarząd, podając przyczynę.',
  ),
}

export function DelayDialog(): ReactNode {
  const form = useForm<{ market: Market; isOpenEnded: boolean; until?: string }>({ market: 'RIF', isOpenEnded: false })
  const { market, isOpenEnded } = form.values
  const until = isOpenEnded ? undefined : form.values.until
  return (
    <ReasonDialog
      title={TEXT.delayTitle}
      confirm={TEXT.record}
      by="board"
      reasonLabel={TEXT.reason}
      command={(reason) => (isOpenEnded || until ? { cmd: 'publication.delay', market, until, reason } : null)}
    >
      <RadioField
        label={COMMON.market}
        layout="segments"
        options={MARKETS.map((value) => ({ value, label: value }))}
        {...form.field('market')}
      />
      <CheckboxField label={TEXT.openEnded} {...form.field('isOpenEnded')} />
      {!isOpenEnded && <DateTimeField label={TEXT.until} isRequired {...form.field('until')} />}
    </ReasonDialog>
  )
}

function ResumeDialog({ market }: { market: Market }): ReactNode {
  const title = useT()(TEXT.resumeTitle, { market })
  return (
    <DecisionDialog title={title} confirm={TEXT.record} by="board" command={{ cmd: 'publication.resume', market }} />
  )
}

/** PUB-3: a callout for each delay in force. */
export function Delays(): ReactNode {
  const t = useT()
  return useView(publicationDelaysView, {})?.map(({ market, until, imposed }) => (
    <Callout
      key={market}
      tone="warning"
      icon={EyeOff}
      title={until === null ? t(TEXT.held, { market }) : t(TEXT.heldUntil, { market, until: { dateTime: until } })}
      actions={<Button writes label={TEXT.resume} onPress={() => openDialog(<ResumeDialog market={market} />)} />}
    >
      {t(WORDS.why, { reason: imposed.reason, who: whoDecided(imposed) })} <StampTime stamp={imposed} />
    </Callout>
  ))
}

export function Publication(): ReactNode {
  const isUsual = useView(publicationDelaysView, {})?.length === 0
  return (
    <Stack>
      {isUsual && (
        <Panel>
          <EmptyState icon={Megaphone} title={TEXT.asUsual} hint={TEXT.hint}>
            <Button icon={EyeOff} writes label={WORDS.delay} onPress={() => openDialog(<DelayDialog />)} />
          </EmptyState>
        </Panel>
      )}
      {MARKETS.map((id) => (
        <Notices key={id} about={{ thing: 'publication', id }} />
      ))}
    </Stack>
  )
}
