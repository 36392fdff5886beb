import { createECDH, createPublicKey, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import ece from 'http_ece'
import { jwtVerify } from 'jose'
import { onTestFinished } from 'vitest'

/** A push service on loopback. It verifies VAPID as a real one does, and decrypts as the browser would. */
export async function startPushService() {
  const devices = new Map()
  const received = []
  /** How to answer the next requests. After these, 201. */
  const answers: { status: number; headers?: Record<string, string> }[] = []

  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray())
    try {
      const vapid = await verify(request.headers.authorization, origin)
      const message = JSON.parse(ece.decrypt(body, { version: 'aes128gcm', ...devices.get(request.url) }))
      received.push({
        endpoint: origin + request.url,
        headers: request.headers,
        size: body.length,
        vapid,
        message,
      })
      const { status, headers } = answers.shift() ?? { status: 201 }
      response.writeHead(status, headers).end()
    } catch {
      response.writeHead(403).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const host = `127.0.0.1:${server.address().port}`
  const origin = `http://${host}`

  function subscribe() {
    const privateKey = createECDH('prime256v1')
    const keys = { p256dh: privateKey.generateKeys('base64url'), auth: randomBytes(16).toString('base64url') }
    const path = `/device/${randomBytes(8).toString('hex')}`
    devices.set(path, { privateKey, authSecret: keys.auth })
    return { endpoint: origin + path, expirationTime: null, keys }
  }
  return { host, origin, received, answers, subscribe }
}

async function verify(authorization: string, audience: string) {
  const [, token, publicKey] = /^vapid t=(.+), k=(.+)$/.exec(authorization)
  const point = Buffer.from(publicKey, 'base64url')
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString('base64url'))
  const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } })
  const { payload } = await jwtVerify(token, key, { audience, algorithms: ['ES256'] })
  return { ...payload, token, publicKey }
}
