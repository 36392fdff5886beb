CREATE TABLE "import_parts" (
	"import_id" text COLLATE "C" NOT NULL,
	"position" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "import_parts_import_id_position_pk" PRIMARY KEY("import_id","position")
);
--> statement-breakpoint
CREATE TABLE "import_runs" (
	"user_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"import_id" text COLLATE "C" NOT NULL,
	"lease" text COLLATE "C" NOT NULL,
	"beats" integer NOT NULL,
	"done" integer NOT NULL,
	"total" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "import_parts" ADD CONSTRAINT "import_parts_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "imports"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "import_runs" ADD CONSTRAINT "import_runs_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
--> statement-breakpoint
CREATE TABLE "changes" (
	"list_id" text COLLATE "C" NOT NULL,
	"version" integer NOT NULL,
	"todo_id" text COLLATE "C" NOT NULL,
	"todo_version" integer NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C",
	"fields" text COLLATE "C",
	"created_at" text COLLATE "C" NOT NULL,
	CONSTRAINT "changes_list_id_version_todo_id_pk" PRIMARY KEY("list_id","version","todo_id")
);
--> statement-breakpoint
CREATE TABLE "completions" (
	"todo_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C",
	"title" text COLLATE "C" NOT NULL,
	"successor_id" text COLLATE "C",
	"completed_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "jobs" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"done" integer NOT NULL,
	"total" integer NOT NULL,
	"undo" text COLLATE "C",
	"notice" text COLLATE "C",
	"updated_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "meta" (
	"key" text COLLATE "C" PRIMARY KEY NOT NULL,
	"value" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
DROP INDEX "todos_by_assignee";--> statement-breakpoint
DROP INDEX "todos_trashed";--> statement-breakpoint
ALTER TABLE "lists" ADD COLUMN "logged_after" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "priority_key" integer DEFAULT 3 NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "moved_from" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "undos" ADD COLUMN "part_of" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "changes" ADD CONSTRAINT "changes_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "completions" ADD CONSTRAINT "completions_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "jobs" ADD CONSTRAINT "jobs_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "changes_by_todo" ON "changes" USING btree ("todo_id","todo_version");--> statement-breakpoint
CREATE INDEX "completions_by_list" ON "completions" USING btree ("list_id","completed_at","todo_id","user_id");--> statement-breakpoint
CREATE INDEX "completions_by_successor" ON "completions" USING btree ("successor_id") WHERE successor_id is not null;--> statement-breakpoint
CREATE INDEX "todos_by_successor" ON "todos" USING btree ("successor_id") WHERE successor_id is not null;--> statement-breakpoint
CREATE INDEX "todos_by_priority" ON "todos" USING btree ("list_id","done","priority_key","position","id") WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX "undos_by_whole" ON "undos" USING btree ("part_of") WHERE part_of is not null;--> statement-breakpoint
CREATE INDEX "todos_by_assignee" ON "todos" USING btree ("assignee_id","done","due_key","position","id") WHERE assignee_id is not null;--> statement-breakpoint
DROP INDEX "todos_completed";--> statement-breakpoint
CREATE INDEX "todos_subtasks" ON "todos" USING btree ("list_id","done","position","id") WHERE deleted_at is null and parent_id is not null;--> statement-breakpoint
CREATE INDEX "todos_completed" ON "todos" USING btree ("list_id","completed_at","id","deleted_at") WHERE completed_at is not null;--> statement-breakpoint
CREATE INDEX "todos_trashed" ON "todos" USING btree ("list_id","deleted_at","id") WHERE deleted_at is not null;--> statement-breakpoint
UPDATE "todos" SET "priority_key" = CASE "priority" WHEN 'high' THEN 0 WHEN 'medium' THEN 1 ELSE 2 END WHERE "priority" IS NOT NULL;--> statement-breakpoint
UPDATE "lists" SET "logged_after" = "version";--> statement-breakpoint
INSERT INTO "completions" ("todo_id", "list_id", "user_id", "title", "successor_id", "completed_at")
SELECT "id", "list_id", "completed_by", "title", "successor_id", "completed_at" FROM "todos"
WHERE "completed_at" IS NOT NULL AND ("completed_by" IS NOT NULL OR "parent_id" IS NULL);
