import type { ReactNode } from 'react'
import { Button, openDialog, Row, StampTime, useT } from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import type { Deal } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { Amendments, LABELS, useMemberNames, VoidingDialog } from '../casework/index.ts'

const TEXT = {
  letter: m('letter {ref} from {member}', 'pismo {ref} od: {member}'),
  void: m('Void the request to withdraw', 'Unieważnij wniosek o wycofanie'),
}

const openVoid = (id: string, member: string): void =>
  openDialog(
    <VoidingDialog
      title={TEXT.void}
      confirm={TEXT.void}
      command={(reason) => ({ cmd: 'withdrawal.void', id, member, reason })}
    />,
  )

/** OTC-4, COR-3: the written requests that the chair recorded, which can be voided until the acceptance. */
export function WithdrawalLetters({ deal, day }: { deal: Deal; day: OtcDay }): ReactNode {
  const t = useT()
  const nameOf = useMemberNames()
  return deal.letters.map((letter, index) => (
    <div key={index}>
      <Row>
        <span>
          <StampTime stamp={letter.recorded} /> ·{' '}
          {t(TEXT.letter, { ref: letter.recorded.ref ?? '', member: nameOf(letter.member) })}
        </span>
        {day.isOpen && !letter.voided && (
          <Button small writes label={LABELS.void} onPress={() => openVoid(deal.id, letter.member)} />
        )}
      </Row>
      <Amendments record={letter} />
    </div>
  ))
}
