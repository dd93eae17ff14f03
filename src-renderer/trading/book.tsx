import './book.css'
import { memo, type ReactNode } from 'react'
import { COMMON, Count, Panel, Price, TableQuantity, useReadingOf, useT, type Scale } from '#renderer/kit/index.ts'
import type { BookSide } from '#shared/api/markets.ts'
import { m } from '#shared/text/message.ts'
import type { Side } from '#shared/vocabulary.ts'

const TEXT = {
  book: m('Order book', 'Tabela zleceń'),
  buy: m('Buy orders', 'Zlecenia kupna'),
  sell: m('Sell orders', 'Zlecenia sprzedaży'),
  price: m('Price', 'Limit ceny'),
  none: m('No orders', 'Brak zleceń'),
  spread: m('spread {spread}', 'rozpiętość {spread}'),
  whose: m('Whose orders stand at {price}', 'Czyje zlecenia są po {price}'),
  crossed: m('orders cross', 'zlecenia się krzyżują'),
  deeper: m(
    '{count, plural, one {# more level} other {# more levels}}',
    '{count, plural, one {jeszcze # poziom} few {jeszcze # poziomy} many {jeszcze # poziomów} other {jeszcze # poziomu}}',
  ),
}

/** Only the desk may know whose orders make a level. */
type OpenLevel = (side: Side, price: number) => void

interface HalfProps extends Scale {
  side: Side
  largest: number
  onOpenLevel?: OpenLevel
}

type LevelProps = BookSide['levels'][number] & HalfProps

/** Most levels stay as they are from one update to the next. */
const LevelRow = memo(function LevelRow({
  price,
  quantity,
  orders,
  side,
  unit,
  hours,
  largest,
  onOpenLevel,
}: LevelProps): ReactNode {
  const t = useT()
  return (
    <tr style={{ backgroundSize: `${Math.ceil((100 * quantity) / largest)}% 20px` }}>
      <td className={side}>
        <Price value={price} />
      </td>
      <td>
        <TableQuantity value={quantity} unit={unit} hours={hours} bare />
      </td>
      <td>
        {onOpenLevel ? (
          <button
            type="button"
            className="book-whose"
            title={t(TEXT.whose, { price: { money: price } })}
            onClick={() => onOpenLevel(side, price)}
          >
            <Count value={orders} />
          </button>
        ) : (
          <Count value={orders} />
        )}
      </td>
    </tr>
  )
})

function Half({ book, headers, ...half }: HalfProps & { book: BookSide; headers: string[] }): ReactNode {
  const { side } = half
  const t = useT()
  const levels = side === 'sell' ? book.levels.toReversed() : book.levels
  return (
    <div className={`book-half book-half-${side}`} tabIndex={0} role="group" aria-label={t(TEXT[side])}>
      {levels.length === 0 ? (
        <p>{t(TEXT.none)}</p>
      ) : (
        <table className="book-ladder">
          <thead className="visually-hidden">
            <tr>
              {headers.map((header) => (
                <th key={header}>{header}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {levels.map((level, place) => (
              <LevelRow key={place} {...level} {...half} />
            ))}
          </tbody>
        </table>
      )}
      {book.deeper > 0 && <p>{t(TEXT.deeper, { count: book.deeper })}</p>}
    </div>
  )
}

interface BookProps extends Pick<HalfProps, 'unit' | 'hours' | 'onOpenLevel'> {
  buys: BookSide
  sells: BookSide
}

/** A ladder whose best prices meet in the middle, and stay there however deep each side grows. */
export function Book({ buys, sells, ...shared }: BookProps): ReactNode {
  const t = useT()
  const { unitInHeading } = useReadingOf()(shared)
  const headers = [t(TEXT.price), `${t(COMMON.quantity)} (${unitInHeading})`, t(COMMON.orders)]
  const largest = Math.max(...[...buys.levels, ...sells.levels].map((level) => level.quantity))
  const [[bid], [ask]] = [buys.levels, sells.levels]
  const spread = bid && ask && ask.price - bid.price
  return (
    <Panel title={TEXT.book} flush>
      <div className="book-ladder-head" aria-hidden>
        {headers.map((header) => (
          <span key={header}>{header}</span>
        ))}
      </div>
      <Half side="sell" book={sells} {...shared} largest={largest} headers={headers} />
      <div className="book-spread">
        <span className="sell">↑ {t.term('side.sell')}</span>
        {spread !== undefined && (
          <span>{spread > 0 ? t(TEXT.spread, { spread: { money: spread } }) : t(TEXT.crossed)}</span>
        )}
        <span className="buy">{t.term('side.buy')} ↓</span>
      </div>
      <Half side="buy" book={buys} {...shared} largest={largest} headers={headers} />
    </Panel>
  )
}
