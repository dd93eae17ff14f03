import { m } from './message.ts'

/** The rulebooks' vocabulary, keyed by `group.word`, where the word is the one that commands and records use. */
export const TERMS = {
  'authority.chair': m('the chair', 'przewodniczący sesji'),
  'authority.board': m('the Board', 'Zarząd Giełdy'),
  'authority.officer': m('an authorised officer', 'upoważniony pracownik Giełdy'),
  'authority.clearing': m('the clearing house', 'Izba Rozliczeniowa'),

  'day.session': m('session day', 'dzień sesyjny'),
  'day.otc': m('OTC day', 'dzień transakcji pozasesyjnych'),
  'day.business': m('business day without trading', 'dzień roboczy bez obrotu'),
  'day.holiday': m('day off', 'dzień wolny'),

  'tenor.month': m('month', 'miesiąc'),
  'tenor.quarter': m('quarter', 'kwartał'),
  'tenor.year': m('year', 'rok'),

  'phase.closed': m('closed', 'poza sesją'),
  'phase.pre-auction': m('pre-auction', 'przed notowaniami'),
  'phase.fixing': m('fixing', 'kurs jednolity'),
  'phase.continuous': m('continuous trading', 'notowania ciągłe'),
  'phase.balancing': m('balancing', 'równoważenie'),

  'side.buy': m('buy', 'kupno'),
  'side.sell': m('sell', 'sprzedaż'),

  'validity.expiry': m('good until expiry', 'do końca okresu notowań'),
  'validity.date': m('good until date', 'do dnia'),
  'validity.day': m('rest of day', 'dzienne'),
  'validity.timed': m('timed', 'czasowe'),
  'validity.auction': m('call auction', 'tylko na aukcję'),
  'validity.phase': m('current phase', 'do końca fazy sesji'),
  'validity.fak': m('fill and kill', 'zrealizuj i anuluj'),
  'validity.fok': m('fill or kill', 'zrealizuj lub anuluj'),

  'stop.last<=': m('last trade at or below', 'ostatni kurs nie wyższy niż'),
  'stop.last>=': m('last trade at or above', 'ostatni kurs nie niższy niż'),
  'stop.buy<=': m('a new buy order at or below', 'nowe zlecenie kupna z limitem do'),
  'stop.buy>=': m('a new buy order at or above', 'nowe zlecenie kupna z limitem od'),
  'stop.sell<=': m('a new sell order at or below', 'nowe zlecenie sprzedaży z limitem do'),
  'stop.sell>=': m('a new sell order at or above', 'nowe zlecenie sprzedaży z limitem od'),

  'order.resting': m('in the book', 'w arkuszu'),
  'order.local': m('local', 'lokalne'),
  'order.waiting': m('waiting for its condition', 'czeka na aktywację'),
  'order.filled': m('filled', 'zrealizowane'),
  'order.cancelled': m('cancelled', 'anulowane'),
  'order.expired': m('expired', 'wygasłe'),
  'order.killed': m('killed', 'niezrealizowane'),
  'order.removed': m('removed', 'usunięte'),

  'trade.fixing': m('fixing', 'kurs jednolity'),
  'trade.continuous': m('continuous', 'notowania ciągłe'),
  'trade.balancing': m('balancing', 'równoważenie'),
  'trade.tpr': m('TPR', 'TPR'),
  'trade.tpnr': m('TPNR', 'TPNR'),

  'deal.entered': m('entered', 'zgłoszona'),
  'deal.confirmed': m('confirmed', 'potwierdzona'),
  'deal.accepted': m('accepted', 'zaakceptowana'),
  'deal.withdrawn': m('withdrawn', 'wycofana'),
  'deal.removed': m('removed', 'usunięta'),

  'removal.suspended': m('trading is suspended', 'obrót jest zawieszony'),
  'removal.below-minimum': m('below the minimum size', 'poniżej minimalnego wolumenu'),
  'removal.holdings-exceeded': m('the seller lacks the rights', 'sprzedającemu brakuje praw'),
  'removal.limit-exceeded': m('over the buyer’s limit', 'ponad limit kupującego'),
  'removal.unconfirmed': m('never confirmed', 'brak potwierdzenia'),
  'removal.mismatch': m('the forms disagree', 'formularze są niezgodne'),
  'removal.voided': m('its form was voided', 'formularz unieważniono'),

  'form.notification': m('notification', 'zgłoszenie'),
  'form.confirmation': m('confirmation', 'potwierdzenie'),

  'shortfall.open': m('open', 'otwarty'),
  'shortfall.overdue': m('overdue', 'po terminie'),
  'shortfall.covered': m('covered', 'pokryty'),
  'shortfall.voided': m('voided', 'unieważniony'),

  'tpr.requested': m('requested', 'złożony'),
  'tpr.agreed': m('agreed by the clearing house', 'uzgodniony z Izbą'),
  'tpr.approved': m('approved', 'zatwierdzony'),
  'tpr.refused': m('refused', 'odrzucony'),
  'tpr.executed': m('executed', 'wykonany'),
  'tpr.lapsed': m('lapsed', 'wygasły'),
  'tpr.voided': m('voided', 'unieważniony'),

  'ground.market': m('members’ interest, safety or fairness', 'interes członków, bezpieczeństwo lub uczciwość obrotu'),
  'ground.technical': m('technical reasons', 'powody techniczne'),
  'ground.clearing': m('the clearing house’s demand', 'żądanie Izby Rozliczeniowej'),
  'ground.index': m('index not published', 'brak publikacji indeksu'),
  'ground.error-trade': m('an error trade', 'błędna transakcja'),

  'suspension.active': m('in force', 'trwa'),
  'suspension.lapsed': m('lapsed', 'wygasło'),
  'suspension.lifted': m('lifted', 'uchylone'),

  'case.requested': m('requested', 'wniosek przyjęty'),
  'case.notified': m('parties notified', 'strony powiadomione'),
  'case.late': m('reported late', 'wniosek spóźniony'),
  'case.withdrawn': m('withdrawn', 'wniosek wycofany'),
  'case.cancelled': m('trades cancelled', 'transakcje anulowane'),
  'case.refused': m('refused', 'odmowa anulowania'),
  'case.voided': m('voided', 'wpis unieważniony'),

  'error.price': m('price', 'limit ceny'),
  'error.quantity': m('quantity', 'wolumen'),
  'error.side': m('side', 'rodzaj zlecenia'),
  'error.instrument': m('instrument', 'instrument'),

  'audience.members': m('members', 'członkowie giełdy'),
  'audience.knf': m('KNF', 'KNF'),
  'audience.clearing': m('clearing house', 'Izba Rozliczeniowa'),
  'audience.public': m('the public', 'opinia publiczna'),
  'audience.member': m('member', 'członek giełdy'),

  'channel.system': m('trading system', 'system giełdowy'),
  'channel.email': m('e-mail', 'e-mail'),
  'channel.telephone': m('telephone', 'telefon'),
  'channel.fax': m('fax', 'faks'),
  'channel.letter': m('letter', 'pismo'),
  'channel.website': m('website', 'strona internetowa'),

  'publication.session': m('session results', 'wyniki sesji'),
  'publication.otc-parties': m('OTC results for their parties', 'wyniki pozasesyjne dla stron'),
  'publication.otc-public': m('public OTC results', 'publiczne wyniki pozasesyjne'),

  'firm.investment-firm': m('investment firm', 'firma inwestycyjna'),
  'firm.foreign-without-branch': m(
    'foreign investment firm without a branch',
    'zagraniczna firma inwestycyjna bez oddziału',
  ),
  'firm.own-account-only': m('trades on its own account only', 'podmiot działający wyłącznie na własny rachunek'),

  'thing.certificate': m('certificate', 'świadectwo'),
  'thing.broker': m('broker', 'makler'),
  'thing.agreement': m('agreement', 'umowa'),
  'thing.alert': m('alert', 'alert'),
  'thing.member': m('member', 'członek giełdy'),
  'thing.otc-code': m('OTC code', 'kod OTC'),
  'thing.instrument': m('instrument', 'instrument'),
  'thing.order': m('order', 'zlecenie'),
  'thing.trade': m('trade', 'transakcja'),
  'thing.deal': m('deal', 'transakcja pozasesyjna'),
  'thing.outage': m('outage', 'awaria'),
  'thing.shortfall': m('shortfall', 'niedobór'),
  'thing.tpr': m('request for an additional TPR', 'wniosek o dodatkową TPR'),
  'thing.suspension': m('suspension', 'zawieszenie'),
  'thing.notice': m('notice', 'powiadomienie'),
  'thing.case': m('cancellation case', 'sprawa o anulowanie'),
} as const

export type Term = keyof typeof TERMS
