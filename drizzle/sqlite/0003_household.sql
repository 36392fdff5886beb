ALTER TABLE `lists` ADD `past` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
UPDATE "lists" SET "past" = (
  SELECT count(*) FROM "todos"
  WHERE "list_id" = "lists"."id" AND "done" = 1 AND "deleted_at" IS NULL AND "parent_id" IS NULL AND "successor_id" IS NOT NULL
);
