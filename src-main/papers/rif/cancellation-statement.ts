import { statementOf, tradesOfParty } from '#main/engine/error-trades/case.ts'
import type { State } from '#main/engine/state/state.ts'
import type { CancellationCase, Statement, StatementFields } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { choice, field, fields, paragraph, signatures, tick } from '../blocks.ts'
import type { Content } from '../document.ts'
import { codeBlock } from '../form-code.ts'
import type { Paper } from '../paper.ts'
import { memberName } from '../parts.ts'
import {
  caseOf,
  casePicker,
  correctionNotes,
  howToSend,
  LABELS,
  partyIn,
  partyPicker,
  receiptField,
} from './case-parts.ts'

const TEXT = {
  title: m('Statement on cancelling trades', 'Oświadczenie woli w sprawie anulowania transakcji'),
  annex: m('Annex 4 to the RIF trading rules', 'Załącznik nr 4 do szczegółowych zasad obrotu RIF'),
  broker: m(
    'Broker who gives the statement (first name and surname)',
    'Makler składający oświadczenie (imię i nazwisko)',
  ),
  answer: m('To cancelling these trades', 'Na anulowanie tych transakcji'),
  yes: m('we consent', 'wyrażamy zgodę'),
  no: m('we do not consent', 'nie wyrażamy zgody'),
  reason: m('Reason (required if you do not consent)', 'Uzasadnienie (wymagane przy braku zgody)'),
  inTime: m(
    'A statement must reach the exchange by the deadline in its notification.',
    'Oświadczenie musi dotrzeć do Giełdy w terminie podanym w powiadomieniu.',
  ),
}

/** What annex 4 says. Without `consent` it is ready to be signed. */
export interface StatementPaper extends Partial<StatementFields> {
  member: string
  instrument: string
  trades: number[]
}

export function statementForm(state: State | null, paper?: StatementPaper): Content {
  const { consent, signedBy } = paper ?? {}
  const blocks = [
    consent === undefined && paragraph(LABELS.capitals, 'small'),
    fields(
      [field(LABELS.member, state && paper ? memberName(state, paper.member) : undefined)],
      [field(TEXT.broker, signedBy)],
      [field(LABELS.instrument, paper?.instrument), field(LABELS.trades, paper?.trades.join(', '), { width: 2 })],
    ),
    choice(TEXT.answer, tick(TEXT.yes, consent === true), tick(TEXT.no, consent === false)),
    fields([field(TEXT.reason, paper?.refusalReason, { lines: 6 })], [receiptField(paper?.receivedAt)]),
    paper &&
      codeBlock(state, {
        ...paper,
        paper: 'cancellation-statement',
        signedBy: signedBy ?? undefined,
        reason: paper.refusalReason ?? undefined,
      }),
    signatures({ label: LABELS.signature, name: signedBy }),
    howToSend(state, TEXT.inTime),
  ]
  return { title: TEXT.title, subtitle: TEXT.annex, forFax: true, blocks }
}

/** ERR-4: it is for another member, so it holds that member's own trades, and nothing else of the case. */
export function statementIn(state: State, found: CancellationCase, member: string, statement?: Statement): Content {
  const form = statementForm(state, {
    ...statement,
    member,
    instrument: found.instrument,
    trades: tradesOfParty(found, member),
  })
  return { ...form, blocks: [...form.blocks, ...correctionNotes(statement?.corrections)] }
}

export const cancellationStatement: Paper = {
  name: 'cancellation-statement',
  title: TEXT.title,
  about: m(
    'Annex 4: another party’s consent or refusal; blank, ready to sign, or as recorded.',
    'Załącznik 4: zgoda lub odmowa drugiej strony; pusty, gotowy do podpisu albo według zapisów.',
  ),
  group: 'rif',
  formats: ['pdf'],
  picks: { id: casePicker(({ trades }) => trades.length > 0), member: partyPicker() },
  blank: (state) => statementForm(state),
  build({ state }, params) {
    const found = caseOf(state, params)
    const member = partyIn(found, params)
    return statementIn(state, found, member, statementOf(found, member))
  },
}
