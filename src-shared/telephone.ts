import type { ListedPerson } from './records/membership.ts'

type Numbers = Pick<ListedPerson, 'phone' | 'mobile'>

const digitsOf = (number: string): string => number.replaceAll(/\D/g, '')

/** Nine digits in a range that Poland keeps for mobile networks. */
const POLISH_MOBILE = /^(?:\+48|0048)?(?:45|5[0137]|6[069]|7[2389]|88)\d{7}$/

export const isSameNumber = (a: string, b: string): boolean => digitsOf(a) !== '' && digitsOf(a) === digitsOf(b)

/** A person's numbers under their right headings, for a mobile number that was recorded as the telephone. */
export function numbersOf({ phone, mobile }: Numbers): Numbers {
  if (isSameNumber(phone, mobile)) return { phone: '', mobile }
  if (!POLISH_MOBILE.test(phone.replaceAll(/[^\d+]/g, ''))) return { phone, mobile }
  return { phone: '', mobile: [mobile, phone].filter(Boolean).join(', ') }
}

export const numberToCall = ({ phone, mobile }: Numbers): string => phone.trim() || mobile.trim()
