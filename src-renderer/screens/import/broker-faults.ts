import type { Field, ImportedBroker } from '#shared/files/reading.ts'
import { needsLicences, type FirmKind } from '#shared/records/membership.ts'
import { refusal, tellRefusal } from '#shared/refusals/index.ts'
import { numberToCall } from '#shared/telephone.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'

const TEXT = {
  unlicensed: m(
    'the number on KNF’s list is missing. If {member} trades on its own account only, or is foreign without a branch, first say so under “firm category” in the members’ table',
    'brak numeru z listy KNF. Jeśli {member} działa wyłącznie na własny rachunek albo jest firmą zagraniczną bez oddziału, podaj to najpierw w kolumnie „kategoria podmiotu” tabeli członków',
  ),
  examAhead: m('the exam of {date} has not been held yet', 'egzamin z datą {date} jeszcze się nie odbył'),
}

/** MEM-3: what keeps a row's broker off the member's file, by column. */
export function* newBrokerFaults(
  broker: ImportedBroker,
  firm: FirmKind | undefined,
  today: IsoDate,
): Generator<[Field, Sentence]> {
  const { member, knfLicence, examPassed, examOn, supervises, phone = '', mobile = '' } = broker
  if (firm && needsLicences(firm) && !knfLicence) yield ['licence', sentence(TEXT.unlicensed, { member })]
  if (!examPassed) yield ['exam', tellRefusal(refusal('broker-no-exam'))]
  if (examOn && examOn > today) yield ['exam', sentence(TEXT.examAhead, { date: { date: examOn } })]
  if (supervises && !numberToCall({ phone, mobile })) yield ['phone', tellRefusal(refusal('supervisor-no-phone'))]
}
