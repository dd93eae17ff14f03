import { contractCode } from '#main/engine/futures/series.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { MONTHS_IN } from '#shared/records/contracts.ts'
import { addMonths, type IsoDate } from '#shared/time.ts'
import type { Tenor } from '#shared/vocabulary.ts'
import { accountsOf } from './accounts.ts'
import { SIMULATED_MEMBERS, CERTIFICATES, MAKER } from './cast.ts'

/** Power is dearer in winter and in the heat of summer. PLN/MWh, from January. */
const MONTHLY_PRICES = [171, 166, 156, 153, 158, 169, 165, 162, 167, 173, 166, 157]

export function contractListing(tenor: Tenor, delivery: IsoDate): Extract<CommandInput, { cmd: 'instrument.list' }> {
  const month = Number(delivery.slice(5, 7))
  const prices = MONTHLY_PRICES.slice(month - 1, month - 1 + MONTHS_IN[tenor])
  const reference = Math.round((20 * prices.reduce((sum, price) => sum + price, 0)) / prices.length) * 5
  const code = contractCode(tenor, delivery)
  return { cmd: 'instrument.list', code, rulebook: 'rif-2017', tenor, delivery, reference: printGrosze(reference) }
}

/** The first `count` periods of a tenor whose delivery begins after `date`. */
function deliveriesAfter(date: IsoDate, tenor: Tenor, count: number): IsoDate[] {
  const months = MONTHS_IN[tenor]
  const first = (Math.floor((Number(date.slice(5, 7)) - 1) / months) + 1) * months
  return Array.from({ length: count }, (_, index) => addMonths(`${date.slice(0, 4)}-01-01`, first + index * months))
}

/** The commands that open a venue with its invented members and its instruments. */
export function* founding(seed: string, name: string, date: IsoDate): Generator<CommandInput> {
  yield { cmd: 'venue.open', seed, name }
  yield {
    cmd: 'venue.describe',
    address: 'ul. Przykładowa 1, 00-000 Zmyślin',
    phone: '+48 00 000 00 01',
    fax: '+48 00 000 00 02',
    email: 'sesja@gielda.example',
    knfEmail: 'nadzor@knf.example',
    clearingEmail: 'rozliczenia@izba.example',
  }
  for (const [index, profile] of SIMULATED_MEMBERS.entries()) {
    const { id, name: memberName, markets, broker } = profile
    const number = String(index + 1).padStart(2, '0')
    yield {
      cmd: 'member.add',
      id,
      name: memberName,
      markets,
      rspCode: markets.includes('RPM') ? `RSP-00${number}` : '',
      otcCode: `OTC${number}`,
      address: `ul. Przykładowa ${10 + index}, 00-000 Zmyślin`,
      phone: `+48 00 000 ${number} 01`,
      fax: `+48 00 000 ${number} 02`,
      email: `makler@${id.toLowerCase()}.example`,
    }
    const accounts = accountsOf(profile)
    if (accounts.length > 0) yield { cmd: 'member.accounts', member: id, accounts }
    const supervisor = { member: id, id: `M${number}`, phone: `+48 00 000 ${number} 03` }
    const knfLicence = `00${number}`
    yield { cmd: 'broker.add', ...supervisor, name: broker, bond: 'employee', examPassed: true, knfLicence }
    yield { cmd: 'broker.supervise', ...supervisor }
  }
  for (const [code, { rulebook }] of CERTIFICATES) yield { cmd: 'instrument.list', code, rulebook }

  const listed = (tenor: Tenor, count: number): ReturnType<typeof contractListing>[] =>
    deliveriesAfter(date, tenor, count).map((delivery) => contractListing(tenor, delivery))
  const months = listed('month', 2)
  yield* [...months, ...listed('quarter', 2), ...listed('year', 1)]
  yield {
    cmd: 'marketmaker.appoint',
    member: MAKER,
    instruments: months.map(({ code }) => code),
    minQuantity: 5,
    maxSpread: '2.00',
    presence: '70',
  }
}
