// A server, database or role can change any default. These are sent as statements, because poolers refuse
// start-up parameters that they do not know. A name that an older server lacks is set through pg_settings.

/**
 * For every connection. With fewer float digits, positions come back rounded and paging never ends.
 * `synchronous_commit` is only raised from `off`, so that a server that waits for its replicas still does.
 */
export const SESSION_SETTINGS = `
  set extra_float_digits = 3;
  set client_encoding = 'UTF8';
  set datestyle = 'ISO, YMD';
  set timezone = 'UTC';
  set bytea_output = hex;
  set standard_conforming_strings = on;
  set array_nulls = on;
  set transform_null_equals = off;
  set exit_on_error = off;
  set default_transaction_isolation = 'read committed';
  select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off';
  select set_config(name, '0', false) from pg_settings where name = 'idle_session_timeout';`

/** For work that takes as long as it takes: a migration, a copy, or listening. */
export const NO_TIME_LIMITS = `
  set statement_timeout = 0;
  set lock_timeout = 0;
  set idle_in_transaction_session_timeout = 0;
  select set_config(name, '0', false) from pg_settings where name = 'transaction_timeout';`
