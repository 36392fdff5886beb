import { gzipSync } from 'node:zlib'

const encoder = new TextEncoder()

/** On Node 20 this is several times quicker than `Buffer.from` for a text the size of a page. */
function utf8(text: string): Buffer {
  const bytes = Buffer.allocUnsafeSlow(text.length + 512)
  const { read, written } = encoder.encodeInto(text, bytes)
  const fitted = bytes.subarray(0, written)
  return read === text.length ? fitted : Buffer.concat([fitted, Buffer.from(text.slice(read))])
}

/** A text to send, which is encoded and compressed at most once however often it is sent. */
export class Payload {
  readonly bytes: Buffer
  private compressed: Buffer | undefined

  constructor(text: string) {
    this.bytes = utf8(text)
  }

  gzip(): Buffer {
    this.compressed ??= gzipSync(this.bytes, { level: 5 })
    return this.compressed
  }
}
