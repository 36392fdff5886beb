import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { AssetNames } from '@/model/assets'
import { CannotStart, NotFound } from '@/model/errors'
import { packagePath } from '@/package-root'
import type { Ctx } from './context'
import { accepts, asBody } from './response/send'

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}
const SUFFIXES = { br: '.br', gzip: '.gz' } as const

/** The built files. They are few and small, and are all read at start so that a rebuild cannot pull one away. */
export class Assets {
  readonly names: AssetNames
  private readonly files = new Map<string, Buffer>()

  constructor(folder: string = packagePath('public/assets')) {
    try {
      const { names, files } = JSON.parse(readFileSync(`${folder}/index.json`, 'utf8'))
      this.names = names
      for (const file of files) this.files.set(file, readFileSync(`${folder}/${file}`))
    } catch (error) {
      throw new CannotStart('The built assets are missing. Run `npm run build`.', { cause: error })
    }
  }

  send(c: Ctx, name: string, caching = 'public, max-age=31536000, immutable'): Response {
    const type = TYPES[extname(name)]
    const encoding = (['br', 'gzip'] as const).find(
      (encoding) => accepts(c, encoding) && this.files.has(name + SUFFIXES[encoding]),
    )
    const file = this.files.get(name + (encoding ? SUFFIXES[encoding] : ''))
    if (!file || !type) throw new NotFound('There is no such file.')
    return c.newResponse(asBody(file), 200, {
      'Content-Type': type,
      'Cache-Control': caching,
      Vary: 'Accept-Encoding',
      ...(encoding && { 'Content-Encoding': encoding }),
    })
  }
}
