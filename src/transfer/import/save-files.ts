import { inArray } from 'drizzle-orm'
import { storeFile } from '@/attachments/files'
import { claimSpace } from '@/attachments/quota'
import type { Actor } from '@/db/actor'
import type { Transaction } from '@/db/database'
import { inChunks } from '@/db/insert'
import { newId } from '@/model/ids'
import type { FilePlan } from './new-files'
import type { Row } from './plan'

/** Stores an import's files, each one once, just before the first slice of todos that has it. */
export class ImportedFiles {
  /** The stored files' ids, by those in the zip. */
  private readonly ids = new Map<string, string>()
  private unclaimedBytes = 0

  constructor(
    private readonly actor: Actor,
    private readonly plan: FilePlan,
  ) {}

  async store(slice: Row[]): Promise<void> {
    for (const { fileId } of slice.flatMap(({ attachments }) => attachments)) {
      const file = this.plan.toStore.get(fileId)
      if (!file || this.ids.has(fileId)) continue
      const { id, size } = await storeFile(this.actor, file.read())
      this.ids.set(fileId, id)
      this.unclaimedBytes += size
    }
  }

  /** The user may have uploaded others since the plan was made. */
  async claimSpace(tx: Transaction): Promise<void> {
    if (this.unclaimedBytes > 0)
      await claimSpace(tx, this.actor.user.id, this.unclaimedBytes, this.plan.quota)
    this.unclaimedBytes = 0
  }

  async attach({ orm, tables }: Transaction, slice: Row[]): Promise<void> {
    const rows = slice.flatMap(({ todo, attachments }) =>
      attachments.map(({ fileId, filename, createdAt }) => ({
        id: newId(),
        todoId: todo.id,
        fileId: this.ids.get(fileId) ?? '',
        filename,
        createdAt: createdAt ?? this.actor.now.toISOString(),
      })),
    )
    for (const chunk of inChunks(rows, 100)) await orm.insert(tables.attachments).values(chunk)
  }

  /** They are held until the end, since a later slice may share a file whose first todo has been destroyed. */
  async letGo(): Promise<void> {
    for (const ids of inChunks([...this.ids.values()])) {
      await this.actor.db.write(({ orm, tables: { files } }) =>
        orm.update(files).set({ heldUntil: null }).where(inArray(files.id, ids)),
      )
    }
  }
}
