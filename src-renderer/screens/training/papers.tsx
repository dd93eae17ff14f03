import { Award } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, openDialog, request } from '#renderer/kit/index.ts'
import { trainingPaperMethod, type TrainingPaper } from '#shared/api/training.ts'
import type { ListedRecord } from '#shared/training/record.ts'
import { isPassedExam } from '#shared/training/standing.ts'
import { TRAINING_WORDS } from '#shared/training/words.ts'
import { MadePaper } from '../papers/index.ts'
import { thenRefresh } from './use-training.ts'

export function openTrainingPaper(wanted: TrainingPaper): void {
  const isSheet = wanted.paper === 'sheet'
  openDialog(
    <MadePaper
      title={isSheet ? TRAINING_WORDS.sheet : TRAINING_WORDS.certificate}
      formats={isSheet ? ['pdf', 'xlsx'] : ['pdf']}
      make={(format, language) => thenRefresh(request(trainingPaperMethod, { wanted, format, language }))}
    />,
  )
}

/** Nothing, unless the record is of a passed exam. */
export function CertificateButton({ record }: { record: ListedRecord }): ReactNode {
  return (
    isPassedExam(record) && (
      <Button
        variant="primary"
        icon={Award}
        label={TRAINING_WORDS.certificate}
        onPress={() => openTrainingPaper({ paper: 'exam-certificate', record: record.id })}
      />
    )
  )
}
