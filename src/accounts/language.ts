import { and, eq, isNull } from 'drizzle-orm'
import type { Actor } from '@/db/actor'
import { updateUser } from '@/lists/versions'

/** Does nothing if the user has a language by now, so that a guess never undoes a choice. */
export function guessLanguage({ db, user }: Actor, language: string): Promise<void> {
  return db.write(async (tx) => {
    const { users } = tx.tables
    const guessed = await tx.orm
      .update(users)
      .set({ language })
      .where(and(eq(users.id, user.id), isNull(users.language)))
      .returning({ id: users.id })
    if (guessed.length > 0) await updateUser(tx, user.id)
  })
}
