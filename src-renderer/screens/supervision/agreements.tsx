import { Handshake, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  MemberName,
  openDialog,
  Panel,
  Price,
  Row,
  Stack,
  TableQuantity,
  useT,
} from '#renderer/kit/index.ts'
import type { Agreement } from '#shared/records/market-makers.ts'
import { percentage } from '#shared/story/phrases.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { AGREEMENT_STEPS } from '#shared/text/compliance.ts'
import { m } from '#shared/text/message.ts'
import { CorrectTimeButton, TimeCorrections } from '../casework/index.ts'
import { ConfirmDialog, SignDialog, TerminateDialog } from './agreement-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Agreements', 'Umowy'),
  sign: m('New agreement…', 'Nowa umowa…'),
  maker: m('Market maker and contracts', 'Animator i kontrakty'),
  signed: m('waits for the clearing house', 'czeka na Izbę'),
  'in-force': m('in force', 'obowiązuje'),
  ended: m('ended', 'wygasła'),
  until: m('last day {date}', 'ostatni dzień {date}'),
  confirm: m('Confirm…', 'Potwierdź…'),
  correct: m('Correct the agreement’s time of signing', 'Popraw godzinę zawarcia umowy'),
  signedAt: m('Signed at', 'Godzina zawarcia'),
  terminate: m('Give notice…', 'Wypowiedz…'),
  none: m('No agreements', 'Nie ma umów'),
  hint: m(
    'A market maker on the RIF undertakes to keep a buy and a sell order in the book.',
    'Animator na RIF zobowiązuje się utrzymywać w tabeli zlecenia kupna i sprzedaży.',
  ),
}

const TONES = { signed: 'warning', 'in-force': 'success', ended: 'neutral' } as const

function Status({ agreement: { number, status, signed, terminated } }: { agreement: Agreement }): ReactNode {
  const t = useT()
  return (
    <Stack tight>
      <Row>
        <Badge tone={TONES[status]} label={TEXT[status]} />
        {status === 'signed' && !terminated && (
          <CorrectTimeButton
            title={TEXT.correct}
            label={TEXT.signedAt}
            stamp={signed}
            command={(signedAt, reason) => ({ cmd: 'marketmaker.correct', agreement: number, signedAt, reason })}
          />
        )}
      </Row>
      <Row>
        {status === 'signed' && (
          <Button
            small
            variant="primary"
            writes
            label={TEXT.confirm}
            onPress={() => openDialog(<ConfirmDialog number={number} />)}
          />
        )}
        {terminated ? (
          <span className="muted">{t(TEXT.until, { date: { date: terminated.lastDay } })}</span>
        ) : (
          <Button small writes label={TEXT.terminate} onPress={() => openDialog(<TerminateDialog number={number} />)} />
        )}
      </Row>
    </Stack>
  )
}

function Parties({ agreement }: { agreement: Agreement }): ReactNode {
  const t = useT()
  return (
    <>
      <MemberName id={agreement.member} />
      <div className="muted">{agreement.instruments.join(', ')}</div>
      {(['signed', 'confirmed', 'terminated'] as const).map((step) => {
        const stamp = agreement[step]
        return (
          stamp && (
            <div key={step} className="unit">
              {t(AGREEMENT_STEPS[step])} {t(whenTaken(stamp))}
            </div>
          )
        )
      })}
      <TimeCorrections corrections={agreement.corrections} />
    </>
  )
}

export function Agreements({
  agreements,
  member,
}: {
  agreements: Agreement[] | undefined
  member?: string
}): ReactNode {
  const t = useT()
  return (
    <Panel
      title={TEXT.title}
      flush
      actions={
        <Button small icon={Plus} writes label={TEXT.sign} onPress={() => openDialog(<SignDialog member={member} />)} />
      }
    >
      <DataTable
        label={TEXT.title}
        rows={agreements}
        rowKey={({ number }) => number}
        empty={<EmptyState icon={Handshake} title={TEXT.none} hint={TEXT.hint} />}
        columns={[
          { header: COMMON.number, align: 'right', width: 40, cell: ({ number }) => number },
          { header: TEXT.maker, wrap: true, cell: (agreement) => <Parties agreement={agreement} /> },
          {
            header: WORDS.minQuantity,
            align: 'right',
            cell: ({ minQuantity }) => <TableQuantity value={minQuantity} unit="contract" />,
          },
          { header: WORDS.maxSpread, align: 'right', cell: ({ maxSpread }) => <Price value={maxSpread} /> },
          {
            header: WORDS.presence,
            align: 'right',
            cell: ({ presence }) => (presence === null ? '—' : t(percentage(presence))),
          },
          { header: COMMON.status, wrap: true, width: 250, cell: (agreement) => <Status agreement={agreement} /> },
        ]}
      />
    </Panel>
  )
}
