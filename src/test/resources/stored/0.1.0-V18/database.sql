SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
CREATE FUNCTION public.tally_groups() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
declare
  joined constant text := 'select project_id, unnest(groups), 1 from new_users';
  parted constant text := 'select project_id, unnest(groups), -1 from old_users';
begin
  if tg_op = 'INSERT' then
    if not exists (select from new_users where groups <> '{}') then
      return null;
    end if;
  end if;
  -- Planned each time, since a statement may have written one user or 250,000.
  execute format($sql$
    with change as (
      select project_id, name, sum(members) as members from (%s) moves (project_id, name, members)
      group by project_id, name having sum(members) <> 0
    ), folded as (
      delete from group_tally where ctid = any (array(
        select t.ctid from group_tally t join change using (project_id, name) for update of t skip locked))
      returning project_id, name, members
    )
    insert into group_tally (project_id, name, members)
    select project_id, name, sum(members) from (table change union all table folded) parts
    group by project_id, name having sum(members) <> 0
    $sql$,
    case tg_op when 'INSERT' then joined when 'DELETE' then parted else joined || ' union all ' || parted end);
  return null;
end
$_$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.access_number (
    digest bytea NOT NULL,
    project_id text NOT NULL,
    access_id_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.activation (
    token_hash bytea NOT NULL,
    project_id text NOT NULL,
    user_id text NOT NULL,
    mpin_id bytea NOT NULL,
    device_name text NOT NULL,
    first_name text,
    replaces bigint,
    vouched_by bigint,
    expires_at timestamp with time zone NOT NULL,
    device_id bigint,
    identity text,
    used_at timestamp with time zone,
    share_asked boolean DEFAULT false NOT NULL,
    shares_fetched integer DEFAULT 0 NOT NULL,
    issuers text[] DEFAULT '{}'::text[] NOT NULL
);
CREATE TABLE public.api_token (
    id uuid NOT NULL,
    project_id text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone,
    expires_at timestamp with time zone,
    issuers text[] DEFAULT '{}'::text[] NOT NULL
);
CREATE TABLE public.app_user (
    id bigint NOT NULL,
    project_id text NOT NULL,
    user_id text NOT NULL,
    first_name text,
    groups text[] DEFAULT '{}'::text[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone
);
ALTER TABLE public.app_user ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.app_user_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    MAXVALUE 9007199254740991
    CACHE 1
);
CREATE TABLE public.application (
    id text NOT NULL,
    project_id text NOT NULL,
    settings jsonb NOT NULL,
    version integer NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.attempt (
    ott_hash bytea NOT NULL,
    project_id text NOT NULL,
    device_id bigint NOT NULL,
    purpose text NOT NULL,
    verdict text NOT NULL,
    attempts_left integer NOT NULL,
    access_id_hash bytea,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    project_id text NOT NULL,
    kind text NOT NULL,
    actor text,
    user_id text,
    device_name text,
    detail text,
    address text,
    occurred_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    requester_address text
);
ALTER TABLE public.audit_entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audit_tally (
    project_id text NOT NULL,
    hour timestamp with time zone NOT NULL,
    kind text NOT NULL,
    entries bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.authority_set (
    number integer NOT NULL,
    name text NOT NULL,
    first_cid text,
    first_url text,
    second_cid text,
    second_url text,
    created_at timestamp with time zone NOT NULL,
    retired_at timestamp with time zone
);
ALTER TABLE public.authority_set ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.authority_set_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.challenge (
    device_id bigint NOT NULL,
    commitment bytea NOT NULL,
    y bytea NOT NULL,
    purpose text,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.client (
    id text NOT NULL,
    secret_hash bytea NOT NULL,
    previous_secret_hash bytea,
    overlap_end timestamp with time zone,
    issuers text[] DEFAULT '{}'::text[] NOT NULL
);
CREATE TABLE public.consent (
    id uuid NOT NULL,
    user_id bigint NOT NULL,
    application_id text NOT NULL,
    scopes text[] NOT NULL,
    granted_at timestamp with time zone NOT NULL
);
CREATE TABLE public.data_key (
    version integer NOT NULL,
    wrapped bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.deleted_project (
    id text NOT NULL
);
CREATE TABLE public.device (
    id bigint NOT NULL,
    owner_id bigint NOT NULL,
    mpin_id bytea NOT NULL,
    mpin_id_hash bytea NOT NULL,
    name text NOT NULL,
    curve text NOT NULL,
    public_key bytea,
    identity_point bytea NOT NULL,
    authorities text NOT NULL,
    state text NOT NULL,
    failures integer NOT NULL,
    replaces bigint,
    renewed_as bigint,
    enrolled_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone,
    tweak_point bytea,
    suspect_failures integer DEFAULT 0 NOT NULL,
    issuers text[] DEFAULT '{}'::text[] NOT NULL,
    dialect text NOT NULL,
    CONSTRAINT device_check CHECK (((dialect = 'TRUST'::text) = (public_key IS NOT NULL)))
)
WITH (fillfactor='85');
ALTER TABLE public.device ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.device_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.group_tally (
    project_id text NOT NULL,
    name text NOT NULL,
    id bigint NOT NULL,
    members bigint NOT NULL
);
ALTER TABLE public.group_tally ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.group_tally_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.handoff (
    id uuid NOT NULL,
    project_id text NOT NULL,
    round integer NOT NULL,
    access_id_hash bytea NOT NULL,
    application text NOT NULL,
    description text,
    hash text,
    resume_url text,
    browser text NOT NULL,
    address text NOT NULL,
    asked_at timestamp with time zone NOT NULL,
    progress text NOT NULL,
    for_user text,
    phone_user text,
    match_number integer,
    completion_id uuid,
    device_id bigint,
    authenticated_at timestamp with time zone,
    open_until timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    opened_by text DEFAULT 'ANONYMOUS'::text NOT NULL,
    origin text DEFAULT ''::text NOT NULL,
    network text DEFAULT ''::text NOT NULL,
    application_id text,
    cross_device boolean DEFAULT true NOT NULL
)
WITH (fillfactor='85');
CREATE TABLE public.identity_document (
    id bigint NOT NULL,
    cid text NOT NULL,
    file bytea NOT NULL,
    sealed bytea,
    is_node boolean NOT NULL,
    holder bigint,
    pinned_at text
);
ALTER TABLE public.identity_document ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.identity_document_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.issued_client_secret (
    id bigint NOT NULL,
    server_cid text NOT NULL,
    set_name text NOT NULL,
    project text NOT NULL,
    identity text NOT NULL,
    address text NOT NULL,
    fetches integer NOT NULL,
    fetched_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE public.issued_client_secret ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.issued_client_secret_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.key_holder (
    id uuid NOT NULL,
    master_keys text NOT NULL,
    key_version integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.logo (
    project_id text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.master_share (
    id text NOT NULL,
    project_id text,
    sealed bytea NOT NULL
);
CREATE TABLE public.oauth_grant (
    id uuid NOT NULL,
    project_id text NOT NULL,
    client_id text NOT NULL,
    device_id bigint NOT NULL,
    session_id uuid NOT NULL,
    auth_time timestamp with time zone NOT NULL,
    scope text NOT NULL,
    id_token_claims text[] NOT NULL,
    userinfo_claims text[] NOT NULL,
    nonce text,
    redirect_uri text,
    code_challenge text,
    code_hash bytea,
    code_used boolean,
    revoked boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    methods text[] NOT NULL
)
WITH (fillfactor='85');
CREATE TABLE public.oauth_token (
    hash bytea NOT NULL,
    grant_id uuid NOT NULL,
    kind text NOT NULL,
    scope text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    rotated_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.one_time_password (
    user_id bigint NOT NULL,
    project_id text NOT NULL,
    device_id bigint NOT NULL,
    digest bytea NOT NULL,
    wrong_guesses integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    kind text NOT NULL,
    sealed bytea NOT NULL,
    addressee bytea,
    attempts integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.pickup (
    id uuid NOT NULL,
    web_ott_hash bytea NOT NULL,
    sealed_signature bytea,
    collected boolean NOT NULL
);
CREATE TABLE public.pin_change (
    device_id bigint NOT NULL,
    browser_id uuid
);
CREATE TABLE public.project (
    id text NOT NULL,
    settings jsonb NOT NULL,
    version integer NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.push_address (
    device_id bigint NOT NULL,
    channel text NOT NULL,
    sealed bytea NOT NULL
);
CREATE TABLE public.push_network (
    id bigint NOT NULL,
    user_id bigint NOT NULL,
    digest bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE public.push_network ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.push_network_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.pushed_request (
    uri_hash bytea NOT NULL,
    client_id text NOT NULL,
    sealed_parameters bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.rate_limit (
    bucket bytea NOT NULL,
    used integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.registration (
    mpin_id_hash bytea NOT NULL,
    project_id text NOT NULL,
    user_id text NOT NULL,
    mpin_id bytea NOT NULL,
    reg_ott_hash bytea NOT NULL,
    device_name text NOT NULL,
    curve text NOT NULL,
    device_id bigint,
    expires_at timestamp with time zone NOT NULL,
    network text,
    confirmation_digest bytea
);
CREATE TABLE public.seen_signature (
    digest bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.served_server (
    cid text NOT NULL,
    added_at timestamp with time zone NOT NULL
);
CREATE TABLE public.server_secret (
    set_name text NOT NULL,
    project_id text NOT NULL,
    curve text NOT NULL,
    sealed bytea NOT NULL
);
CREATE TABLE public.session_participant (
    session_id uuid NOT NULL,
    application_id text NOT NULL
);
CREATE TABLE public.sign_in_flow (
    id uuid NOT NULL,
    project_id text NOT NULL,
    cookie_hash bytea NOT NULL,
    sealed_request bytea NOT NULL,
    session_id uuid,
    finished boolean NOT NULL,
    carried_over boolean DEFAULT false NOT NULL
)
WITH (fillfactor='85');
CREATE TABLE public.signing_key (
    id text NOT NULL,
    project_id text NOT NULL,
    purpose text NOT NULL,
    public_jwk text NOT NULL,
    sealed bytea NOT NULL,
    signs_from timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    retired_at timestamp with time zone,
    access_token_seconds bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.sso_session (
    id uuid NOT NULL,
    number bigint NOT NULL,
    project_id text NOT NULL,
    cookie_hash bytea NOT NULL,
    browser_id uuid NOT NULL,
    device_id bigint NOT NULL,
    auth_time timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    cross_device boolean DEFAULT true NOT NULL,
    methods text[] NOT NULL
);
ALTER TABLE public.sso_session ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sso_session_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.time_permit (
    id text NOT NULL,
    project_id text,
    sealed bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.used_assertion (
    client_id text NOT NULL,
    jti_hash bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.vapid_key (
    project_id text NOT NULL,
    public_key text NOT NULL,
    sealed bytea NOT NULL
);
CREATE TABLE public.verification (
    id uuid NOT NULL,
    project_id text NOT NULL,
    user_id text NOT NULL,
    kind text NOT NULL,
    code_digest bytea NOT NULL,
    wrong_guesses integer NOT NULL,
    device_name text NOT NULL,
    first_name text,
    vouched_by bigint,
    waiting_app bytea,
    sealed_access_id bytea,
    resume_url text,
    requested_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    network text DEFAULT ''::text NOT NULL,
    issuers text[] DEFAULT '{}'::text[] NOT NULL
);
INSERT INTO public.activation VALUES ('\x0d946622fa8bdd7610451ef5047ed7dcaf69c51a7a43a4836d884fa0c171585c', 'ym9e3s39tvyi', 'application@example.com', '\x7b22697373756564223a22323032362d31322d32312030343a32343a3334222c22757365724944223a226170706c69636174696f6e406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223639336465323538353430616565623639383533633236333431663264626336227d', 'Test device', NULL, NULL, NULL, '2026-12-21 05:24:34.912+00', 1, 'f7fd88c8e993f244bc10ff8a8e516bde9cec4d6f2c05d483127b0e97d66a95a8', '2026-12-21 04:24:35.193+00', true, 3, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}');
INSERT INTO public.activation VALUES ('\x245ce0c6af62ec54ced49557d849af4303fa691ccbe5c33d455abf4d1b02d348', 'ym9e3s39tvyi', 'browser@example.com', '\x7b22697373756564223a22323032362d31322d32312030343a32343a3338222c22757365724944223a2262726f77736572406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223461366538663964326139373336653535623864363762306536643234373161227d', 'Test device', NULL, NULL, NULL, '2026-12-21 05:24:38.76+00', 5, 'fa3c612dc77d5bf39789d7fa73114bbda16f63c852ca6d7c4c48eb1fafbdd040', '2026-12-21 04:24:40.379+00', true, 3, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}');
INSERT INTO public.api_token VALUES ('7175c02d-2c68-47b9-8dd9-c3f90b7812c6', 'ym9e3s39tvyi', 'read_only', 'READ_ONLY', '\xf457ba725400fd090bd2dd60a79f2f2c3c334d3ad19abb3cef9601274941e14c', '2026-12-21 04:24:34.737+00', NULL, NULL, '{admin-token}');
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (1, 'ym9e3s39tvyi', 'application@example.com', NULL, '{}', '2026-12-21 04:24:35.088+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (2, 'ym9e3s39tvyi', 'bls381@example.com', NULL, '{}', '2026-12-21 04:24:37.014+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (3, 'ym9e3s39tvyi', 'bn254cx@example.com', NULL, '{}', '2026-12-21 04:24:37.444+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (4, 'ym9e3s39tvyi', 'blocked@example.com', NULL, '{}', '2026-12-21 04:24:37.761+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (5, 'ym9e3s39tvyi', 'browser@example.com', NULL, '{}', '2026-12-21 04:24:40.352+00', NULL);
INSERT INTO public.application VALUES ('console', 'console', '{"name": "the console", "subject": "userId", "redirectUris": ["http://localhost:32551/admin"], "canVerifyUsers": false, "accessTokenSeconds": 28800, "tokenEndpointAuthMethod": "none"}', 0, '2026-12-21 04:24:33.693+00');
INSERT INTO public.application VALUES ('8gwCPbYM544ITyoilRWx8zLFYfLRze', 'ym9e3s39tvyi', '{"name": "Test application", "redirectUris": ["https://app.example.com/callback"]}', 0, '2026-12-21 04:24:34.653+00');
INSERT INTO public.application VALUES ('0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', 'ym9e3s39tvyi', '{"name": "Test application", "redirectUris": ["https://app.example.com/callback"], "refreshTokens": true}', 0, '2026-12-21 04:24:34.695+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, 'ym9e3s39tvyi', 'CHANGE', 'admin-token', NULL, NULL, 'Created the project', '127.0.0.1', '2026-12-21 04:24:34.5+00', '2027-12-21 04:24:34.5+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, 'ym9e3s39tvyi', 'CHANGE', 'admin-token', NULL, NULL, 'Registered the client “Test application” (8gwCPbYM544ITyoilRWx8zLFYfLRze)', '127.0.0.1', '2026-12-21 04:24:34.656+00', '2027-12-21 04:24:34.656+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, 'ym9e3s39tvyi', 'CHANGE', 'admin-token', NULL, NULL, 'Registered the client “Test application” (0xTZFeQoq3mWEtSguDNWUsEpRm6sRs)', '127.0.0.1', '2026-12-21 04:24:34.696+00', '2027-12-21 04:24:34.696+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, 'ym9e3s39tvyi', 'CHANGE', 'admin-token', NULL, NULL, 'Created the API token “read_only” with the role read_only', '127.0.0.1', '2026-12-21 04:24:34.739+00', '2027-12-21 04:24:34.739+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, 'ym9e3s39tvyi', 'ENROLMENT', NULL, 'application@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:35.165+00', '2027-12-21 04:24:35.165+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, 'ym9e3s39tvyi', 'SIGN_IN', NULL, 'application@example.com', 'Test device', 'Test application', '127.0.0.1', '2026-12-21 04:24:35.712+00', '2027-12-21 04:24:35.712+00', '127.0.0.1');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, 'ym9e3s39tvyi', 'ENROLMENT', NULL, 'bls381@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:37.028+00', '2027-12-21 04:24:37.028+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, 'ym9e3s39tvyi', 'ENROLMENT', NULL, 'bn254cx@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:37.475+00', '2027-12-21 04:24:37.475+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, 'ym9e3s39tvyi', 'ENROLMENT', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:37.776+00', '2027-12-21 04:24:37.776+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, 'ym9e3s39tvyi', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:38.203+00', '2027-12-21 04:24:38.203+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, 'ym9e3s39tvyi', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:38.386+00', '2027-12-21 04:24:38.386+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, 'ym9e3s39tvyi', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:38.618+00', '2027-12-21 04:24:38.618+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, 'ym9e3s39tvyi', 'BLOCK', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:38.622+00', '2027-12-21 04:24:38.622+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, 'ym9e3s39tvyi', 'ENROLMENT', NULL, 'browser@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-21 04:24:40.365+00', '2027-12-21 04:24:40.365+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, 'ym9e3s39tvyi', 'SIGN_IN', NULL, 'browser@example.com', 'Test device', 'Test application', '127.0.0.1', '2026-12-21 04:24:41.213+00', '2027-12-21 04:24:41.213+00', '127.0.0.1');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, 'console', 'CHANGE', 'admin-token', NULL, NULL, 'Created the identity document QmQaB2ojN2zhr1QaoNSRWPBZbed1eCn2QbyMz2141mMiKd', '127.0.0.1', '2026-12-21 04:24:41.6+00', '2027-12-21 04:24:41.6+00', NULL);
INSERT INTO public.authority_set OVERRIDING SYSTEM VALUE VALUES (1, 'built-in', NULL, NULL, NULL, NULL, '2026-12-21 04:24:27.336734+00', NULL);
INSERT INTO public.client VALUES ('console', '\x16190baa927c4e6bc50559c87c649317aa51ad9eaaebcc3fbce417e4a13ec973', NULL, NULL, '{}');
INSERT INTO public.client VALUES ('8gwCPbYM544ITyoilRWx8zLFYfLRze', '\x7f777a5aa54b31b7f8eb8d115a64c5ea4076d8a79c74e49026bab338ad13f48c', NULL, NULL, '{admin-token}');
INSERT INTO public.client VALUES ('0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', '\x8137e9517322cf361361c1bd61fbd445d147f9f6cffa4f404906d053a86e78d7', NULL, NULL, '{admin-token}');
INSERT INTO public.data_key VALUES (0, '\xc4c26ef9d8835b5a72d6631481bc5ab84b1b4ab6f71478eccd0f173b31a54bd2d4fc565d6918325a3d725aeada7dffd67b94dec7c86db827249300f9', '2026-12-21 04:24:32.74+00');
INSERT INTO public.data_key VALUES (1, '\xd83682e7dffa49aa997078e0a445cca2309868fb5bb3818e28530b3aa02a3ff625e6e634d0c9936aa310b5109860b57da74f60282bee603163da64e2', '2026-12-21 04:24:32.776+00');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (1, 1, '\x7b22697373756564223a22323032362d31322d32312030343a32343a3334222c22757365724944223a226170706c69636174696f6e406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223639336465323538353430616565623639383533633236333431663264626336227d', '\x5943df6c86a288f07f1630d87fdf79719e374edc141b17bc2f8598848d3afd7b', 'Test device', 'BLS381', '\x0880648e0b5a87aef280d7a1180f953832df0e04f3ad863fd9e85657deb84ad3230da98c1b23ac6a945a40e21d9506a307e7c097071fc79a4c1f9c93fb8d79587c3a83a60074f77a901dc7cc26e9916323683cb513bf724a71f6478b561f57c119ab7121ace64e64484bec1f47789600d7d12ddb4b3dd258af80d1ed1b60e22f19c9bfe1e3ae8d002f2121527250fccd0347a2921c1d2f439ef8d27ed1b11d3faf3e50153a0aed2e973eaf258a58faab469136f29e789a8184bc5ba4c034c50b', '\x04149ab0071648ae898e0057c6ebecae548863f2f06d4b2f1b47a832ece00027e257f64c1ea75401cf814a4641b8c532aa1851f70ec05f0c7ba2c33e06b416db3d19cf0ec81b6464e52cbb02b07f50c232ae1c48dfea33b1663b64a6b723b701a4', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-21 04:24:35.109+00', '2026-12-21 04:24:35.643+00', '\x008e0a821c4da302b18e33c2374307528390517b0b97d1dbd3d6653aa99fe377a7818fadc10fcf47a9d22be7aebb809a053be4e96b44eda599a9ace290578a550d438ae7be294d1a2c1aae4a5ccca76ed28e91035bc8ca3cf1719497fd312d0c145197c90c764bbdf91f7db8aeabd3b4938df5ec4c59291f826f70faf0ea0423f34b87d7c4cd423fe680d3607eda374a013e462eadc348c5fdfc88acf88bbb2ef3efd955ca6b3bdb7ad3db84af395753e215157dd13b7e48b8597cd601a11bdc', 0, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}', 'TRUST');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (2, 2, '\x7b22697373756564223a22323032362d31322d32312030343a32343a3336222c22757365724944223a22626c73333831406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223230383862643637376166356433333233343339663763336336323338656333227d', '\xbc48716c5c8b33edc8fbfef78ce292bfa1b6fb5db1c4ba6ecf6b610893675e13', 'Test device', 'BLS381', NULL, '\x040dc0ecdfc95e8f07401adf1dab03e0c0c814bc85ab75ccf22fe613b887f108058690c70a6cd4f7d45fc9affbcbdcac0f09d3fd2fe7393b9d1e68e7571982db6354a06ac02bf08b15627635c2e6ae7c64b1bbda2591e8fc9f60ca1f844ca081f9', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-21 04:24:37.021+00', NULL, '\x132a127bb98fbfb5a08e15d3b642f6aeec87a7db1ad4b16a1a1003537358d209bc2cee56d534ef8e66674851982e9d7e146ff5bc40a2a771d103929a9edd0c263cdc3c3c37d0ca31cbda770b452fdf815f3a0311d3d474405aa9eb670822a5040a9263e40a5cbaf136b86007442329210d906c1c38668edbcc3be90f98823d864b16f9c05d74aa672528f317741ed024117cdf6f5c107f10c911061eeccbdcacdb821e589f988f8d20a2520813f092965aee5e1d1ec5efcb6e1a61ba6611577b', 0, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}', 'CLASSIC');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (3, 3, '\x7b22697373756564223a22323032362d31322d32312030343a32343a3337222c22757365724944223a22626e3235346378406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223037643437303434633337393033366430663266303431666661343932653938227d', '\x32866b2d095da64c5dd10726dcb499150b98e57cfe7e84448ef1e1f901dbd32c', 'Test device', 'BN254CX', NULL, '\x040e866b2d00ed7c3ead1327c262513241e7590e8ee6754562d08bbe09a5c07d7b0940654fa428320f23539adf669526c41027c0836a055c1da8786d452959a15e', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-21 04:24:37.46+00', NULL, '\x0a14628d6041920112b5e1cd876823b5ecc33d70eba3ad5002d390208a54bf56063991a65dc91992d9fd9a87eade14890184b2c8da25a0b4564bd683bd4190ff1e7d7b54d22fffd26df071bc4b57879c03212e23e7a1fb6364a69d1acbe1492223b85cac7e6ad8f357e6a89b11640e30930f7bedf7bd5d727c7a5163c8f59a8c', 0, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}', 'CLASSIC');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (4, 4, '\x7b22697373756564223a22323032362d31322d32312030343a32343a3337222c22757365724944223a22626c6f636b6564406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226461636661353236376362303164303136373637373935303630373363333338227d', '\xe313634fbdf229c6c273491613714ae5093ad8b5338b4b561cbddcf8e2b40fc9', 'Test device', 'BLS381', NULL, '\x04082f65845275d788ca613f7f62d7f012100e2cdf271aae1a834a7e4e1ba91b08dee7187c766100797539947ef73c48850c06e3c0193038dbc20122c7ea01ca4408140be03de5c7e83dd1ebd94b103818792f7df263278deda7710a4edcad8b7d', 'built-in', 'BLOCKED', 3, NULL, NULL, '2026-12-21 04:24:37.769+00', NULL, '\x10e0d2914a4aa44f097a4e887387f0dec5c55ae64f27a5e07461e8c97b5c8f9da9aed3f071236a34cfb6d619079113b80236b87de4ccb95a21dd58455a9310109d0b1e30ad77a876ef58e5cc48a7befd31f6c53302cbfd5959f5cc91d9234278108bc63ddfc2bbacedacdef3529b7623749f95765af71dc4133ebac3f5214f2db9e21520055abf4b3c07790fab13dde406a30faa4abe955741bbf4c855898800da2568945ef38db92da00e62744f19392af312807dc4db4d8e38ee039f30f235', 0, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}', 'CLASSIC');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (5, 5, '\x7b22697373756564223a22323032362d31322d32312030343a32343a3338222c22757365724944223a2262726f77736572406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223461366538663964326139373336653535623864363762306536643234373161227d', '\x39537bc436fe1fe592c2d0de87b4bdd41dc1936281f5db9d6c8abc778ca51302', 'Test device', 'BLS381', '\x0297ea8e42ae1b8e7f633182ee3647ec6529f520f9db734ad5a3e6bcb75094ed4382e52e395d7ecb134f128d9d2ef2c401ef7b78eb3274484706bf7ce33104f7416472b9fa14caa87ba2c1337d9e4fbf8850692670fe91ee921703c53fdc799313e17d980172402c904ef389506956fdec546f9f0d132b1bde0d36add0c0e5b1c2dca7f57e119cf37f168c5c6db029a20b13e6e37b5331a4c172d472acdee8b04be5cd25dbc5a19ef5b4422c1dc8838f424d64d5c1a57d5230dd6e0855815332', '\x0419900540eb1a4be8e5a424214a6813d02dc77b82ff8008756dd5c577d62a177751ca76a6bdf3923c722362e8e6c364a713eab8cc7b0675fe8de035fe738cfe3661d8e21753a97a8f86f75d864324802275bd7dd3073c39153ffed282123c5217', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-21 04:24:40.357+00', '2026-12-21 04:24:41.161+00', '\x055e3ef0f647d4b200cefe1e6e7ebf65cc2282ce66e7b82fe0bd57f948ba05d28e9b784dda5fe4384c0cc052776b160d17b319372fb490e0f82e25bd568872fac0c5c7479da6cf15f5bcfd28826344e72692da1aa6d07c6062d82543e44cc0810d8ebfdd9a7e47794367a9d98fbeb8ead96f7ec3c28751c46fdc5ca6858af621543d0a1af8d5cead4ac8d9175f06bc200ac277c99e73d89cff394f2521bf3d7d3a6867a514ca66cb9726396ec69f7992fbc5957356a8810c2bd45583555553d0', 0, '{admin-token,client:8gwCPbYM544ITyoilRWx8zLFYfLRze}', 'TRUST');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'platform', 'SQL', 'V1__platform.sql', 25801896, 'pinfold', '2026-12-21 04:24:26.770682', 56, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'projects', 'SQL', 'V2__projects.sql', 1239896255, 'pinfold', '2026-12-21 04:24:26.873466', 27, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'users and devices', 'SQL', 'V3__users_and_devices.sql', 1370207188, 'pinfold', '2026-12-21 04:24:26.929141', 58, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'authentication', 'SQL', 'V4__authentication.sql', 1488869805, 'pinfold', '2026-12-21 04:24:27.012663', 23, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'openid connect', 'SQL', 'V5__openid_connect.sql', -1255540631, 'pinfold', '2026-12-21 04:24:27.059175', 110, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'audit', 'SQL', 'V6__audit.sql', 645742455, 'pinfold', '2026-12-21 04:24:27.198513', 20, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'authenticator', 'SQL', 'V7__authenticator.sql', 1693576183, 'pinfold', '2026-12-21 04:24:27.238171', 28, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'identity documents', 'SQL', 'V8__identity_documents.sql', 561666816, 'pinfold', '2026-12-21 04:24:27.291412', 17, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'authorities', 'SQL', 'V9__authorities.sql', -1806580002, 'pinfold', '2026-12-21 04:24:27.325024', 48, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'classic dialect', 'SQL', 'V10__classic_dialect.sql', 1723248369, 'pinfold', '2026-12-21 04:24:27.395427', 12, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'administration', 'SQL', 'V11__administration.sql', 1657858065, 'pinfold', '2026-12-21 04:24:27.429785', 61, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'group tallies', 'SQL', 'V12__group_tallies.sql', 134052314, 'pinfold', '2026-12-21 04:24:27.504382', 19, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'identity holders', 'SQL', 'V13__identity_holders.sql', 1484372023, 'pinfold', '2026-12-21 04:24:27.534931', 12, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'device tweaks', 'SQL', 'V14__device_tweaks.sql', -258567070, 'pinfold', '2026-12-21 04:24:27.561793', 8, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'enrolment evidence', 'SQL', 'V15__enrolment_evidence.sql', -229941241, 'pinfold', '2026-12-21 04:24:27.582793', 17, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'handoff openers', 'SQL', 'V16__handoff_openers.sql', 2085898448, 'pinfold', '2026-12-21 04:24:27.609181', 19, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'issuers and retired keys', 'SQL', 'V17__issuers_and_retired_keys.sql', -46041384, 'pinfold', '2026-12-21 04:24:27.650653', 36, true);
INSERT INTO public.flyway_schema_history VALUES (18, '18', 'applications sessions and credentials', 'SQL', 'V18__applications_sessions_and_credentials.sql', -856884319, 'pinfold', '2026-12-21 04:24:27.715986', 36, true);
INSERT INTO public.handoff VALUES ('33c0d297-fef5-4d18-b719-88cb3514f9b6', 'ym9e3s39tvyi', 0, '\x92661e72a8f76f3e730c6053cd0f3a20b10ec35f883955ccae4680165414ec18', 'Test application', NULL, NULL, 'http://localhost:32551/p/ym9e3s39tvyi/signin/33c0d297-fef5-4d18-b719-88cb3514f9b6/enrol', 'Browser', '127.0.0.1', '2026-12-21 04:24:35.473+00', 'AUTHENTICATED', NULL, 'application@example.com', NULL, 'f4fc8abe-35e3-4288-9f45-2ca4ef30978a', 1, '2026-12-21 04:24:35.711+00', '2026-12-21 04:29:35.473+00', '2026-12-21 05:24:35.473+00', 'ANONYMOUS', 'http://localhost:32551', '127.0.0.1', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', true);
INSERT INTO public.handoff VALUES ('f33b2022-0115-464e-beac-5ebf55f4317a', 'ym9e3s39tvyi', 1, '\xdad9e332249e424df7ed4fae0e9aab07cda3c94ed99c89d13948bf64ab3bd54f', 'Test application', NULL, NULL, 'http://localhost:32551/p/ym9e3s39tvyi/signin/f33b2022-0115-464e-beac-5ebf55f4317a/enrol', 'Browser', '127.0.0.1', '2026-12-21 04:24:40.673+00', 'AUTHENTICATED', NULL, 'browser@example.com', NULL, '80f52b51-0103-40b1-93fb-97c65a2bf30a', 5, '2026-12-21 04:24:41.213+00', '2026-12-21 04:29:40.673+00', '2026-12-21 05:24:40.673+00', 'ANONYMOUS', 'http://localhost:32551', '127.0.0.1', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', true);
INSERT INTO public.identity_document OVERRIDING SYSTEM VALUE VALUES (1, 'QmVcYN6jBqjZmpLbvZdHsW8kTqHEZDrT8mxY2t5i4uu5Mq', '\x1a16687474703a2f2f6c6f63616c686f73743a3332353531228201303435626366373635653564633737303032333931323938643735346130333931306132393035633265363862393962303062336563393939383836313065353062613435303535353066313437636539333931623633623739386338313266653461373662633662653032626134643733313663663230303538383730666463632ac0126433663336363334623839616234333534366166646238383436316332643232633032636639633663333931636330393638356137623163656337373361663830613462333662646363663062636462323062396433353934383835376331653361353633303566386135613138653735626533373932373934323932613736633731393534333033393165333436623234346134626337303935356663666362366665303162313133666332336463326239643637393932383530373663656533666162613537353736333631383331363462373538386533353038343666643938643935326333373535616262663230656363653534646362626535363638363161653762373732333763653639663532616536383363326533333537366663353435366337336262366264353535666433393634313437373931623233616339333230313461663336663434363437663263613563383635623933303832656439333331656632626237373237356130306366663136666337613562646562373133363036663439383235366232356230663337656631356134343466633363643434303234396464643131633537306130373236303263353930353338313464393737653238313537386430373437313830653931326139393431336638323938306230343631363433313731316163623831626631316134616533363461386463343962316532343031326261363763353263313832383235663536316535353934323035633738353364313962663234363233363061343761356434633230353064313331623238623639386663353636336232653730326664396233313762313161386136336263656161613761313364643936316232613037303863353461306363616331353134393661616137343932333535303862303965633231623631303263313238386234336535623263336139303632363533613935396265313738393361333238396431663133393630363438313333656361656436363161386234383935323736363361376431626263366264353834316634346130386133353239616438323435366638326131346334663062316638366339613538393932653063616162306336343635663363353530396232306138306535376163313539343661303264313734386439333063393065343835623737653836363834396338623234633835343735613332643031373731363334333837646234383038646538343936363861313638356465383739363435663332666432653737346163383333323265393831303734303933633861363332306662336363373839636136656434613934346633653262623564313038646332393562363833313037373236396263313536623337323639653834383939303537626331316333643065366134303934366361373731366262393263663761643161343363666537313738303763323133663363313263363633336135646434336334303339303930613465653136663333323762373338393135386438393631386530643462336636383534633663663138343437333132636364643932656638623362383532363330663639633835623331343238616238363234646632353661336366323836613462333961616135663233633861373831383763383861363436633732303466613234383062363831616537363962646535656335613964333930346334363833333437373337656335376135666463356237303631653239346530613832376564333836363463313932626330373163303037323032303534393834323331613435363537613933313131303330636139663634653938333037623531336130396538616336393263323433383435636134336435343862303665313663373736646163326639383362343036333663363535343133393362663038343061353531366463653838396661663131306336303936666561633431313161373931656237393661343533623636316538373931336263373235376233613331396166623736323934653662316634313535393937353634393762313434323666303730316532383134663037343563623538323135613562663138333161313132326463316234336431663034343237373435653730636331306261343461376433353532353364646139636135383637356336613635373633376233356530663761376362316138643335643433306536353035373363353137323835393937336333323934623764653431653530643462663336376139333531336335313066613163636139363431656261333962363433623763613665373033616536366136653966383236306337383233303661613763373431373732343539633862376434333236336533353034653464623638666635303734393034383031636135373636313931663231313939353763643765626163663036313138363035313763313735666139333366333837653136373537633839303532613461396262636530656163633835633231363933363538386662356163373663633437396437393333613663356263323563353563623164333563336233663536343032393630326565643361613530373634656430333739633930633933653235333031643362313233353036333939343938333937633830613637303434663639613236623633323266313131363537326163313935323461356430623061633835646161336632303936656231613738346234373330633739633730363133633535373437316330396638643138633138643361616537323834353731396237303834313637633630373331326135363733643465376334613730653334376562663833373430623531383935393662323264303438613666323431313265333234616132663863303037336361396665323535616533643837636237373332353263613437313636623039653062393539363137653831306661303832336263643562323061363663313762383833613831383339613533313462393564326334626638343563616261333238626337313430306235343231386231383531333363663534343532343839356463363562343336663432376534653536323234356339663163616131613231343939626366613463393766333538393739633963343235333261313735396633613266663930373934343162393865373265366439623831386231393561396439333765343138333532606166363162303532356337323831313739653366653962373739373861656437366361613232636633646333363333623561353762373163613366663230656563313535666161376465663731373561653061383031333832643132333735643881d4a2d906420a4d4c2d4b454d2d3736384ac001393631633663313532636239626334376330646132343134376532373439346531366561643434623464386136353566353630656138353763353431643735383666316335613531666439336635396663373334653430353033376138323530303033323464616665393863363438646631616134383363313932393966333561616638656435366231303736616332336435326465316562373266316139626439303230373831326239666137346335653463313030326663303730386235', '\x0001905e1cbb46820841c0f8d8228e469549ba46de1dbb0d727189684eab424a688254ad7b2ec0caa3c7f125dc15c97bd72daaaea4f587c1875bd74c2833e807bbcba15abc8cdf277c32ea4a113aeefb775c456ee127e5e134ef0c5f2d80533758ea079df735256d5e32a7ce77b11cfc4c45733191e47de72a404ff254888523219d1e35fa82162556c6fbbf9655956edaa6e9e2a6f4e6770f1c27d03e53a946661b7bda936bdcc3fe872b33fcd9cf6e6649c0928f686ec2c75f708702cecc6a731c10657374ca033183dbaffb42cb1129ed53bbbcfe96151ceda007d86912e5868d416c0d6d4619d7f5a75356faf438d17ba72824b5ce798707d101554f11b2ea8fc86e392c97bfd2791c3133fe106df5d986abedbaa849d3af9d37e983706bfc871cebcaffbe0bb5f63470900e6eb98b6039b3bdf86b5bfe53f9180f58b54204bf51d8b97b3aa1d0448a94541aec3b4d88d92a821609e2789ae289cccc806334936ec01297d0b7c235be2f9c8f8a9acbd3dce2187dfdf481c25a6f4327e3e99cc867a1a8d3e75d69367129e6ce9f8e5befd4332b1a483c128bcf21b6ccbf8eddb11b85a1e4a1106ac4acef543e58e76ff304e2f2034482d776abdac222efe8bf344205b68b445ca8f40195a3b69b63cec53ce9b2be6acf7d9e1d62bdd31fdde06fc3d560e6256dd76059738a022bce531c1859eb4608b7bd6582c6f5b7fdd3b80c0ce2b75b7d1c61a6808311bc93b829043064331806d7c8e6a4341971e461bcf2555fbc475b72241bd47195b2a936b417f6f23cf930f097bdaa52fcbce74338ff52c5acdc266f778a00a45c335ded63f4a00ca61216ad91ffd004b4c510e9a44e0b09bcd32db76240460335fbac3f87e29c0acdab32075dc3be221123e132d48fae35e6534c0d83d873907ca49926557641747cd8fe774f8d42e52632c8df6fadb7cd756ade177a6567eb6e5519190a4341df9c5f93ed856804809569e1d4f398b9f682bfdd07ceaf85419bc206658352570c8c0d7a97cd6aacd1f78e92af624fb655cdbf98db09599951ecf4da64710caf13d8e96f3b97d205a11bfc0df42c8d63b869737052895f819581ed25f3c43efbfef621b27a04908b529e0da6261546c74c12d7b23903f259797029bd17bcd2933c8a8b7a7ef1881fea7e5b6dfbdaf1924c199efe98bbded52dcb285b532387cad6fe87ce43a70b3ab268831c2477dc8e9ed96418f016890a44ebdd4ef237af1bd01dc1bbd4cc41bc1b7a5cd853fcea1901a9353a3d77af71cbe3ce8f68ebf2aba49ae9747411527c00a811eb23e1e843a36cac96179d8637133b19f0f2889730ec333099e50bcdddc47dbba20ed7107d12857ab512bbc20316efb7772e3fb108d73353e760ae118744f4cc98ffb7db032c07ca3d04632a8c47a597f571f8e3eab274868ea8fee4171c9c61dd7bec6238b5b99c1bef24f43c43b92de67d5bbd541c284dfb495619d1dcd561e772031254ed768435a266c0ae0a554b0862b3ae903902c240b01c00d8c7a9d5dc148983aa3edd61663ba11574a44eead5e7fa3bdbc96a3f61d29eca674f27d5ff23c4375273ffb41091c4b43ed5e0aaec9d56c457cfb7ee096edefd1cee48a70dd97660755917a9b5260239c0d9d3ce3e6eca99aad2856989cd926cf3aba034f53cee93b8fb469ef2cc9384a6b3c4f801dd8845289316e317f14ceb738cea30c8464eec0efc65a82b9fec4a9073cb625f8c7f76a5103dce0491a6bb6726d6292f267ac763f05d95220e534d36c6119acb6e1f1f2b99fce983a29dee183a3bcf7856bcd70cb7ceea7c7362dba65b1a6cdd68401dbc31a6e878731185fa175e7084da80ac1da3fee094634178bb3267eb970ac384849acf5521a7483aed59be5a9fd3c897c7f134db949723b3a76e133cc49abf86a1f47f9bb575109bded79bf6429d49b784c646a035dc0d7ebada2aa45da4eab357c472a2d8054db45a2b7c146a1775fc06b4b7338e65ff2dcdb4bcdc1ace06c6fb8a4323ed8c82f8ae4f46332208a4c3b952300b8efc3b734b5214190691997b96701f33c8b1dd664bd153254d52779c5a67e4afef99edc69c9bba3e3f96c12c91bc2f9c556d5d4a86ef68e3a14f4cd792870a0465ed816e3952721cda3f3447055fe87671278dae4563639bb10475187e1b0f629c1fb97bae8409b4ab363f46956099c162a97c3148784a184f59b728eb9d3bcf49d5c34a9798ff5734e37b815efcd50aee583bc9f4575ec817821e025ec68af4a9bc0a6e9e33996541b01e14ddd9cdf10fc6c779b41f1cc8dc96a879a1057fd6d3defb50376022240a54816f6aebaad7c068a1521485ea6083229e3e136e08567878123c0a27d5b4bc9060d14351b365fd6e22a336192084ba1778ff218fb4e895f5bfbc061e76bc7ea67cd34d327b7f742523d9139cbd71a3cdf98519ce2396212e15a40935d2331906760aa7cb52d5bccead7db91080b28b58b06d70a47c2bd7f1d5ff09a1ea79d0cbb1cf24b2ab7213114f6e74432a4b163807bac34ae256ae1bf8ba7d725c3bb10859dcca6eed618e2e7ea921f6132c1e99c607432c4e5446a9b4290dfd6dc86fbb788593f6446df90de6e2ae437786cf3748767f8f1dd91db3f53956e8ed66d82e9b22d1923d42ee8762e03c0d5c8b8f5c65a6b11ab14d9587af5709d0fb3ba32c8c835eb70994591b08acf71edd862a6cdcfb77de23b379795ca3d8dc56155c29fb657234e654d655a05519ce05fc1d77eedf6262b926d7b1f56271acb0bfb3d09a80b7aaf2f839a048ee1ed10f11fc5b2d4413e761ae2c6247001114fd2581c87db35418b3b7a55f13176ae12ef7f9d3a2b38663293b445c81a0d1a6e881c23390934cd4951e12a7cf3fe728fd9ba48242c16b598bbab914cc6caa05a9c83ecc0357069d8d0eeb52e3147bb217d79795acfbefb83097e1131956520e5e70445cfbd1449fbce43be7c93d97b49fa94ec1d3b6f18ae9deae0f57d777b51a8af39cc26be2313c0d2ab68ec450433136bdca116edb3382ffe0f325a67985ce0e6371a7eddd8fcf75ea28398dc352c56a157b827f32b89c90eb7d396f820ff91610a86705b3fbeda5054d57f31097c72d2b777e765db2b4cc6ee6c5d11239776697cdca7921929a04904fe672d3b3ec5ce5f0042de8218f1ea2906e483135e2572de20dc649bd329a9d3693c6cf0f940527873816f0bc4d15091014a17a4cacec57b42691afee91cbc9d9d8bc4f8efb7a586d7570f3d5d12d19fecbb3238dfa38afa52b9c55d4671675caad5a229c6a5d7c44f4fa63b99278b9daeeb6e24e01a20b179985ad74f10332361761cb2e42e999baf4d61eede493fc28eed7d50297a85664239cb8daaff230b2754195a42f1cd00e72facf06c4df408e8b6a41f9228d5076f90873d3778701865a1d3db535a1131059ec3d4c23c5e9ed163f820dc53aebc0c2af75bc036901e402313b57066cc2d8f8323b4d0add7dda6743607342b5d546945b1c3a39136d254fc3cd0e87d12f34dcd37c18c4cb6b3a72ab0a2dd67749d2a4cff4b28518d31363e3ba62bddf4a4a31ae015a279084edefaccab0d3e24eb919127b376f0be32f3abb043e68976003ac3fb0b4c4d41443f2bc0b8a21199f4b61bf6bd46622df7787643161b7b8602d0fd59e5f0a0f48b1ebbd18285b4de2410e2af774f1a9f49d36d0ff4729886d4991b2f681aa0ad75a21b5ef8a1ef01c0609ff8e4c463830db1e82c587e73f51fa01a3e6a698b37d20e50cd0e04e48a3356c36242614eae4d26074eb2aea9839c82e18a3801f1238d8d8b3dadb5e04c769e32b284c154e7a458ddbd70c91d59de2c69389d92ecc4ed94f966032ac2c27e74b251b1ade02302180cd1af44ff8392902cea55993767a81d2341d749ccb11969790c886b27d58ae6367ed6f8659357250faadb5c07baf03ada48f231b3d803952574bf5e21b94bfedf9ffa06f1068fa5cb0dcb668529ef3b65aaa6ae1607bbb8f33ac20b99e8cd5633f21ee5dfe824ef551069016d923940276f407c066e172dc38b26af620c56724965aa1026a8486f9cdd953f4221272aa91f9ab02e63a350b10e066a435f161c21ae1b7fcad92572e8e472029ec056e3e80fd6d76c04ab9a3687980ae245df8e99cba07234e6857fd55b8a4e575123851ddeb0d56270d23e8aed1e23b2228852742f619ad634b247643e97ca162eafb71d84da5a313086783375a7d3246c43f06ab813ee22c9e6688a50b862974eccabbd4f5a13cf065bd383d1cb1dcd3fa4c7531b2c52611bb8e91874c5b1958e457db5b5cc143925b2bcb1880a9896c5983f0bff4d6eca08e28acc07088b8ebe4dca7ab0234234546cebfb4a9da9622447ac9ca00d17765e3c2094b0cc4af6358dce2d7de764f3e801dc8726cab09eb297a95af420151f25eb11cfeef4c7485afd8e718fe0df9bd65e627f65c38d4efd73c35779ca56b2fdb35a0e0f1baa1abf2bba775e85bca534212ee264864a6f19de190b51959e54c55bd8ebe8ae2b6d056aca3f6fba1653f7b790a6c15b00495f2a0d3effd32d99a490470f3b9239b3b2e024b4ac2c30460770d4e4e9206562e52ae061cc161b872b44eaa9fd30a75a858417cfdcc9041f828fb87c363cfcf8376359f59981136179bb4745c7521d9daef8978d58f9099d84c900a92c8e0a093a285838010396b1f0fea5b6ee28ff09cef50d9e6cba6add1d3b8bbdca57bb9bb5ef162d2366b902c29f89ab71c5e7f28e16d9850857fb6a6edd92664245885728d9b7e5e72027ac3804623d309983a940747fdd9f314085203aaa7c9786f781d119be0792700a9fa2c73d8a255c30ffb5e973db4f0d7cb58fcd7b017d1624e1e084dcc83a8b3e576e13374c3e1a5679ac2bf4d3e85a7ed7b8636ce8216436d654fee6600d5ea565ebf21ba776037d8e385cd8616fa23e838cca817df94248625664e83c11c0b41489bb2ce2f1e1d3eced567ca673d1dacd1a9c4bf4c8c6a0cd5c8a1e5176c8fc6511b3b481088e4b0aed70cc9bc66c028344e3ef0f12d612eb1f02c004586f8afc1742dee3c9fd04d528cbdce9f49c81faf27e62f601b7c9abb508bb3ab073248c1109c5cc7008f4ee8fa127459a4858c6b1bcdaa264379228cc599dbe3ff883feb80e1eaa5a4426f29f9d14d9df53681ccf6fdd54cdcb48c84a2bed2ca95359289ef802e83443e811ac8fa84339f1b05ee21285370434102e88bf359ee382e6a7db4c4cfe19be0342c6ff862957f3920f3583e8a376d8f7f34ccf80f19c4a3b463266acff2ce152c38dd8fbaee0b70f6cc1d23a3cef7a39e143ecd1a2a4886bed289f50bd5a3be2f9c3c9f1c0684cc1e5b714557ad1cff94ef65ec9c311f1d5e3bf4766ba864b366bc98209a33d7ce075cce6b6d29d29753e198238c67ea584d2392fafb5f88248cf43cfcc9c2a54aa11e79cb063a4db31c54c6da3b8c2b505974967bba45680efa16113bc1e811524d0362e36ea120deaf2ba90e091a954a86c318431027fa4850c6e7958d7682b0f719c5a077e8f8c041edf274486d2074d9da0ba8b03206355d27b95bdd01e40008bcc1cdf1b1cff5a928b523239a6b9009d34950fe6fc90daeb2a294b0167167bd835ed038b906d0575868c8ca17c59c793694e2cc29d2df2706f19057cfdea33a388f09fa4d1b38517f65ebf33bf3c4815bc7a0a728e8e8e89e31ec2290f4fca9758a74fa9ac931140c85fb69efd60c898060c9dc0a771bcbb26b4cd1a8ee8857a7525a9975bc69d707485d7218ce8e9272cdeeedc216d9fe04b0cf73472b1b0097f37210e7443465fc1cf606efb622634c6788f8d37fdbe654d83a3f6dec78aae3d2a39b12f4b972a26a7bec205ea96c3da4837bd059c3f4719da745233c6a9e1bcc2d4b70806a89fd19bbe0759481b14039b54375bbf9b70f26367e0b608144b7392468cd78a80c525b8b7b8a16f6afff42e1c68cb6177a9d6089f684897c12a6a42c9b93ab86ac95f922618874813d80977b2223ffe6c8314c0e2a5afd383c3331a548c584cc3ea8e52ebd13f51905a3fae9b9492280af52277bc9fcb3ebe910bcd5539d0b0cedca445c7f39df0abfbd097110a08029f3464f1c52fb2a6200662308844e31440459ba822585650d983ff4241d04ac436db46141140049f82e3cfc16bc9066028a8467dc2978608b1aefa6d8b3d0ffbc637c532f5bd3f83346a0f67bb3d4b7d25b23759bf31b4c2113f2e2a43f40a25cf5973bf18fd14d49ef16c09eb93aa141c416eb57394dec51b896ba4733a17a7992630ecd9bfbdee7221627c437b3b5c0457285d7a01381797e07088e78e0c4046d772bdf11b28445add41097bfcfec7552c711975137fc7e7fde6744c9d8eac0c16f95b0efe89a77a62f72f7ee8e7ce3bad547321bbe5dfc38433b3fffffe9d704ab2c49e3c62ff5933ad5a3094f4c3f342d35c0be71cd64a83c5135a836db4c9c17a5001d28aee62cf4220c000e2c714e97f11e51d0ff85983e368c0fe1c022fe469ab8f3a69d78197ed73eeec50c07d41f4ae894c9cff308de5ee7119433db695ac94059447c04d650bafac9b953962767489a14fb2957ef1d159f07a20c22793a1da32fc95fd3f621ec805f92766008b1aa2384f19f440c57e07cbac3a0924bfc95dbe653f7beb95092ad6830c23cfaebeeb3656edaef051b7e423167f1c4f7f76ef60d355070d51b88727bfb14f36fe9bdc64003dc09cd2557eac47018f00c9a9a634823b5880f2a48640e6a693e1406ceacb8e3e8d2f965d31ffe0f46e3b166d8c9f69f4e8fde887f36f956b8ca3a34f760e42c800c2a9941ae02701b0dcda3afe1de5f0c475974b4b3cb50dd3bc1b434b9bd0c9e6569ac38a6dd50e69d432fda63230710ad655377b9128de556782eda8959d1c293ea2772195a58d241330367d37f1ff6e40abc15c8b0c2b166d65522bb2688bc33e2a0d9c5246467e2882a679c48adf88db767efae9ac9e6b1b94cc31142f5eb763f495e06d2f517bf2917e1371bf8c4471edb95f8add0edcd6313716db75e812c3bf657b2a94837387c8b349e7dc31c02f3e771fd612de2d3f0a0f72fcada419bd963f3230d355a8651e9524c184a1a0d59ece0a6e9c8445067ee078ba729375efc49f6d697ccf29212bb1af5d20ce62f94eb35ad8c9d7a578d00c7756fc64df82d09', true, NULL, NULL);
INSERT INTO public.identity_document OVERRIDING SYSTEM VALUE VALUES (2, 'QmQaB2ojN2zhr1QaoNSRWPBZbed1eCn2QbyMz2141mMiKd', '\x1a066e6f64652d31228201303464353434636535316563363165643236663536613233636666633930626433623237656437353033373234636331663764633034633364633866326439333262303662353862653837663035356338633830353834643038333938666232336263343535373338363634336331363861666533373433656635316561376130662ac0126663313038623365306331643264623730616463363563643662323562643634316135383731356131643435373031336663613932333864306361643235363334336539386163616665633333616632663733333162646333393539303538643036353437336564363834343462343930343135343136336630633036616135666337333432363633363633343931306239613935653866333662393263653233646663313737396334363134323862353033616439666362393066363230326466653332663434313533336434653436306565313837333637303134313132366330646534613163343363653337663162653262386438623761623831343532353834663363373133663961363166303162653636343531613135323830306261303234613430663862326566373536323834313330363236303038356463623733626564623434306462333233346662383134613137393839313663326332363866633438363238383439663065356132663939353337643338333236666232386134663764623861343162383634383964336233643534343434366537663235303839613761373238353633623237343631303961303530653233323662356337616363343039363330333534663330373065623738343433663261656131653739666530373036636331663136643635383139333964623939623731396163333537393836626132373838333663323736353735613337396665333331393637333263333966333163386133653130303434396138363264333735313664633361663638663839343666373132343436393963323066303230336666333835333832356137363034323962336332343536366262353738363366393961323664333335616231623632626334343230303136613662613562653933666434346339363963313631313831653335303839663937613339393430313636363039333037663963376438666363373262346333643138636132356635323134396633633436333130373263666238376138363233653630326333336231636132386162366133323232353462366233656261383933646131353136613939313933396438633936626230383039316339663236663831323538343933666335343063386263646165323936613831396231633633346330323963396135653435623362623562623931353834326263333233336235656663653536326366303538353332343635333737333533316233623530393139313031386537626262666362333936653031633934396232323862636464663631323062643362643663646331366637343336336635343762656332663838313363656163353666656237373037303331366463353538323364343533336461333036666165616361643364326162623361633430613765653932383561383830656661383533663866613530656564613536383163626163383831363535343737363436653332396132306435656236373738633963333438633562366563313461363236343934616430336338633039303538363435633661396434373630656133303138376236613761613866303433636236333138633336313630323734366230333632613063613033393261623263313134336263353461353862366139393338353736386630376230646430663638343862643563356239613039363065613163376131613736653931363437313463663736653139373762323462663730363032323638663162646361386437303632383031356361353030326261633236343739326562386161353234623334643963393130613431346263366235326262383639346331386262353732616238643636356433643863633631326132393737633232353635383934326661623934336436313035623533303836633839643434663839643630346639353636383133373335646237313230616537356361316236643161626638663738303061643436336534653262383436303134306630333833653263313736363233313031633036393433393633323333646230633961326337393063303639343032643533383763613433333734623962343335396134393638336630313138356634323962383439306230313364356236393262613039343163313435613035643863313838353761653565613963333762313935373163663235363264663339353363313631346334343632663135663936396363306333646538636232653335303636353864396263376237343239396236383531633738613333303339636162363230643331626365396234626365363631636534333534643834643530656665333231663130643531653030366336386138656138626562633661643065633936303730356238663832383730313064663861303035303333343763313235393637386136303264663632656438383032383033373637353065313734346664393531323661663333306233623438623436383233383561643237373861373863646632313138376166666162666530343533326238623339373632333734303161396233633432616161626165383661613933623863623536373835386135383730366665613733663034313836373032393437326161393531343864626261303233373130396261353938623234313536636636633733386366333636393766393662346430383434383439323234323938663361376163383336636262363332336535643935623766326235626137363636666537366261633436393035613661386261663032626337646461343631376165373239633661353262666239623931383166643533613161646139666566616333396335373935313132333136663563363033626163663530646231363037323666613561656238303234366636633539393038636131353035653230313231623062643133363561316161333862393064393436313335646162303262313833356433313435386363313335336637613932393461633961326632343363623134633336393134333438393331633330336366663339653837613733383539373738383434373933343531396136623832633562343637373630653064643432343837373838666164323361616661333836393964393834303066363936326361383639343464376162356532343064303262623762383832323536313766386431653732383862623031333538646235343266633165616232603936383961313161663535383536303365363165303430653832363163386264336132313063633764316162323836373030353335636562323835323764366365313635316231373234333564333035646539393664353566326139626638633889d4a2d906420a4d4c2d4b454d2d3736384ac001613235323034633565653031303535613037666131616465656137336463326138623638353733373364366266646139323964653062663863613436633262383633303334656262376532626534386562633936383831656538663163313265303262643335653765343836303934646632643231646665396433313832316132366138373961303433383632653562366365326436633936653361393262616231316265643866636435623236656534666134353039313733353630613333', '\x00016c055b8f5635032df1fcabf00c40cdd19706dfd8bb80ac056d0ebd2305fc0f279943117c09fdcc901a70d50a60dcfe8e3c35ec8cabf9cde33927201a53f7ce61b6f87fddecfcfb1e612892bef3f745f619c49db8a3ba47f721ea6253d00af827d8fb8198442de09c8bced9f545729687e6d9212521b8d636b61cdc748ac0a6699994736cc364449cf4724cc91f78cc3b923ef2f46f9c8e766097563f4bde0695e21f6fd2162cfc0b0ee4f88bc2863f1f998f6993ed153f824bfd6b0bd81874743cc600927a4ed992bab2f0ecd1025751a318fc80b99c51f893ab02c1b83ff714aeca2e1cd7e981c44f0b40e7a3a4ca9174d10808a21efc5947e7bf8cfae81218e0679f752234e19a8f3a4b3e668059e61215412ad7988390da184eb73ba9b15898cf0926e1801de04e2de4dae5a3b66265ed3927856ecadb32dd2ab3ff6b4bb67792c09e093a66391925d91bd224aae65bb7780372d5723e3ee22ffd6fd8b8fe9e74d9741fe82d33bbdac73ee6a4ef835ec0eb1b8a5c6a195e15c73f0a92d86384be1c5735607ed0c62e3753f2d5053fcb11a3722105874ba5845ccd20edbdd74f0661a112f9b8c8af9795c302ebaa1fd7b024f216653e6a91956c10603b68c89d73b85d0689319e4d499bf94f5322238c861e754dcaff12eaae7460950c3644d3cc52e673f5f5c5654205781962cc08f32def39076050180a65f849341702dcc8f995fc0f7b4daed128e07f39cde6f27a5ca4078d4c3ce1ce34e35e6a57d034b2fbd407087365fdb970db780961f6fadc1a6dbfc97430a86ada5d40cdf3a544b258a3d354066232d0365f877a49b5d34bbb42e7047569f2c368c9634787bbed9ed4dd211c1008f39408528a633d9047816f77944677cbe601a1dadfe5d30c9c4c1893a16111215438565f94010de9434dfe10ec3f38c4b130ed0238264b53b6a82a45d5c3a07416e1226e50115ff9881cd84e4a923a7c15811021059224843595980078ace4b18ed1e2f97e7536d3036c4f2c4982da28769756492f60e977a9c6463deb11069f8b0f03d95c9b7ea5921144147d31753651de57a688faac9c74610ab46a6fb31efa6c997587185d6a6589150e619b12ab15906a0ec1d99aff3f55838b67d9403c27793c7dde7ac6bc11c95b31de161a921863b3ad19432b861535f9282fd854c3bd84bc703d03441ee7b430f2a51c435b028eb7553b2b07c4d99ada74b69d15e8d583db0df8b22431261580d625aa8a5eef4f1429e2abca54aceba1ef9c14360ea8767bb762f952be0d1fe55f261978125d2e39d998793c9144ebe2c3a5bcd4bee1fef3071ecfe3f998df85ea4d135504efaaeb033cf53df0ad1a13d30ba77b4ce15b67f688f3d301f8d7ee9608187b18eb23d5d6daa4b477f6637c46d404e1a2f8b4603ab041f383d1954af9bccbcc4a50bdc30944f4267eb6e718c242a27261d0670ed95dd9573c245aae3699b04b6c1840eeaeb10f4702e49cfaf22a367cbfbf78a921056d14d2b84901603ac4ff80ae28a46705daf68a4731bba9c3dc05eff4815e4f1174412ae827bdbce38f290d1403e17e55a8400223e308900481805bd698f643ed3640cdbd126c410fa19a76d568b235ff67e2dd2625b29918c8c50eaa950eb43f02d9fc3444776f8006220fd3d6f2c7e21f6abfb2f9cbbd451bd5a5f25825bcff725fffd5eb1a966e6b8d037d46cb7ea298dfab48bfc0062a215cae0e4cadba34169365904af4df4571a8fcab1f1abb29ac0c855102460a9eb34b9f3f4f7aa5d7ee93105b5aef471290311aa1c81b32d7592b67de19d2287aac4ce264ebb5944e1c714bb34343303c5801087d585f4ef733773b1016e4ddd2b1d8a83d56d1c9c4b88b4c8cfa00425ba4695b5e76ded0ef58108a304b80fb27089553685276d8037b346c2adcaea1df880d8df115933af94a5fa075286f6747ff48db04ae7c984bf24986603f9fef057b5151338e312903f3db0418d711e8de104c1e400e491989de0c33f1afe21ab0162506b2c9f7435417acc7d9eaf17e11b4920c34c7379cf84a93daab6ae93f0f91df9f7a3bbc4355820b584ed247652626569d3f3497d33836023bd38cd36a6f178851c898ff2ded36c1506caec87f32cbdaa014ad15bafc81b3fa7ef11aec30bff145574253343090b3814a87de560bb8a4fd660d43f7ea771b2376362cc92917cade5f8ebe78e30305588c6b614f7eca02b048110554a9e09dcb5a8576c93af5cc6befa3a14976a08878121aa9fa71052a5571221f5a7131cc76561cd638e66d7cd92315426f11f593a234b7038b36f60edf0b100c56a718b2c06d2c30b084dd013ad3289d8372b882c8e6d62e4bb19d4542dd49b4b6a5d3e108d5a4de5bcd70100815ea3c7e21ec76f6f6401fa9b3b9137f3f0b9e0591da555f60efc9acf84d3923d5d77276e1d036a3bc2b2fa6ec9122048679fab33be1cd8a9c5e1be846a8aa16b5c49596e92a252ca84b51c61f4e81e02ff0f6816e10c020a723c4efef38048002833a704b6ea3dac05648d213314b15d369524de6f96fa6a7b163b04e70c80b680349287f40912a7b8cbf7575ea9f6c64621705dce476fdad4fc0d97d1ea566bd42a8513a63eb3fdb8749dfe2a1c21e827492b1b67fbef6724044c0c50d7e20d07771a4f014f66c4e6f599b185ee643db3fa129cc77c6cdc3f5d40a9e05c59830810a577cdb32eea7ab12352817b21ff93f7f6ca098665562d72c37a9617e5d6c048b056291bedc240e4ddcc6ad76f537b5f091cc426e7d3e6680a3c8f383c40bfbb917185ce954f919d1f1b0d8e01f0067b4444e56f6230f097f81e49c53924e49fdc335aa1de0001b6f9d46721af8c62e2553d22805790a3f9e8660a9d931faec852d7f732ac0d8f7fdf8d1e1423c296792a76b6e496e20044619c8ea3f6c461a9e9ca80123bcff0d15e7d05801e1eb6176cd9b6da22f44d3853be3610e4a1ec3ecd729ac5eb060f7f5f6cb3795dad0b7d666a1a68c38676f28a8c8b726ac97054fea001b96e941bd58c32d946ab3b7672fa97196099311929d8d5d7f7cdb6e2fae96308c6ff7072dcb12e25426a1a69ae779d60a3008670ecfb35c291ebcfca0b5dde39112576183f4f5065a5c94a73ab357a40308e8897c8d951ba5bbc13feec570139ba15b7a5f48d13b9e2a65131a6c6d27a88ffda7febf9147db686c744f5fdf604ff8fbfb048d364d10ee764c8418e4a5d19c2c2cf94cc4f9016f2a36d8d086983dd06f09757ba9a7d35b2ef5200f6b715b7208f97968ae9944d8797baf3b49e58f08aa5a4d2f4a29fb93c7eba89537997e6c0b0db842ff802c6ae14c61f8dd3f9a545e4502aad5bbde2c0fdb0ec4a93e59df3339d75b0564c693e645ad3bfdb57bc36186bce669c3d66996c18bde87e757a187a5f86af8b5740d8fb460e237ff242b46f0249abe279f69d4509c1751e7adc3f2559bad1831733cce1e7c6287b2520c714e0d8d2e47eabf2dfb239e2438a0745df6ca2ff2ef4f5d0f4d9b8c0fbec72b9817d7371917e6d87b5bc21c895c68e8131d4e76d453b2850e1f296f30633a1df2a69f48698bd2b312eda7dbeb6f90840deca83ccb088601e2a3db6d5f8a8a3294092300606c8d06da41e4b8aeea427e3ee53822d5a6ec63d818ceb889ac5382fa72a215561ce685cf7e17905daa2c47337028702b59c2946ad8697ca2830fd6483b973e3f7ceaa3caf3c77d969f9ede89a678c1f6703f76fc7ef1b7f198583c9e48bbb2c6bc9349147020b4a93cd3e91c017ce77373763083e06b4d64a319f2d6eccf580270a1ce4ca1aae9fd3de8244ca33b981b9606585901ce9bd0b6203f6d390c5c2362feb120f437598e2c6c84361725da66c628627411f1bb02bb018561acfe6a489a52b44ef57f36ec5fd75b6deacaaed04364a50e476695afced33b57ca79146d52abbcd484b7855c184f373d22e546f13a7297784aeb2f91ee65d0900688ebb25edd1bb8a8f53982461b0482f8f669b6c8c0a22980043af838f7c66a4d7c09b47666f5de0869f4d7188d87c1f454b87cada925bfdde6ba9f52d9bedc23fbe8922756b646e1a6ac088476a67b9ae1e6ba1b7093f899ad8759ab2f7231cb5eb1fedcec23be86a736ddb87e2f7b666d3fdf14c16e27d796ab11082c14aacfcb052954bc14a8ed01ed2f28cac3c2c4bc48bc330faf1aca1a62049501d3ea6ddb09bd77cb11ff6bcba53cc1dd2464569251e4e9d499fbb62b05022b28c5367d551720276cd5011bb67f467f8e3770e963a5ecc80c4e0b2b2a8d0b787bd20dc94018bf1153eccd107f4b8aba15308ad38dc59deedd721d92223c925d2496b97f9f4b0ebd719ad2e78e14f628a6a57c649d69b52c1ff09e6b15a4d8329cca2a2849ff00b339b5cfeee5ea939f0a970d88ee9c471a67995fbea566a6b150e6ce47cbaabdc1035a5d8604b183cda59352e2e6b7996a9672fbb2dda272754eb917fe7a7d3ffe2c76b1daa9d319d46588b29d572e23e1d157a875b85df817c4aacec7a504ef77055ed91fb56186b066f9cfee25a9f2e595bd5aad6552b3b8656f73d9f417f72178cd29a9ac2d8713d31ef8daab46b649ce716217560d27acbafd12b4d52146de51c2bec1e02c03419fe99f96e9153bfe91009264ba44c1fdb9917d9c29c9fa765ff0fe7b3f292d7b6f974788fa0ef88f928f435f83c2c22102607f8564736759e51702e223cf8a191cad768249fdc98ee9345347fb774c7060629d37cff5813afe01016df2a0c0026da3cfc194ebf08b292201f28cbf34be05ea9a383bc8908f85d1e1ecc0aa2ea2395e88533447ea5afe2c75f585b1185714773036928b806711951624b1c370f82ab09fc748efba35799899a0cff658f98461b91a3ba58ea96fa3acbcc2fae155609214d7b80dc9b18257d958792185e9679647e2cd9a4b4abacc2b3310be4a039c1dfc6205b350cd2a004242c852fee7f230124ec09c808d8fa4d63cef6dcb7198735348f1a18f2dc327918443c5f04a2a0583914b826c65f79a801f43408c47b7488c5a730ba6a97303baa0a15f7be194fcace2575999ea56fbb271c1603817e9d47879092d5338247ccbc75d104e3bd84ce4013c9714f5719941dcc1a70c9d890a40b1b1a467c2b470767536242f74d3e93137dc6bdf06ada9d5a4c6d91c6968b758c5ab4464f39d49a646647bcafe29903ba83ac128ca189cd875392cd60869ea3937a4afba3e006e8cdf8b2e3b60d97d6affbcc9951c0a518eae33e9fb08e1db107e4de5e18dffb70fe0cf71854ed83d66af9287cbd3d7f081f08deee2e27f1d83b342b49365492f055b8f4efb29a05238f17614401bc67a120dec871901f4dbe91cd7805ec1d16d98f645edf6c5eebac654f523f5782a9983629b3ed2d3bb204fbdae972e2ffa11296f66a94d4049236ffae9dfeeca3ccbc4fd7e475d0103439d352a6bb9347a240739c1f12223bc6744fc6ecc7f5883278f6444015550308463f997b5cd4544dd3c14f0a419687b5fb77084a9c7bd101e89af9d4533d072575cc86ab6e78ea4c96f86142902bf15efc043c47309312eb7ab71c16ffaab79a3b133a646987c3fe6188bf2099150bc43234c9559158a4a7dd996e2de4a86ea0f5d43f55b1a2f82ed6a23c3d11eb3eead3034ccdf02e4d94790a1e1c7de869be7135a3bced3e4001e0f8824dee61094ae8c0c014a20c12ffb8f48383a70a8dd692eefa34e75b569f37ec43686f383214cba6de2d3bc31070d210c77a493f159cc2afb3fa2e4e7151adb963961713f1ac5df33b3c77c0c9ba77f3473af7d3bf544d7a1751e6a84b5000e71cd2f4714fed554c15fecfdb21fa336487c6cdd1a9347d16b35541457a125c9830314a3c22f9dfa0c59eb7a7668f6e830767c15f0d8b434c2ca1ad3ca93c7fa9a2f798853cda3949b59ad741c9039c6d18deb19192088fb8288736004d9928f167e461ad466acf03d2b70aa5284f73d84a3dfac1e31eef5880b31c2d695c546af4ccfd0c5aaed03601cbd47a9dd6de4e38c2cc36746153eee803854f20312c930b19b284c44636db49511625c15af3043490007f0e0d54693de039b5a23cc7b54c144d5769b5f0101a1ada1f5af36a3d4a9fc57a5293c72e9903568c9d114edc6201794fe9951c24291bafaadd5d029179b6429115f9084f97b103ac9ee64a7c053fe9b667f32fbf7b1c989d8998a802cc443ffb1a8c7d7ecc1357035e870793c74d6b626c16934041ad6bd86b4c1e5cdb1fbb3ffa6c1ef1dce1d2dc0819a04c6b16800a6ad383dabd606201e141c181095911bb54adc15ababd4ad8c7fd466e79a39315ac7547523827db2e96df91de6b004e3780b568065e9df218c0b7c95085190daeec23edc335121eb1ceae9d4a8b9bad9bc65cc7704c651b26fd58941f8fc2b02fe2286ef08e53acd4cc9d1e4357c2a6178d3317c4e6f9c4b930d484f38fea886df43e1a77d53de6d02bb1efc9a57b8b8dd9f8143f73141006fd134fceb93e285ebd8bf302c9fc7bbae6b55225f236c07662eabd1836227faab38d14b198c13dbfe05a01965f1e920883af223bf482a2c75e196e9b0462b8cc7d4841566af33eb83d6b1357ea6e402543091f3f779981d315d3bdbecf6d921f247454ed5f9b8f4604d78c6634c4f091b3ff42894df3cb675f4b18066fc9fa001b3f30f23d3c44ddeb240b652bc017c6c70b506dbc6dad043bdf106491cae21ae91624e87b5a72eff9f6864ddeff9247ca2338fced1be0064d9aedd1665573d9f209aee08c41884f26a04583ce294d1972cd238b7a18ee5a6d96731ca8c642fe4012b70df269cce62269fae21066e17c24a4c359b408c52c69513929b03c25e64592386a420d122b913dd186508a388e8e2536440e3f7ecab446a7809568efd4b0aba88fb1eddf1c77b29be4cefb22aba9be88b6d383a9fd9726c83c938f095b73964f94ac4f63340aaf6e9a793793f753129e4356d225104211183ce220ef433c52336c6a047669b519741fd6e5bada19b70b2349da6eee496c1b82ba6a2119df20dfc3cae0d2a145a5997a23a92702b8a117575ca9367ab0052c5d5e98aad0c550f7c8fac97f225ca76c57c64c3a4fb3da6d5420f8c2ea660d07059e388964224daf86cfb8a021d09e90099f24a403fa768e0f8aab18089', false, NULL, NULL);
INSERT INTO public.key_holder VALUES ('1fe31f9c-6f9c-443e-b422-124b23c74761', '3e86df217affac98dc8a7f69cda9d744', 1, '2026-12-21 04:25:11.26+00');
INSERT INTO public.master_share VALUES ('own/built-in/ym9e3s39tvyi/1/BLS381', 'ym9e3s39tvyi', '\x00012edb9f1a58533ec0bed76e482f4c9d5f1b74bd0a324e0dc061921b10b4ad310b6637b31e139888b2adf3fe93b97ad09250ed461876a8fcebded2b34b0688b91e3ab683cd453e36b8c0d62ca5dca8b9082d582a598aa32b262551e0bd');
INSERT INTO public.master_share VALUES ('own/built-in/ym9e3s39tvyi/2/BLS381', 'ym9e3s39tvyi', '\x0001dc22c3dbb584d6cb0fa3f1b3980d38b4062a741c529e5fa206ca81b74474ad52b7e838ba6e8b2f6a989790c263ba60ae1d2b297f1fa431beaf50d83192db36728bf020a9b6ff671108af4eb6b2b36009916e94adec11fa140970ceb9');
INSERT INTO public.master_share VALUES ('own/built-in/ym9e3s39tvyi/1/BN254CX', 'ym9e3s39tvyi', '\x000146d57c28b091a4a93c8ca7fa6e86c5d4a71ffd4664935d28d5d1ac2c0358a2866bec55ae3baeb59b759f97758e094fd08470be746853a85fe74eed9d162835826eb145992b1593e2594fe7ed');
INSERT INTO public.master_share VALUES ('own/built-in/ym9e3s39tvyi/2/BN254CX', 'ym9e3s39tvyi', '\x0001b4f5130903c3da5306211a9794d57ebec28c463ad3ad7aae9c50c516d5bd3be5a8b62e8bb30e047c6779714c534a9e67c4d6bfc732f97228eedc84b09be198677d2766c59649c5d2eb2a27a4');
INSERT INTO public.oauth_grant VALUES ('262c0d36-c460-4fb6-a7d5-0da3a58825c6', 'ym9e3s39tvyi', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', 1, 'f4fc8abe-35e3-4288-9f45-2ca4ef30978a', '2026-12-21 04:24:35.711+00', 'openid email', '{}', '{}', NULL, 'https://app.example.com/callback', NULL, '\x2456881ff419d0557a67c4c73388de77aa16ac938f183c59945757acedd27f89', true, false, '2026-12-21 04:24:35.846+00', '2027-01-20 04:24:35.93+00', '{pin,swk,mfa}');
INSERT INTO public.oauth_grant VALUES ('1c5898c5-977d-4dd6-807d-dc369ffc2e92', 'ym9e3s39tvyi', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs', 5, '80f52b51-0103-40b1-93fb-97c65a2bf30a', '2026-12-21 04:24:41.213+00', 'openid', '{}', '{}', NULL, 'https://app.example.com/callback', NULL, '\x1134bf457ea3ea512f21d8df2e3ab4bf443523ab542aa67f5ba544798fa7279d', true, false, '2026-12-21 04:24:41.466+00', '2027-01-20 04:24:41.5+00', '{pin,swk,mfa}');
INSERT INTO public.oauth_token VALUES ('\x8edb92fa5c99b90dc5e8efac75450d5a853490f6ddf006f2d8d212f09f9e9e82', '262c0d36-c460-4fb6-a7d5-0da3a58825c6', 'REFRESH', 'openid email', '2026-12-21 04:24:35.93+00', NULL, '2027-01-20 04:24:35.93+00');
INSERT INTO public.oauth_token VALUES ('\xf65a2fe99917a7e9816542524dd5e0071e886b9f2cd50448f4a36d6eb262fb53', '262c0d36-c460-4fb6-a7d5-0da3a58825c6', 'ACCESS', 'openid email', '2026-12-21 04:24:35.932+00', NULL, '2026-12-21 05:24:35.932+00');
INSERT INTO public.oauth_token VALUES ('\xc6066a45f65daf24bf13d88f27e993f1d373d174340b5d8c80ad04a9e4ec1868', '1c5898c5-977d-4dd6-807d-dc369ffc2e92', 'REFRESH', 'openid', '2026-12-21 04:24:41.5+00', NULL, '2027-01-20 04:24:41.5+00');
INSERT INTO public.oauth_token VALUES ('\x74bbb22246969c7e224f2da49969d23ce3ac1f1c99ce4600b5ac3ae199697ca1', '1c5898c5-977d-4dd6-807d-dc369ffc2e92', 'ACCESS', 'openid', '2026-12-21 04:24:41.5+00', NULL, '2026-12-21 05:24:41.5+00');
INSERT INTO public.project VALUES ('default', '{"name": "Pinfold"}', 0, '2026-12-21 04:24:32.884+00');
INSERT INTO public.project VALUES ('console', '{"name": "Pinfold console", "pinLength": 6, "identityType": "alphanumeric", "allowedOrigins": [], "classicEnabled": false, "refuseWeakPins": true, "sessionSeconds": 60, "verificationUrl": "http://localhost:32551/admin#/invited", "allowLegacyCurve": false, "quickCodeEnabled": false, "existingUsersOnly": true, "identityTypeLabel": "Administrator", "createIdentityText": "This browser is not set up for the console. That takes an invitation from an administrator, or the admin token.", "crossDeviceEnabled": false, "verificationMethod": "custom", "verificationExpireSeconds": 86400}', 0, '2026-12-21 04:24:33.658+00');
INSERT INTO public.project VALUES ('ym9e3s39tvyi', '{"name": "Test project", "sessionSeconds": 604800, "verificationUrl": "https://app.example.com/verify", "verificationMethod": "custom"}', 0, '2026-12-21 04:24:34.482+00');
INSERT INTO public.registration VALUES ('\xbc48716c5c8b33edc8fbfef78ce292bfa1b6fb5db1c4ba6ecf6b610893675e13', 'ym9e3s39tvyi', 'bls381@example.com', '\x7b22697373756564223a22323032362d31322d32312030343a32343a3336222c22757365724944223a22626c73333831406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223230383862643637376166356433333233343339663763336336323338656333227d', '\xf388e77d52ffd827d42279a34b35e2b6d121d39276a8758e62f1d713ac237f84', 'Unnamed device', 'BLS381', 2, '2026-12-21 04:34:37.136+00', NULL, NULL);
INSERT INTO public.registration VALUES ('\x32866b2d095da64c5dd10726dcb499150b98e57cfe7e84448ef1e1f901dbd32c', 'ym9e3s39tvyi', 'bn254cx@example.com', '\x7b22697373756564223a22323032362d31322d32312030343a32343a3337222c22757365724944223a22626e3235346378406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223037643437303434633337393033366430663266303431666661343932653938227d', '\x4ecc9eb1d8a117f00770e2469e8d477cbcbb478812529f5805c8a985bbd6e67f', 'Unnamed device', 'BN254CX', 3, '2026-12-21 04:34:37.572+00', NULL, NULL);
INSERT INTO public.registration VALUES ('\xe313634fbdf229c6c273491613714ae5093ad8b5338b4b561cbddcf8e2b40fc9', 'ym9e3s39tvyi', 'blocked@example.com', '\x7b22697373756564223a22323032362d31322d32312030343a32343a3337222c22757365724944223a22626c6f636b6564406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226461636661353236376362303164303136373637373935303630373363333338227d', '\xa7033176edf61a7cbaf2d351b773f8a1633a781866f3638a97234c7ce964a14a', 'Unnamed device', 'BLS381', 4, '2026-12-21 04:34:37.845+00', NULL, NULL);
INSERT INTO public.server_secret VALUES ('built-in', 'ym9e3s39tvyi', 'BLS381', '\x000183f929fa28917d890179ecfd6f2c6ab75500150e790cf581c20a2ee39a7b706c84edf51b3a48e79b412d7316eb1fec63bd281825ce8360c341a6905a3eed211491aeab95d4000564040c8546d573416e5b3292835007cd7ff864f7efd9923ebbb7bc4a34ccd728d45a04042c998220eb891571504e923839dfe54c62e77a6b172f86b14f727dc09dcb0ebf6e342b598a00fdba3d56c5c2c2b9168032de2ed11dd326e75b7e351840bd89bca3a949db66e05766b9b5269195a3c22806d9bbed5ace15da7b372b614fd65ed8d41922e8f17dcde63768ec95b0e2b54a72765e12d2069b627ea0001035a82243c7');
INSERT INTO public.server_secret VALUES ('built-in', 'ym9e3s39tvyi', 'BN254CX', '\x0001488e14abf2ef70004a8ceb346b1e014cdabddae0fd76653d1ad0666d1a2a7b7a2fcb1c388100c8ef00a8cabaa24016ce4e21916ac1b2eedb8bf07ac9da26b5e0112f2acad63e3c4bf02623ef5e67ba0e46d88c530398a26b373203db547cafc75f755df6a2afe45a52cbee2b465c3901ef081140b61ecf760ad81e57f25bb4e0f4cf6eaa450057d85b9ac2c8b3e012b248700bb3b71c4da6fcd80de7d74e778a2006a126fa4b8063cc2fde26');
INSERT INTO public.session_participant VALUES ('f4fc8abe-35e3-4288-9f45-2ca4ef30978a', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs');
INSERT INTO public.session_participant VALUES ('80f52b51-0103-40b1-93fb-97c65a2bf30a', '0xTZFeQoq3mWEtSguDNWUsEpRm6sRs');
INSERT INTO public.sign_in_flow VALUES ('33c0d297-fef5-4d18-b719-88cb3514f9b6', 'ym9e3s39tvyi', '\x2f5979190c438cc4b293d98a73b31093726a575a9fc7b45286f922d821e99a62', '\x0001175786b3d526ea04e364edc23de02f9de37e6a4d64fddc45dde5b1bb467a26c581c060126f8b9c65b3c899fdb21fc660907ed6cb7551e033c2fff78e3d31a1e84ef9f7cce523a06ac24211d37c8311a6951412a58430c4ead993be44acadb1186d1110167666e1207f143a97a16c648b4c40fddf49a433f3662b3d9904d8bff9e24055206f49c4eec3edca03d8bdba76d47c34acbe79d3ca01b8c337ba3cde824f32830fbf9d3e7f0fa60709abd90c26e01beebd77b2ce3d3e5a1d7fc3b2e5b879e638f8556ea8190de72e92bc3cdc8d20bfb1ca5474e65d677946c43342acc1775f36182a50d0304c09050b08105f1743a48ecbe4cbecc9b82e5cc94571767eadb36bfcf0f1f4030f0b3c0bfa0c84385afebfc9b4cf62c5277c74bb775736943ecae3eaf9562470aacd15e420d03d8a7b9fb0e5127fc65880e56ecd2a47aa0464a084d58935db69da9fb811c31480c8061d9a7425934104ee3f10b88e1740e9cbbb06ba16b7b67f08bcf5153f93e98d7fe553322929fc13366cd986932f3107bd38d731cdb8ba4b07b4cf66386eb6ade6b7a90282caedc94982efcbf20c13ab8badf99b4da917d0fc11a80a1112dce6786d6d7964d952378fb327057ebef4797bfdf211a3e967466f8e3dd0efaeb3350afd8cf669c4c29fb68b2fd34ffb75e0db3a6916f9924a2d7f476d4c358d6792d5a16e41ba5d6b0b7facb9464c83698d507550d4dfda74385c7d3ac319d61c3951febad10c21a213525ae0ba1a65bf34f68f95235531707728e7bde9b3bbcf9a845de8afac7fb0346ed7283132065bca090134ec70956b98dfea91fae37f1ea0c9387270a21637b9e65a2ecfdabbf2f0e9f7acb618974b9fe839e11c4ca39def5b1deda27cc680a30c8140ff62c122', NULL, true, false);
INSERT INTO public.sign_in_flow VALUES ('f33b2022-0115-464e-beac-5ebf55f4317a', 'ym9e3s39tvyi', '\x4a8dd3ac36e24ff730e9fbea7a9e6397aba64b4a05615068c5547b5cb160c960', '\x000101aba015d9b50682b03c4f0720dd49e01359a6e93e236ab13004bb0999da0f3844ab493bbbf3408a7e64607a357abbcd014e12e5914168c9f94883a4815bae71e4daa534607a5fc49be41ef9c696356d9f6ab582fd0342f4d14a1ef268a875c671d44398aaa3166727045c409d85f5152ac6b4f4ab69829a064860fcaf7e13feab4621a6cbf09f48b4882fc315e8833a7b8063359a85af7c4f1fb75828345abe049fb1b99e2bab93d7c4a3e66c6909112643ff82c3a25285168c920fe28f55f89c17b8a37e8e10326d2a1a008770ef371c23bc91f05f30479ef67d525f25056c7891d13293ed1e1b63c23a47c4c18bafa51f931e9c36aa65a44b62195905f2ee8bd3330668e25ffe5f48db29c749325bfbb305e81532c8b568a77b5612cb46ed32527e962ad23280fe5c99d6abeb264ab4139d9773aea8813bfbbd691da53220133f7137e1112059740ed885d526adff51dbe6dc1ca719b1e14f0b70c4aa1b652888c0c27b00cbe170ecf383ec326681e06c44e8b0e65d2b36518a8d46494711497e84eb46e079561b9e9229b262f48a84fc957b53471ac66cbc0fa1d564a8a9e39d0893fd5dc270fcb8d0afc04e6d81a544e2cc6226202d3d7d7b85581c7294b83c07aa69dcacac78a1d0d09175239add1c0f577a676a013462b996c2700bc4709b4e82050df434f6b83495ad306b7581212a33c8763f53f2539c52d267250287cb81f6131efeffe560168630161f74c2cba078d4044a30a00b184590964d98ebdae99943830d4016b83f32f2f7e711772dc83e8f91f6c9d3fb48ab476b55732fd5ea6fd8212edc1c4f172afbb521649d9d87650623004d87c7dd363a62f14ffa82aa34dfba6802580295', NULL, true, false);
INSERT INTO public.signing_key VALUES ('TnNStMXeOH5WFkhbeByL0BpAOc8XPTa2Id9ruB3vX10', 'ym9e3s39tvyi', 'ID_TOKEN_RS256', '{"kty":"RSA","e":"AQAB","use":"sig","kid":"TnNStMXeOH5WFkhbeByL0BpAOc8XPTa2Id9ruB3vX10","alg":"RS256","n":"yAMWrp3Hd05deQgNREhAdNyY_YpYqB6kwYeEu7x4jKF8HtRXE1sWOk4NRUV0LLjav23rE47Su46zwirL5gZpkDMuqDdZQzcKVUTri0egC1KZWCieyLnIDjIyPCsfA-HjiDmDeOB2ZZRxXu0EMHwBiWN-UQgljS6JtMZ0EFWaf4Pq2_XvfSHmzrTsw3-6R59udWjBBjQOp6u844_zPEqKWxpiUQ79OuUmRbl2taElo7l0HJtTAC2ubc-REFqojh43SWownZOmzOwFemoiY0h6VarKhdSYF2ziC58FG_Adk0FnjyqpSoyl_1fljrJd2IyHRD980MU77q2V_J5JlVPBHQ"}', '\x00014a78ea92aa57ddcbadbdc3c85d94971062dc53ec3b9dc522dcf88dc1928a06ac19da0215722ac38aaf081beb7dd9094bf880d0496215c40100132ec9cca57f32c29679c7f273067454763bc7fcce7af65f8c046e85f5e13dd3034e75ca643eded84d3056b2dda7e1590d34078815b492a8b86251bdf689e6c80e36ef9326c58333640cdda249fefc962e64f6819b9eeb11bf4757ab64c6a0ca97a64fc28f75cc35978aa0c806ca0d45a606a912fd54d6a587fb7d04191ee2cbe62557d60888b872cd8e83ef9f1b1d49d34faae30862105291413560c122adeff020b07b59f52c5d86b4503a433f7cb4b13b0535351e126d0fe16899e12d5f88704f292ed8dcb9291d64ef0104e9fa57edda1d51ac045d9d06b641c2a19e7a01da0d97d9e62441662c44d5e9a4580090085d550290e557737f3cc300205b8592fc4d6973207fa5e4cb60063a33a9786badbba5a7862e697b092fb976ba260b35d299017fb9764cc603f4015c4333f6d9b030d3e01c6d19f7d35dcb820d5ee11ddafff3c0759e8d2364a058b7e96bce598b8c7fbb1b78338f34bb3ee109bde60482303a0f98032456933082ca4b171b61d0d9c280aa2360c21c7fcca5818c005cfc45326593adb3a8491c6f2e95a159959fda875ab14513f29409482642f1281f3924b7e8b6f9937d3bce08d058e779be8e5a6e6009006afe8846bff673bad6ec3e8540f4d4f842c53bf430be3c0a08d0e138c9da7e0d9cc084edb6da8314941868d2439fe4dda9a24a32e4f10c1b4f07a7b73be8f75eff81e523754b9e0547da613fb7d1349f73ae85f877ad54bbe20958354ccfef05eed6ab92dc03cbc17cdc9adf5dfdf67cdd65b59d3fa4c4c39ba1d7bd9a22dc426aa87e95c992988906715b739359a354b388db65875a5de7fb14ee4e761627952d918b581ef53915cba92cccb713d1963560ea784ebfdcbad4971f332223354b4cb4f0b6bad195d57e4ce0a69ea9b70aa89ddbcdfcea53556f4b84ab01951249b4ab0802700e2adbbb73b8b4d035e10e23d68714242a52c835c1e99a7750f3c6aaba613c88c4f03ce9a5c1e89e334dd328863e25080d69e310da18bf34d1b6c9500ce641b96bcc4b3509a329786508d3a202c9fe8d316275beef916f81ca02c937ba4e25eae9aa98d00f1798f374762f215401e6aac6f92b62b03599320b5899aef1acc4f4d0b8a65975175878d8a2ea0a3b85a38faacf541def5549ece6d259ebbb5697fcb4a3c6e55ba3be476f4e91602d0327ce9f40bbaba5390bc60d517e91613354e18efd6af01786053a0bf02ad011cb3c25d601efe58853ecd8b230e2464f3f9f87d3970cde55678c9602a64874b1c9232a71e0f54489af3fe1d4e0b3d1670efc2bad54f9c6091a6c2fde2134ff284b7952c20804922c41a5879311958d14cb305facba6115c85c21ed091b37eeacb87193052eb47d6b36c8e7987d924fca458331b12ed70ec359e9cf9aeabdc50707ba717928b1ad7c4cbf09bef3c0ca3b89018464b525e65a8998a14b98cedc4d4dbdb40e07e83cb6a50538b69b35665d000ec49a970961571886b42d2f4fbf84682eaf2f5719af4d153a68f084a0bc9bf1c7d44ed1f4cc64c1703d57bd346b3fdf37770098c3688fa50cab6c11a2408f32b4ba4b1aca024dd07ab91db764964bad85caf4106697a216204cd603bdc6bfcc92c179360e177bc25e231f1e8f1418a3c46c40c9d485767ada7100523160fb823f2fbeaa71c9dbf75ee6882756a4854245b2c3f34069a4b99ae83071f28debe81269dc0987a4b7f66f288c60504be36e3199c8e0548664cec907952024ed75be3d09f6218e7d6b5b54494bd21cd0ce15589144814a82972734fc0c5a8f74afdfed208fcc11e1e478c8964a594405d6236728630a096e7ac882d08c95acd60725556112a82144a44565679a7175de77a047b26e5cc4e352d37f53412c7693f0c50aef2386b36561e1acdd2af6b51d7607fbf3b3b87f3c669fdcee6d0d2cbdc2aafc9e604491e168a1b556f88a46cb318e2eb0c4982fe6218c6b1ded8aed469456f347587187402507da8fc78e27a360a970a013cb7ad69ce2c5190335287a7c938155bd5c39a402a1088e4fbb6ee86a3e4e775c85a6612f1b364f43c6a3710b9e1508b9417207aea33583a870edcea3d45b42696f7f1b9bbf76e02dc00c403dbd76a5f07d91b118bca16b55de3fdd38c9ba5ff8f253b5adf67496b0eb30b1e8ca4b1892e2cd8759de97af44df7de48d5ef18400ba9511cdec14cf113caa56a38efaf4b340e1b0f6cdf62641986261b59d2a8858ab2d07030aa9d066da1db4f5afdf8ad86fc19e7754b9d8f2b6f6e3839ebdbc3593bbda532d701259b9e78645f920874c81fda41fdf3f6522cca186cf5932a76876d710bf9f558ed003e37fb728fc1a009cba800c23d4caaa9e2c30aafdc275322500fcc6', '2026-12-21 03:24:34.482+00', NULL, NULL, 0);
INSERT INTO public.sso_session OVERRIDING SYSTEM VALUE VALUES ('f4fc8abe-35e3-4288-9f45-2ca4ef30978a', 1, 'ym9e3s39tvyi', '\xcdde2ac7abb180c309c3db46efd47892e1118c2d7ac3c2e6a1c28b72b757a041', 'c743447b-eb14-4050-be05-3a76d553826f', 1, '2026-12-21 04:24:35.711+00', '2026-12-28 04:24:35.711+00', true, '{pin,swk,mfa}');
INSERT INTO public.sso_session OVERRIDING SYSTEM VALUE VALUES ('80f52b51-0103-40b1-93fb-97c65a2bf30a', 2, 'ym9e3s39tvyi', '\xc61ba5be848bcb107ae2fdda22e929268e731a2a11e768c323234e5ac3563f1b', '9fc37398-b487-493d-9886-8d35cadddf82', 5, '2026-12-21 04:24:41.213+00', '2026-12-28 04:24:41.213+00', true, '{pin,swk,mfa}');
INSERT INTO public.time_permit VALUES ('own/built-in/ym9e3s39tvyi/1/BLS381/20808/e313634fbdf229c6c273491613714ae5093ad8b5338b4b561cbddcf8e2b40fc9', 'ym9e3s39tvyi', '\x0001cf1cdaa47d9d47412a824c1eb368002293102ca283c1988296a4776b2ae662b5f12e46e3c6c7e4f698a16d4418fb6f0cd3203c996841a5b831640e7adda62c67887a89424b0a6c85e7992789d71bd309d4ff4d06e7e4336aa304efdd71e17c052cf1d6b0648baa882acc4e4c00a8e7fd11eec6f7234f081313d54cf9bcb567de481a746cd4c4ced550927e11d0', '2026-12-22 00:00:00+00');
INSERT INTO public.time_permit VALUES ('own/built-in/ym9e3s39tvyi/2/BLS381/20808/e313634fbdf229c6c273491613714ae5093ad8b5338b4b561cbddcf8e2b40fc9', 'ym9e3s39tvyi', '\x0001ab2584ba2a4d1a36d6dab6080cc60114e71972004f69d0d758d2d4c3de32521d334327a8cf978a66993b5bb2f40a892dc764012b799b6a0780f90055235aa1442499f96846431f5f2836149bbfc246f2cc71ba8078402097b5961a6c81865996266a0d93cc86da190fa5dc58cfaf77a55448694f462b43a9edbd7b4bc3ea405c5dcc8544ec60de295f0d380134', '2026-12-22 00:00:00+00');
SELECT pg_catalog.setval('public.app_user_id_seq', 5, true);
SELECT pg_catalog.setval('public.audit_entry_id_seq', 16, true);
SELECT pg_catalog.setval('public.authority_set_number_seq', 1, true);
SELECT pg_catalog.setval('public.device_id_seq', 5, true);
SELECT pg_catalog.setval('public.group_tally_id_seq', 1, false);
SELECT pg_catalog.setval('public.identity_document_id_seq', 2, true);
SELECT pg_catalog.setval('public.issued_client_secret_id_seq', 1, false);
SELECT pg_catalog.setval('public.push_network_id_seq', 1, false);
SELECT pg_catalog.setval('public.sso_session_number_seq', 2, true);
ALTER TABLE ONLY public.access_number
    ADD CONSTRAINT access_number_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_replaces_key UNIQUE (replaces);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.app_user
    ADD CONSTRAINT app_user_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.app_user
    ADD CONSTRAINT app_user_project_id_user_id_key UNIQUE (project_id, user_id);
ALTER TABLE ONLY public.application
    ADD CONSTRAINT application_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_pkey PRIMARY KEY (ott_hash);
ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_tally
    ADD CONSTRAINT audit_tally_pkey PRIMARY KEY (project_id, hour, kind);
ALTER TABLE ONLY public.authority_set
    ADD CONSTRAINT authority_set_name_key UNIQUE (name);
ALTER TABLE ONLY public.authority_set
    ADD CONSTRAINT authority_set_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.challenge
    ADD CONSTRAINT challenge_pkey PRIMARY KEY (device_id);
ALTER TABLE ONLY public.client
    ADD CONSTRAINT client_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_user_id_client_id_key UNIQUE (user_id, application_id);
ALTER TABLE ONLY public.data_key
    ADD CONSTRAINT data_key_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.deleted_project
    ADD CONSTRAINT deleted_project_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.device
    ADD CONSTRAINT device_mpin_id_hash_key UNIQUE (mpin_id_hash);
ALTER TABLE ONLY public.device
    ADD CONSTRAINT device_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.group_tally
    ADD CONSTRAINT group_tally_pkey PRIMARY KEY (project_id, name, id);
ALTER TABLE ONLY public.handoff
    ADD CONSTRAINT handoff_access_id_hash_key UNIQUE (access_id_hash);
ALTER TABLE ONLY public.handoff
    ADD CONSTRAINT handoff_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.identity_document
    ADD CONSTRAINT identity_document_cid_key UNIQUE (cid);
ALTER TABLE ONLY public.identity_document
    ADD CONSTRAINT identity_document_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.issued_client_secret
    ADD CONSTRAINT issued_client_secret_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.issued_client_secret
    ADD CONSTRAINT issued_client_secret_server_cid_set_name_project_identity_a_key UNIQUE (server_cid, set_name, project, identity, address);
ALTER TABLE ONLY public.key_holder
    ADD CONSTRAINT key_holder_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.logo
    ADD CONSTRAINT logo_pkey PRIMARY KEY (project_id);
ALTER TABLE ONLY public.master_share
    ADD CONSTRAINT master_share_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_code_hash_key UNIQUE (code_hash);
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.oauth_token
    ADD CONSTRAINT oauth_token_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.one_time_password
    ADD CONSTRAINT one_time_password_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pickup
    ADD CONSTRAINT pickup_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pickup
    ADD CONSTRAINT pickup_web_ott_hash_key UNIQUE (web_ott_hash);
ALTER TABLE ONLY public.pin_change
    ADD CONSTRAINT pin_change_pkey PRIMARY KEY (device_id);
ALTER TABLE ONLY public.project
    ADD CONSTRAINT project_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.push_address
    ADD CONSTRAINT push_address_pkey PRIMARY KEY (device_id);
ALTER TABLE ONLY public.push_network
    ADD CONSTRAINT push_network_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.push_network
    ADD CONSTRAINT push_network_user_id_digest_key UNIQUE (user_id, digest);
ALTER TABLE ONLY public.pushed_request
    ADD CONSTRAINT pushed_request_pkey PRIMARY KEY (uri_hash);
ALTER TABLE ONLY public.rate_limit
    ADD CONSTRAINT rate_limit_pkey PRIMARY KEY (bucket);
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_device_id_key UNIQUE (device_id);
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_pkey PRIMARY KEY (mpin_id_hash);
ALTER TABLE ONLY public.seen_signature
    ADD CONSTRAINT seen_signature_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.served_server
    ADD CONSTRAINT served_server_pkey PRIMARY KEY (cid);
ALTER TABLE ONLY public.server_secret
    ADD CONSTRAINT server_secret_pkey PRIMARY KEY (project_id, set_name, curve);
ALTER TABLE ONLY public.session_participant
    ADD CONSTRAINT session_participant_pkey PRIMARY KEY (session_id, application_id);
ALTER TABLE ONLY public.sign_in_flow
    ADD CONSTRAINT sign_in_flow_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.signing_key
    ADD CONSTRAINT signing_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sso_session
    ADD CONSTRAINT sso_session_cookie_hash_key UNIQUE (cookie_hash);
ALTER TABLE ONLY public.sso_session
    ADD CONSTRAINT sso_session_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.time_permit
    ADD CONSTRAINT time_permit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.used_assertion
    ADD CONSTRAINT used_assertion_pkey PRIMARY KEY (client_id, jti_hash);
ALTER TABLE ONLY public.vapid_key
    ADD CONSTRAINT vapid_key_pkey PRIMARY KEY (project_id);
ALTER TABLE ONLY public.verification
    ADD CONSTRAINT verification_pkey PRIMARY KEY (id);
CREATE INDEX activation_device_id_idx ON public.activation USING btree (device_id) WHERE (device_id IS NOT NULL);
CREATE INDEX activation_expires_at_idx ON public.activation USING btree (expires_at);
CREATE INDEX activation_identity_idx ON public.activation USING btree (identity) WHERE (identity IS NOT NULL);
CREATE INDEX activation_vouched_by_idx ON public.activation USING btree (vouched_by) WHERE (vouched_by IS NOT NULL);
CREATE INDEX api_token_project_id_idx ON public.api_token USING btree (project_id);
CREATE INDEX app_user_first_name_idx ON public.app_user USING gin (first_name public.gin_trgm_ops);
CREATE INDEX app_user_groups_idx ON public.app_user USING gin (groups);
CREATE INDEX app_user_project_id_id_idx ON public.app_user USING btree (project_id, id);
CREATE INDEX app_user_project_id_id_idx1 ON public.app_user USING btree (project_id, id) WHERE (revoked_at IS NOT NULL);
CREATE INDEX app_user_user_id_idx ON public.app_user USING gin (user_id public.gin_trgm_ops);
CREATE INDEX application_project_id_idx ON public.application USING btree (project_id);
CREATE INDEX audit_entry_expires_at_idx ON public.audit_entry USING btree (expires_at);
CREATE INDEX audit_entry_project_id_actor_occurred_at_id_idx ON public.audit_entry USING btree (project_id, actor, occurred_at, id) WHERE (actor IS NOT NULL);
CREATE INDEX audit_entry_project_id_kind_occurred_at_id_idx ON public.audit_entry USING btree (project_id, kind, occurred_at, id);
CREATE INDEX audit_entry_project_id_user_id_occurred_at_id_idx ON public.audit_entry USING btree (project_id, user_id, occurred_at, id);
CREATE INDEX device_name_idx ON public.device USING gin (name public.gin_trgm_ops);
CREATE INDEX device_owner_id_idx ON public.device USING btree (owner_id);
CREATE INDEX device_owner_id_idx1 ON public.device USING btree (owner_id) WHERE ((tweak_point IS NULL) AND (dialect = 'CLASSIC'::text));
CREATE INDEX device_replaces_idx ON public.device USING btree (replaces) WHERE (replaces IS NOT NULL);
CREATE INDEX device_state_id_idx ON public.device USING btree (state, id) WHERE (state <> 'ACTIVE'::text);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX handoff_expires_at_idx ON public.handoff USING btree (expires_at);
CREATE INDEX identity_document_holder_id_idx ON public.identity_document USING btree (holder, id) WHERE (holder IS NOT NULL);
CREATE UNIQUE INDEX identity_document_is_node_idx ON public.identity_document USING btree (is_node) WHERE is_node;
CREATE INDEX issued_client_secret_expires_at_idx ON public.issued_client_secret USING btree (expires_at);
CREATE INDEX issued_client_secret_server_cid_id_idx ON public.issued_client_secret USING btree (server_cid, id);
CREATE INDEX oauth_grant_device_id_idx ON public.oauth_grant USING btree (device_id);
CREATE INDEX oauth_grant_expires_at_idx ON public.oauth_grant USING btree (expires_at);
CREATE INDEX oauth_grant_session_id_idx ON public.oauth_grant USING btree (session_id);
CREATE INDEX oauth_token_expires_at_idx ON public.oauth_token USING btree (expires_at);
CREATE INDEX oauth_token_grant_id_idx ON public.oauth_token USING btree (grant_id);
CREATE INDEX outbox_kind_due_at_idx ON public.outbox USING btree (kind, due_at);
CREATE INDEX registration_expires_at_idx ON public.registration USING btree (expires_at);
CREATE INDEX signing_key_project_id_purpose_idx ON public.signing_key USING btree (project_id, purpose);
CREATE INDEX sso_session_browser_id_idx ON public.sso_session USING btree (browser_id);
CREATE INDEX sso_session_device_id_idx ON public.sso_session USING btree (device_id);
CREATE INDEX sso_session_expires_at_idx ON public.sso_session USING btree (expires_at);
CREATE INDEX sso_session_project_id_number_idx ON public.sso_session USING btree (project_id, number);
CREATE INDEX time_permit_expires_at_idx ON public.time_permit USING btree (expires_at);
CREATE INDEX verification_expires_at_idx ON public.verification USING btree (expires_at);
CREATE INDEX verification_project_id_user_id_idx ON public.verification USING btree (project_id, user_id);
CREATE TRIGGER tally_added AFTER INSERT ON public.app_user REFERENCING NEW TABLE AS new_users FOR EACH STATEMENT EXECUTE FUNCTION public.tally_groups();
CREATE TRIGGER tally_changed AFTER UPDATE ON public.app_user REFERENCING OLD TABLE AS old_users NEW TABLE AS new_users FOR EACH STATEMENT EXECUTE FUNCTION public.tally_groups();
CREATE TRIGGER tally_deleted AFTER DELETE ON public.app_user REFERENCING OLD TABLE AS old_users FOR EACH STATEMENT EXECUTE FUNCTION public.tally_groups();
ALTER TABLE ONLY public.access_number
    ADD CONSTRAINT access_number_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_replaces_fkey FOREIGN KEY (replaces) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_vouched_by_fkey FOREIGN KEY (vouched_by) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.app_user
    ADD CONSTRAINT app_user_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.application
    ADD CONSTRAINT application_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.audit_tally
    ADD CONSTRAINT audit_tally_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.challenge
    ADD CONSTRAINT challenge_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.client
    ADD CONSTRAINT client_id_fkey FOREIGN KEY (id) REFERENCES public.application(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_application_id_fkey FOREIGN KEY (application_id) REFERENCES public.application(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.app_user(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.device
    ADD CONSTRAINT device_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.app_user(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.device
    ADD CONSTRAINT device_replaces_fkey FOREIGN KEY (replaces) REFERENCES public.device(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.handoff
    ADD CONSTRAINT handoff_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.handoff
    ADD CONSTRAINT handoff_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.identity_document
    ADD CONSTRAINT identity_document_holder_fkey FOREIGN KEY (holder) REFERENCES public.app_user(id) ON DELETE CASCADE NOT VALID;
ALTER TABLE ONLY public.logo
    ADD CONSTRAINT logo_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.master_share
    ADD CONSTRAINT master_share_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.client(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.oauth_token
    ADD CONSTRAINT oauth_token_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.one_time_password
    ADD CONSTRAINT one_time_password_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.one_time_password
    ADD CONSTRAINT one_time_password_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.app_user(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pickup
    ADD CONSTRAINT pickup_id_fkey FOREIGN KEY (id) REFERENCES public.handoff(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pin_change
    ADD CONSTRAINT pin_change_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.push_address
    ADD CONSTRAINT push_address_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.push_network
    ADD CONSTRAINT push_network_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.app_user(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pushed_request
    ADD CONSTRAINT pushed_request_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.client(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.served_server
    ADD CONSTRAINT served_server_cid_fkey FOREIGN KEY (cid) REFERENCES public.identity_document(cid);
ALTER TABLE ONLY public.server_secret
    ADD CONSTRAINT server_secret_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.server_secret
    ADD CONSTRAINT server_secret_set_name_fkey FOREIGN KEY (set_name) REFERENCES public.authority_set(name);
ALTER TABLE ONLY public.session_participant
    ADD CONSTRAINT session_participant_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sso_session(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sign_in_flow
    ADD CONSTRAINT sign_in_flow_id_fkey FOREIGN KEY (id) REFERENCES public.handoff(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.signing_key
    ADD CONSTRAINT signing_key_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sso_session
    ADD CONSTRAINT sso_session_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sso_session
    ADD CONSTRAINT sso_session_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.time_permit
    ADD CONSTRAINT time_permit_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.used_assertion
    ADD CONSTRAINT used_assertion_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.client(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.vapid_key
    ADD CONSTRAINT vapid_key_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.verification
    ADD CONSTRAINT verification_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.verification
    ADD CONSTRAINT verification_vouched_by_fkey FOREIGN KEY (vouched_by) REFERENCES public.device(id) ON DELETE CASCADE;
