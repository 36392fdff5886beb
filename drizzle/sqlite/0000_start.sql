CREATE TABLE `credentials` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`hash` text NOT NULL,
	`label` text NOT NULL,
	`read_only` integer NOT NULL,
	`created_at` text NOT NULL,
	`used_at` text,
	`expires_at` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `credentials_by_hash` ON `credentials` (`hash`);--> statement-breakpoint
CREATE INDEX `credentials_by_user` ON `credentials` (`user_id`);--> statement-breakpoint
CREATE TABLE `facets` (
	`list_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`count` integer NOT NULL,
	PRIMARY KEY(`list_id`, `kind`, `value`),
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `imports` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`filename` text NOT NULL,
	`file` blob,
	`outcome` text,
	`created_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `invites` (
	`id` text PRIMARY KEY NOT NULL,
	`list_id` text NOT NULL,
	`role` text NOT NULL,
	`hash` text NOT NULL,
	`created_at` text NOT NULL,
	`expires_at` text NOT NULL,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `invites_by_hash` ON `invites` (`hash`);--> statement-breakpoint
CREATE INDEX `invites_by_list` ON `invites` (`list_id`);--> statement-breakpoint
CREATE TABLE `lists` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`inbox` integer NOT NULL,
	`members` integer NOT NULL,
	`open` integer NOT NULL,
	`done` integer NOT NULL,
	`version` integer NOT NULL,
	`created_at` text NOT NULL,
	`deleted_at` integer
);
--> statement-breakpoint
CREATE TABLE `memberships` (
	`user_id` text NOT NULL,
	`list_id` text NOT NULL,
	`role` text NOT NULL,
	`position` real NOT NULL,
	`sort` text NOT NULL,
	PRIMARY KEY(`user_id`, `list_id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `memberships_by_list` ON `memberships` (`list_id`);--> statement-breakpoint
CREATE TABLE `receipts` (
	`user_id` text NOT NULL,
	`key` text NOT NULL,
	`created_at` text NOT NULL,
	PRIMARY KEY(`user_id`, `key`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `sign_in_attempts` (
	`id` text PRIMARY KEY NOT NULL,
	`key` text NOT NULL,
	`created_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `sign_in_attempts_by_key` ON `sign_in_attempts` (`key`,`created_at`);--> statement-breakpoint
CREATE TABLE `todos` (
	`id` text PRIMARY KEY NOT NULL,
	`list_id` text NOT NULL,
	`parent_id` text,
	`done` integer NOT NULL,
	`deleted_at` integer,
	`due_key` text NOT NULL,
	`position` real NOT NULL,
	`tags` text NOT NULL,
	`search` text NOT NULL,
	`title` text NOT NULL,
	`due_date` text,
	`due_time` text,
	`repeat` text,
	`repeat_from` text NOT NULL,
	`repeat_start` text,
	`successor_id` text,
	`priority` text,
	`assignee_id` text,
	`completed_at` text,
	`completed_by` text,
	`subtasks` integer NOT NULL,
	`subtasks_done` integer NOT NULL,
	`deleted_with` text,
	`import_id` text,
	`import_key` text,
	`version` integer NOT NULL,
	`created_at` text NOT NULL,
	`updated_at` text NOT NULL,
	`notes` text NOT NULL,
	FOREIGN KEY (`list_id`) REFERENCES `lists`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `todos_by_list` ON `todos` (`list_id`,`position`,`id`);--> statement-breakpoint
CREATE INDEX `todos_shown` ON `todos` (`list_id`,`done`,`position`,`id`) WHERE deleted_at is null and parent_id is null;--> statement-breakpoint
CREATE INDEX `todos_by_due` ON `todos` (`list_id`,`done`,`due_key`,`position`,`id`,`search`) WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX `todos_by_parent` ON `todos` (`parent_id`) WHERE parent_id is not null;--> statement-breakpoint
CREATE INDEX `todos_by_assignee` ON `todos` (`assignee_id`) WHERE assignee_id is not null;--> statement-breakpoint
CREATE INDEX `todos_completed` ON `todos` (`list_id`,`completed_at`) WHERE completed_at is not null;--> statement-breakpoint
CREATE INDEX `todos_trashed` ON `todos` (`list_id`,`deleted_at`) WHERE deleted_at is not null;--> statement-breakpoint
CREATE TABLE `undos` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`steps` text NOT NULL,
	`created_at` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`username` text,
	`username_key` text,
	`password_hash` text,
	`admin` integer NOT NULL,
	`disabled` integer NOT NULL,
	`inbox_id` text NOT NULL,
	`time_zone` text,
	`date_order` text NOT NULL,
	`time_format` text NOT NULL,
	`week_start` text NOT NULL,
	`theme` text NOT NULL,
	`shortcuts` integer NOT NULL,
	`version` integer NOT NULL,
	`created_at` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_by_name` ON `users` (`username_key`);