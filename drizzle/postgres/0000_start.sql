CREATE TABLE "credentials" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"hash" text COLLATE "C" NOT NULL,
	"label" text COLLATE "C" NOT NULL,
	"read_only" boolean NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"used_at" text COLLATE "C",
	"expires_at" text COLLATE "C"
);
--> statement-breakpoint
CREATE TABLE "facets" (
	"list_id" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"value" text COLLATE "C" NOT NULL,
	"count" integer NOT NULL,
	CONSTRAINT "facets_list_id_kind_value_pk" PRIMARY KEY("list_id","kind","value")
);
--> statement-breakpoint
CREATE TABLE "imports" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"filename" text COLLATE "C" NOT NULL,
	"file" "bytea",
	"outcome" text COLLATE "C",
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invites" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"role" text COLLATE "C" NOT NULL,
	"hash" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"expires_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "lists" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"inbox" boolean NOT NULL,
	"members" integer NOT NULL,
	"open" integer NOT NULL,
	"done" integer NOT NULL,
	"version" integer NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"deleted_at" bigint
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"user_id" text COLLATE "C" NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"role" text COLLATE "C" NOT NULL,
	"position" double precision NOT NULL,
	"sort" text COLLATE "C" NOT NULL,
	CONSTRAINT "memberships_user_id_list_id_pk" PRIMARY KEY("user_id","list_id")
);
--> statement-breakpoint
CREATE TABLE "receipts" (
	"user_id" text COLLATE "C" NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	CONSTRAINT "receipts_user_id_key_pk" PRIMARY KEY("user_id","key")
);
--> statement-breakpoint
CREATE TABLE "sign_in_attempts" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "todos" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"list_id" text COLLATE "C" NOT NULL,
	"parent_id" text COLLATE "C",
	"done" integer NOT NULL,
	"deleted_at" bigint,
	"due_key" text COLLATE "C" NOT NULL,
	"position" double precision NOT NULL,
	"tags" text COLLATE "C" NOT NULL,
	"search" text COLLATE "C" NOT NULL,
	"title" text COLLATE "C" NOT NULL,
	"due_date" text COLLATE "C",
	"due_time" text COLLATE "C",
	"repeat" text COLLATE "C",
	"repeat_from" text COLLATE "C" NOT NULL,
	"repeat_start" text COLLATE "C",
	"successor_id" text COLLATE "C",
	"priority" text COLLATE "C",
	"assignee_id" text COLLATE "C",
	"completed_at" text COLLATE "C",
	"completed_by" text COLLATE "C",
	"subtasks" integer NOT NULL,
	"subtasks_done" integer NOT NULL,
	"deleted_with" text COLLATE "C",
	"import_id" text COLLATE "C",
	"import_key" text COLLATE "C",
	"version" integer NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	"notes" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "undos" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"steps" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"username" text COLLATE "C",
	"username_key" text COLLATE "C",
	"password_hash" text COLLATE "C",
	"admin" boolean NOT NULL,
	"disabled" boolean NOT NULL,
	"inbox_id" text COLLATE "C" NOT NULL,
	"time_zone" text COLLATE "C",
	"date_order" text COLLATE "C" NOT NULL,
	"time_format" text COLLATE "C" NOT NULL,
	"week_start" text COLLATE "C" NOT NULL,
	"theme" text COLLATE "C" NOT NULL,
	"shortcuts" boolean NOT NULL,
	"version" integer NOT NULL,
	"created_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "facets" ADD CONSTRAINT "facets_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "imports" ADD CONSTRAINT "imports_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invites" ADD CONSTRAINT "invites_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "todos" ADD CONSTRAINT "todos_list_id_lists_id_fk" FOREIGN KEY ("list_id") REFERENCES "lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "undos" ADD CONSTRAINT "undos_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "credentials_by_hash" ON "credentials" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "credentials_by_user" ON "credentials" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "invites_by_hash" ON "invites" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "invites_by_list" ON "invites" USING btree ("list_id");--> statement-breakpoint
CREATE INDEX "memberships_by_list" ON "memberships" USING btree ("list_id");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_by_key" ON "sign_in_attempts" USING btree ("key","created_at");--> statement-breakpoint
CREATE INDEX "todos_by_list" ON "todos" USING btree ("list_id","position","id");--> statement-breakpoint
CREATE INDEX "todos_shown" ON "todos" USING btree ("list_id","done","position","id") WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX "todos_by_due" ON "todos" USING btree ("list_id","done","due_key","position","id") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "todos_by_parent" ON "todos" USING btree ("parent_id") WHERE parent_id is not null;--> statement-breakpoint
CREATE INDEX "todos_by_assignee" ON "todos" USING btree ("assignee_id") WHERE assignee_id is not null;--> statement-breakpoint
CREATE INDEX "todos_completed" ON "todos" USING btree ("list_id","completed_at") WHERE completed_at is not null;--> statement-breakpoint
CREATE INDEX "todos_trashed" ON "todos" USING btree ("list_id","deleted_at") WHERE deleted_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "users_by_name" ON "users" USING btree ("username_key");