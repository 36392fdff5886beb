import { gzipSync } from 'node:zlib'

/** A text to send, which is encoded and compressed at most once however often it is sent. */
export class Payload {
  readonly bytes: Buffer
  private compressed: Buffer | undefined

  constructor(text: string) {
    this.bytes = Buffer.from(text)
  }

  gzip(): Buffer {
    this.compressed ??= gzipSync(this.bytes, { level: 5 })
    return this.compressed
  }
}
