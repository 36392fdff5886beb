import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { request } from 'node:http'
import { connect } from 'node:net'
import { expect, test } from 'vitest'
import { WebSocket } from 'ws'
import { CLI, follow, newDatabase, newFolder, startProcess } from '../support/process'

const GOING_AWAY = 1001

test.each(['SIGTERM', 'SIGINT'] as const)(
  '%s ends streams and idle connections at once, and still answers a request in flight',
  async (signal) => {
    const { me, url, port, databaseUrl, stop } = await startProcess()
    const stream = await follow(me, '/events')
    const socket = new WebSocket(`${url.replace('http', 'ws')}/api/ws`)
    // Browsers open connections ahead of need, and send nothing on them.
    const spare = connect(port, '127.0.0.1').resume()
    await Promise.all([once(socket, 'open'), once(spare, 'connect')])
    const headers = { 'Content-Type': 'application/json', Expect: '100-continue' }
    const inFlight = request(`${url}/api/todos`, { method: 'POST', headers })
    await once(inFlight, 'continue')

    const stopped = stop(signal)
    const [[closeCode]] = await Promise.all([once(socket, 'close'), once(spare, 'close')])
    expect(closeCode).toBe(GOING_AWAY)
    await expect.poll(() => stream.isOpen).toBe(false)

    inFlight.end(JSON.stringify({ title: 'Sent at the last moment' }))
    const [answer] = await once(inFlight, 'response')
    expect(answer.resume().statusCode).toBe(201)
    expect(await stopped).toMatchObject({ code: 0, stderr: '' })
    expect(existsSync(`${databaseUrl}-wal`)).toBe(false)

    const again = await startProcess({ DATABASE_URL: databaseUrl })
    expect(await again.me.titles()).toEqual(['Sent at the last moment'])
  },
)

test('under npm start, it stops when the shell between it and npm is ended', async () => {
  const env = { PORT: '0', DATABASE_URL: await newDatabase(), npm_lifecycle_event: 'start' }
  const shell = spawn('/bin/sh', ['-c', `"${process.execPath}" "${CLI}"; true`], { env, cwd: newFolder() })
  const url = /http:\S+/.exec(`${await once(shell.stdout, 'data')}`)?.[0]
  shell.kill()
  await once(shell.stdout.resume(), 'close')
  await expect(fetch(`${url}/health`)).rejects.toThrow()
})
