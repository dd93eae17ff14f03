import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const TEXT = {
  lei: m(
    '“{code}” is not a valid LEI for {id}: it has 20 letters and digits, and the last two check the rest.',
    '„{code}” nie jest poprawnym LEI dla {id}: kod ma 20 liter i cyfr, a dwie ostatnie są kontrolne.',
  ),
  acerCode: m(
    '“{code}” does not look like an ACER code for {id}, such as A0000001X.PL.',
    '„{code}” nie wygląda na kod ACER dla {id}, taki jak A0000001X.PL.',
  ),
}

/** ISO 17442: with its letters as 10 to 35, the code leaves 1 when divided by 97. */
const isLei = (code: string): boolean =>
  /^[A-Z\d]{18}\d\d$/.test(code) &&
  BigInt(code.replace(/[A-Z]/g, (letter) => String(Number.parseInt(letter, 36)))) % 97n === 1n

const IS_VALID = { lei: isLei, acerCode: (code: string): boolean => /^\w{9}\.[A-Z]{2}$/.test(code) }

type Identifiers = Partial<Record<keyof typeof TEXT, string>>

/** About those that are new or changed. */
export const identifierWarnings = (entered: Identifiers & { id: string }, known: Identifiers = {}): Sentence[] =>
  (['lei', 'acerCode'] as const).flatMap((field) => {
    const code = entered[field]
    return code && code !== known[field] && !IS_VALID[field](code)
      ? sentence(TEXT[field], { id: entered.id, code })
      : []
  })
