import { expect, test } from 'vitest'
import { reasonOf } from '@/db/failures'

test('I am told how to give PostgreSQL the password that it wants', () => {
  const error = new Error('SASL: SCRAM-SERVER-FIRST-MESSAGE: client password must be a string')
  expect(reasonOf(error)).toContain('PGPASSWORD')
})
