import { faxForm } from '#main/papers/otc/fax-form.ts'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { printed } from '#test/support/fax-pile.ts'
import { warsaw, type Studio } from './studio.ts'

const TUESDAY = '2017-06-13'
const WEDNESDAY = '2017-06-14'
const SEPTEMBER = 'F_TGe24_M-09-17'
const FAULT = { cmd: 'trading.suspend', id: 'Z-1', market: 'RPM', ground: 'technical', reason: '—' }

const order = (member: string, side: string, quantity: number, price: string): object => ({
  cmd: 'order.place',
  member,
  id: `IX-${price}`,
  instrument: SEPTEMBER,
  side,
  quantity,
  price,
})

async function beforeTheFixing(studio: Studio): Promise<void> {
  await studio.picture('markets', 'markets/PMOZE_A')
  await studio.picture('suspensions', 'today', async (page, say) => {
    await page.keyboard.press('F9')
    await page
      .getByLabel(say({ en: 'Reason', pl: 'Uzasadnienie' }))
      .fill(say({ en: 'Members cannot reach the system', pl: 'Członkowie giełdy nie mają dostępu do systemu' }))
    await page.getByLabel('30 min').check()
  })
}

async function aShortFault(studio: Studio): Promise<void> {
  await studio.skipTo(`${TUESDAY}T12:34`)
  await studio.run({ ...FAULT, until: '12:49' })
  await studio.deliverNotices()
  await studio.skipTo(`${TUESDAY}T12:50`)
  await studio.deliverNotices()
}

async function anErrorTrade(studio: Studio): Promise<void> {
  await studio.skipTo(`${TUESDAY}T12:54`)
  await studio.run(
    {
      cmd: 'instrument.list',
      code: SEPTEMBER,
      rulebook: 'rif-2017',
      tenor: 'month',
      delivery: '2017-09-01',
      reference: '160.00',
    },
    order('GAMMA', 'sell', 12, '162.00'),
    order('DELTA', 'sell', 6, '163.00'),
    order('ETA', 'sell', 2, '164.00'),
    order('KAPPA', 'buy', 20, '164.50'),
  )
  await studio.skipTo(`${TUESDAY}T12:58`)
  const id = 'B-1'
  await studio.run(
    { cmd: 'cancellation.request', id, member: 'KAPPA', order: 'IX-164.50', error: 'price' },
    { cmd: 'cancellation.notify', id, via: 'email' },
    { cmd: 'cancellation.call', id, about: 'request' },
    ...['GAMMA', 'DELTA', 'ETA'].map((member) => ({ cmd: 'cancellation.call', id, about: 'notification', member })),
  )
  await studio.skipTo(`${TUESDAY}T13:04`)
  await studio.run({ cmd: 'cancellation.statement', id, member: 'GAMMA', consent: true })
  await studio.picture('error-trades', `error-trades/${id}`)
  await studio.run({ cmd: 'shortfall.record', id: 'N-1', member: 'ALFA', instrument: 'PMOZE_A', quantity: 50_000 })
  await studio.skipTo(`${TUESDAY}T13:08:20`)
  await studio.picture('today', 'today')
  await studio.run(
    { cmd: 'cancellation.call', id, about: 'statement', member: 'GAMMA' },
    { cmd: 'cancellation.withdraw', id },
    { cmd: 'cancellation.call', id, about: 'withdrawal' },
  )
  await studio.deliverNotices()
}

async function afterTheClose(studio: Studio): Promise<void> {
  await studio.skipTo(`${TUESDAY}T14:20`)
  await studio.run({ cmd: 'results.publish', publication: 'session' })
  await studio.picture('day', 'day')
  await studio.picture('contracts', 'contracts')
  await studio.picture('papers', 'papers/session-results', (page) => page.locator('canvas').first().waitFor())
  await studio.run(
    { cmd: 'clearing.handover', market: 'RPM' },
    { cmd: 'clearing.handover', market: 'RIF' },
    { cmd: 'day.close' },
    {
      cmd: 'tpr.request',
      id: 'W-1',
      shortfall: 'N-1',
      seller: 'GAMMA',
      quantity: 50_000,
      price: '26.00',
      date: '2017-06-16',
    },
  )
  await studio.picture('shortfalls', 'shortfalls/N-1')
}

async function aFaxInTheTray(studio: Studio): Promise<void> {
  const venue = readVenue(studio.host.file)
  const terms = { seller: 'DELTA', buyer: 'ETA', instrument: 'PMEF_F', quantity: 2_000_000, price: 1250_00 }
  const receivedAt = warsaw(`${WEDNESDAY}T13:08`)
  const pdf = await printed(
    [faxForm(venue.state, { ...terms, form: 'notification', issuer: 'DELTA', receivedAt })],
    'pl',
    venue.state.profile.name,
  )
  venue.close()
  await studio.host.request('tray.take', { name: 'fax-1308.pdf', base64: pdf.toString('base64') })
  await studio.picture('tray', 'fax', async (page) => {
    await page.keyboard.press('F3')
    await page.getByRole('dialog').locator('canvas').waitFor()
    await page.keyboard.type('13:08')
  })
  await studio.run({ cmd: 'tray.set-aside', sheets: [1], ground: 'repeat' })
}

async function anOtcDay(studio: Studio): Promise<void> {
  await studio.skipTo(`${WEDNESDAY}T13:10`)
  const deal = {
    cmd: 'fax.record',
    id: 'F-1',
    seller: 'DELTA',
    buyer: 'ETA',
    instrument: 'PMEF_F',
    quantity: 2_000_000,
  }
  await studio.run(
    { cmd: 'outage.start', reason: '—', since: '12:40' },
    { ...deal, form: 'notification', issuer: 'DELTA', price: '1250.00', receivedAt: '12:52' },
    { ...deal, form: 'confirmation', issuer: 'ETA', price: '1520.00', receivedAt: '13:04' },
    { cmd: 'outage.end' },
  )
  await studio.picture('fax', 'fax/F-1')
  await aFaxInTheTray(studio)
  await studio.skipTo(`${WEDNESDAY}T13:35`)
  await studio.picture('otc', 'otc', (page, say) =>
    page.getByRole('button', { name: say({ en: 'Acceptance…', pl: 'Akceptacja…' }), exact: true }).click(),
  )
}

export async function twoDays(studio: Studio): Promise<void> {
  await studio.open(freePlan('manual', { mood: 'busy', from: TUESDAY }, warsaw(`${TUESDAY}T10:52`)))
  await studio.run({ cmd: 'day.open' })
  for (const part of [beforeTheFixing, aShortFault, anErrorTrade, afterTheClose, anOtcDay]) await part(studio)
}

/** The chair suspends in time, and forgets the notice. */
export async function aDrill(studio: Studio): Promise<void> {
  const drill = shippedDrills().drills.find(({ briefing }) => briefing.id === 'fault-before-fixing')!
  const plan = planOf(drill, '7')
  await studio.open(plan)
  await studio.host.request('clock.skip', { to: plan.incidents[0]!.at + 60_000 })
  await studio.run(FAULT)
  await studio.host.request('rehearsal.finish', {})
  await studio.picture('rehearsal', 'rehearsal/debrief')
}
