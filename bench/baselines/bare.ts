import { readFileSync } from 'node:fs'
import { createServer, type OutgoingHttpHeaders, type ServerResponse } from 'node:http'

// The ceiling: node:http sending bytes from memory. FILES names a JSON file of what to send, by path.

const described: Record<string, { file: string; headers: OutgoingHttpHeaders }> = process.env.FILES
  ? JSON.parse(readFileSync(process.env.FILES, 'utf8'))
  : {}

const answers = new Map(
  Object.entries(described).map(([path, { file, headers }]) => {
    const body = readFileSync(file)
    return [path, { body, headers: { ...headers, 'Content-Length': body.length } }]
  }),
)
const streams = new Set<ServerResponse>()

createServer(async (request, response) => {
  if (request.url?.startsWith('/events')) {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(': open\n\n')
    streams.add(response.on('close', () => streams.delete(response)))
  } else if (request.method === 'POST') {
    const message = Buffer.concat(await request.toArray())
    for (const stream of streams) stream.write(message)
    response.end()
  } else {
    const answer = answers.get(request.url ?? '')
    response.writeHead(200, answer?.headers).end(answer?.body)
  }
}).listen(Number(process.env.PORT), '127.0.0.1')
