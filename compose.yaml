# `docker compose up -d` runs Tickbox on SQLite. Settings come from the environment, or from .env beside
# this file. For PostgreSQL, put these there before the first start:
#
#   COMPOSE_PROFILES=postgres
#   DATABASE_URL=postgres://tickbox@postgres/tickbox
#   POSTGRES_PASSWORD=(one of your own)

services:
  # The image brings its own health check.
  tickbox:
    build: .
    # This also tries again while PostgreSQL is still starting.
    restart: unless-stopped
    ports:
      - "127.0.0.1:${PORT:-3000}:3000"
    volumes:
      - data:/data
    environment:
      DATABASE_URL: ${DATABASE_URL:-/data/tickbox.db}
      # Outside the URL, a password needs no escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:-}
      PUBLIC_URL:
      TRUST_PROXY:
      SIGNUP:
      DAILY_BACKUP:
      OIDC_ISSUER:
      OIDC_CLIENT_ID:
      OIDC_CLIENT_SECRET:
      OIDC_CLIENT_AUTH:
      OIDC_NAME:
      OIDC_SIGNUP:
      PASSWORD_LOGIN:
      ATTACHMENT_QUOTA_MB:
      CORS_ORIGINS:
      OUTBOUND_ALLOW:
      SMTP_URL:
      MAIL_FROM:
      METRICS_TOKEN:
      LOG_LEVEL:

  postgres:
    image: postgres:17
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_USER: tickbox
      # The image refuses to make a database without it. Requiring it here would stop those who use SQLite too.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets the database up answers on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tickbox]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  data:
  postgres:
