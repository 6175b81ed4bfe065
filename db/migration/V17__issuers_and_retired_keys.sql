-- On whose word each was made; see IssuedBy.
alter table api_token    add column issuers text[] not null default '{}';
alter table activation   add column issuers text[] not null default '{}';
alter table verification add column issuers text[] not null default '{}';
alter table device       add column issuers text[] not null default '{}';
-- For a client: on whose word it got its present secret.
alter table client       add column issuers text[] not null default '{}';

-- The audit log knows who made the tokens that exist, as far as it reaches.
update api_token t set issuers = array[coalesce('token:' || maker.id, e.actor)]
from audit_entry e
  left join api_token maker on maker.project_id = e.project_id and e.actor = 'token:' || maker.name
where e.project_id = t.project_id and e.kind = 'CHANGE'
  and e.occurred_at between t.created_at and t.created_at + interval '1 minute'
  and starts_with(e.detail, 'Created the API token “' || t.name || '” with the role ')
  and (maker.created_at < t.created_at or not starts_with(e.actor, 'token:'));

-- When its successor took over. Every retired key used to be kept for 31 days from then.
alter table signing_key add column retired_at timestamptz;
update signing_key set retired_at = expires_at - interval '744 hours';
update signing_key set expires_at = retired_at + interval '15 minutes'
where purpose not in ('ID_TOKEN_RS256', 'ID_TOKEN_ES256');

-- The longest lifetime of the JWT access tokens that it has signed.
alter table signing_key add column access_token_seconds bigint not null default 0;
update signing_key k set access_token_seconds = coalesce((
  select max(coalesce(cast(c.settings ->> 'accessTokenSeconds' as numeric), 3600)) from client c
  where c.project_id = k.project_id and lower(c.settings ->> 'accessTokenFormat') = 'jwt'), 0)
where purpose in ('ID_TOKEN_RS256', 'ID_TOKEN_ES256');

-- A device that is being renewed under a new PIN, and the browser in which that was asked for.
create table pin_change (
  device_id  bigint primary key references device on delete cascade,
  browser_id uuid
);
