import { expect, onTestFinished, test } from 'vitest'
import { readConfig } from '@/config'
import { inEnglish } from '@/i18n/language'
import { GuardedClient } from '@/notifications/outbound/client'
import { NOW } from '../support/app'
import { startReceiver } from '../support/receiver'

function post(url: string, OUTBOUND_ALLOW: string, timeoutMs?: number) {
  const { outboundAllow } = readConfig({ OUTBOUND_ALLOW })
  const client = new GuardedClient(outboundAllow, () => new Date(NOW), timeoutMs)
  onTestFinished(() => client.close())
  return client.post(url, { headers: {}, body: '{}' })
}

test('a private address is refused when connecting, by name or by number', async () => {
  const { port, host, received } = await startReceiver()
  for (const name of ['localhost', '127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]']) {
    expect(inEnglish((await post(`http://${name}:${port}/`, '')).result)).toContain('OUTBOUND_ALLOW')
  }
  expect(received).toEqual([])
  expect((await post(`http://localhost:${port}/`, host)).status).toBe('delivered')
})

test('a redirect is not followed', async () => {
  const { url, host, received, answerWith } = await startReceiver()
  answerWith(307, { Location: `${url}/elsewhere` })
  expect((await post(url, host)).status).toBe('failed')
  expect(received).toHaveLength(1)
})

test('a silent server is left, and an endless answer is cut off', async () => {
  const { url, host, handleWith } = await startReceiver()
  handleWith(() => {})
  expect(inEnglish((await post(url, host, 50)).result)).toBe('The server did not answer in time.')
  handleWith((response) => response.write('x'.repeat(200_000)))
  expect((await post(url, host, 600_000)).status).toBe('delivered')
})

test('a server can ask for a wait by a date', async () => {
  const { url, host, answerWith } = await startReceiver()
  answerWith(503, { 'Retry-After': 'Wed, 16 Dec 2026 10:02:00 GMT' })
  expect(await post(url, host)).toMatchObject({ status: 'retry', retryAfterSeconds: 120 })
})
