-- The pair of authorities that a device belongs to. New devices get the one with the highest number.
create table authority_set (
  number     integer generated always as identity primary key,
  name       text        not null unique,
  -- All four are null for the built-in authorities.
  first_cid  text,
  first_url  text,
  second_cid text,
  second_url text,
  created_at timestamptz not null,
  retired_at timestamptz
);
insert into authority_set (name, created_at) values ('built-in', now());

-- S, kept so that sign-ins need no authority.
create table server_secret (
  set_name   text  not null references authority_set (name),
  project_id text  not null references project on delete cascade,
  curve      text  not null,
  sealed     bytea not null,
  primary key (project_id, set_name, curve)
);

-- In these two, project_id is set only for a project of this database.
create table master_share (
  id         text primary key,
  project_id text references project on delete cascade,
  sealed     bytea not null
);

create table time_permit (
  id         text primary key,
  project_id text references project on delete cascade,
  sealed     bytea       not null,
  expires_at timestamptz not null
);
create index on time_permit (expires_at);

-- The rest is for the authority role.
create table served_server (
  cid      text primary key references identity_document (cid),
  added_at timestamptz not null
);

create table issued_client_secret (
  id          bigint generated always as identity primary key,
  server_cid  text        not null,
  set_name    text        not null,
  project     text        not null,
  identity    text        not null,
  address     text        not null,
  fetches     integer     not null,
  fetched_at  timestamptz not null,
  expires_at  timestamptz not null,
  unique (server_cid, set_name, project, identity, address)
);
create index on issued_client_secret (server_cid, id);
create index on issued_client_secret (expires_at);
