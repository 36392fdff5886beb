import { expect, onTestFinished, test } from 'vitest'
import { roundTripCounter } from '../../../bench/round-trips'
import { startApp } from '../../support/app'
import { onPostgres } from '../../support/database'
import { newUrl } from '../opening'

test.runIf(onPostgres)('adding a todo waits for PostgreSQL at most five times', async () => {
  const counter = await roundTripCounter(await newUrl('postgres'))
  onTestFinished(counter.close)
  const { me } = await startApp({ DATABASE_URL: counter.url })

  // Who is asking; the locks; the last position; the writes with their commit; and hearing the event.
  const trips = await counter.count(() => me.created('/todos', { title: 'Oat milk' }))
  expect(trips).toBeGreaterThan(0)
  expect(trips).toBeLessThanOrEqual(5)
})
