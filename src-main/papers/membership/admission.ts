import { ADMISSION_ATTACHMENTS, supervisorsIn } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { choice, field, fields, heading, newPage, paragraph, tick } from '../blocks.ts'
import { addressee, annex, attachments, BOUND, nameField, officeNote, peopleRows, SIGNED } from './form-parts.ts'

const TEXT = {
  title: m('Application for admission to the RIF', 'Wniosek o dopuszczenie do działania na RIF'),
  about: m(
    'Annex 2 with form 3, the list of brokers. It also serves for a change of scope.',
    'Załącznik nr 2 ze wzorem nr 3, czyli listą maklerów. Służy też do zmiany zakresu działalności.',
  ),
  annex: m('Annex 2: admission, or a change of scope', 'Załącznik nr 2: dopuszczenie albo zmiana zakresu działalności'),
  asks: m('Applies for', 'Przedmiot wniosku'),
  admission: m('Admission', 'Dopuszczenie do działania'),
  change: m('A change of scope', 'Zmiana zakresu'),
  brokersTitle: m('Who trades for the firm on the RIF', 'Osoby zawierające transakcje na RIF'),
  third: m('Form 3', 'Wzór nr 3'),
  supervisors: m('Supervising brokers', 'Maklerzy nadzorujący'),
  brokers: m('Brokers', 'Maklerzy giełdowi'),
  qualified: m(
    'The applicant declares that it employs these people, and that their qualifications and experience are enough for fair and safe trading. Proof that each has passed the exam on the RIF’s rules is attached.',
    'Wnioskodawca oświadcza, że zatrudnia te osoby, a ich kwalifikacje i doświadczenie pozwalają handlować uczciwie i bezpiecznie. Dla każdej z nich załącza dowód zdania egzaminu z przepisów RIF.',
  ),
}

export const admissionApplication = annex('admission', TEXT, (state, applicant) => {
  const { file, application } = applicant ?? {}
  const admission = application?.terms
  return {
    subtitle: TEXT.annex,
    blocks: [
      addressee(state),
      fields([
        nameField(applicant),
        field(FILE_WORDS.firstSession, admission ? { date: admission.firstSession } : undefined),
      ]),
      choice(
        TEXT.asks,
        tick(TEXT.admission, admission?.changesScope === false),
        tick(TEXT.change, admission?.changesScope),
      ),
      choice(
        FILE_WORDS.scope,
        tick(FILE_WORDS.ownAccount, admission?.ownAccount),
        tick(FILE_WORDS.clientAccount, admission?.clientAccount),
      ),
      SIGNED,
      heading(FILE_WORDS.attachments),
      attachments(ADMISSION_ATTACHMENTS, application),
      ...officeNote(applicant),

      newPage(TEXT.brokersTitle, TEXT.third),
      fields([nameField(applicant)]),
      heading(TEXT.supervisors),
      peopleRows(file && supervisorsIn(file), 2, true),
      heading(TEXT.brokers),
      peopleRows(
        file?.brokers.filter(({ id }) => !file.supervisors.includes(id)),
        4,
        true,
      ),
      BOUND,
      paragraph(TEXT.qualified, 'small'),
      SIGNED,
    ],
  }
})
