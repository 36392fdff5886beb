ALTER TABLE `todos` ADD `moved_from` text;--> statement-breakpoint
CREATE INDEX `todos_by_successor` ON `todos` (`successor_id`) WHERE successor_id is not null;