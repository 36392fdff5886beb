CREATE TABLE `alarms` (
	`todo_id` text NOT NULL,
	`user_id` text NOT NULL,
	`key` text NOT NULL,
	`at` text NOT NULL,
	`rung` integer NOT NULL,
	PRIMARY KEY(`todo_id`, `user_id`, `key`),
	FOREIGN KEY (`todo_id`) REFERENCES `todos`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `alarms_by_time` ON `alarms` (`rung`,`at`);--> statement-breakpoint
CREATE INDEX `alarms_by_user` ON `alarms` (`user_id`,`rung`,`at`);--> statement-breakpoint
CREATE TABLE `attachments` (
	`id` text PRIMARY KEY NOT NULL,
	`todo_id` text NOT NULL,
	`file_id` text NOT NULL,
	`filename` text NOT NULL,
	`created_at` text NOT NULL,
	`deleted_at` text,
	FOREIGN KEY (`todo_id`) REFERENCES `todos`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`file_id`) REFERENCES `files`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `attachments_by_todo` ON `attachments` (`todo_id`,`id`);--> statement-breakpoint
CREATE INDEX `attachments_by_file` ON `attachments` (`file_id`);--> statement-breakpoint
CREATE TABLE `channels` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`destination` text NOT NULL,
	`credential_id` text,
	`state` text NOT NULL,
	`origin` text NOT NULL,
	`last_result` text,
	`last_tried_at` text,
	`active_since` text NOT NULL,
	`created_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`credential_id`) REFERENCES `credentials`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `channels_by_user` ON `channels` (`user_id`);--> statement-breakpoint
CREATE INDEX `channels_by_credential` ON `channels` (`credential_id`);--> statement-breakpoint
CREATE TABLE `comments` (
	`id` text PRIMARY KEY NOT NULL,
	`todo_id` text NOT NULL,
	`user_id` text,
	`author` text,
	`text` text NOT NULL,
	`created_at` text NOT NULL,
	`edited_at` text,
	`deleted_at` text,
	FOREIGN KEY (`todo_id`) REFERENCES `todos`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `comments_by_todo` ON `comments` (`todo_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `comments_by_user` ON `comments` (`user_id`);--> statement-breakpoint
CREATE INDEX `comments_deleted` ON `comments` (`deleted_at`) WHERE "comments"."deleted_at" is not null;--> statement-breakpoint
CREATE TABLE `deliveries` (
	`id` text PRIMARY KEY NOT NULL,
	`channel_id` text NOT NULL,
	`notification` text NOT NULL,
	`attempts` integer NOT NULL,
	`due_at` text NOT NULL,
	`created_at` text NOT NULL,
	FOREIGN KEY (`channel_id`) REFERENCES `channels`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `deliveries_by_due` ON `deliveries` (`due_at`);--> statement-breakpoint
CREATE INDEX `deliveries_by_channel` ON `deliveries` (`channel_id`,`due_at`);--> statement-breakpoint
CREATE TABLE `file_parts` (
	`file_id` text NOT NULL,
	`position` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`file_id`, `position`),
	FOREIGN KEY (`file_id`) REFERENCES `files`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `files` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text,
	`size` integer NOT NULL,
	`image_type` text,
	`held_until` text,
	`created_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `files_by_user` ON `files` (`user_id`);--> statement-breakpoint
CREATE TABLE `log_cursors` (
	`user_id` text NOT NULL,
	`list_id` text NOT NULL,
	`version` integer NOT NULL,
	`basis` text NOT NULL,
	`planned_to` text,
	`since` text NOT NULL,
	PRIMARY KEY(`user_id`, `list_id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `log_cursors_by_list` ON `log_cursors` (`list_id`);--> statement-breakpoint
CREATE TABLE `resource_names` (
	`todo_id` text NOT NULL,
	`name` text NOT NULL,
	`given_in` text,
	PRIMARY KEY(`todo_id`, `name`)
);
--> statement-breakpoint
CREATE INDEX `resource_names_by_name` ON `resource_names` (`name`);--> statement-breakpoint
CREATE TABLE `resources` (
	`todo_id` text PRIMARY KEY NOT NULL,
	`uid` text NOT NULL,
	`text` text,
	`time_zone` text NOT NULL,
	`version` integer,
	`verbatim` integer NOT NULL,
	`parent_uid` text,
	`parent_id` text,
	`carried_version` integer,
	FOREIGN KEY (`todo_id`) REFERENCES `todos`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `resources_by_uid` ON `resources` (`uid`);--> statement-breakpoint
CREATE INDEX `resources_by_parent` ON `resources` (`parent_uid`) WHERE parent_uid is not null;--> statement-breakpoint
CREATE TABLE `saved_searches` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`query` text NOT NULL,
	`created_at` text NOT NULL,
	`deleted_at` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `saved_searches_by_user` ON `saved_searches` (`user_id`,`id`);--> statement-breakpoint
CREATE TABLE `sections` (
	`id` text PRIMARY KEY NOT NULL,
	`list_id` text NOT NULL,
	`name` text NOT NULL,
	`position` real NOT NULL,
	`created_at` text NOT NULL,
	`deleted_at` text,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `sections_by_list` ON `sections` (`list_id`,`position`,`id`);--> statement-breakpoint
CREATE TABLE `summaries` (
	`user_id` text PRIMARY KEY NOT NULL,
	`basis` text NOT NULL,
	`at` text NOT NULL,
	`last_date` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
ALTER TABLE `credentials` ADD `list_id` text;--> statement-breakpoint
ALTER TABLE `lists` ADD `past` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `memberships` ADD `muted` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `memberships` ADD `folded` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `memberships` ADD `layout` text DEFAULT 'list' NOT NULL;--> statement-breakpoint
ALTER TABLE `memberships` ADD `dav_path` text;--> statement-breakpoint
ALTER TABLE `memberships` ADD `dav_color` text;--> statement-breakpoint
ALTER TABLE `memberships` ADD `dav_order` integer;--> statement-breakpoint
ALTER TABLE `memberships` ADD `joined_at` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `start_date` text;--> statement-breakpoint
ALTER TABLE `todos` ADD `section_id` text;--> statement-breakpoint
ALTER TABLE `todos` ADD `rotate` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `reminders` text;--> statement-breakpoint
ALTER TABLE `todos` ADD `comments` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `attachments` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `uploads` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX `todos_in_section` ON `todos` (`list_id`,`section_id`,`done`,`position`,`id`) WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX `todos_in_section_by_due` ON `todos` (`list_id`,`section_id`,`done`,`due_key`,`position`,`id`) WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX `todos_in_section_by_priority` ON `todos` (`list_id`,`section_id`,`done`,`priority_key`,`position`,`id`) WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX `todos_by_start` ON `todos` (`list_id`,`done`,`start_date`,`position`,`id`) WHERE deleted_at is null and start_date is not null;--> statement-breakpoint
CREATE INDEX `todos_started` ON `todos` (`list_id`,`done`,`due_key`,`position`,`id`,`start_date`) WHERE deleted_at is null and start_date is not null;--> statement-breakpoint
CREATE INDEX `todos_reminding` ON `todos` (`list_id`,`id`) WHERE deleted_at is null and done = 0 and (due_time is not null or reminders is not null);--> statement-breakpoint
ALTER TABLE `users` ADD `reminder_minutes` integer DEFAULT 0;--> statement-breakpoint
ALTER TABLE `users` ADD `summary_hour` integer;--> statement-breakpoint
UPDATE "lists" SET "past" = (
  SELECT count(*) FROM "todos"
  WHERE "list_id" = "lists"."id" AND "done" = 1 AND "deleted_at" IS NULL AND "parent_id" IS NULL AND "successor_id" IS NOT NULL
);
