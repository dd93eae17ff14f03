import { m, type Message } from '#shared/text/message.ts'

/** What the chair must fill in stands in square brackets. */
export const BLANK = /\[[^\]]*\]/

export const TEMPLATES: Readonly<Record<string, { title: Message; text: Message }>> = {
  fault: {
    title: m('Technical difficulties', 'Utrudnienia techniczne'),
    text: m(
      'Since [time] we have had difficulties with [what]. Trading goes on. We will write again by [time].',
      'Od godziny [godzina] występują utrudnienia: [jakie]. Obrót trwa. Kolejny komunikat wydamy do godziny [godzina].',
    ),
  },
  mended: {
    title: m('The difficulties are over', 'Koniec utrudnień'),
    text: m(
      'The difficulties with [what] ended at [time]. Please check your orders, and call us if anything is amiss.',
      'Utrudnienia ([jakie]) ustały o godzinie [godzina]. Prosimy sprawdzić swoje zlecenia i w razie wątpliwości zadzwonić.',
    ),
  },
  update: {
    title: m('News of the suspension', 'Informacja o zawieszeniu obrotu'),
    text: m(
      'We are still working on the cause of the suspension. Trading is expected to resume at about [time]. We will confirm it beforehand.',
      'Nadal usuwamy przyczynę zawieszenia. Wznowienie obrotu przewidujemy około godziny [godzina]. Potwierdzimy je z wyprzedzeniem.',
    ),
  },
  results: {
    title: m('Results will be late', 'Opóźnienie wyników'),
    text: m(
      'Today’s results will be published later than usual, by [time], because [reason].',
      'Dzisiejsze wyniki opublikujemy później niż zwykle, do godziny [godzina]. Przyczyna: [przyczyna].',
    ),
  },
  maintenance: {
    title: m('Planned maintenance', 'Planowane prace serwisowe'),
    text: m(
      'On [date], from [time] to [time], the member terminal will be unavailable because of maintenance.',
      'W dniu [data], od [godzina] do [godzina], terminal członków będzie niedostępny z powodu prac serwisowych.',
    ),
  },
}
