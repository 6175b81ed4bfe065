-- A classic device, from its first request until it has had time to fetch its secret.
create table registration (
  mpin_id_hash bytea primary key,
  project_id   text        not null references project on delete cascade,
  user_id      text        not null,
  mpin_id      bytea       not null,
  reg_ott_hash bytea       not null,
  device_name  text        not null,
  curve        text        not null,
  -- Null until the person is verified.
  device_id    bigint unique references device on delete cascade,
  expires_at   timestamptz not null
);
create index on registration (expires_at);
