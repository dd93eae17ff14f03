import type { ReactNode } from 'react'
import { NOTHING, Price, useInstrument, useMember, useT } from '#renderer/kit/index.ts'
import {
  accountsOf,
  DEAL_TERMS,
  differingTerms,
  validForm,
  type Deal,
  type DealTerms,
  type FaxForm,
} from '#shared/records/otc.ts'
import { ACCOUNT } from '#shared/text/accounts.ts'
import { formatNumber, formatVolume } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { TERM_LABELS } from '../words.ts'
import './forms.css'

const TEXT = {
  label: m('Notification and confirmation', 'Zgłoszenie i potwierdzenie'),
  differs: m('≠ differs', '≠ różnica'),
  typing: m('being typed', 'wpisywane'),
  byFax: m('fax, {time}', 'faks, {time}'),
  inSystem: m('system, {time}', 'system, {time}'),
  absent: m('has not come', 'nie wpłynęło'),
}

/** What one party has said. Without `at` it is still being typed. */
export interface Half {
  terms: Partial<DealTerms>
  account?: string | null
  at?: Instant
  form?: FaxForm
}

export function halfOf(deal: Deal, kind: FaxFormKind): Half | null {
  // Under OZE the buyer may be the one who enters.
  const isSellers = (kind === 'notification') === (deal.enteredBy !== 'buy')
  const account = accountsOf(deal)[isSellers ? 'sellAccount' : 'buyAccount']
  if (kind === 'notification' && deal.keyedIn) return { terms: deal, account, at: deal.entry.at }
  const form = validForm(deal, kind)
  if (form) return { terms: form, account, at: form.receivedAt, form }
  return kind === 'confirmation' && deal.confirmation ? { terms: deal, account, at: deal.confirmation.at } : null
}

function Party({ id }: { id: string }): ReactNode {
  const member = useMember(id)
  return (
    <>
      <span className="fax-party" title={member?.name}>
        {member?.name || id}
      </span>
      <small>{member?.rspCode}</small>
    </>
  )
}

function Term({ terms, term }: { terms: Partial<DealTerms>; term: keyof DealTerms }): ReactNode {
  const { language } = useT()
  const unit = useInstrument(terms.instrument)?.unit
  const value = terms[term]
  if (value === undefined) return NOTHING
  if (typeof value === 'string') return term === 'instrument' ? value : <Party id={value} />
  if (term === 'price') return <Price value={value} />
  return (
    <span className="figure">
      {formatNumber(language, value)}
      {unit && <small>{`${formatVolume(language, value)} ${unit}`}</small>}
    </span>
  )
}

/** The two halves of a deal side by side, with their differences marked (FAX-3). */
export function Comparison(halves: Record<FaxFormKind, Half | null>): ReactNode {
  const t = useT()
  const differing = differingTerms(halves.notification?.terms ?? {}, halves.confirmation?.terms ?? {})
  const source = (half: Half | null): string =>
    !half
      ? t(TEXT.absent)
      : half.at === undefined
        ? t(TEXT.typing)
        : t(half.form ? TEXT.byFax : TEXT.inSystem, { time: { time: half.at } })
  return (
    <table className="fax-comparison" aria-label={t(TEXT.label)}>
      <thead>
        <tr>
          <td />
          {FAX_FORMS.map((kind) => (
            <th key={kind} scope="col">
              <strong>{t.title(`form.${kind}`)}</strong>
              <small>{source(halves[kind])}</small>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {DEAL_TERMS.map((term) => {
          const differs = differing.includes(term)
          return (
            <tr key={term} className={differs ? 'fax-differs' : undefined}>
              <th scope="row">
                {t(TERM_LABELS[term])}
                {differs && <small>{t(TEXT.differs)}</small>}
              </th>
              {FAX_FORMS.map((kind) => (
                <td key={kind}>
                  <Term terms={halves[kind]?.terms ?? {}} term={term} />
                </td>
              ))}
            </tr>
          )
        })}
        {FAX_FORMS.some((kind) => halves[kind]?.account) && (
          <tr>
            <th scope="row">{t(ACCOUNT)}</th>
            {FAX_FORMS.map((kind) => (
              <td key={kind}>{halves[kind]?.account || NOTHING}</td>
            ))}
          </tr>
        )}
      </tbody>
    </table>
  )
}
