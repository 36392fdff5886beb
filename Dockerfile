# The full image has the compiler that SQLite needs where no prebuilt binary fits.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
RUN node scripts/ready.js && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/drizzle drizzle
COPY --from=build /app/locales locales
COPY --from=build /app/public/assets public/assets
COPY --from=build /app/dist dist
RUN ln -s /app/dist/cli.js /usr/local/bin/tickbox && install -d -o node -g node -m 700 /data

USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATABASE_URL=/data/tickbox.db
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=5s --start-period=15s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["tickbox"]
