import { expect, test } from 'vitest'
import { execute, replay } from '#main/engine/engine.ts'
import { Anonymiser } from '#main/service/time-travel/anonymiser.ts'
import { testVenue } from '#test/engine/venue.ts'
import { randomCommands } from '#test/simulation/random-commands.ts'
import { OPENING } from '#test/simulation/cast.ts'

test('no member’s code, id or free text of any command survives, and the events still apply', () => {
  const { state } = testVenue()
  const rows = []
  for (const { command, now } of randomCommands(state, 3, 4000, 'secret')) {
    const { events, refusal } = execute(state, command, now)
    const [commandJson, eventsJson] = [command, events].map((value) => JSON.stringify(value))
    rows.push({
      at: now,
      sender: null,
      command: commandJson,
      events: eventsJson,
      refusal: refusal && JSON.stringify(refusal),
    })
  }
  const anonymiser = new Anonymiser(state)
  const branch = testVenue().state
  const codes = OPENING.flatMap((line) => ('id' in line ? line.id : []))
  const leak = new RegExp(`"\\w+":\\[?"[^"]*(?:secret|simulated|${codes.join('|')})`, 'g')
  const leaks = new Set<string>()
  for (const row of rows.map((real) => anonymiser.rewrite(real))) {
    for (const [found] of `${row.command}${row.events}${row.refusal}`.matchAll(leak)) leaks.add(found.split(':')[0]!)
    replay(branch, JSON.parse(row.events), row.at)
  }
  expect([...leaks]).toEqual([])
  expect(branch.counters).toEqual(state.counters)
})
