import { writeFileSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { type Server, scratchFile, startBare } from './servers'

export interface Copy {
  body: Buffer
  headers: Record<string, string>
}

/** An answer exactly as it went over the wire. */
export async function copyOf(server: Server, path: string, headers: Record<string, string>): Promise<Copy> {
  const answer = await new Promise<IncomingMessage>((resolve, reject) =>
    get(server.url + path, { headers }, resolve).on('error', reject),
  )
  const { 'content-type': type = '', 'content-encoding': encoding } = answer.headers
  return {
    body: Buffer.concat(await answer.toArray()),
    headers: { 'Content-Type': type, ...(encoding && { 'Content-Encoding': encoding }) },
  }
}

export function startBareWith(copies: Record<string, Copy>): Promise<Server> {
  const described = Object.entries(copies).map(([path, { body, headers }]) => {
    const file = scratchFile()
    writeFileSync(file, body)
    return [path, { file, headers }]
  })
  const index = scratchFile()
  writeFileSync(index, JSON.stringify(Object.fromEntries(described)))
  return startBare(index)
}
