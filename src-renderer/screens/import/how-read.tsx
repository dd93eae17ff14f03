import type { ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import type { Separator, TableReading } from '#shared/files/reading.ts'
import { m, type Message } from '#shared/text/message.ts'

const TEXT = {
  sheet: m('sheet “{sheet}”', 'arkusz „{sheet}”'),
  header: m('header in row {row}', 'nagłówek w wierszu {row}'),
  inThousands: m(
    '“{header}” is in MWh or toe, so 1 is 1000 rights',
    '„{header}” podaje MWh lub toe, więc 1 to 1000 praw',
  ),
  unitsFrom: m('the unit of “{header}” is in “{source}”', 'jednostkę dla „{header}” podaje „{source}”'),
  ignored: m('ignored columns: {headers}', 'pominięte kolumny: {headers}'),
}
const SEPARATORS: Record<Separator, Message> = {
  ';': m('semicolons', 'średniki'),
  ',': m('commas', 'przecinki'),
  '\t': m('tabs', 'tabulatory'),
  '|': m('vertical bars', 'pionowe kreski'),
}

/** What the reader made of the file as a whole. */
export function HowRead({ reading }: { reading: TableReading }): ReactNode {
  const t = useT()
  const { source, title, headerRow, columns, ignoredColumns: ignored } = reading
  const facts = [
    source.format === 'xlsx'
      ? t(TEXT.sheet, { sheet: source.sheet })
      : `${source.encoding}, ${t(SEPARATORS[source.separator])}`,
    t(TEXT.header, { row: headerRow }),
    ...columns.filter(({ inThousands }) => inThousands).map(({ header }) => t(TEXT.inThousands, { header })),
    ...columns.flatMap(({ header, unitsFrom = [] }) =>
      unitsFrom.map((from) => t(TEXT.unitsFrom, { header, source: from })),
    ),
    ...(ignored.length > 0 ? [t(TEXT.ignored, { headers: ignored.join(', ') })] : []),
  ]
  return (
    <div className="import-how">
      {title && (
        <p className="truncate" title={title}>
          {title}
        </p>
      )}
      <p className="muted">{facts.join(' · ')}</p>
    </div>
  )
}
