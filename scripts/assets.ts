import { execFile } from 'node:child_process'
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join, parse } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompressSync } from 'node:zlib'
import { gzipAsync } from '@gfx/zopfli'
import type { AssetNames } from '@/model/assets'
import { packagePath } from '@/package-root'
import { storedPhrasebook } from '@/todos/phrasebooks'
import { bundlePage, compileWorker, finishWorker, type Script } from './bundle'
import { trimmedCatalogues } from './trimmed-catalogue'

const FOLDER = packagePath('public/assets')

/**
 * daisyUI's selectors for a box around a disabled field, which no view has. They would have Chromium style the whole
 * page again at each change to it (see `page.css`).
 */
const DISABLED_WRAPPER = /\.(input|select|textarea):has\(>\1\[disabled\]\),/g

/** Writes each asset under a name that holds its hash, compressed both ways, and an index of them all. */
export async function buildAssets(): Promise<void> {
  const files = new Map<string, Buffer>()
  const store = (name: string, content: Buffer): string => {
    files.set(name, content)
    return name
  }
  const hashed = (
    plainName: string,
    content: Buffer = readFileSync(packagePath(`public/${plainName}`)),
  ): string => {
    const { name, ext } = parse(plainName)
    return store(`${name}-${hash('sha256', content).slice(0, 10)}${ext}`, content)
  }

  const [[script, ...lazy], worker, styles] = await Promise.all([bundlePage(), compileWorker(), stylesheet()])
  const storeScript = ({ fileName, code }: Script): string => store(fileName, Buffer.from(code))
  const names: AssetNames = {
    'page.js': storeScript(script),
    'page.css': hashed('page.css', styles),
    'icon.svg': hashed('icon.svg'),
    'icon-192.png': hashed('icon-192.png'),
    'icon-512.png': hashed('icon-512.png'),
    'icon-maskable.png': hashed('icon-maskable.png'),
    'icon-apple.png': hashed('icon-apple.png'),
  }
  const chunks = lazy.map(storeScript)
  const catalogues: Record<string, string> = {}
  const hashedJson = (name: string, data: object): string => hashed(name, Buffer.from(JSON.stringify(data)))
  for (const { tag, messages } of trimmedCatalogues(worker)) {
    const books = { en: storedPhrasebook('en'), [tag]: storedPhrasebook(tag) }
    const phrasebooks = hashedJson(`quick-add-${tag}.json`, books)
    catalogues[tag] = hashedJson(`messages-${tag}.json`, { tag, messages, phrasebooks })
  }
  // The worker's address must never change. It holds the other names, so it is new whenever they are.
  store('sw.js', Buffer.from(finishWorker(worker, { names, chunks, catalogues })))

  for (const [name, content] of [...files].filter(([name]) => !name.endsWith('.png'))) {
    files.set(`${name}.br`, brotliCompressSync(content))
    // Zopfli writes ordinary gzip, 3% smaller than zlib's best.
    files.set(`${name}.gz`, Buffer.from(await gzipAsync(content, { numiterations: 1 })))
  }

  await rm(FOLDER, { recursive: true, force: true })
  await mkdir(FOLDER)
  for (const [name, content] of files) await writeFile(join(FOLDER, name), content)
  await writeFile(
    join(FOLDER, 'index.json'),
    JSON.stringify({ names, chunks, catalogues, files: [...files.keys()] }),
  )
}

async function stylesheet(): Promise<Buffer> {
  const tailwind = join(
    dirname(createRequire(import.meta.url).resolve('@tailwindcss/cli/package.json')),
    'dist/index.mjs',
  )
  const flags = ['--input', 'src/browser/style/page.css', '--minify']
  const { stdout } = await promisify(execFile)(process.execPath, [tailwind, ...flags], {
    cwd: packagePath(''),
  })
  return Buffer.from(stdout.replaceAll(DISABLED_WRAPPER, ''))
}
