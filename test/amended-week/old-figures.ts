/**
 * The rulebooks' own values of the amendable terms, and the deadlines that follow from them, as either language writes them.
 * 14:30 and 16:00 still hold where no close precedes them: for public OTC results, and on a day without trading.
 */
export const OLD_FIGURES = {
  ...Object.fromEntries(
    ['8:00', '9:30', '11:00', '11:01', '13:30', '14:00', '15:00'].map((time) => [
      time,
      new RegExp(String.raw`(?<![\d:])0?${time}(?!\d)`),
    ]),
  ),
  '12 hours': /\b(?:12|twelve|dwana\S+|dwunast\S+)[\s-](?:hours?|godz)/i,
  '15 minutes': /\b(?:15|fifteen|piętna\S+)[\s-]minut|quarter of an hour|kwadrans/i,
  'the OTC minimum': /(?<!\d\s?)1\s?000\s(?:toe|000\s(?:rights|praw))|million rights|milion praw/i,
  'the static band': /(?<![\d.,])10\s?%/,
  'the dynamic bands': /(?<![\d.,])(?:3|2|1[.,]5)\s?%/,
  'the largest orders': /(?<![\d.,])(?:50|25|10)\s(?:contracts|kontraktów|monthly|quarterly|yearly)/,
  'the session days': /Tuesdays and Thursdays|wtorki i czwartki/i,
  'the OTC days': /Mondays and Wednesdays|poniedziałki i środy/i,
  'the RIF’s days': /sessions? (?:on )?every business day|sesj\S+ (?:są|jest) w każdy dzień roboczy/i,
}

/** Rules that the Board cannot amend, whose figures happen to equal an old one. */
const OTHER_RULES = [
  // COV-5
  /by 9:30 on the day|do 9:30 (?:w tym dniu|dzień wcześniej)/g,
  // HALT-9
  /at most 15 minutes apart|w odstępach do 15 minut/g,
  /the last 15 minutes’ trades|z ostatnich 15 minut albo/g,
  /each way within 30 minutes, and the quantities differ by 10%|w ciągu 30 minut co najmniej|wolumeny różnią się najwyżej o 10%/g,
]

/** Each old figure in the text, with the words around it. */
export function oldFiguresIn(text: string): string[] {
  const plain = OTHER_RULES.reduce((rest, other) => rest.replace(other, ''), text.replaceAll(/\s+/g, ' '))
  return Object.values(OLD_FIGURES).flatMap((figure) => {
    const at = plain.search(figure)
    return at < 0 ? [] : plain.slice(Math.max(0, at - 70), at + 50)
  })
}
