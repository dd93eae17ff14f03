import type { State } from '#main/engine/state/state.ts'
import { supervisorOf } from '#main/engine/membership/brokers.ts'
import type { SentLetter } from '#main/rehearsal/world/script.ts'
import { VIA_NAMES } from '#shared/rehearsal/world.ts'
import { m, type Language } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { facts, paragraph, signatures } from '../blocks.ts'
import type { Content, PaperDocument } from '../document.ts'
import { finish } from '../finish.ts'
import { tprRequestForm } from '../otc/additional-tpr.ts'
import { faxForm } from '../otc/fax-form.ts'
import { requestForm } from '../rif/cancellation-request.ts'
import { statementForm } from '../rif/cancellation-statement.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  stamp: m('FAX  ·  received {at}  ·  from: {from}', 'FAKS  ·  wpłynął {at}  ·  od: {from}'),
  from: m('From', 'Od'),
  to: m('To', 'Do'),
  signature: m('Signature', 'Podpis'),
}

/** Signs for a member whose file names no supervising broker, so that its sound form does not look unsigned. */
const ANY_BROKER = 'Maria Zastępcza'

const signed = (form: Content, name: string | undefined): Content => ({
  ...form,
  blocks: form.blocks.map((block) =>
    block && block.type === 'signatures' ? signatures(...block.signatures.map((line) => ({ ...line, name }))) : block,
  ),
})

function contentOf(state: State, { form, sender, at, from, subject, body }: SentLetter, language: Language): Content {
  const signedBy = typeof sender === 'string' ? undefined : (supervisorOf(state, sender.member)?.name ?? ANY_BROKER)
  switch (form?.paper) {
    case 'otc-fax':
      return signed(faxForm(state, form), signedBy)
    case 'tpr-request':
      return signed(tprRequestForm(state, form, dateOf(at)), signedBy)
    case 'cancellation-request':
      return requestForm(state, { ...form, receivedAt: at, signedBy: form.isSigned ? signedBy : undefined })
    case 'cancellation-statement':
      return statementForm(state, {
        ...form,
        refusalReason: form.refusalReason?.finished[language],
        receivedAt: at,
        signedBy,
      })
    case undefined:
      return {
        title: subject,
        blocks: [
          facts([TEXT.from, from], [TEXT.to, WORDS.chair]),
          paragraph(body),
          signatures({ label: TEXT.signature, name: signedBy ?? from }),
        ],
      }
  }
}

/** A letter as it comes out of the fax machine: the rulebook's form filled in, or else a plain page. */
export function faxOf(state: State, letter: SentLetter, language: Language): PaperDocument {
  const { at, from } = letter
  const content = contentOf(state, letter, language)
  const stamp = paragraph(sentence(TEXT.stamp, { at: { dateTime: at }, from }), 'strong')
  const origin = { venue: state.profile.name, rehearsal: true, at }
  return finish(VIA_NAMES.fax, { ...content, blocks: [stamp, ...content.blocks] }, origin)
}
