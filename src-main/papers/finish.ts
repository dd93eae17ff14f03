import { m, type Message } from '#shared/text/message.ts'
import { paragraph, withoutAbsent } from './blocks.ts'
import type { Content, PaperDocument, Ruling } from './document.ts'

const RULING_NOTES: Record<Ruling, Message> = {
  'AUC-5': m(
    'The rules call for a draw between prices without saying how it is made. Parkiet draws by its own method (AUC-5), which can be audited from the venue’s seed, the instrument and the number of the draw.',
    'Regulamin przewiduje losowanie kursu, ale nie określa jego sposobu. Parkiet losuje własną metodą (AUC-5), którą można sprawdzić na podstawie ziarna losowania, instrumentu i numeru losowania.',
  ),
  'CLR-3': m(
    'Daily settlement prices rest on Parkiet’s assumption (CLR-3), not on the exchange’s published method: the mean price of the day’s last 10 valid trades, or else the previous price, unless the chair has set another.',
    'Dzienne kursy rozliczeniowe opierają się na założeniu przyjętym w Parkiecie (CLR-3), a nie na metodzie ogłoszonej przez giełdę: jest to średni kurs 10 ostatnich ważnych transakcji dnia, a w ich braku kurs poprzedni, chyba że przewodniczący sesji ustalił inny.',
  ),
  'CLR-4': m(
    'Final settlement prices rest on Parkiet’s assumption (CLR-4), not on the exchange’s published method: the mean of the TGe24 index over the days of the delivery month.',
    'Ostateczne kursy rozliczeniowe opierają się na założeniu przyjętym w Parkiecie (CLR-4), a nie na metodzie ogłoszonej przez giełdę: jest to średnia indeksu TGe24 z dni miesiąca wykonania.',
  ),
}

export function finish(title: Message, content: Content, origin: PaperDocument['origin']): PaperDocument {
  const notes = [...new Set(content.rulings)].toSorted().map((ruling) => paragraph(RULING_NOTES[ruling], 'small'))
  const blocks = withoutAbsent(content.blocks)
  // The notes follow the figures that they are about.
  const ending = blocks.splice(blocks.findLastIndex(({ type }) => type !== 'signatures' && type !== 'chart') + 1)
  return {
    title: content.title ?? title,
    subtitle: content.subtitle,
    landscape: content.landscape ?? false,
    forFax: content.forFax,
    blocks: [...blocks, ...notes, ...ending],
    origin,
  }
}
