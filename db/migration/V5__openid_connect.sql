create table sso_session (
  id          uuid primary key,
  number      bigint generated always as identity,
  project_id  text        not null references project on delete cascade,
  cookie_hash bytea       not null unique,
  browser_id  uuid        not null,
  device_id   bigint      not null references device on delete cascade,
  auth_time   timestamptz not null,
  expires_at  timestamptz not null
);
create index on sso_session (project_id, number);
create index on sso_session (browser_id);
create index on sso_session (device_id);
create index on sso_session (expires_at);

create table sign_in_flow (
  id                uuid primary key references handoff on delete cascade,
  project_id        text    not null,
  cookie_hash       bytea   not null,
  sealed_parameters bytea   not null,
  origin            text    not null,
  session_id        uuid,
  finished          boolean not null
) with (fillfactor = 85);

create table pushed_request (
  uri_hash          bytea primary key,
  client_id         text        not null references client on delete cascade,
  sealed_parameters bytea       not null,
  expires_at        timestamptz not null
);

create table used_assertion (
  client_id  text        not null references client on delete cascade,
  jti_hash   bytea       not null,
  expires_at timestamptz not null,
  primary key (client_id, jti_hash)
);

create table consent (
  id         uuid primary key,
  user_id    bigint      not null references app_user on delete cascade,
  client_id  text        not null references client on delete cascade,
  scopes     text[]      not null,
  granted_at timestamptz not null,
  unique (user_id, client_id)
);

create table oauth_grant (
  id               uuid primary key,
  project_id       text        not null,
  client_id        text        not null references client on delete cascade,
  device_id        bigint      not null references device on delete cascade,
  -- No foreign key: tokens may outlive the session that they came from.
  session_id       uuid        not null,
  auth_time        timestamptz not null,
  scope            text        not null,
  id_token_claims  text[]      not null,
  userinfo_claims  text[]      not null,
  nonce            text,
  redirect_uri     text        not null,
  code_challenge   text,
  code_hash        bytea unique,
  code_used        boolean     not null,
  revoked          boolean     not null,
  created_at       timestamptz not null,
  expires_at       timestamptz not null
) with (fillfactor = 85);
create index on oauth_grant (session_id);
create index on oauth_grant (device_id);
create index on oauth_grant (expires_at);

create table oauth_token (
  hash       bytea primary key,
  grant_id   uuid        not null references oauth_grant on delete cascade,
  kind       text        not null,
  scope      text        not null,
  issued_at  timestamptz not null,
  rotated_at timestamptz,
  expires_at timestamptz not null
);
create index on oauth_token (grant_id);
create index on oauth_token (expires_at);
