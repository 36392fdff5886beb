ALTER TABLE "todos" ADD COLUMN "moved_from" text COLLATE "C";--> statement-breakpoint
CREATE INDEX "todos_by_successor" ON "todos" USING btree ("successor_id") WHERE successor_id is not null;