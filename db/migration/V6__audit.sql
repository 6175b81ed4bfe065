create table audit_entry (
  id          bigint generated always as identity primary key,
  project_id  text        not null,
  kind        text        not null,
  -- The administrator or token that acted; null for the user themselves.
  actor       text,
  user_id     text,
  device_name text,
  detail      text,
  address     text,
  occurred_at timestamptz not null,
  expires_at  timestamptz not null
);
-- Every sign-in writes to these, so there are few: a list of all kinds merges one scan for each.
create index on audit_entry (project_id, kind, occurred_at, id);
create index on audit_entry (project_id, user_id, occurred_at, id);
create index on audit_entry (project_id, actor, occurred_at, id) where actor is not null;
create index on audit_entry (expires_at);
