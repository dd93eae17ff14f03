import type { ReactNode } from 'react'
import type { Draft, OfflineData } from '#shared/forms/offline.ts'
import { codeSymbol, fittingCode } from '#shared/forms/symbol.ts'
import { formatDate, formatMoney, formatQuantity } from '#shared/text/format.ts'
import type { Language, Message } from '#shared/text/message.ts'
import { translate } from '#shared/text/translate.ts'
import { FAX_FORMS } from '#shared/vocabulary.ts'
import { roleOf, type Reading } from './draft.ts'
import { TEXT } from './words.ts'

function Code({ text }: { text: string }): ReactNode {
  const { side, modules, path } = codeSymbol(text)
  return (
    <svg viewBox={`0 0 ${modules} ${modules}`} width={`${side}pt`} height={`${side}pt`} aria-hidden>
      <path d={path} />
    </svg>
  )
}

interface SheetProps {
  data: OfflineData
  draft: Draft
  reading: Reading
  language: Language
}

/** Annex 4, laid out as its PDF is. */
export function Sheet({ data, draft, reading, language }: SheetProps): ReactNode {
  const { quantity, price, unit, date, code } = reading
  const { name, fax } = data.venue
  const line = code && fittingCode(code)
  const box = (label: Message, value?: string): ReactNode => (
    <div>
      <small>{label[language]}</small>
      {value}
    </div>
  )
  const party = (label: Message, role: 'seller' | 'buyer'): ReactNode => (
    <>
      {box(label, data.members.find(({ id }) => id === draft[role])?.name)}
      {box(TEXT.registryCode, draft[`${role}Code`])}
    </>
  )
  return (
    <section className="sheet" aria-label={TEXT.sheet[language]}>
      <header>
        <h2>{TEXT.title[language]}</h2>
        {[name, fax && translate(language, TEXT.contacts, { fax })].filter(Boolean).join(', ')}
        {data.rehearsal && <strong>{TEXT.rehearsal[language]}</strong>}
      </header>
      <div className="boxes">
        {box(TEXT.place, draft.place)}
        {box(TEXT.date, date && formatDate(date))}
      </div>
      <p className="ticks">
        {FAX_FORMS.map((form) => (
          <span key={form}>
            <i>{form === draft.form && 'X'}</i> {TEXT[form][language]}
          </span>
        ))}
      </p>
      <div className="boxes">{party(TEXT.issuer, roleOf(draft))}</div>
      <h3>{TEXT.parties[language]}</h3>
      <div className="boxes">
        {party(TEXT.seller, 'seller')}
        {party(TEXT.buyer, 'buyer')}
      </div>
      <h3>{TEXT.terms[language]}</h3>
      <div className="boxes">
        {box(TEXT.quantity, quantity && draft.instrument ? formatQuantity(language, quantity, unit) : '')}
        {box(TEXT.price, price ? formatMoney(language, price) : '')}
        {box(TEXT.account, draft.account)}
        {box(TEXT.instrument, draft.instrument)}
      </div>
      <div className="signing">
        {line && <Code text={line} />}
        <div>
          <p className="signature">{TEXT.broker[language]}</p>
          <small>{translate(language, data.rule)}</small>
        </div>
      </div>
      <small className="line">{line}</small>
      <h3>{TEXT.office[language]}</h3>
      <div className="boxes">
        {box(TEXT.receivedAt)}
        {box(TEXT.deal)}
      </div>
    </section>
  )
}
