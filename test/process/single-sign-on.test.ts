import { expect, test } from 'vitest'
import { PASSWORD } from '../support/app'
import { Client } from '../support/client'
import {
  callbackFor,
  providerLinkOn,
  startProvider,
  viaLinkOn,
  viaProvider,
} from '../support/identity-provider'
import { newDatabase, run, startProcess } from '../support/process'

const PUBLIC_URL = 'http://localhost:8080'
const pathIn = (output: string) => /localhost:8080(\/(setup|reset)\S+)/.exec(output)?.[1] ?? ''

test('a sign-in crosses processes, and a reset link rescues an admin who has lost their identity', async () => {
  const provider = await startProvider()
  provider.register(PUBLIC_URL)
  const variables = {
    ...provider.variables,
    PUBLIC_URL,
    PASSWORD_LOGIN: 'false',
    DATABASE_URL: await newDatabase(),
  }
  const [one, two] = await Promise.all([startProcess(variables), startProcess(variables)])
  await expect.poll(() => pathIn(one.output.stdout)).not.toBe('')

  const link = await providerLinkOn(one.me, pathIn(one.output.stdout))
  const callback = await callbackFor(one.me, 'ann', link)
  await Object.assign(two.me, { cookies: one.me.cookies }).get(callback)
  expect((await one.me.api('GET', '/users')).json).toMatchObject([{ username: 'ann', admin: true }])

  const rescued = new Client(two.url)
  const reset = pathIn((await run(['reset-password', 'ann'], variables)).stdout)
  expect((await rescued.get(reset)).text).toContain('signs you in on this device')
  await rescued.post(reset, { password: PASSWORD })
  expect((await rescued.get('/admin/users')).status).toBe(200)
  await viaLinkOn(rescued, '/settings', 'ann-anew')
  expect((await viaProvider(new Client(one.url), 'ann-anew')).status).toBe(303)
  expect((await viaProvider(new Client(one.url), 'ann')).status).toBe(403)
})
