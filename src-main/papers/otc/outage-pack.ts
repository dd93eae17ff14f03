import { listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { column, facts, field, fields, heading, newPage, paragraph, steps, table } from '../blocks.ts'
import type { Block, Content } from '../document.ts'
import { figuresFromToday, figuresOn } from '../figures.ts'
import type { Paper } from '../paper.ts'
import { WORDS } from '../words.ts'
import { FAX_FORM_TITLE, faxFormBlocks } from './fax-form.ts'
import { offlineForm } from './offline-form.ts'
import { contactsOf, OTC_WORDS, rpmMembers } from './parts.ts'

const LOG_LINES = 16
const BLANK_FORMS = 2

const TEXT = {
  title: m('Outage pack', 'Pakiet na czas awarii'),
  subtitle: m('Print it in advance, and keep it by the fax machine', 'Wydrukuj zawczasu i trzymaj przy faksie'),
  steps: m('When the system is down on an OTC day', 'Gdy system nie działa w dniu transakcji pozasesyjnych'),
  hours: m(
    'OTC deals are made {otcDays}, from {otcFrom} and before {otcTo}{amended}.',
    'Transakcje pozasesyjne zawiera się {otcDays}, od {otcFrom} i przed {otcTo}{amended}.',
  ),
  laterHours: m(
    '{otcDays}, from {otcFrom} and before {otcTo}{amended}; print this pack again then.',
    '{otcDays}, od {otcFrom} i przed {otcTo}{amended}; wydrukuj wtedy pakiet ponownie.',
  ),
  offline: m(
    'Send every member this pack’s HTML file in advance. It works offline, and prints the form with a code that Parkiet reads.',
    'Zawczasu wyślij każdemu członkowi plik HTML z tego pakietu. Działa bez sieci i drukuje formularz z kodem, który Parkiet odczytuje.',
  ),
  instruments: m('Instruments that take faxes', 'Instrumenty obsługiwane faksem'),
  members: m('Members of the RPM', 'Członkowie RPM'),
  log: m('Log of faxes received', 'Wykaz otrzymanych faksów'),
  since: m('The outage began at', 'Początek awarii'),
  until: m('It ended at', 'Koniec awarii'),
  kind: m('Notif. or conf.', 'Zgł. czy potw.'),
  typed: m('Typed in', 'Wpisano'),
}

const STEPS = [
  m(
    'Write down when the outage began. Only forms received from then on count.',
    'Zanotuj, kiedy zaczęła się awaria. Liczą się tylko formularze otrzymane od tej chwili.',
  ),
  m(
    'Telephone the members: they can make a TPNR by fax, if both forms arrive before {otcTo}{amended}. A TPR must wait for the system.',
    'Zadzwoń do członków: mogą zawrzeć TPNR faksem, jeśli oba formularze wpłyną przed {otcTo}{amended}. TPR musi poczekać na system.',
  ),
  m(
    'The seller faxes a notification, and the buyer a confirmation, in either order.',
    'Sprzedający wysyła zgłoszenie, a kupujący potwierdzenie, w dowolnej kolejności.',
  ),
  m(
    'Check that each form is signed and names its instrument. Write its time of receipt on it, and enter it in the log.',
    'Sprawdź, czy formularz jest podpisany i wskazuje instrument. Dopisz na nim godzinę wpływu, po czym wpisz go do wykazu.',
  ),
  m(
    'As soon as Parkiet runs, open the Fax desk, declare the outage with its true start, and drop the faxes’ files there, or type in each form (F2).',
    'Gdy tylko Parkiet zadziała, otwórz Faksy, ogłoś awarię z prawdziwą godziną początku i upuść tam pliki faksów albo wpisz każdy formularz (F2).',
  ),
  m(
    'Telephone whoever still owes a form. Without it, or if the two disagree, the deal is removed.',
    'Zadzwoń do każdego, kto nie przysłał formularza. Bez niego albo przy niezgodności danych transakcja zostanie usunięta.',
  ),
  m(
    'Record the end of the outage. From {otcTo}, with the tray empty, run the acceptance; it is due by {acceptanceBy}.',
    'Zapisz koniec awarii. Od {otcTo}, gdy w faksie nic nie czeka, przeprowadź akceptację; termin mija o {acceptanceBy}.',
  ),
]

function venueBlocks(state: State): Block[] {
  const { fax, phone } = state.profile
  const codes = listedIn(state, 'RPM').flatMap(({ code, rules }) => (rules.otc?.fax ? code : []))
  return [
    facts([TEXT.instruments, codes.join(', ') || null], [WORDS.fax, fax || null], [WORDS.phone, phone || null]),
    table<Member>(
      rpmMembers(state),
      [
        column(WORDS.member, ({ name, id }) => name || id),
        column(WORDS.code, ({ id }) => id),
        column(OTC_WORDS.registryCode, ({ rspCode }) => rspCode),
        column(WORDS.phone, (member) => member.phone),
        column(WORDS.fax, (member) => member.fax),
      ],
      { title: TEXT.members },
    ),
  ]
}

function pack(state: State | null): Content {
  const logLine = [
    field(WORDS.time),
    field(WORDS.sender, undefined, { width: 3 }),
    field(TEXT.kind, undefined, { width: 1.3 }),
    field(WORDS.instrument, undefined, { width: 1.3 }),
    field(TEXT.typed),
  ]
  return {
    subtitle: TEXT.subtitle,
    blocks: [
      paragraph(TEXT.offline),
      heading(TEXT.steps),
      steps(...STEPS.map((step) => figuresOn(state, step))),
      paragraph(figuresFromToday(state, TEXT.hours, TEXT.laterHours), 'small'),
      ...(state ? venueBlocks(state) : []),
      newPage(TEXT.log),
      fields([field(WORDS.date), field(TEXT.since), field(TEXT.until)]),
      fields(
        ...Array.from({ length: LOG_LINES }, (_, line) =>
          logLine.map((box) => (line === 0 ? box : { ...box, label: '' })),
        ),
      ),
      ...Array.from({ length: BLANK_FORMS }, () => [
        { type: 'page', title: FAX_FORM_TITLE, subtitle: contactsOf(state), forFax: true } as const,
        ...faxFormBlocks(state),
      ]).flat(),
    ],
  }
}

export const outagePack: Paper = {
  name: 'outage-pack',
  title: TEXT.title,
  about: m(
    'To print in advance: the steps, members’ codes and telephones, a log and blank fax forms. Its HTML is a form for members that works offline.',
    'Do wydrukowania zawczasu: kolejne kroki, kody i telefony członków, wykaz faksów i puste formularze. Wersja HTML to formularz dla członków, działający bez sieci.',
  ),
  group: 'otc',
  formats: ['pdf', 'html'],
  page: offlineForm,
  blank: pack,
  build: ({ state }) => pack(state),
}
