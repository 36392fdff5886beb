import { readFileSync } from 'node:fs'
import type { AssetNames } from '@/model/assets'
import { CannotStart } from '@/model/errors'
import { packagePath } from '@/package-root'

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

  find(name: string): Buffer | undefined {
    return this.files.get(name)
  }
}
