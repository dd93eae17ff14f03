import { complianceOn } from '#main/engine/market-makers/compliance.ts'
import type { Compliance } from '#shared/records/market-makers.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { AGREEMENT_STEPS, COMPLIANCE_WORDS, verdictOf } from '#shared/text/compliance.ts'
import { m } from '#shared/text/message.ts'
import { printTimeOfDay } from '#shared/time.ts'
import { column, paragraph, summed, table } from '../blocks.ts'
import type { Cell } from '../document.ts'
import type { Paper } from '../paper.ts'
import { inPercent, memberName, memberPicker, money, periodOf, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  title: m('Market makers’ compliance', 'Wykonanie umów przez animatorów'),
  about: m(
    'For each session and contract, how long each market maker quoted as agreed.',
    'Jak długo każdy animator kwotował zgodnie z umową, według sesji i kontraktów.',
  ),
  all: m('All market makers', 'Wszyscy animatorzy'),
  sessions: m('Sessions', 'Sesje'),
  agreement: m('Agreement', 'Umowa'),
  asked: m('Time to quote', 'Czas notowań'),
  quoted: m('Time quoted', 'Czas kwotowania'),
  share: m('Share', 'Udział'),
  required: m('Required', 'Wymagany'),
  agreements: m('Agreements', 'Umowy'),
  steps: m('The agreements’ dates', 'Daty umów'),
  lastDay: m('Last day', 'Ostatni dzień'),
  minQuantity: m('Smallest size', 'Min. wolumen'),
  maxSpread: m('Widest spread (PLN)', 'Maks. rozpiętość (PLN)'),
  closed: m('Closed sessions × contracts', 'Zakończone sesje × kontrakty'),
  missed: m('Of which not met', 'W tym niespełnione'),
  method: m(
    'A market maker counts as quoting while its orders, other than those on a client’s account, add up to the agreed size on each side, within the agreed spread. Only continuous trading that is not suspended is measured. The rulebook leaves the method to the agreement; this one is Parkiet’s assumption.',
    'Animator kwotuje, gdy jego zlecenia, poza złożonymi na konto klienta, po każdej stronie dają łącznie umówiony wolumen w granicach umówionej rozpiętości. Mierzy się tylko notowania ciągłe, bez zawieszeń. Regulamin pozostawia sposób pomiaru umowie; ten jest założeniem programu Parkiet.',
  ),
}

const span = (ms: number): string => printTimeOfDay(ms).slice(0, 8)
const percent = (hundredths: number | null): Cell => (hundredths === null ? null : { percent: hundredths / 100 })

/** MM-1 */
export const compliance: Paper = {
  name: 'market-makers',
  title: TEXT.title,
  about: TEXT.about,
  group: 'supervision',
  formats: ['pdf', 'xlsx', 'csv'],
  period: 'range',
  picks: { member: memberPicker(TEXT.all) },
  daily: { formats: ['pdf'], copies: (state, date) => (state.records.presences.onDates(date).length > 0 ? [{}] : []) },
  build({ state, now = state.now }, params) {
    const { date, to, member } = params
    const lines = complianceOn(state, date, to, now).filter((line) => line.member === (member ?? line.member))
    const byAgreement = Map.groupBy(lines, ({ agreement }) => agreement)
    const agreements = [...byAgreement.keys()]
      .toSorted((a, b) => a - b)
      .flatMap((number) => state.records.agreements.find(number) ?? [])
    const closed = (number: number): Compliance[] => byAgreement.get(number)?.filter(({ isFinal }) => isFinal) ?? []
    return {
      subtitle: together([periodOf(params), member && memberName(state, member)]),
      landscape: true,
      blocks: [
        table(
          lines,
          [
            column(WORDS.date, (line) => ({ date: line.date })),
            column(TEXT.agreement, ({ agreement }) => ({ serial: agreement })),
            column(WORDS.code, (line) => line.member),
            column(COMPLIANCE_WORDS.maker, (line) => memberName(state, line.member)),
            column(WORDS.instrument, ({ instrument }) => instrument),
            column(TEXT.asked, ({ askedMs }) => span(askedMs)),
            column(TEXT.quoted, ({ quotingMs }) => span(quotingMs)),
            inPercent(column(TEXT.share, ({ share }) => percent(share))),
            inPercent(column(TEXT.required, ({ required }) => percent(required))),
            column(COMPLIANCE_WORDS.verdict, verdictOf),
          ],
          { title: TEXT.sessions, empty: COMPLIANCE_WORDS.none },
        ),
        agreements.length > 0 &&
          table(
            agreements,
            [
              column(COMPLIANCE_WORDS.maker, (agreement) => memberName(state, agreement.member)),
              column(TEXT.agreement, ({ number }) => ({ serial: number })),
              column(TEXT.minQuantity, ({ minQuantity }) => minQuantity),
              column(TEXT.maxSpread, ({ maxSpread }) => money(maxSpread)),
              summed(TEXT.closed, ({ number }) => closed(number).length),
              summed(TEXT.missed, ({ number }) => closed(number).filter(({ met }) => !met).length),
            ],
            { title: TEXT.agreements },
          ),
        agreements.length > 0 &&
          table(
            agreements,
            [
              column(TEXT.agreement, ({ number }) => ({ serial: number })),
              column(AGREEMENT_STEPS.signed, ({ signed }) => whenTaken(signed)),
              column(AGREEMENT_STEPS.confirmed, ({ confirmed }) => stamped(confirmed)),
              column(AGREEMENT_STEPS.terminated, ({ terminated }) => terminated && whenTaken(terminated)),
              column(TEXT.lastDay, ({ terminated }) => terminated && { date: terminated.lastDay }),
            ],
            { title: TEXT.steps },
          ),
        paragraph(TEXT.method, 'small'),
      ],
    }
  },
}
