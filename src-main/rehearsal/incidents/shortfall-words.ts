import { m } from '#shared/text/message.ts'

export const SHORTFALL_ASKS = {
  clearing: m('Ask for agreement to the additional TPR', 'Poproś o zgodę na dodatkową TPR'),
  board: m('Ask for a decision on the additional TPR', 'Poproś o decyzję w sprawie dodatkowej TPR'),
}

export const SHORTFALL_LETTERS = {
  report: {
    subject: m('Shortfall of {instrument}', 'Niedobór praw {instrument}'),
    body: m(
      'We report that {member} lacks {quantity} of {instrument} to settle its trades. It must buy them by the next trading day.',
      'Zawiadamiamy o niedoborze praw potrzebnych do rozliczenia transakcji. Członek giełdy: {member}. Brakuje: {quantity} {instrument}. Prawa należy dokupić do najbliższego dnia obrotu.',
    ),
  },
  ofClient: {
    body: m(
      'We report that {member} lacks {quantity} of {instrument} on its client’s account {account}. It must buy them for that account by the next trading day.',
      'Zawiadamiamy o niedoborze praw na koncie klienta {account}. Członek giełdy: {member}. Brakuje: {quantity} {instrument}. Prawa należy dokupić na to konto do najbliższego dnia obrotu.',
    ),
  },
  request: {
    subject: m('Request for an additional TPR', 'Wniosek o dodatkową TPR'),
    body: m(
      'To cover our shortfall we ask for an additional TPR on {date}: {quantity} of {instrument} at {price} PLN/{unit}. Seller: {seller}.',
      'W celu pokrycia niedoboru wnosimy o dodatkową TPR w dniu {date}: {quantity} {instrument} po {price} zł/{unit}. Sprzedający: {seller}.',
    ),
  },
  agreed: {
    subject: m('We agree to the additional TPR', 'Zgoda na dodatkową TPR'),
    body: m(
      'We can settle an additional TPR for {member} on {date}, and we agree to it.',
      'Możemy rozliczyć dodatkową TPR w dniu {date} i wyrażamy na nią zgodę. Kupujący: {member}.',
    ),
  },
  premature: {
    subject: m('Has the clearing house agreed?', 'Czy Izba się zgodziła?'),
    body: m(
      'We see no agreement of the clearing house on record. Come back when you have it.',
      'Nie widzimy w aktach zgody Izby Rozliczeniowej. Proszę wrócić, gdy będzie.',
    ),
  },
  approved: {
    subject: m('Resolution: the additional TPR is approved', 'Uchwała: zezwolenie na dodatkową TPR'),
    body: m(
      'Resolution {ref}: the additional TPR of {quantity} is approved for {date}.',
      'Uchwała nr {ref}: zezwala się na dodatkową TPR o wolumenie {quantity} w dniu {date}.',
    ),
  },
  refused: {
    subject: m('Resolution: the additional TPR is refused', 'Uchwała: odmowa dodatkowej TPR'),
    body: m(
      'Resolution {ref}: the request is refused. The member can buy the rights on the next trading day.',
      'Uchwała nr {ref}: wniosek zostaje oddalony. Członek giełdy może kupić prawa w najbliższym dniu obrotu.',
    ),
  },
}

export const SHORTFALL_TEACHINGS = {
  shortfall: {
    title: m('Record the shortfall', 'Zapisz niedobór'),
    advice: m(
      'Record the clearing house’s report at once: the member’s deadline and its request both hang on it.',
      'Od razu zapisz zawiadomienie Izby: zależą od niego i termin pokrycia, i wniosek członka giełdy.',
    ),
    rule: 'TPR-1',
  },
  request: {
    title: m('Record the request for an additional TPR', 'Zapisz wniosek o dodatkową TPR'),
    advice: m(
      'Record it on the shortfall’s page. Then ask the clearing house, and only after its agreement the Board.',
      'Zapisz go na stronie niedoboru. Potem zapytaj Izbę, a dopiero po jej zgodzie Zarząd.',
    ),
    rule: 'TPR-2',
  },
}
