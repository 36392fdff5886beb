CREATE TABLE `import_parts` (
	`import_id` text NOT NULL,
	`position` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`import_id`, `position`),
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `import_runs` (
	`user_id` text PRIMARY KEY NOT NULL,
	`import_id` text NOT NULL,
	`lease` text NOT NULL,
	`beats` integer NOT NULL,
	`done` integer NOT NULL,
	`total` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `changes` (
	`list_id` text NOT NULL,
	`version` integer NOT NULL,
	`todo_id` text NOT NULL,
	`todo_version` integer NOT NULL,
	`type` text NOT NULL,
	`user_id` text,
	`fields` text,
	`created_at` text NOT NULL,
	PRIMARY KEY(`list_id`, `version`, `todo_id`),
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `changes_by_todo` ON `changes` (`todo_id`,`todo_version`);--> statement-breakpoint
CREATE TABLE `completions` (
	`todo_id` text PRIMARY KEY NOT NULL,
	`list_id` text NOT NULL,
	`user_id` text,
	`title` text NOT NULL,
	`successor_id` text,
	`completed_at` text NOT NULL,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `completions_by_list` ON `completions` (`list_id`,`completed_at`,`todo_id`,`user_id`);--> statement-breakpoint
CREATE INDEX `completions_by_successor` ON `completions` (`successor_id`) WHERE successor_id is not null;--> statement-breakpoint
CREATE TABLE `jobs` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`done` integer NOT NULL,
	`total` integer NOT NULL,
	`undo` text,
	`notice` text,
	`updated_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE IF NOT EXISTS `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
DROP INDEX `todos_by_assignee`;--> statement-breakpoint
DROP INDEX `todos_trashed`;--> statement-breakpoint
ALTER TABLE `todos` ADD `priority_key` integer DEFAULT 3 NOT NULL;--> statement-breakpoint
ALTER TABLE `todos` ADD `moved_from` text;--> statement-breakpoint
CREATE INDEX `todos_by_successor` ON `todos` (`successor_id`) WHERE successor_id is not null;--> statement-breakpoint
CREATE INDEX `todos_by_priority` ON `todos` (`list_id`,`done`,`priority_key`,`position`,`id`) WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX `todos_by_assignee` ON `todos` (`assignee_id`,`done`,`due_key`,`position`,`id`) WHERE assignee_id is not null;--> statement-breakpoint
DROP INDEX `todos_completed`;--> statement-breakpoint
CREATE INDEX `todos_subtasks` ON `todos` (`list_id`,`done`,`position`,`id`) WHERE deleted_at is null and parent_id is not null;--> statement-breakpoint
CREATE INDEX `todos_completed` ON `todos` (`list_id`,`completed_at`,`id`,`deleted_at`) WHERE completed_at is not null;--> statement-breakpoint
CREATE INDEX `todos_trashed` ON `todos` (`list_id`,`deleted_at`,`id`) WHERE deleted_at is not null;--> statement-breakpoint
ALTER TABLE `lists` ADD `logged_after` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `undos` ADD `part_of` text;--> statement-breakpoint
CREATE INDEX `undos_by_whole` ON `undos` (`part_of`) WHERE part_of is not null;--> statement-breakpoint
UPDATE "todos" SET "priority_key" = CASE "priority" WHEN 'high' THEN 0 WHEN 'medium' THEN 1 ELSE 2 END WHERE "priority" IS NOT NULL;--> statement-breakpoint
UPDATE "lists" SET "logged_after" = "version";--> statement-breakpoint
INSERT INTO "completions" ("todo_id", "list_id", "user_id", "title", "successor_id", "completed_at")
SELECT "id", "list_id", "completed_by", "title", "successor_id", "completed_at" FROM "todos"
WHERE "completed_at" IS NOT NULL AND ("completed_by" IS NOT NULL OR "parent_id" IS NULL);
