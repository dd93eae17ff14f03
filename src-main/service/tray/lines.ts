import { isUncovered } from '#main/engine/otc/shortfalls.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Pile, TrayLine } from '#shared/api/tray.ts'
import { isFormCode, parseCode, type FormCode } from '#shared/forms/code.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import { isWaiting, type TrayPage } from '#shared/records/tray.ts'

function codeOn({ reading }: TrayPage, { profile }: State): Pick<TrayLine, 'code' | 'refused'> {
  if (reading === null || !isFormCode(reading)) return { code: null, refused: null }
  const code = parseCode(reading)
  if (!code) return { code: null, refused: 'unsound' }
  return code.rehearsal && profile.mode === 'live' ? { code: null, refused: 'rehearsal' } : { code, refused: null }
}

/** No paper names its case or its shortfall. */
function recordsFitting(code: FormCode, { records }: State): { id: string }[] {
  const openCases = [...records.cases.live.values()].filter(
    (found) => isOpenCase(found) && found.instrument === code.instrument,
  )
  switch (code.paper) {
    case 'tpr-request':
      return [...records.shortfalls.live.values()].filter(
        (shortfall) =>
          isUncovered(shortfall) && shortfall.member === code.buyer && shortfall.instrument === code.instrument,
      )
    case 'cancellation-withdrawal':
      return openCases.filter(({ applicant, order }) => applicant === code.member && order === code.order)
    case 'cancellation-statement':
      return openCases.filter(({ trades }) =>
        trades.some(
          ({ number, buyer, seller }) =>
            [buyer, seller].includes(code.member) && (code.trades.length === 0 || code.trades.includes(number)),
        ),
      )
    default:
      return []
  }
}

const likenessOf = ({ reading, sha256 }: TrayPage): string => (reading && isFormCode(reading) ? reading : sha256)

export function pileIn(state: State): Pile {
  const pages = [...state.records.trayPages.live.values()].toSorted((a, b) => a.number - b.number)
  const waiting = pages.filter(isWaiting)
  if (waiting.length === 0) return { waiting: [], total: 0 }
  const alike = Map.groupBy(pages, likenessOf)
  const piles = new Set(waiting.map(({ pile }) => pile))
  return {
    waiting: waiting.map((line): TrayLine => {
      const { number, name, page, letter, addedAt } = line
      const twin = alike
        .get(likenessOf(line))
        ?.find((other) => other.recorded ?? (other.number < number && !other.setAside))
      const { code, refused } = codeOn(line, state)
      const [record, another] = code ? recordsFitting(code, state) : []
      const belongsTo = record && !another ? record.id : null
      return { number, name, page, letter, addedAt, code, refused, repeats: twin?.number ?? null, belongsTo }
    }),
    total: pages.filter(({ pile }) => piles.has(pile)).length,
  }
}
