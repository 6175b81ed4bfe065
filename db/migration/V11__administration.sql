create table api_token (
  id           uuid primary key,
  project_id   text        not null references project on delete cascade,
  name         text        not null,
  role         text        not null,
  hash         bytea       not null unique,
  created_at   timestamptz not null,
  last_used_at timestamptz,
  expires_at   timestamptz
);
create index on api_token (project_id);

create table logo (
  project_id text primary key references project on delete cascade,
  content    bytea not null
);

-- An ID is an issuer that applications trust, so it is never given to another project.
create table deleted_project (
  id text primary key
);

-- The audit log counted by the hour, so that a chart reads few rows.
create table audit_tally (
  project_id text        not null references project on delete cascade,
  hour       timestamptz not null,
  kind       text        not null,
  entries    bigint      not null,
  expires_at timestamptz not null,
  primary key (project_id, hour, kind)
);

-- For the administrators' searches. pg_trgm is a trusted extension: a database's owner may add it.
create extension if not exists pg_trgm;
create index on app_user (project_id, id);
create index on app_user (project_id, id) where revoked_at is not null;
create index on app_user using gin (user_id gin_trgm_ops);
create index on app_user using gin (first_name gin_trgm_ops);
create index on app_user using gin (groups);
create index on device (state, id) where state <> 'ACTIVE';
create index on device using gin (name gin_trgm_ops);
