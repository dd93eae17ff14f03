import { CompressionMethod, MagickFormat, MagickImageCollection } from '@imagemagick/magick-wasm'
import { startEngines } from '#main/files/scans/engines.ts'
import { newPage, withoutAbsent } from '#main/papers/blocks.ts'
import type { Content } from '#main/papers/document.ts'
import { finish } from '#main/papers/finish.ts'
import { render } from '#main/papers/render/render.ts'
import { readPage } from '#shared/pictures/decode.ts'
import { m, type Language } from '#shared/text/message.ts'
import { fixture } from '#test/files/making.ts'
import { otcMonday, type Line } from './otc-venue.ts'
import { holding } from './scenarios.ts'

/** For a live venue, whose system has been down since 09:40. */
export const PILE_DAY: Line[] = [
  ...otcMonday('live').slice(1),
  holding('ALFA', 'PMEF_F', 50_000_000),
  holding('GAMA', 'PMEF_F', 50_000_000),
  { at: '11:00', cmd: 'outage.start', reason: 'The gateway is down', since: '09:40' },
]

const PARTIES = [
  { seller: 'ALFA', buyer: 'BETA' },
  { seller: 'GAMA', buyer: 'BETA' },
  { seller: 'ALFA', buyer: 'GAMA' },
]

function half(deal: number, form: 'notification' | 'confirmation', odd: { price?: number; hasCode?: false } = {}) {
  const parties = PARTIES[deal % 3]!
  const issuer = form === 'notification' ? parties.seller : parties.buyer
  const terms = { instrument: 'PMEF_F', quantity: 2_000_000 + deal * 100_000, price: 1250_00 + deal * 100 }
  return { deal, form, issuer, ...parties, ...terms, hasCode: true, ...odd }
}

/**
 * The pages of `fixtures/pile.tif`, which were printed by a live venue and then faxed: skewed, speckled, some upside
 * down, at 204×98 dpi. Deal 4's halves differ in the price, and the ninth page repeats the third.
 */
export const PILE = [
  'cover',
  half(0, 'notification'),
  half(0, 'confirmation'),
  half(1, 'confirmation'),
  half(2, 'notification'),
  half(1, 'notification'),
  half(2, 'confirmation', { hasCode: false }),
  half(3, 'notification'),
  'repeat',
  half(3, 'confirmation'),
  half(4, 'notification'),
  half(4, 'confirmation', { price: 1245_00 }),
  half(5, 'notification', { hasCode: false }),
  half(5, 'confirmation'),
  half(6, 'notification'),
  half(7, 'notification'),
  half(6, 'confirmation'),
  half(7, 'confirmation'),
  half(8, 'confirmation'),
  half(8, 'notification'),
] as const

/** A TIFF of these pages of the pile, counted from 1. */
export async function pagesOfPile(pages: number[]): Promise<Buffer> {
  await startEngines()
  const pile = fixture('pile.tif')
  const images = MagickImageCollection.create()
  images.push(...pages.map((page) => readPage(pile, 'image/tiff', page)))
  for (const image of images) image.settings.compression = CompressionMethod.Group4
  const tiff = images.write(MagickFormat.Tiff, (bytes) => Buffer.from(bytes))
  images.dispose()
  return tiff
}

/** One PDF, in which each paper starts a page. */
export async function printed(
  [first, ...more]: Content[],
  language: Language = 'pl',
  venue = 'Giełda Przykładowa',
): Promise<Buffer> {
  const later = more.flatMap(({ title, subtitle, blocks }) => [newPage(title, subtitle), ...withoutAbsent(blocks)])
  const origin = { venue, rehearsal: false, at: Date.parse('2017-06-19T09:45+02:00') }
  const document = finish(m('Fax', 'Faks'), { ...first, blocks: [...first!.blocks, ...later] }, origin)
  return Buffer.from(await render({ document, format: 'pdf', language }))
}
