// Buys at the best offer, as much of QUANTITY as is there.
//
//   node examples/buy.js LOGIN INSTRUMENT QUANTITY
//
// It asks for the terminal's address, unless that is in PARKIET_ADDRESS. A live venue needs the broker's password in
// PARKIET_PASSWORD; in a rehearsal there is none, and LOGIN is the member's id.
import { createInterface } from 'node:readline/promises'
import { Client } from './client.js'

async function askAddress() {
  const lines = createInterface(process.stdin, process.stdout)
  return lines.question('Address for members: ').finally(() => lines.close())
}

async function buy(client, who, instrument, quantity) {
  const password = process.env.PARKIET_PASSWORD
  await client.signIn(password ? { login: who, password } : { member: who })

  const { ask } = await client.view('terminal.instrument', { instrument })
  if (ask === null) throw new Error(`No offer of ${instrument} is shown.`)

  const order = { cmd: 'order.place', id: `buy-${Date.now()}`, instrument, side: 'buy', quantity }
  const answer = await client.send({ ...order, price: ask, validity: 'fak' })
  if (!answer.ok) throw new Error(`Refused (${answer.refusal.code}): ${answer.refusal.message.en}`)

  const trades = answer.reports.filter(({ type }) => type === 'trade')
  for (const trade of trades) console.log(`Trade ${trade.number}: bought ${trade.quantity} at ${trade.price}`)
  if (trades.length === 0) console.log('The offer had gone.')
}

const [who, instrument, quantity] = process.argv.slice(2)
let client
try {
  if (!quantity) throw new Error('Usage: node examples/buy.js LOGIN INSTRUMENT QUANTITY')
  client = new Client(process.env.PARKIET_ADDRESS ?? (await askAddress()))
  await buy(client, who, instrument, Number(quantity))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
client?.close()
