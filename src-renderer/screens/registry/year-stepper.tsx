import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, Row, useToday } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const TEXT = { previous: m('Previous year', 'Poprzedni rok'), next: m('Next year', 'Następny rok') }

/** The year shown, at first the venue's own, and the control that changes it. */
export function useYear(): [year: number, stepper: ReactNode] {
  const [back, setBack] = useState(0)
  const year = Number(useToday().slice(0, 4)) - back
  return [
    year,
    <Row key="year">
      <Button
        small
        iconOnly
        variant="quiet"
        icon={ChevronLeft}
        label={TEXT.previous}
        isDisabled={year <= 1970}
        onPress={() => setBack(back + 1)}
      />
      {year}
      <Button
        small
        iconOnly
        variant="quiet"
        icon={ChevronRight}
        label={TEXT.next}
        isDisabled={back === 0}
        onPress={() => setBack(back - 1)}
      />
    </Row>,
  ]
}
