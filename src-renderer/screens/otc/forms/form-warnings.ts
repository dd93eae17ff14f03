import { useInstrument, useT, type Warning } from '#renderer/kit/index.ts'
import type { DealLine, OtcDay } from '#shared/api/otc.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { bargainOf, type DealTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { useMinimum } from '../day.tsx'
import { sizeWarning, useTermWarnings } from '../warnings.ts'
import { twinsOf } from './pairing.ts'

const TEXT = {
  twin: m(
    '{count, plural, one {Deal {ids} already has} other {Deals {ids} already have}} the same parties, instrument, quantity and price. Go on only if this form is for another deal: otherwise one bargain is booked twice.',
    '{count, plural, one {Transakcja {ids} ma} other {Transakcje {ids} mają}} już te same strony, instrument, liczbę praw i cenę. Zapisz tylko wtedy, gdy ten formularz dotyczy innej transakcji: inaczej jedna umowa zostanie zapisana dwa razy.',
  ),
  small: m(
    'This is {quantity}, far below the minimum of {minimum}{amended}. If the paper gives {unit}, type the unit after the number.',
    'To {quantity}, a minimum wynosi {minimum}{amended}. Jeśli na papierze są {unit}, dopisz jednostkę po liczbie.',
  ),
}

/** Deals somewhat below the minimum are made under a waiver; toe taken for rights fall a thousand times short. */
const FAR_BELOW_MINIMUM = 50

interface FormInQuestion {
  terms: Partial<DealTerms>
  day: OtcDay
  deals: readonly DealLine[]
  /** The deals that the form belongs to. */
  own: readonly (string | undefined)[]
  /** Figures that need no second look: the other half's, and those that a correction leaves alone. */
  known: readonly (Partial<DealTerms> | undefined)[]
}

interface FormWarnings {
  warnings: Warning[]
  /** For the command, which goes only once the chair has confirmed that these are other deals. */
  otherThan: string[] | undefined
}

/** FAX-5, and a form's improbable figures. */
export function useFormWarnings({ terms, day, deals, own, known }: FormInQuestion): FormWarnings {
  const t = useT()
  const { instrument, quantity } = terms
  const unit = useInstrument(instrument)?.unit
  const least = useMinimum(instrument, day.date)
  const others = deals.filter(({ id }) => !own.includes(id))
  const termWarnings = useTermWarnings(terms, day, others)
  const twins = twinsOf(terms, others).map(({ id }) => id)
  const twin = twins.length > 0 && t(TEXT.twin, { count: twins.length, ids: twins.join(', ') })
  const otherThan = twin ? twins : undefined
  if (!unit || quantity === undefined || known.some((half) => half && bargainOf(half) === bargainOf(terms)))
    return { warnings: [twin], otherThan }
  const minimum = day.instruments.find(({ code }) => code === instrument)?.minimum ?? 0
  const isSmall = quantity < minimum && isFarFrom(quantity, minimum, FAR_BELOW_MINIMUM) && !sizeWarning(quantity, unit)
  const warnings = [
    twin,
    isSmall && least && t(TEXT.small, { ...least, quantity: { quantity, unit }, unit }),
    ...termWarnings,
  ]
  return { warnings, otherThan }
}
