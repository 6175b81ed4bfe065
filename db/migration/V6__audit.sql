create table audit_entry (
  id          bigint generated always as identity primary key,
  project_id  text        not null,
  kind        text        not null,
  user_id     text,
  device_name text,
  detail      text,
  address     text,
  occurred_at timestamptz not null,
  expires_at  timestamptz not null
);
create index on audit_entry (project_id, user_id, id);
create index on audit_entry (expires_at);
