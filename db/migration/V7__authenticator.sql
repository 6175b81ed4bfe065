-- The handoffs that were opened outside an authorization request, and who may collect each.
create table pickup (
  id               uuid primary key references handoff on delete cascade,
  web_ott_hash     bytea   not null unique,
  sealed_signature bytea,
  collected        boolean not null
);

create table access_number (
  digest         bytea primary key,
  project_id     text        not null references project on delete cascade,
  -- No foreign key: a new round leaves this naming nothing, which is what ends the number.
  access_id_hash bytea       not null,
  expires_at     timestamptz not null
);

create table one_time_password (
  user_id       bigint primary key references app_user on delete cascade,
  project_id    text        not null,
  device_id     bigint      not null references device on delete cascade,
  digest        bytea       not null,
  wrong_guesses integer     not null,
  expires_at    timestamptz not null
);

create table push_address (
  device_id bigint primary key references device on delete cascade,
  channel   text  not null,
  sealed    bytea not null
);

create table vapid_key (
  project_id text primary key references project on delete cascade,
  public_key text  not null,
  sealed     bytea not null
);
