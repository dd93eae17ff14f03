import { expect, test } from 'vitest'
import { parkiet } from '#test/support/cli.ts'
import { fixturePath, singleByte, workbook } from './making.ts'

test('prints one command for each row', async () => {
  expect(
    await parkiet(['read', 'limits', '-'], { input: singleByte('Członek;Limit\r\nŻUBR;1 250,00 zł\r\nB;0') }),
  ).toEqual({
    code: 0,
    stdout:
      '{"cmd":"clearing.limit","member":"ŻUBR","amount":"1250.00"}\n{"cmd":"clearing.limit","member":"B","amount":"0.00"}\n',
    stderr: '',
  })
})

test('prints nothing if a row is wrong, and names each in the chosen language', async () => {
  const { code, stdout, stderr } = await parkiet(['read', 'limits', '-', '--lang', 'pl'], {
    input: 'członek;limit\nA;5\nB;1.000\nC;\n',
  })
  expect([code, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(
    /^Wiersz 3, kolumna B \(limit\): .*niejednoznaczny.*\nWiersz 4, kolumna B .*pusta\.\n.*2 wiersze są błędne\.\n$/,
  )
})

test('does not choose among sheets', async () => {
  const rows = [
    ['member', 'limit'],
    ['A', 1],
  ]
  const outcome = await parkiet(['read', 'limits', '-'], { input: workbook({ Wtorek: rows, Czwartek: rows }) })
  expect(outcome).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Wtorek, Czwartek. Choose one with --sheet'),
  })
})

test('says that a file is not there', async () => {
  const outcome = await parkiet(['read', 'orders', fixturePath('none.csv')])
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('there is no such file') })
})
