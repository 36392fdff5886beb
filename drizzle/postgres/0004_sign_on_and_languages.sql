CREATE TABLE "identities" (
	"user_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"issuer" text COLLATE "C" NOT NULL,
	"subject" text COLLATE "C" NOT NULL,
	"label" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
ALTER TABLE "credentials" ADD COLUMN "confirmed_at" text COLLATE "C";--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "language" text COLLATE "C" DEFAULT 'en';--> statement-breakpoint
ALTER TABLE "identities" ADD CONSTRAINT "identities_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "identities_by_subject" ON "identities" USING btree ("issuer","subject");