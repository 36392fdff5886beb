CREATE TABLE "alarms" (
	"todo_id" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"at" text COLLATE "C" NOT NULL,
	"rung" boolean NOT NULL,
	CONSTRAINT "alarms_todo_id_user_id_key_pk" PRIMARY KEY("todo_id","user_id","key")
);
--> statement-breakpoint
CREATE TABLE "attachments" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"todo_id" text COLLATE "C" NOT NULL,
	"file_id" text COLLATE "C" NOT NULL,
	"filename" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"deleted_at" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "channels" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"destination" text COLLATE "C" NOT NULL,
	"credential_id" text COLLATE "C",
	"state" text COLLATE "C" NOT NULL,
	"origin" text COLLATE "C" NOT NULL,
	"last_result" text COLLATE "C",
	"last_tried_at" text COLLATE "C",
	"active_since" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "comments" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"todo_id" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C",
	"author" text COLLATE "C",
	"text" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"edited_at" text COLLATE "C",
	"deleted_at" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "deliveries" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"channel_id" text COLLATE "C" NOT NULL,
	"notification" text COLLATE "C" NOT NULL,
	"attempts" integer NOT NULL,
	"due_at" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "file_parts" (
	"file_id" text COLLATE "C" NOT NULL,
	"position" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "file_parts_file_id_position_pk" PRIMARY KEY("file_id","position")
);
--> statement-breakpoint
CREATE TABLE "files" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C",
	"size" integer NOT NULL,
	"image_type" text COLLATE "C",
	"held_until" text COLLATE "C",
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "log_cursors" (
	"user_id" text COLLATE "C" NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"version" integer NOT NULL,
	"basis" text COLLATE "C" NOT NULL,
	"planned_to" text COLLATE "C",
	"since" text COLLATE "C" NOT NULL,
	CONSTRAINT "log_cursors_user_id_list_id_pk" PRIMARY KEY("user_id","list_id")
);
--> statement-breakpoint
CREATE TABLE "resource_names" (
	"todo_id" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"given_in" text COLLATE "C",
	CONSTRAINT "resource_names_todo_id_name_pk" PRIMARY KEY("todo_id","name")
);
--> statement-breakpoint
CREATE TABLE "resources" (
	"todo_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"uid" text COLLATE "C" NOT NULL,
	"text" text COLLATE "C",
	"time_zone" text COLLATE "C" NOT NULL,
	"version" integer,
	"verbatim" boolean NOT NULL,
	"parent_uid" text COLLATE "C",
	"parent_id" text COLLATE "C",
	"carried_version" integer
);
--> statement-breakpoint
CREATE TABLE "saved_searches" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"query" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"deleted_at" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "sections" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"position" double precision NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"deleted_at" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "summaries" (
	"user_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"basis" text COLLATE "C" NOT NULL,
	"at" text COLLATE "C" NOT NULL,
	"last_date" text COLLATE "C"
);
--> statement-breakpoint
ALTER TABLE "credentials" ADD COLUMN "list_id" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "lists" ADD COLUMN "past" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "muted" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "folded" text COLLATE "C" DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "layout" text COLLATE "C" DEFAULT 'list' NOT NULL;--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "dav_path" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "dav_color" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "dav_order" integer;--> statement-breakpoint
ALTER TABLE "memberships" ADD COLUMN "joined_at" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "start_date" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "section_id" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "rotate" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "reminders" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "comments" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "attachments" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "todos" ADD COLUMN "uploads" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "reminder_minutes" integer DEFAULT 0;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "summary_hour" integer;--> statement-breakpoint
ALTER TABLE "alarms" ADD CONSTRAINT "alarms_todo_id_todos_id_fk" FOREIGN KEY ("todo_id") REFERENCES "todos"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "alarms" ADD CONSTRAINT "alarms_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_todo_id_todos_id_fk" FOREIGN KEY ("todo_id") REFERENCES "todos"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "files"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "channels" ADD CONSTRAINT "channels_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "channels" ADD CONSTRAINT "channels_credential_id_credentials_id_fk" FOREIGN KEY ("credential_id") REFERENCES "credentials"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_todo_id_todos_id_fk" FOREIGN KEY ("todo_id") REFERENCES "todos"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deliveries" ADD CONSTRAINT "deliveries_channel_id_channels_id_fk" FOREIGN KEY ("channel_id") REFERENCES "channels"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "file_parts" ADD CONSTRAINT "file_parts_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "files"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "files" ADD CONSTRAINT "files_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "log_cursors" ADD CONSTRAINT "log_cursors_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "log_cursors" ADD CONSTRAINT "log_cursors_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "resources" ADD CONSTRAINT "resources_todo_id_todos_id_fk" FOREIGN KEY ("todo_id") REFERENCES "todos"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saved_searches" ADD CONSTRAINT "saved_searches_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sections" ADD CONSTRAINT "sections_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "summaries" ADD CONSTRAINT "summaries_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "alarms_by_time" ON "alarms" USING btree ("rung","at");--> statement-breakpoint
CREATE INDEX "alarms_by_user" ON "alarms" USING btree ("user_id","rung","at");--> statement-breakpoint
CREATE INDEX "attachments_by_todo" ON "attachments" USING btree ("todo_id","id");--> statement-breakpoint
CREATE INDEX "attachments_by_file" ON "attachments" USING btree ("file_id");--> statement-breakpoint
CREATE INDEX "channels_by_user" ON "channels" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "channels_by_credential" ON "channels" USING btree ("credential_id");--> statement-breakpoint
CREATE INDEX "comments_by_todo" ON "comments" USING btree ("todo_id","created_at","id");--> statement-breakpoint
CREATE INDEX "comments_by_user" ON "comments" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "comments_deleted" ON "comments" USING btree ("deleted_at") WHERE "comments"."deleted_at" is not null;--> statement-breakpoint
CREATE INDEX "deliveries_by_due" ON "deliveries" USING btree ("due_at");--> statement-breakpoint
CREATE INDEX "deliveries_by_channel" ON "deliveries" USING btree ("channel_id","due_at");--> statement-breakpoint
CREATE INDEX "files_by_user" ON "files" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "log_cursors_by_list" ON "log_cursors" USING btree ("list_id");--> statement-breakpoint
CREATE INDEX "resource_names_by_name" ON "resource_names" USING btree ("name");--> statement-breakpoint
CREATE INDEX "resources_by_uid" ON "resources" USING btree ("uid");--> statement-breakpoint
CREATE INDEX "resources_by_parent" ON "resources" USING btree ("parent_uid") WHERE parent_uid is not null;--> statement-breakpoint
CREATE INDEX "saved_searches_by_user" ON "saved_searches" USING btree ("user_id","id");--> statement-breakpoint
CREATE INDEX "sections_by_list" ON "sections" USING btree ("list_id","position","id");--> statement-breakpoint
CREATE INDEX "todos_in_section" ON "todos" USING btree ("list_id","section_id","done","position","id") WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX "todos_in_section_by_due" ON "todos" USING btree ("list_id","section_id","done","due_key","position","id") WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX "todos_in_section_by_priority" ON "todos" USING btree ("list_id","section_id","done","priority_key","position","id") WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX "todos_by_start" ON "todos" USING btree ("list_id","done","start_date","position","id") WHERE deleted_at is null and start_date is not null;--> statement-breakpoint
CREATE INDEX "todos_started" ON "todos" USING btree ("list_id","done","due_key","position","id","start_date") WHERE deleted_at is null and start_date is not null;--> statement-breakpoint
CREATE INDEX "todos_reminding" ON "todos" USING btree ("list_id","id") WHERE deleted_at is null and done = 0 and (due_time is not null or reminders is not null);--> statement-breakpoint
UPDATE "lists" SET "past" = (
  SELECT count(*) FROM "todos"
  WHERE "list_id" = "lists"."id" AND "done" = 1 AND "deleted_at" IS NULL AND "parent_id" IS NULL AND "successor_id" IS NOT NULL
);
