-- What every application has, whatever its protocol. An OAuth client keeps its secrets in its own table.
create table application (
  id text primary key,
  project_id text not null references project on delete cascade,
  settings jsonb not null,
  version integer not null,
  created_at timestamptz not null
);
insert into application select id, project_id, settings, version, created_at from client;
create index on application (project_id);

alter table client
  drop column project_id,
  drop column settings,
  drop column version,
  drop column created_at,
  add foreign key (id) references application on delete cascade;

alter table consent rename column client_id to application_id;
alter table consent
  drop constraint consent_client_id_fkey,
  add foreign key (application_id) references application on delete cascade;

-- A row from before holds a query string; see LegacyRequestReader.
alter table sign_in_flow rename column sealed_parameters to sealed_request;
alter table sign_in_flow drop column origin, add column carried_over boolean not null default false;

-- How the person authenticated, by RFC 8176. The default fills the rows that exist.
alter table sso_session add column methods text[] not null default '{pin,swk,mfa}';
alter table sso_session alter column methods drop default;
alter table oauth_grant add column methods text[] not null default '{pin,swk,mfa}';
alter table oauth_grant alter column methods drop default;

create table session_participant (
  session_id uuid not null references sso_session on delete cascade,
  -- No foreign key, which would make each sign-in lock that application.
  application_id text not null,
  primary key (session_id, application_id)
);
insert into session_participant
select distinct g.session_id, g.client_id from oauth_grant g join sso_session s on s.id = g.session_id;

-- These columns are the authorization code's, and all null in a grant without one.
alter table oauth_grant alter column redirect_uri drop not null, alter column code_used drop not null;
update oauth_grant set redirect_uri = null, code_challenge = null, nonce = null, code_used = null
where code_hash is null;

alter table device add column dialect text not null default 'TRUST';
update device set dialect = 'CLASSIC' where public_key is null;
alter table device
  alter column dialect drop default,
  add check ((dialect = 'TRUST') = (public_key is not null));
create index on device (owner_id) where tweak_point is null  and dialect = 'CLASSIC';
