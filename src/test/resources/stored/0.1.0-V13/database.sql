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
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.api_token (
    id uuid NOT NULL,
    project_id text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone,
    expires_at timestamp with time zone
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
    expires_at timestamp with time zone NOT NULL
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
    project_id text NOT NULL,
    secret_hash bytea NOT NULL,
    previous_secret_hash bytea,
    overlap_end timestamp with time zone,
    settings jsonb NOT NULL,
    version integer NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.consent (
    id uuid NOT NULL,
    user_id bigint NOT NULL,
    client_id text NOT NULL,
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
    last_used_at timestamp with time zone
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
    expires_at timestamp with time zone NOT NULL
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
    redirect_uri text NOT NULL,
    code_challenge text,
    code_hash bytea,
    code_used boolean NOT NULL,
    revoked boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
CREATE TABLE public.sign_in_flow (
    id uuid NOT NULL,
    project_id text NOT NULL,
    cookie_hash bytea NOT NULL,
    sealed_parameters bytea NOT NULL,
    origin text NOT NULL,
    session_id uuid,
    finished boolean NOT NULL
)
WITH (fillfactor='85');
CREATE TABLE public.signing_key (
    id text NOT NULL,
    project_id text NOT NULL,
    purpose text NOT NULL,
    public_jwk text NOT NULL,
    sealed bytea NOT NULL,
    signs_from timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);
CREATE TABLE public.sso_session (
    id uuid NOT NULL,
    number bigint NOT NULL,
    project_id text NOT NULL,
    cookie_hash bytea NOT NULL,
    browser_id uuid NOT NULL,
    device_id bigint NOT NULL,
    auth_time timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    expires_at timestamp with time zone NOT NULL
);
INSERT INTO public.api_token VALUES ('b687f6b7-b86e-4b0d-9687-7b91f802a535', 'bf7kftdozoj5', 'read_only', 'READ_ONLY', '\x56d47076438e3063cd292c87c7c0b33b340a56ecdd2d3e64ce2088d140392a21', '2026-12-20 05:55:59.091+00', NULL, NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (1, 'bf7kftdozoj5', 'application@example.com', NULL, '{}', '2026-12-20 05:55:59.396+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (2, 'bf7kftdozoj5', 'bls381@example.com', NULL, '{}', '2026-12-20 05:56:01.556+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (3, 'bf7kftdozoj5', 'bn254cx@example.com', NULL, '{}', '2026-12-20 05:56:01.93+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (4, 'bf7kftdozoj5', 'blocked@example.com', NULL, '{}', '2026-12-20 05:56:02.176+00', NULL);
INSERT INTO public.app_user OVERRIDING SYSTEM VALUE VALUES (5, 'bf7kftdozoj5', 'browser@example.com', NULL, '{}', '2026-12-20 05:56:04.54+00', NULL);
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, 'bf7kftdozoj5', 'CHANGE', 'admin-token', NULL, NULL, 'Created the project', '127.0.0.1', '2026-12-20 05:55:58.838+00', '2027-12-20 05:55:58.838+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, 'bf7kftdozoj5', 'CHANGE', 'admin-token', NULL, NULL, 'Registered the client “Test application” (USKmCzalDZDXpYYhtpu5iwZHA2Pd9y)', '127.0.0.1', '2026-12-20 05:55:58.977+00', '2027-12-20 05:55:58.977+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, 'bf7kftdozoj5', 'CHANGE', 'admin-token', NULL, NULL, 'Registered the client “Test application” (QyyXynMowurFQAQT5seJld865aBEpJ)', '127.0.0.1', '2026-12-20 05:55:59.032+00', '2027-12-20 05:55:59.032+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, 'bf7kftdozoj5', 'CHANGE', 'admin-token', NULL, NULL, 'Created the API token “read_only” with the role read_only', '127.0.0.1', '2026-12-20 05:55:59.092+00', '2027-12-20 05:55:59.092+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, 'bf7kftdozoj5', 'ENROLMENT', NULL, 'application@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:55:59.449+00', '2027-12-20 05:55:59.449+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, 'bf7kftdozoj5', 'SIGN_IN', NULL, 'application@example.com', 'Test device', 'Test application', '127.0.0.1', '2026-12-20 05:55:59.856+00', '2027-12-20 05:55:59.856+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, 'bf7kftdozoj5', 'ENROLMENT', NULL, 'bls381@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:01.568+00', '2027-12-20 05:56:01.568+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, 'bf7kftdozoj5', 'ENROLMENT', NULL, 'bn254cx@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:01.94+00', '2027-12-20 05:56:01.94+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, 'bf7kftdozoj5', 'ENROLMENT', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:02.188+00', '2027-12-20 05:56:02.188+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, 'bf7kftdozoj5', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:02.512+00', '2027-12-20 05:56:02.512+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, 'bf7kftdozoj5', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:02.694+00', '2027-12-20 05:56:02.694+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, 'bf7kftdozoj5', 'FAILURE', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:02.902+00', '2027-12-20 05:56:02.902+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, 'bf7kftdozoj5', 'BLOCK', NULL, 'blocked@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:02.904+00', '2027-12-20 05:56:02.904+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, 'bf7kftdozoj5', 'ENROLMENT', NULL, 'browser@example.com', 'Test device', NULL, '127.0.0.1', '2026-12-20 05:56:04.551+00', '2027-12-20 05:56:04.551+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, 'bf7kftdozoj5', 'SIGN_IN', NULL, 'browser@example.com', 'Test device', 'Test application', '127.0.0.1', '2026-12-20 05:56:05.023+00', '2027-12-20 05:56:05.023+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, 'console', 'CHANGE', 'admin-token', NULL, NULL, 'Created the identity document QmPiKisBrnv5swWHNyzMnmdAP7iJuvjkZdRbX4wZHcaBSJ', '127.0.0.1', '2026-12-20 05:56:05.215+00', '2027-12-20 05:56:05.215+00');
INSERT INTO public.authority_set OVERRIDING SYSTEM VALUE VALUES (1, 'built-in', NULL, NULL, NULL, NULL, '2026-12-20 05:55:54.227859+00', NULL);
INSERT INTO public.client VALUES ('console', 'console', '\x86dd6d81aa1b2348880e3a2ddccf8517c7142bce7255953257522728df251da5', NULL, NULL, '{"name": "the console", "subject": "userId", "redirectUris": ["http://localhost:30788/admin"], "canVerifyUsers": false, "accessTokenSeconds": 28800, "tokenEndpointAuthMethod": "none"}', 0, '2026-12-20 05:55:57.057+00');
INSERT INTO public.client VALUES ('USKmCzalDZDXpYYhtpu5iwZHA2Pd9y', 'bf7kftdozoj5', '\x7807e88e7bdf6de9c7ea4e0b838019d438c3c2beae54e0a0d80b6e050978329e', NULL, NULL, '{"name": "Test application", "redirectUris": ["https://app.example.com/callback"]}', 0, '2026-12-20 05:55:58.975+00');
INSERT INTO public.client VALUES ('QyyXynMowurFQAQT5seJld865aBEpJ', 'bf7kftdozoj5', '\x767aaf6c1ceb37de6649682b951c9976a62a15106400ce134abd1976a4bcb548', NULL, NULL, '{"name": "Test application", "redirectUris": ["https://app.example.com/callback"], "refreshTokens": true}', 0, '2026-12-20 05:55:59.023+00');
INSERT INTO public.data_key VALUES (0, '\x1d01361b2ae81932e4d750d37f2ff96ae1f675517cd106a433294baecce919ad90d4ff2d468a3749d6bffbe86e7a05ff29196d8b32ec51b2622136dd', '2026-12-20 05:55:56.752+00');
INSERT INTO public.data_key VALUES (1, '\x667f021ecb06ef35e96e77edf0d3ab955de6d62f223cdb1fa28b47363369189a4f76ee02af68a405bfefbcff338a6989a60ec96dfe20a80b46068c52', '2026-12-20 05:55:56.761+00');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (1, 1, '\x7b22697373756564223a22323032362d31322d32302030353a35353a3539222c22757365724944223a226170706c69636174696f6e406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223265313537626232333664393465303330363262306564663062376133633762227d', '\x83a2a4d3401815a51033a51989acab10e6b7681a168fba00c247d13e7422258e', 'Test device', 'BLS381', '\x159c06e964ba019d7905c85af54c392713e5898af4897adbbc5bb999c702dc915f18823b88d876d73ccd3e14bacc8570180dc7b4271aceb74131ccef63728076ec48053516ef8399270c749ac8f61e9a0f9bd693a5d7c0f95a6c3a3bb5a3cbd4028fd113e1594be6815519c3d3f1ecda3a984440aff7e3ced780123a4d8ebd4abe2a3e3958059d830a9b03c2109772a6024b665ac8ac47a68048c305c9b157965250ad2e9ed434436bc201593d2ae5524e753ecb67b0877c6cd1f44394b560b6', '\x0402313468c47323f3b49cd2996dff6ce6777f579813478a84e1d07f9b6643fde13cd33d1e3fe82a91e2721ca42b10bc8509addcfdf72d2b35f5ea327c61110babcfd2546540b31706104637e0110e1e7ed547855617d47c434a7d69e84ab5f1f4', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-20 05:55:59.423+00', '2026-12-20 05:55:59.785+00');
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (2, 2, '\x7b22697373756564223a22323032362d31322d32302030353a35363a3031222c22757365724944223a22626c73333831406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223238616339393562333438373938363437366261336433323037336161616539227d', '\xbf8b19f311113ea8125ebcdb3f73727acc9134b4f738e72f7c3aace624ed68ef', 'Test device', 'BLS381', NULL, '\x0413eb5e4b285519696bc1416ba89a7e1739af4a5c093b6421b1a5402d4b9cc7e5c7663a82e3f0ae9b049fc7f96b0e58260111e69f13e1fb8f3914a5bac7b117b0787fc29944ab4bb433ad684edbbc2271cdb5b6c50cbef6182a0a8395a03da57a', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-20 05:56:01.563+00', NULL);
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (3, 3, '\x7b22697373756564223a22323032362d31322d32302030353a35363a3031222c22757365724944223a22626e3235346378406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226464666138363561346630323463353439633437356361633031613636656163227d', '\xb234f6a7bac2cf9c9b1d050ff8930949977b8fa512f2db97587fc5edcf1fa7c7', 'Test device', 'BN254CX', NULL, '\x042234f6a799022765d825877e0f056dfd067c33ecb2cde0105ee736305eb250fb0de900945b1e006da26e14673e6af84585715be9319c004fe5a776bec6e0a712', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-20 05:56:01.936+00', NULL);
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (4, 4, '\x7b22697373756564223a22323032362d31322d32302030353a35363a3032222c22757365724944223a22626c6f636b6564406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226164323838373739343330353836623239376336373539643232653535383431227d', '\x821e0423d45f8d8cc368598579669166539cc9a4cdd9c8ce1ad412e67df26bf4', 'Test device', 'BLS381', NULL, '\x04052157beb855fc9f24f46f8e738862c3889b49c3e908eb89a745b0e4e28e45142838e63470d6cc779a62249beead455a032ce83249574abe844d93eb043018ec6d4ba23497cdb5d159bf441dc92472385b1c95df287e177b9b67f27a528ec5bc', 'built-in', 'BLOCKED', 3, NULL, NULL, '2026-12-20 05:56:02.183+00', NULL);
INSERT INTO public.device OVERRIDING SYSTEM VALUE VALUES (5, 5, '\x7b22697373756564223a22323032362d31322d32302030353a35363a3033222c22757365724944223a2262726f77736572406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223431336338326632393934643937333635333561646433376630333137393937227d', '\x40a4215d1a19674ef7e3504f73f82ce096a1bf8aea6a3f2c00244f89144ce0b2', 'Test device', 'BLS381', '\x19b2657c40f68fa50bc2ce7fc4f2f701ba31b3be0b0e6ca0cd11dad33b5a5ee065afdef7422268f79206b47dd357bffc196bea3cd4e180871f893bf0cf77e0c482102057ebdaa79d823211111e7fe4f94e73eeac5392112058ffc4c9b192336317c530da7a19a95f012166130f54daa6d3d8646b3847f8484fb00e28ac01e31c8b1e0e2288ed773f2b9a65e2f22e4ac9124009484a6e240c63965f8ae08ebb715fb4a6d59c6e273e254a8ca4d50f2b7c7f6db428df9321ff8975e77e2945c87f', '\x0405371d82fd108573b33d5a47b5a41138bf414cec32174fc8b10b54933a183931b6f34a9df691f60df01465fe689d73b90b7d2b5b2eb1278978b1b317bd66ddb6cad3f929f656569bb22c8d565870b6fc2e38f00fbe9a26cbed0e2db83b348556', 'built-in', 'ACTIVE', 0, NULL, NULL, '2026-12-20 05:56:04.547+00', '2026-12-20 05:56:05.001+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'platform', 'SQL', 'V1__platform.sql', 25801896, 'pinfold', '2026-12-20 05:55:53.916538', 27, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'projects', 'SQL', 'V2__projects.sql', 1239896255, 'pinfold', '2026-12-20 05:55:53.974302', 14, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'users and devices', 'SQL', 'V3__users_and_devices.sql', 1370207188, 'pinfold', '2026-12-20 05:55:54.001693', 33, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'authentication', 'SQL', 'V4__authentication.sql', 1488869805, 'pinfold', '2026-12-20 05:55:54.05213', 20, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'openid connect', 'SQL', 'V5__openid_connect.sql', -1255540631, 'pinfold', '2026-12-20 05:55:54.085253', 47, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'audit', 'SQL', 'V6__audit.sql', 645742455, 'pinfold', '2026-12-20 05:55:54.146156', 13, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'authenticator', 'SQL', 'V7__authenticator.sql', 1693576183, 'pinfold', '2026-12-20 05:55:54.16991', 22, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'identity documents', 'SQL', 'V8__identity_documents.sql', 561666816, 'pinfold', '2026-12-20 05:55:54.202948', 9, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'authorities', 'SQL', 'V9__authorities.sql', -1806580002, 'pinfold', '2026-12-20 05:55:54.222441', 31, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'classic dialect', 'SQL', 'V10__classic_dialect.sql', 1723248369, 'pinfold', '2026-12-20 05:55:54.265818', 9, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'administration', 'SQL', 'V11__administration.sql', 1657858065, 'pinfold', '2026-12-20 05:55:54.288899', 32, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'group tallies', 'SQL', 'V12__group_tallies.sql', 134052314, 'pinfold', '2026-12-20 05:55:54.331908', 9, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'identity holders', 'SQL', 'V13__identity_holders.sql', 1484372023, 'pinfold', '2026-12-20 05:55:54.349954', 7, true);
INSERT INTO public.handoff VALUES ('29e35bd6-850b-4be7-a0cb-e64947f1e4e6', 'bf7kftdozoj5', 0, '\x8f26581bdfdf4fabf52c6bbba29e99e19cafdf20d4a71534966c9c95a90a89e9', 'Test application', NULL, NULL, 'http://localhost:30788/p/bf7kftdozoj5/signin/29e35bd6-850b-4be7-a0cb-e64947f1e4e6/enrol', 'Browser', '127.0.0.1', '2026-12-20 05:55:59.652+00', 'AUTHENTICATED', NULL, 'application@example.com', NULL, '4edad37d-10f8-4a7b-a993-4b4f9ba65cc1', 1, '2026-12-20 05:55:59.856+00', '2026-12-20 06:00:59.652+00', '2026-12-20 06:55:59.652+00');
INSERT INTO public.handoff VALUES ('9964ad4b-080e-45d9-b9a3-bc2dc706aa0b', 'bf7kftdozoj5', 1, '\x4e4bceb716ecc3b4165fd96416a1aed8e33bf43e713e5a1c6b3002ed0776b716', 'Test application', NULL, NULL, 'http://localhost:30788/p/bf7kftdozoj5/signin/9964ad4b-080e-45d9-b9a3-bc2dc706aa0b/enrol', 'Browser', '127.0.0.1', '2026-12-20 05:56:04.732+00', 'AUTHENTICATED', NULL, 'browser@example.com', NULL, 'f2f3796c-e63c-41db-893c-d9746adce04e', 5, '2026-12-20 05:56:05.023+00', '2026-12-20 06:01:04.732+00', '2026-12-20 06:56:04.732+00');
INSERT INTO public.identity_document OVERRIDING SYSTEM VALUE VALUES (1, 'QmUphJa6CkZfok538Rospxzeyd63XPnR4RWBXuhi9xGYSz', '\x1a16687474703a2f2f6c6f63616c686f73743a3330373838228201303438396134656262613136656135613837303233656461623865643030333365636532396338393031626466366161636564396564633139666536636562306636656339623033326536303737376638366632623835356334376466613563616439343434626431636665666264643939623335376262313338666435343564302ac01233656262353163306261376266313636303634366334316431343763313533306132396565653063383663663034393632366361363236303939303731616133333363346661353935663238633535393731373839643232353465653463383363346232333435646130326130356338333265333163326332306433353539343632316534653762326466306631623831343434303265633661353938373836373031313031373564353836313732306639333631323563636133313139306439333861383133333931393330316161316431323237313233396336363364306332363230313837323635613533303831616431316339633432323665666135333266643336336337386635303735316636393965393663323564663832343934666439356635366237303032663336626634653062303864636361366139343139396563643937393764343361313230333034323731386233623738613236636531393862396435336538343333623038623939333433383137383534353166646135383864376539376339313437333630303238376231336137303363643438616631363663333561363462353232316462376433623432626363336230313966346563633932623439323862366233386130653132323630363234393832613434613563303235313865363062373665373261353835373631393535626531323065616261393535303636373637373930613963613036613366343963613138323762373861353136383236323533336332373531633565636663323134356362383136666130383137613437393331623863333838393236626461376233326536393231323938393063633733663263343364313963373565343737613239376362323062643930326464663937316532336430376166646438363933643962633532343062343437663038633061663237383763393736356131663231333866323431353238383438373737656136616464366332346435376633373463366463373663383136313734613637393436653062386464303732613633303533623734666432353865663937396661343435316462656333343833336632373232343936343866316637336530376538383062366438633161386463366662366531396663303032343363623763313664613461626434663239316565633662303135376537636434373931313337643539616361623734616265666534393135376562303739333932383332616663366636616239353338643932316238396539633634353962376434623734353335653636326435643630326132313863393462326161343061636337623137313563376634663130326564376162383963336435326461656532363939346163326264663830626166643530613937333335633366663530376533326639353034663837303562373033616564646662303631383161363036313730616339373233376331616639353064373937613335393135373832313435623634333730366165653663306533326633333433383432626335613339323363633237393763613634366136356435636430363437363931343031376131373461613632653831383664386430393037373634636130653933626366393939313162303132346133376430343262326437303664313334623830613635626666626431323039346139373865313635353261323632353432623263343064626136383334633662393861666234613530633433633462623132326435376534323530316533626632633062333965643361616439303233383061353563633931653630346130323063356466316138343238366562323661373030306562373733323462343461376665383631633836343434393433353837346431366138613338353633353862633632353566623134616632323961366662353530353934356662353832353162346565326335326665373163346136333537326162376336366636656134613662633331303935656362303836373839633236333262386532346235366531653234633530653438393333393436323038346335376337643439633532643135323665323932353035623662366237303336383132353132363463373463366632653337363739656132363566633463333066623361636235353530363264616362343866373837343632613835343237333862323761356638356233336335326132646335386532643061303536616534393930363536343964386431626265373562326438366638313637333437306437643536323137393931303736393039366133313934383963313936356465636439303338623635353766613332333461363236323965636339303530643138366134396336343733616338613531613263366465353037633138386638303130663437363832316239376265323663633931336262363632643334613538346135303261633930633365383239363062383038303365643931383631396263356232386332323966653135383730653731386565626137633263353235616162353630323834626436316535326437316233656438373761623833326231386534313038653034333962666233306131386333366339616333333430396337346138343233383163643739326433393630636230366138336635343562366363396538396130383130343435613231623932613330353239306232393064323835366166306337366539666362636531646533323738366231333164663663363636386230323635353738616131343663623032663938336361306433323135333034363032323235363461383363393261313930386437373330623539346263623038613233316262346231616365353961383637613163636437363336626262306336356363623230393638636334633330306430363235363363613136313739383737636330343566306531636530633531316462653631323863386337303833353235313833356162366537623662333330646434356531316531323035396533306139363836303061613362353530626530353462313662393637303162323935373635376535633139353734643335306662656531353531326532326534663836366566336662636531626639343133666634653331306430623361383761356436366166323636633433386463363537393862323136363262306466346433386161656133333765333536633632326062383036356566663363383062373034333166613537363063356534666135663334663039346261363235636234333439333036323031333036613034636131653963353233353138333061383265376364626530623837626136663364636338eddb9dd906420a4d4c2d4b454d2d3736384ac001623437326638663738333734313939316238393534643761656238613764373436356262663234633836643734303831346538633764303464306335376439643065313434393139643963616366646432653236333734326366383438643531303230656565346230363538363030353331366130393237326338373835366664653731346663336135333236663531386535353332313730316462336235336664323664313930393862616635313530383166353039666264343166366335', '\x00010e7c3d944c4f0c47a71b2bfc38072e00e47891d0c6ea2bfdc93d2ee1dfdf46c7b57090d1a0d2c2f66cfd49b4203c203314d03440ac4b1a3b32a68e41205ba7ac7fa731afd30e5666a5f16582d6cfdd43f0841dc24475be181825213180ececed04286626532f7acd3a3dca5f65fd50527405c3768630adc0f1f4ec1aec4ff0f013a97cdad25017f495bbf73dee18c55b9852b0f7a8aed11ef407df77ee95ce0a7eaad372bf2a91fe6e6fa60db07d1a503bf5ec120ae371b494d3084848ebf15808c7685bd38d81b59e34404df7a5c1b6c25197fcfba33a29acfad9fac748cefc8f21e7c559884ea3d949f06fe2bbe623bddf3a3ddc678b10442453930a7e5c930a788a70ee9159bdee2a00da4f1ba69c7411f4d422a30647f552830b89cbfeeaebcaaa2db4c182dd926a1c0e49a1598a66371ce59c6a5c9f686515a57b65370e7bfa13c19863d34ceffc5883e824a11cb5ba587a7bf912ceabd74ceb8ca3b3c0ab4ab7de88226f8b3c3bee35d20340a5951ed08eee82bcfd14206987a55a62ae5c3853b0deab003c20f7cd0a9c88b9e965729577106e5ff0567a99a1c6a87535d85adb9ec8d8da5de6a23b50b0da54490b5e0ad0a623fd36e205e58c15cfd4ae85e29e1c79c9b6d7cbc9aba6fa05386990e5b0d06c4ab5d8f4f854c371467205a3ccd773b6022990683193d186a48990703129a4e75cfcf76d900151d3b7519f10bab9c970effd37713e13286cc18b907a0abc1d90fb61e725011c47016ebc6e9cb484e599c4078d4fc3ce65438d74dfe652d78f114bb6f4ba21b294b9ca5149562d73fc06c6c0dceb26bd677714292237c2165065b687a8bf4fbaa18d324b4a086953558ee7af560da87dd4f2ac864bd333a6217580b9e95e4473c3549d95ec8527598af72f34ba9fe5ae8dd762728d7a2f1919651abed20e7c836f6e8a5ab4c3dd40b4a75e87ff85ff5f59c4a4790befec8be260ddcd95ab1fb67279e494de1b627f6ef02d3f2ce4557e3eb69333f0fef9b85d603bb55849230b5901fe383f149dbb2a604145804a25ea6d6c7f5fc2682632d577ad8d6049334718ec14f069b0098fa83a1540decb07939b1143bab89ea76dae3b86fb3f05069426f3dadb317c44f7433c3a9a6813a3542d4ebf802386110f1c35b58d0bdb132b094e349d5137912ddaf4c586255660cf5a63fbb523db0316d131e6faa34b897392dd0683a7e06f0782a57f7362e716fefdf59aa65cbbd46a65d2da21d25fe4a5d563e13236c65aea6d60e9f8a6388f49148bf49a7e88372eec8bc53c739706f31ca2053dcec26e514bee4f363a5df670f711fb3c5f12e76fd8b9c46b93b5902dfcbb0d10c12a4ffe63912948b5377dc9bc726517bf4e2db98198fac4d3735b9792bd4a77204b4b16765561da9822c08ae6b6cf93c1277ed3fab2433957d034c450bf7b1605a9cd54dc72a17097c3beec5bd6b780cb8a6c569b0576f90f2abd93a9718a9cc4bbc86ffb785ea8068be9350862687aab703aa21cb74917a1960d7bafe6b1cb28512f735099b5f64156dcea32ea9500aa9623698d2f284ca6c71678356f185a34f034bdcd8993e799a74098ba6fcb20987c89d07a0fce51f6ffc37ccddf6fa7cd0fa24af5ede124a83c298015eb83211443ec413251d33e7caa74b7d5587914f4edf63efc8643bfff144212d10d6b6a7ddc7bbd7db486d2d7826a6ab3dce612344d3b25c40f7c5f1b9efcc0e6990b30813a89b221cdc43ea957acc90ad8b3c2884d8654519fdac756faf5e0a6233c7e7f16921e36012be73960d05a269373bc3eae1ec05cab0d3aae1a73c0666d07578b0a829a5ba50b694edca5464a7fd151a131742fce7d96089bc0acd338f50b10955beee3eac74770c0cff480965a6bece5739dbb59164261adc726c7bb3a3814251813d061b28770e714a5da68fb508d80f9d747619d08f73bfa25acde59f847e54315a4b5caa16a018f2307439b942a59a63c79f46188ddfdff9026c6505e68410eee332cdc445c2a300581a19b969238d53e9981c4a16fc0acaae32ff1ba54b0d6244c69cbac8353c40090cf4e9a9d0f0dcf1ca0ddb77f26b1e8d4708e0b67ff457442d01c15e8590cff627b305063c84328056f3967a5900087f8127fcb388e41542d0e345d6641928a633d449beaca3c6a9a7dbf9a598c30d7845b2a8df4aa60910d20754ead3e06f81e3720ee98c28738636f77671a88730393fc5918bcc23a8f1059a93340c86078cfdf06ae31ec308556b963c29d910b7118b0b6083afe1ce794929b3c34ed04830f66c67369f0373b7578def3680f69b4d0c3eae6559a0389b7ef041ad83514882ee110c2fd9e3728963bc03aeac3517c4634ed8946ebd2dde0dae74746ff08aaedbefc3c4f4ead788f61a3856aa89afd1dea9f4f751d12727d12b784db9f2fbc8eaebfa42c0c63eb1711f2a426cab38b61190dcc50e9a9e1c9c609c8927b0ca49a58c9bc6f84481f7092561bbf9aca964782ad7a311b821673048950ad9c0e9a2351031ebaf1ca5851702db80a10879c4747f027511f01571955b1799492d771f0a6560c78ed3ceedac6330d4a008ca0a24273292f6e01e0186cb5f668e47f737df2546850315826c97175005ddaa108cfa71cd0cb3ee853e428ad6d667853da2d60618b9ab334cc7703a678005ecc10a9605cedf202e928ed4563531588aa7082d31de90708d526d9e767e127271ed4075448189b672d9c2ba6e78bd191f425a8ecb9718bc6567c6cc119797911b5ffece22199b1e786cf24d514041e20f6c3a807d0c092ae494b77318761a60c7c9bc2fe58af4f791610807c917d2477a16ba1ef7a46080d2d8954733e2e63c7090b39bcadd651948fcc02c9cd2121a6061d0eea0ee7d1159d27aa04bd78390582d7aeba0e0a8eb4453890a0d58208c325a7e2715da47b71c1efe58a36e8826d298da58837b014dbc6ed4b866938cf76a6b653bba30ef6876063f36f312dc66456841f23f7f42bd78f17659ed9273eecbc5d42dbf469386ad9b7030b9df1795bc5d7d0880ea1378e26048008ceb0196594eee4ec976a3ab48421eccf9307acf7bdf23caf6b6d0ce6033bd1dd5aa6a10e9762b7b63457c4bfc9b84fffafed425b5f1b7c3cb64b9db880069d7a3bdad17ce067db3fdb49eb8ca0fb7173121cf0fda3bf5790042fe4a9edeb954a51072bb108821a78cd7ae7f1aa68167051bae2e71487d3d542915bf5142085496ff8709b66bf9fc92f2ad0da1a4508d23aa69f5e8183e646bf2885dd520481141061d7f2f3614677b1cc26a2df3fdbbb7dbcbf239775946b9a93decaf96b3f3d55f10d374c2634529067bdc445eb5b7f59d6c10b070e8be1f37c5f00bf62b07ae46d7dde98ca9cd1cba08dfd58a738eb3a94d113794ff97b0275d98da628a9142ec17dc63e035efa7f50c60738ec1b5b2d9d82c046fc3fadc98ca422fc77fbce4653af450630d342074dc7260dab650bc644b3d55d6c5eef3c5e59b7914a55b34c7e15e86b84c19153db341776efd5a3ad2501bb225360484fade6883814b7b7a99389b7d8813d2b595dfb02878d4e7a14319dd69f68b958187ccc7203831d4d553195c3f01f8933f8524fd85af7bc50015c36d8ff20425068876edb63cc9a7367937f010c3ea8a620e3ddc4a1c444e9472e2da9964c1fee2f4abbca1c3a3fd6a101af058b3b64d39e2a652c0dab1700003c091c895106e9957f0aa13c7ddd1c69bf49e41a76e7a5cdff0ce27fce8f7dfdefaee1e0dbfd4a514a6cd4df734ce5703999a90c16bb1d9abd938ecb1d08a39ca2e0552b7c62b4ef71b56f947c252ddeea5326b82b48b70a3df2c24354ffb41df586b775d8b8ee8bcee1261596604838f4463d2445a1c194bdaff80b3cd63a4bfcbf0e44980af1f260f22f7f4db79dd4d422421efd66a7dbf4d722d51035d5996a0d0320c11efc1fcfbfe020308f452cd1fb86cc9fa6d84bd070120e11c2dc6894ec70953d80da27e720c5ba54030601213b6b654b7970036eb00df9b0d3d3400824d9d3563785a53ff54c533be4398d99111bd5350751d90fcb1e930c98380fd1d2c31cef88fa0d767f6f208ed58589eb9260bb0f8e3cf3464d503e50a570c2fb3aaca91c1a0ef1f12dad01b855a6b71475d3bbe23a361f42b3533088a2460047665297e870976bc8fea0b46284708ddbf5f8b89271fcfbd1c80fc36623db03af4205b001936ab74422807f58a71fbec81b5ac3a10101bbff09533cdc49a7b91c22857f592040124526e49e46a2966aa2b8842f8dcc98d5bf59103dcd34f0e58fe8bb3d5fbf75b77a4a868adf0e55f4ad9ccc958d42a8affbb31103efe3b79167ca7d3d2a0f59d1c64e6924aba35a18214c8ce42e3697dcf46be2fa0da993170fd42100fde5a7c20c9bdb44ba4d58e92a8b5851a06d19253d0bc7c7409f7c65ffd7ec8c8f31c972ac130c0edf4e9abfd0a9cfee3255984a43e64789d817d6f4f2abcd89c501032b9ccea0c122124ddbf4d832b725f9d69457362b246d3a0f16813b106ad404f4b3dc923976911575123494975c254373f68f8def3627cdb3a398167acc1955cad677c6b135d6f81813e9bb049421418e7da2a6019316f755da3e83fabe12f40450e4c78a4ea8e598de37cc941ccfbca164d4a31b9a8f876e0fb6d61970bf6a684dad54f6f0f633e888326e5627b904cec56ea710b6e61a63c9077d2c84081b34177a753e1b6d56676f4123387aefa0aff4371281583baf39ccdd17438837791337529fcb3b00c63ccbfcf0a9a0ade46a91b0a710b8e174916a85d4a8f536237f046e0cd326ae04d38770d336030fa86428b734622f7048edcc42ec334daa06936ca92d0ecacbd0014163ae1dc573b7ea06b1443bea7d4dc05916bbc73226d53c80a6e7d13a9a89112cf407ef151694fcefea36351948ba528c0d61ee62ab4d0f82a94dfb9c4be9ecb74fcc058414c0e31359b3407aef3367dc56b4146c1405a45c0b992821618b8404b81dd8fea53598af43aabc72875bc2f1cbc910606f197a0b5da2ef0824a9e5988977aa834d7b022e55db1da75e01252f4d3f6cc88e37a1f2ec6a2ea5f33ca13109e675117706735ea1bd061ebbe088ad901ee888055aa9f88e2baaed7c46f5280f268ae186e4a5785858518609dcf660aa35a9b0fa46a1607113f4bb58f73d7dcd9f6b4a7a8cb04356c014deedea58dbd1cc050714a1531912c79ec1e11269b3fa1985436e19e5d63c1151d952016550e0145858388aad1ac8e0b31a677f5d1f8ad8c2eb7995b81db05598d1a0bb54b1f00e4c206f165fed55055fbb5bf339cda816b936ceebeebd7df6806c9b5b95717763b9fd0447ffff7145aaa939c8a9098459e484d32deaa9a10f7f324821fcfc095ff849341d239c4357200aa713f20c22e64afb44667c4d62f38dcca569d42da6c1edaea82fb2059c3da610b8aab6c6d80ee8f68bc2540115837d20d6e8f47fb47e532a0d5501b5a4ed5d0117a84e94b0eb6040af09e1cc6512b84706ef4fe6da2ab8ca507e08eccfcc752b3456062a22bdb0db35c31774dbc23b18db9f2b710f76a4501a1ced461b53211f24dbac577812a7d520843c2425d6d1de3e8ea2bd7d5b720658b92c122329fb5f3c99d6d68a48e314d1de4e59f140d579a9aec649372b7cb46bb6d71a09820dbd5274b21cc53b5648635de7cab8c93f329b8baee4592b87ab54f69544a20d78cc79c4c4615fce0e631d848f6f305ca5fa4fb9feb6b93d5c5b6e884036c062fd8c830ea467d0556dccdbd972ce3983a2343a826644eeebe46857b431cee1d04b954f57882dd1621b240a98e982460397c9d835019dce41385ea168b3100a30acfde0ad7dd33228f5f4d2146362f6d234dc2f8068c369ade0391ec5a0717b54cce11b76e605b3b0dd3b072eff8164a5920ec201c25b3df9ffc7467f28232cd5002de258effe34ca9b5e3a8b1048bdc53aed10fdc201fce311b8dc140fa961be86b1b7964a5492ea1dd6379561747157a6a6574d46731f126e97165a9b0ca29b46807ec616c439be63470181826bd93fe4cb8859e3fd659220b4a1ed099bde40eaab05c1657d7686e3664984c087be4d1fde8527c318291ffc4665f62ee97836609abc7e5bfa80e4b278bf4be0ed3c140e2ddad75f22a0fbbb900acff577f12fe2e6d0ac5c3270f98f0322a417875983649b5ab9a14cdc7258ac656737286976b08a6dcf0a817ffc0d3f872af9a8e746a2a6e3ba2d86b95311b190ebca8fb234c23e809dd54b112698359432e4c434d4a6ec805a2b28d791504f368d86c9037c28c28696eb87cf4f223ea7b7d8c5fcb017bc51306da202703a15028b1fa1d4cafcc6f66afd5a2baf3d5ef764084a10808cdf0bec4773ad42d05b134c61dbf1b4f837024cf3db59f4f3036b5b9cb3bc71126df12e2d3b548313bd1cfe753b2314f712b3c60f0d1aac2923cb5e587fc3e22d191a8701ed57f3b261319ca4211665a418179385ba7dc69c6072eb28e13fca542bd3ef1d165f53a2c2f4abdd2e93ef24011920cd94ab5aedb7acf3d7542c804b6f7c30679c34d987badef898471d2434e9328642827484ebb313084240df09a732a3509ab14938d62f2189a131c902405dc39203511dcd351147589a022ee92690bbb24cfe61870e6e14517a25aeeaf113b025b2013a57385f073c3fd0cca4ef731a4224ffc361e1ce5497ec0ebc1547ed9f0e63e55944b748f7e60f206c90b153135ff1ea22007b5cb117ed1d93020a43efe5de41205cce4bd12ff3c36ade4989242e013506a42d9a9d75df5040f8d42fff337f30662c02537b871ae44a2108273f57b381a0eacd5f28c4e681613e481ff9d28027cbace51b5d6b1629d3e6a277d6fbe4841b3f637c08bebc0758e901e006ca5a63cf3f60d498a771116548dddf14ecd31e555e4b54136ae3bb40416a9ed4702df7e2c27d978f5243e25ba5baa1f0d2799d73bce1a1f43dbb1847d48576ddaccd50f344562fa3d0dd2666eef4decef62fdcfbbf42260f8e52765bc7872740400a4fcc91c2482df3e442ab413cac997781d2ccc69dab76ecf568c5ceaa1d197495a19d259a3b641cbefd74131336e473eca0b70fc4197aefdf8e89bdd03fc6fe6c27ad666070973c333c2b6b3e39fc95dda1ef0594871e74aecca4e6fa9fc3a3982d6b4391d050516c', true, NULL, NULL);
INSERT INTO public.identity_document OVERRIDING SYSTEM VALUE VALUES (2, 'QmPiKisBrnv5swWHNyzMnmdAP7iJuvjkZdRbX4wZHcaBSJ', '\x1a066e6f64652d31228201303437643831643837623237666662316464373636346135613231666237303438316339663430373562633432613938363362613431323139323264316132373339646238663034363436613031313565666533646338326365656137326665623935666530656437383461663861616338646531653638373037653861346137372ac01235373262303361363031623162333336623337333461366536383234343766323036633533336462633861633735343838346662383063353231363130363437623335656230393035343536363833343839373665326337356165373832343365613533613664386361323362313435393434383232383034303133326435666661306538373532333930396330333564366639373331653261626135353630306637346462366531336430633039616232346431663130633337636639316138393839396534353138626336323933623030336631363131303938373431646536623832656436376466373332346335303334333132326533303938376434313832376638316234376362373964633332316435643663333162393533353935306261636238623363313061386462363132363934343866336334366664626430633638643437373764323131393839653330373431626533613733663863356364323838353533313630306661646634336664656132623966613636626538396438326436383330343439653032616165396338363837643032383763623339393765313863366136373438326465313861336137313563303361316334336366363436626265343636363862353861386534643030626433643437623539393861313161373034373364383435626666393036306135333561333065313833616335623239383631303432303462313934346339666634623566353738383338646462363533373331376636386335353130653733323761613437316231343162356261306434343764666133343763383433623838646134393539333635616161373362343734613438633566636131633034626538343936636435336638356663336435396463313931353230326233336561376130336630323030623062343261353333346261313137616135633330626132613738326135316435633563646138376438653037376636323931336236656537623939363762326630643062323434316334363233643231623262333930356130346438313266653931343861643033353063366231326334396435373966316334383336656239616363353236313831363737383466643431636265633436356433343738626262336331326233663063623262633431636638643632623063373137373265663636623730616238613334376233316666663261323437326632316363613030346137663235626532643930343466343738626638656434303062383537343865643336636438326333626663346333376636333936383866326433356139613062356364393532393363653239353134393530636138333335393637366163623363373231353133313862363839303961386333376338336266613232353362633435393339343161373333376131386333373961623733353730373263343034396264336138343735356233306238356638383931653137386264616261396434636538343634656132303537616130363566666332383033396231383835616233626136396235393765653735343637346334396165393236303961323836366439376262326661386435393430363732326439353638303635633133636464643633376530323662383530336461613933373238363538386338303666396331613534383031346562386136303535366635623937656435613865306131633833653631306666373834633363366531363834663038323634343037303566626335303839306239396161326133626164353661626537623930303134323463396366613033303061666461323838656135616434646138306533636333396139366561623366316536306437343262333266333632333537636536363232663434303634333832333534356333393534386130386664636261393334363562353136343162326365373338323038643737376638323234303930376437393631653038303036626633343935313162396536313732376462396663376466626633383938613739356333343562303463656431396232356563323830636337363034303639386533346238326537636431323732613333383931653335383662623332363164326261636639386663623738316132316237323933303666383634303733396362336632366462383766633534326137666362386331313338383231666138313738303233396230343337393031323438303939383135613736633536383735386136376132323034343834636239356637323534343466326161313539633332363031613763346533376237366430363635346261316534316232323033313430656362323633363435313965303836366164643633633964313034363964356332306435376539623134326334616562366638306437373862336466373636373861313231316139383062313263663035386533303163323132356337393133373661383537636162396335353637636634303933626464613937396464353634353430656163333230383338383939633361363065363538616139333039326638663234303030356432636462336262326438626431613661663934616561303739303064356138396361666433616236383762303166373236386366633138613638623139303865383536346434383333376233666433623861633138396163316135326365313862363138356333323761653331333539666435376463346538323237343937303830353062303265636636353566353734306238373035356130333263303632666563393231393431393532366334363462613963346535626537343665356438363961653933396362646337353234383563393231636636633766333562633234373061343762383331633565386632333834653061643037623163626561643633363765306630383738653261316130326637346133383863623938643862373330303663356430306238306666313733383434626661303663323361393935376231613265663932613835313933383535316461353664636234326432636463333631346634313336376638376531396339313034346238376636386630313762376233353939613437376139616134633966383561376463336439363766343435383130323861626366643665613235376661663631313266646431623162646130316233393564373433343461363833333630646435366133363832383661326230326039336332323032366135393765636236613334663363663031336133626231353633326666306566663665626439356631303631333936666464393563656461663663376335626339353631663734333731353565613434376132303333333038f5db9dd906420a4d4c2d4b454d2d3736384ac001393338636331383033366239383432666162313164656532633233316235396430646238646465336232393338653539303335646237613565333661613134643133373766636634663432323963326132643566663834353637376332393661303037306432336365393532306665336366373936633031626330386139613062306633346265386264626266373964343238653736323165373364666233656636346438333835373332633664323131633033663335313530613063636363', '\x000108a36d9aa4718167b6de4dee99cf279c863fb94f0155e24c3ac5052f8719adc0c82c59f2d2cb9368689703ae5daa29e04a44fed75cb899235570df008ccf571c3e572ffe4ae0d50fbe274fb76c43ce76d55e361094c42811a525d9749194f17a619fb107bdaed900e69cea93a0bb010e02c4f5497a7937b87a02f5b0a334d196c3170b050fccd1cf0ebd59031fb4b1ca992e676cf0a225f5b2e8e2fc5dd59b3043b21a9f19a1637cad8757217f55c9ec291c34d3d626450ad40fe23d11475523a118611a9d06d63a6e29463f299ac809b08ff53af9306d7e51264563cf38280ad82f792bf91332c815080b5470db22631fae052c1bb7b047278ae41faabf5a30e1e3f412fc427484feb2775ac337caa942cb526eb0b8b1b4d651921b7da157ccad95a73ff40637dfb0b9aea48324215fcc9d1d21304d27284c444f0ba1467a3ea3c4c870dc962a752ac2e7ac54d7e06e18193b6d114977338b85c4c3399887efd62753fa2356ebbd1287f2560555536ba9b2ea24b12bb93a2c776d033df6a121843590adca450232ce1408897be76db63c5fa7832e430627ce4dc9a73e453344704f94268a92e61aed6d75142e49098dd0222fe9cb4ac37dd5de4180699f4b8b971d702f74d75b381379d14a9af82df6101ee59edfdbae1bbdc341bd66d8cd9fac4f381556970a4c1c4571262a500bd883330d4e683c3fcd4307b9673e24bc7a55abf882ca1e2b93cd81958cd72a738c00a557b857990da18ba685792ed9198c34e31b342cc66be38ceb069484e4b2b5708e274ecb3b1a6c1314e4443f535e5a7a28857119af6f2757571b9273520c46ec450cb3aed2daf209a85cc997e5ee60143745e435bf1adeb81f8b1629acd18b435c531806039f0b3ad4a956346d074fd4dacf279acfd86d8169f6f2f8ae50f31d3e5d7be9ff52665c970246f2f3e7d83e9304af01049a0ee029a0a3ce8e910648be014ab0574e18f84bb850117bedcb65ffe07bcf7692713bc74088f016be6bbfa288ef2ca0e2fc9e543a2b66b9a4ff0bd7d9d45ba2c5f32adb3784a424810b7df1be111e52ab09b53095b67e3583218cb7c1d2a2b0f3eab85fb6ae75f108155853f82647a150873b158bce1557548375d56eb8372083fa84230b27839bb2c4914bfb85d24b739820b1cfc86267d4be56ae0384df1d3cf31ae2c20d6ff3c97a07c43f0b710f01e1c277f58f31dbc75c185a8e5ee11f072595933dd0f380deb9fb4fbbc7537837db51134fa453647da04868d1ccffce6c2f4d29482420d55eb171e23e90297de5ac72f30bfb463e521117624087663b2b9dc8244307398c797cdb859fb7f6ae5954eb13720c676fe23e5a372bf3f9b355a1c337e3ea62a3df155e1faf89271200cec0dece8f63ef8f3cafd2e6b78b8dfe653c7b5cfc3d1e8e216064f974bd6ebcde5eb7a84543f8b7227b63d8dd7acb02c352d1a0cc7f8ebdad6e677db8d0282315344515098ccd5fe01dd317b1cacafd4235d6a98b78287b5d1bb66002ea1c83c303e9795300402b7cfc6224152416eb5b6ff8477b07e075ef29439cdb6177350155350623f1ac540887803e16143e5a8f115aa8e2be7bda5810721b1d361acb8d3ed5c32d917d6cbd1dfc3247a652c3db23c332d9bb58769b360e84792ec51aa6887b9955bbfc80f5c9330cf3a8c56eb7342cf2756d91f15cf8d97df5b62d56bd57a3626dbd7257c1c17287a30821326ad5296285e3619d44c6d5657b64abd45891edd85718ebc81559dfb689b6337849d8d0c85a4e8f735631d6ea2584542e63a6d827df7e4ecc65ad70767545fe09cdfcc9c525e81de87265b6d07b98b71c187c4b266da07b68c0ffbc4054fc67e66c13e8293f77616dd53b9cfe521ae7a579f7828cba5f4c3315236107d1172ab13d1a45734891c40e7624afbcaa0df592afa3ce7b636a71172d6ba1b34d3aa70eb235df86df90d345df38abe95ef40c04d8187f68a1ad1aeb7d08ca85d9f744a80bf764f1d4c7a9739b177cdc153b61df98044fc76746388d61e2eb40c1dade3a836f7ca509df9b92d2346b445a63a701c4aadc0fa94baece791809193fdcbf06438a7150b4829fffa18033c7d887fef8678d23b1b8036d3be2765a58c02f72461b2f5bdb2dd2d3a1939e35909fa69486c256bee9ac9c4ce02461beefce1fc0a7c5abcdc3eef3f61efa65805094eb3ead28379d921074eff2eeb4f9aa03c6db7f72b3d3c958f2336b46b97c37eefdaf73a9126be8fb5e9af41b4b7c11f6f102898a207ae4d3df5c8f58ef610873380abc038082278db42c9a867380891e28e13421cfcf710a7ec8f2e24aade6bf886807fd0c68dc88fe13d062a825f8ff402beaaad24212cce3ec6d04be09537cbd0ad7db5bf99afb8113d7676a6814c0de032abc6fcf480cdf3386cb513e76f05c264ac8e9c1ee428897303f10ed41cfbed841c1fa9160f0d3a038fab0867d3ffcd247d7740bd2f4e17f36bd204fbdba0f0ae3912bea680087bf63ca724b4b17a77d370057b51d812a0a28c72816dd39ae7e089ca51f37ee6f40d9cfc8cbc5538c7264742699ac3c72de8220546e1186cf67dd191e3ceaaf154a1593efd94c35c3ec007c85c234897c994faaaa5063cf1f31febfbeb3aaf77a14893424b956175477f348428c1c433b2816e111b0b6028d17e4d844d385df17af61fab31bde5743ae51f7507dda03f00859d310cb4ac1b9a62dee77d9d0f37e5f2a37de3796169356e765a67518f06bd4f1cad8105b7b14dd9690bb0db6695950f68d6f6a9486907d55eb8e670a80095db3d0fe9dfc6fdf6d1df792e250c9f33975b393906b1d46427f167b420decb1e8718172be15565939269536d8d08f8eb3d9fcc99573c345e09c369b6a454bf671d333d62fceb3e7000855aefcf9f5cf1410b8be7cc075eee1795103acbd467378783cbbb36fe01d4ac96219b678ac2aebb81e62c0528f8d12750ed780b32e2a9d5aeb02a939c572f936727504bdecb906b08489722d9fe8c9ac7dc354377961999385e3d7f366054ba63e21ebec1310ce4385293455c2d480b135fdd43dab55390e98444bd78cadee0428b85c456b64317e310f4cf740cf7c58fc4f276fd69111fa6c3e60a545c748ec2d4dd3d98cbe1cd4113a2ef95f266627740020190a892018a0e6cd577e62f08af1fea27b571a85d3cfe4d86a6cb6fc29a084d6d76e9a6fd7aed7ac939e54a90a625c3c74a0f43465cc779acb8603642c8cfcfbe7393e61531fba273807907e5ce489a21090bbbbda685a8f53bd6784be4eca71b792b5544420f4045b34e53dbb16528bb111a5990b924fa996ce4e023ccc27c5b15cd82088010509d06e4b066dbfd43d54133914b83bfe6e6f3b055b1f751cbb5b6b3ad438f8a7755095d0cc598b2b59ea2a1c807cbfca398fe81bef135e1d18be4626cf46849e95d78aadd2911b7c4da583a6690c6d1f83d178d009bd5eba14cc74206e20660dadd51efc6aac15de5ccd7c525175360c02362dfffb70d967c1cc657209fe4d0f2c1c50a2bd880db222e8da5703a6f1e42e470e72870c9318572989ce2a3553a161ebb98f2ee285e7f41add8c61d2ec166b61d7c9156bf187f313fafd6cb5b9c94a2f66c89bf2da1ccc288332de7b600994c2d026d645326239c551607eb66913ceef528153b5d5899e1b9d1acc3f17400557b360c939a1aad634f60470cfb74063b5703538c4a5c1a9accbd25a85dbf9a4764582ca7df7ea0c076a002ac2e240c499f4405b7ee132bfaef8dbd064e5cc845366331c984da89f7978a83f293cf90df46f3b2ea362d9b4a1e46377154b7bb2bbaae670cdea3049795faae7daa55e6c69f168bf668719a98a432faab712a9da5cbabf6f36c247ce41dbbfb136e3076f6692bcc81aa93e784e3c077f175406e968ce52b814793ed41ebc6835cd7c0913256ab04cc33206dc9089df1ca2a6a46bd8101685b5ddaed69bc0f26c4f12757f9e37d0584bcb9794357f5389894a25c6421d63fd2480972ba33472a57d675b915ce52a48c4b9e38f264e8ea55aa78323d9c1cf501cb1041bc835b74e3df6944371ab097f6285dbdfaba92a3a6f641c8b36ea1c8483cfe7085ed2c4f5d688e9a30bde4ba6c6580475ef4c7e0395b080b15cccfdf9021de023cb0af4e2685f3a1711ee6ee176385be1291853768a8b821e03119c5dd635e57c5b6813fd0deda755fd390255cf1803f1bec6c11684f6a017045a17d227a5d400c59415f6d788e95100f562a2d32846f569aca68bb84a23226573f010f56393cf4385ee3a3a6480b74aed4851fa00212a1840381edb80e0c96f834e24781a9bc35859cdeddba73f269df5d4acc66066d996c527696b14b36bb690a6f06b72f517c59dd4daa6ae17bed9c4580e086a6974a561756a81fe8e86b3a9fdf1c6de0c0587a5d68430b44709f6aae8dc6ddec2e093e8e02303b430819b2fa26c12c9a26edeb7300ab5012cf58276da2919f92fb057dee90da9bbf1224737f0c7428b1be40eada75da4459b336ceeb22b9a017bbd72b579c086b2e4fadeaba2255515f02e9778d5e9ff9867b068d9eea39e45824bb7122f5534dcdc5c4ef52d114916c34c27b070121d6f673936635dd4aa0b4422733394c79ff37e0eaec6a23a05a3d0c73649b353d0336ee03f7259c2c034eb86e3049d1235dfd5a425aecdb899660333c23d527e8224f12cb1fac7f288b76101eb3a81e0275d1188fa09e9916546e8b1db1ce3d21ed641421c900c4e75ef81d6749de719442676d87e15d217119e188301f002e1af1c74ea36293d56f5c9e7834ea5883d59011caa4ca4ed6cf352df43e09b84d584beb7d16076d9597e4eb464c2fcd9df3d897c96359086acc349a669a4b9595fa75b907230bed3213f98ef66570fddfcf6bc9dce01a43d7bafeeceaba8af055b8892e6c40d575a0065f517ebf947c36eed98716372b013e2c1bdc3812fcd29d6111dc2b988cef8ee99b2fb21e41055a2cebf625384e5f30acceb5eb826334b9fb87e8dbf579dc6d072d8808d7afbd2db157edf4bd71f3c4ca00b9ae042c614df87d6009d31d9a56f43be4770339a691b2ebb6d3728329f78ae9878b2dc9e909e1a7c2fe62c442d1eb3cd4a0c1924266225d55f9ae8f9895a14f293116f75b87cee6191fe813e3ef93bca42aeb5901086eea02416105afecaa6ed3e59a71e054c902cbf2609f6c6d513143af50657a2658f2381147cb8d660f59c9ca39f798abee6309806e1dcd9d56bbd41c4e5ed849b67aacb54c84eee382f2b5f3d3d09f6805513a02ce8b14ff2f71e06153c32f9cd4cda9a8884ea38ffce91a99651c61756f72672f81e75bbc602239d17e9147946fe58436c33534524c830aad2e6ee7f661f829af5562a0a41db811844dbafa15176e8e063cb17e48b9bfff60839dcdc977068fbc3c2e8f534d5c02bddabe03b2ad57b7c022b076fc0f935223fef815da655c25f93c9d55b251e45ba843f229a8535b8ee9d3788d9d1a163963b64b8eff506b3a307af03792e4a9c2fc9ac40cf7354514b84530dcfedc2fd0c8eb21640d8f5af5f88b059ba8136512264ba90f0e656c702ec9bf8969f610852b77c20968dd40aa171ed4c88c03eebfc53aae6df902b5c9c096f2f58c7b3cb06281955f69b41469498d2875198d13e13f3d111871011ed6b612d6bdd4e6db699d182d782587e6ed77ce68527b500cbd46d89a004c3886cd3e3a107f162023dd783888ff2cdd565fbf123f77b5915adbe218a0c3779cb7c61183cae81573c271b94830df268a051e4635b772badcac1d1b81ff2c300e40a6883c909249da554c17003b143be3a1efcb599a109977056bc7a66e8998b5feb2d1ca732895763fddc4f2ed1a4e3cca08ce889263dcda506470e02d0f7ff202276f00d279b6de47232f26631a41da728c682ee92fe04e0bb1a3cf9aae94d45fe1c69b4dd2c2517539d3a5154e3488c1e27b9d890f7467a6fe9634dfef964054dcbaa544925dbd44d6848cfb79db24fb50af128f461feb79501f5f7729c9b8a4cca3f7604a044f92e893efb08439334e5aa265b90c89a024d050f5e3178c86ec4f0d696b62ce32d07dfee2a5d11faf025e7629a3f78d211b20d133586487f91c66ffa7fbfcb89ade9beb4af590eec24c491018d3b9d545d0cd827b8dd5fef37ce50c3aee28d194677f879c7bf0fb1d4fcd814a9381e273ba4f389794174ff83f4efddca202005f7b0a464f766ddece4a38fead24246247292c777780deef3a66d018d0420c523d287e73b2f0a2963aed51f57a354369d9920d5e092173e796af480b2c6efd7eeed8b0c3cd571c9f1f5525a2f42aa10172983b41ea0351475a7a953fff7988385e0f84d7f6c4c589dcf9ab8e300dcb24c81aa4a1ec49ee3e9441ddc60eba5228c5852309caf72dce438a8c62a6341d147f05c33265ab2e55d2c22f1954e03dde2c71a8c448fdcc5485d5b1304faf90fbbbc29eb051947c1cea274d4e9834337cba272ba0fff9c5e99b6cb4c00ee266d92b9108ddd207edcc64b6a38fd8857f46ac1eab38b5a191d889abcd7ccc98c02de067e521fb3a4e85815402c1be647adc501b48f2e0c7058a0e74d400d51835d35c9f5c01513b0e98294cfd508400be533b6e80ea3a14fd9c204d83c3d101caf42c199c7bbb8b7711b7a8b9fdae51b8fb39ae48e6e185fff814d16ad532dc2a8f2ce71002be4aaf46925d2600360fa5d9bb664ff80d839288349ea4cb4db0fc8482dba196ab16f55b2271a209ea3245882a246b99ca9bb5ed21c36f73051a5af03ebf00ebccdb29aa7bf3d57d88de00bd653f3730bfeba32702b397d35c32398b20586530a5bc1252c82f87ada32e4cdc56ee23ff99dc32a7bb82887408afd44f4fadd213ee5e3bab164ba501b9dfbd066bd6eec317fd3ac958157e4f6d89c8536c0fffecbada77aae735fef3598fd97c73aab973fbd0d1d3f0011a28c8a0df2b83216e1b0a6274bc28041812dcfe339b079bdb0110aaedd768fe2ef2ea040d8dbe0f7ed050750468476f41601f8b526eeea9f9ef6198598991652a013ea5366d031b8f17f16883feba51b1d7e54138fbd8d3bef06be34323b78140b26a024a5cfd155ec954fa64c3e0562a5aad1db3a5b7bae7721857a33e5bac46837fdd0652471feb4d6db1d', false, NULL, NULL);
INSERT INTO public.key_holder VALUES ('2c6fba2e-d7f4-4a32-a66e-7adabfc48553', '079afa8f3940687296147c33cb9945d0', 1, '2026-12-20 05:56:33.722+00');
INSERT INTO public.master_share VALUES ('own/built-in/bf7kftdozoj5/1/BLS381', 'bf7kftdozoj5', '\x00015378b901c3cf5f1151ea1fef15d3d61125c3103bb5c391b03f67d4e9d096a470a5599593aa32d206222ed82ef4556f4f504abd6a3a62fbcc2f4642e76c92be2d0ebc828eea742db1044fa2badeec60ad71100823a927f29d65766d2b');
INSERT INTO public.master_share VALUES ('own/built-in/bf7kftdozoj5/2/BLS381', 'bf7kftdozoj5', '\x00019e9ccb65cfcbb679786b79e9f5693c7555867d1ecf581622fd3a305d6e0ecd094aedaf7dc388639aec032a9fe61bd1cc1a0aa578a0d21a540c5e46ae986f2b3b3b8ea2eaf7cc5093be4f305b7ff173617e0b5ab3f04d856c7ab6487e');
INSERT INTO public.master_share VALUES ('own/built-in/bf7kftdozoj5/1/BN254CX', 'bf7kftdozoj5', '\x0001a8c58647e575ff258f066dcf8dd2878537a75d57f75e5f8cfa398eacb79cea5f84869f89b91b023faad09ad649a0dc929912a25bbb7e73a20469836acfbf8710020587667964225d6387bb25');
INSERT INTO public.master_share VALUES ('own/built-in/bf7kftdozoj5/2/BN254CX', 'bf7kftdozoj5', '\x00019ea2ee0f124775fa1bd32e578d4e6bd089b19479eb6b3ab4ba145ae34146e3633ccca6578bf582919938c2f6381a9f3f6c1a8ece4a2e658bdc23d2cf167c38f333700383e4a23b813ffbdec1');
INSERT INTO public.oauth_grant VALUES ('edf2520d-8145-43eb-a79b-cfe2a5bdcbcf', 'bf7kftdozoj5', 'QyyXynMowurFQAQT5seJld865aBEpJ', 1, '4edad37d-10f8-4a7b-a993-4b4f9ba65cc1', '2026-12-20 05:55:59.856+00', 'openid email', '{}', '{}', NULL, 'https://app.example.com/callback', NULL, '\x8551585baf4dc692e883f1a92336409d92b299d94a3ca0e1a9b9697f8f5b41a4', true, false, '2026-12-20 05:55:59.918+00', '2027-01-19 05:55:59.962+00');
INSERT INTO public.oauth_grant VALUES ('bb417a0a-135d-4f47-8add-b0ba638570fb', 'bf7kftdozoj5', 'QyyXynMowurFQAQT5seJld865aBEpJ', 5, 'f2f3796c-e63c-41db-893c-d9746adce04e', '2026-12-20 05:56:05.023+00', 'openid', '{}', '{}', NULL, 'https://app.example.com/callback', NULL, '\x9166bd8aa1fd98417afa4ae15031d090448dff0f7c2eea4a8c570a22a5c2d70e', true, false, '2026-12-20 05:56:05.125+00', '2027-01-19 05:56:05.14+00');
INSERT INTO public.oauth_token VALUES ('\x95653bfa285d86e44b4816ef5eaec04c36a80c6b0b692fac2d92c3642a2fe44b', 'edf2520d-8145-43eb-a79b-cfe2a5bdcbcf', 'REFRESH', 'openid email', '2026-12-20 05:55:59.962+00', NULL, '2027-01-19 05:55:59.962+00');
INSERT INTO public.oauth_token VALUES ('\x809ebfef7c8bbbaf643f3cdebd391a38a9ccfe6de114b12790c2f5d5a4974be1', 'edf2520d-8145-43eb-a79b-cfe2a5bdcbcf', 'ACCESS', 'openid email', '2026-12-20 05:55:59.964+00', NULL, '2026-12-20 06:55:59.964+00');
INSERT INTO public.oauth_token VALUES ('\xee55fdfa24bbd39504fcd6c01bf4f402db834d52ce46b95f807aa065dc2b74f8', 'bb417a0a-135d-4f47-8add-b0ba638570fb', 'REFRESH', 'openid', '2026-12-20 05:56:05.14+00', NULL, '2027-01-19 05:56:05.14+00');
INSERT INTO public.oauth_token VALUES ('\x53908d768ca21d9681ed5a970f25c235213d455f9a2ba122c52e63a36aaa47bd', 'bb417a0a-135d-4f47-8add-b0ba638570fb', 'ACCESS', 'openid', '2026-12-20 05:56:05.14+00', NULL, '2026-12-20 06:56:05.14+00');
INSERT INTO public.project VALUES ('default', '{"name": "Pinfold"}', 0, '2026-12-20 05:55:56.873+00');
INSERT INTO public.project VALUES ('console', '{"name": "Pinfold console", "pinLength": 6, "identityType": "alphanumeric", "allowedOrigins": [], "classicEnabled": false, "refuseWeakPins": true, "sessionSeconds": 60, "verificationUrl": "http://localhost:30788/admin#/invited", "allowLegacyCurve": false, "quickCodeEnabled": false, "existingUsersOnly": true, "identityTypeLabel": "Administrator", "createIdentityText": "This browser is not set up for the console. That takes an invitation from an administrator, or the admin token.", "crossDeviceEnabled": false, "verificationMethod": "custom", "verificationExpireSeconds": 86400}', 0, '2026-12-20 05:55:57.042+00');
INSERT INTO public.project VALUES ('bf7kftdozoj5', '{"name": "Test project", "sessionSeconds": 604800, "verificationUrl": "https://app.example.com/verify", "verificationMethod": "custom"}', 0, '2026-12-20 05:55:58.813+00');
INSERT INTO public.registration VALUES ('\xbf8b19f311113ea8125ebcdb3f73727acc9134b4f738e72f7c3aace624ed68ef', 'bf7kftdozoj5', 'bls381@example.com', '\x7b22697373756564223a22323032362d31322d32302030353a35363a3031222c22757365724944223a22626c73333831406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a223238616339393562333438373938363437366261336433323037336161616539227d', '\xdef5b6847755265e652fd54166d08be5b00ecfcbd88177e50098e8ba28195dd4', 'Unnamed device', 'BLS381', 2, '2026-12-20 06:06:01.639+00');
INSERT INTO public.registration VALUES ('\xb234f6a7bac2cf9c9b1d050ff8930949977b8fa512f2db97587fc5edcf1fa7c7', 'bf7kftdozoj5', 'bn254cx@example.com', '\x7b22697373756564223a22323032362d31322d32302030353a35363a3031222c22757365724944223a22626e3235346378406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226464666138363561346630323463353439633437356361633031613636656163227d', '\xb52d4d8d45b8f25bec0d07c93d8062cb7303d34b4410033439fabd126e240924', 'Unnamed device', 'BN254CX', 3, '2026-12-20 06:06:01.985+00');
INSERT INTO public.registration VALUES ('\x821e0423d45f8d8cc368598579669166539cc9a4cdd9c8ce1ad412e67df26bf4', 'bf7kftdozoj5', 'blocked@example.com', '\x7b22697373756564223a22323032362d31322d32302030353a35363a3032222c22757365724944223a22626c6f636b6564406578616d706c652e636f6d222c226d6f62696c65223a312c2273616c74223a226164323838373739343330353836623239376336373539643232653535383431227d', '\xce9e48de53479658dca457d6bb9e1a5cdd3aa666319f64149dcea9f5f6c323c3', 'Unnamed device', 'BLS381', 4, '2026-12-20 06:06:02.232+00');
INSERT INTO public.server_secret VALUES ('built-in', 'bf7kftdozoj5', 'BLS381', '\x0001f83d2d13e0336cbb34cf23751a4434ecd1f659542a92c5dec12aff61959cac8ed24de04d1160203d4df368c464124925e3352a82521b0f424261d2f72dcbc746b17d500f7f8917e49df80c08c2e27353d9ac2412808646dce5a672e111ab21fb128282aafada1f1cece796bd1ccf0dbf4205ff32b17c211166b52328c04885602d8cb298293b346af21d3eb1fe3d8191d91255eb3a9f4577175bd282223f72399c1dbfd3794962dc377974a522f950db62daa505ffa914dc350227c6513150fbe08fb6620afddda79f19b06e8c64e265a416df6b1bac11e327afa7624f870968117e6b0a26e9466e13440b04');
INSERT INTO public.server_secret VALUES ('built-in', 'bf7kftdozoj5', 'BN254CX', '\x00011a27f9d4c1f71b355e1285385125efa82bc36cc9cb3f56eab0923db15df7fe0ee309dddd4572c572f4556395ba19a6ba9babec4cd67a9735d6e11daa28a9b53af09767b74982c73f85a89248bd847e5c3165623c56d687b0be06dbc4af0b474c4160127b1fe0417e1af6ba80b4a32971980850daaca4577bda439ac90f8fe70a4457a0d158a71b25a3818031f8b84208c8957cc9c603130065d6c4b58bab0f2c46f7e52221e51b4f6767dfdf');
INSERT INTO public.sign_in_flow VALUES ('29e35bd6-850b-4be7-a0cb-e64947f1e4e6', 'bf7kftdozoj5', '\x48fea36571d19b454725ef520e7aa525b1455ff836b3686cde977794f2e28668', '\x0001bc21c22ef95ae8a4eec5c85a76b5d7efdc7eb7d6038a6fd0a57fb305cd52f560eccc1551b9e7ad033a360b34ea4593dfce428eacc395bb3b171ec12ddd04f7d565749c8a9ee01aab8924ad737553b22f78f2a4cf955a98cbf4b6d35907bab4347ba3e520d3a23e5024f011cbb5bb37b71e2f67b87d8f99052d8a704b0e377881181e2072f3279f79ccc6f7567cc85e7b4954eb51767156293ae25539b8d61b1cf6016620877595ab70197c9cc243c4bc781d11c7f28098349c02be753e825203458545', 'DIRECT', NULL, true);
INSERT INTO public.sign_in_flow VALUES ('9964ad4b-080e-45d9-b9a3-bc2dc706aa0b', 'bf7kftdozoj5', '\xedb832d0fe6328fb1f1860dc2fb15f72b71a33290771aedf51a94ba5aaf1580f', '\x00018f15ffa694887fa6f36c9aefbcaa217751c28597196109d0ddc0a4c6b6c6aaa827a8167e27828850d0156626a98a0e27399c6b5abe877e921be97f2236b08997a30f6e667de8a27a7842de172ce75a00ea354482583236010ef4b0e03de54b66b0583fbe064066812426e85a6fa4621522ac1276010a12e58b4f96b23d33bd819460094c2401021b34991e3a3b7a49432c92c9a3b18cd31acbaf3b5bba4505ef1a466a76c7a7c2b3ba21b6a7d671c5da4b044591f9d3c1293ce965', 'DIRECT', NULL, true);
INSERT INTO public.signing_key VALUES ('hcgqIHOkksggI7DhKXIkHVkm0KnXaWR5roxktgJ1RPo', 'bf7kftdozoj5', 'ID_TOKEN_RS256', '{"kty":"RSA","e":"AQAB","use":"sig","kid":"hcgqIHOkksggI7DhKXIkHVkm0KnXaWR5roxktgJ1RPo","alg":"RS256","n":"wOAZPI9fEX9qIu4FDIrL9Y6rp6iZ7Hnnkf5of4U_zYvixVsyD9jlh_lf2TgP0ZKBdpltCP1foXlOtTOkPa3WqcnIJdTO3HdYOCffyIFy36mkkimBg0ZAyBg7Jb2hwuqVIFiTjYaF9FKAQDKLOAg0YTfwYJlkkLa9rqENUDh87lnXV7JcKYQEuODp4vEavzeyAaSNLDoP2EOt5fyk-qB-H7cs66Sg20gyCXHssYVbezf3CDjHc7mGdWIVvsBOGrkMq3qMbRjEQNa04cn3mILGkrlL0IwU-FLDX8hHYT0ZAstxyxzbprp3RTwDiVca6cS_MvAJccf0CgNiItzCuBKlTQ"}', '\x0001e62ef058401d711d19e32b3959ee70a92241a2335338595a3a7cb5e5f017f6031b5a186ee7bb3028caf9c85c61c9fe4eadb6bd3fdf7394097a6aae6358693593f9f50535b07e8fc1c0ff695a69b0f76dd9c4477d6164484aaeb63cd475d9b916e706576014e23dd468fac63891ab57ace79535d1da614517eaa6968c43a4f8626612d8e8f614e99ade82222fe29fe8152c6e8e8394d5a6adbde107496f1cf48f911798f024e3a6649346aee65244be6c8a3159bdb1c77f6b5558e6175c08213889ce61e03bb77ca5665a713f45b2e37a54e96d15619c9d7c71b39d7ec1530f2274ccaf0429c30f916b66fa16247ffc7d4c807555f993aeb449f6cca21f7bcd9aa9ac1484ffd7e9a7aefd13969e4a71b14ce24dbc562148848b6b86f21bbb439bfd695aba8e6c61929502f8219bb3993016a4bcd38f43147e38abe9b37a8f0a76e76595852da36bb147d593cb0a0d1d46f262ef137ec03fef2de6d881be14f43712c7f1f54b218543f024ff6246b5fa92a843c7777096656686c3475b3ae8091ea33b328ee98907f1fa69b85855d81b4e275c33dbd0f77488ad2ad93dfc99c57393938b038a57c66e3c642db2e81e2fc51cec37f80b43823dc4228ff708da779bb0c1e86a553aeea2d5847fbd75cef4ccd60c54a9dfb87891b34975460599d1605c230dd72e208494340a5a74f8c87fbe4403d644dfaa740407313042824e2ec0495df6b1209e12a79cee2de16ee744c4d12e733503cb0c96e671912a13acf906a13828ddcc960a944b4ad1dc88804986ac7646918cc78abfed669ffd31f2f2be80f9ab0b2aeb9ac774300625373ec8c4b0a18c3554c3a71ee26fec63cb9a9dcceb66de1f6a6de1ed4716827f4cfbf45772f0a3fa2a571dc432abd0539f692d6918dd43eaed659feca5ea2a46649cd6bb95b667ea31a9e6b363a346cd02153d4ca95d7edead6a55da1a6bf0aff2c2c154d442efce9f38ec4dd4632136a181c831f54de54e3754632f6811547a99645ebd57482bf69ac754e4122b5f2af27feee98ca34a74583c070da4c3f6a824110f661c57dc3e4d9182e26e922362f1647050559b9ecb4eea6c17153f8acfcc713f94c9770553a248bd14d096690c3b13bd1ecf65353f0c8d24d44141fcebdd7aab2a1e6d798adc3f0bbf45879f1a3a254838e2c496b3df6273f645e5da0ed58ef71ee90b49a0f7b3f3c7b8d266d30161815d9038e2c36ddf5ae529bdb22af4e3709fa37b740173b35520354f215f5ab131818d77543eef4d316f6b25cd62d06b03a65061bc992c8f099054ea09a6d833f9be39eea91831a44aa246f50b0dc708b6e6705c657b23bb56d81bc2e343237c464b0aa1c0344aeb39d179165a5c4153489ad4253e313672c60a2c6c7544866281409b24ab422effb8b993b3dd686a049cf9f708266912309b9c6fcaa726993335a133e6faab6593bd25375604355222db3d7880f0d4c80c1957bd5c7f7c0cf74e14dae95edc953cdfcca62677a47aecd5c9f0787c16beff0af3ad80d338bc0b608f389c55b3cd46bf00ce13342775e3a5dfe176408af7de6ae1f32b6c7ed736c303e4d748cb984793de1e16afe718e1d91a8d95cc04b58d2ed2050d10a67882a0ae02001938d7a53906aef26c990284db7b5076f47aba887e7d5fb77db53d7a0a9589f8c00aed558f21f3bcb62df66f792a0c609e2de056b3f3be47cd915ae869f432943964cef32e51b263ba16a1e0cc5909788542e1306f48ca19c57f8ad215ea15b5020b18394c72f005d741a3dd896787a1a6650c4b5d13d08c852002cb1d3cf943c8953b34ff313511bcd7a767a4ce721ad6e0e465d4d37042ee1e52002294f9907ded8548c67de46c142006b1290b9fbbf22eeb875c387b7ec6931e2b858ac2e629c3fd674e4815c1cf55e1f42a1d7be7e368aa1c3a7920d92d52e7071eb8310816cd299480dd14ce9a866e7e051bd00568edfc5e79a50674bbeb2ecfe4e11f938ddf231a33237d6c7e3e2eae26cd594db3bb7f58e0d15b1077c5d90211f9652ed6094500c8c6eaa14006c33c0b9038dfbfa2ebc6a4f41ae86542a7f723764729e9d9546204823ee21570f72f35d9062472fc2bac0acf683749796ba29a569b72035896198f9f82b5b09d55d58a9aa1db01386ef97838e5d45a1ac9397016716eda1348aaac82f7a72f7625ad591eac6069de17ae5c4ff3bdf762270244f7a3ec5ac88ace1db7e2ff643fd87e2bd8cf9263a28f05ebdb0ac2a118301cfd1cd9682eab6f0ff07f92583b8e8333da73d2dacecf9c6ff4c2c01a5de7cee9ec4dd2cfda400686d136d14a3dd71a9c1082243f048c9768b49609567e61725f65cc0cbb5552c0d6a09ce9e6914de2329bcf627e70ab239c5fdca9806422d4251989685b2d62d29daad4d269238995aa3bf733806b6423c5923a607a0ad665d228eaa1cc071ae534c54ff0', '2026-12-20 04:55:58.813+00', NULL);
INSERT INTO public.sso_session OVERRIDING SYSTEM VALUE VALUES ('4edad37d-10f8-4a7b-a993-4b4f9ba65cc1', 1, 'bf7kftdozoj5', '\x2c5687a35989c4c992c70a2c2eb240088dadee156c98958c26d523556db1a7a0', '24cde02d-4191-4e69-9c97-95f9b6fc9aee', 1, '2026-12-20 05:55:59.856+00', '2026-12-27 05:55:59.856+00');
INSERT INTO public.sso_session OVERRIDING SYSTEM VALUE VALUES ('f2f3796c-e63c-41db-893c-d9746adce04e', 2, 'bf7kftdozoj5', '\x5655725b32914f10dc5df9fab7e4e7b7cedc8813f53b3c406fc248ba19ff430f', '122a3b19-691f-4ee6-9eb6-aeba5b35cf2f', 5, '2026-12-20 05:56:05.023+00', '2026-12-27 05:56:05.023+00');
INSERT INTO public.time_permit VALUES ('own/built-in/bf7kftdozoj5/1/BLS381/20807/821e0423d45f8d8cc368598579669166539cc9a4cdd9c8ce1ad412e67df26bf4', 'bf7kftdozoj5', '\x0001f0bccd07b30c3259247172d44f8c2b8743040fd1fec70539ecd5d3a6806c9574f77d16dbb055b032508e4c343b761cb570e1cd5ffd2246911cc438b595d507bc25f22cfaa9c5a15542bdd18091d2913bba0fbf709e99033b0e621f49d7c7f7c6064fe5846dc76bbbce9713c35e72f281162f361a80b690fe8cab62f21d0052e1507b2cea9ca48ca65373ec0890', '2026-12-21 00:00:00+00');
INSERT INTO public.time_permit VALUES ('own/built-in/bf7kftdozoj5/2/BLS381/20807/821e0423d45f8d8cc368598579669166539cc9a4cdd9c8ce1ad412e67df26bf4', 'bf7kftdozoj5', '\x000166a26ac277a0f27c256417a56054048be7f09cd62301b95b289ea2d7109306ba40a763e756e7ab14320d32335f3bdac51a43be662f692675e414cd7eff5a5ce3c9583da8e9f1a9c9396a527445663802224e5c976673ab98df9bd93223fae159c54fbd3875baa2c430637b48b1d359cb9f34781ad99a73d13db23fd078a004743a3b8c1ce6924cb44922ffafe7', '2026-12-21 00:00:00+00');
SELECT pg_catalog.setval('public.app_user_id_seq', 5, true);
SELECT pg_catalog.setval('public.audit_entry_id_seq', 16, true);
SELECT pg_catalog.setval('public.authority_set_number_seq', 1, true);
SELECT pg_catalog.setval('public.device_id_seq', 5, true);
SELECT pg_catalog.setval('public.group_tally_id_seq', 1, false);
SELECT pg_catalog.setval('public.identity_document_id_seq', 2, true);
SELECT pg_catalog.setval('public.issued_client_secret_id_seq', 1, false);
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
    ADD CONSTRAINT consent_user_id_client_id_key UNIQUE (user_id, client_id);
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
ALTER TABLE ONLY public.project
    ADD CONSTRAINT project_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.push_address
    ADD CONSTRAINT push_address_pkey PRIMARY KEY (device_id);
ALTER TABLE ONLY public.pushed_request
    ADD CONSTRAINT pushed_request_pkey PRIMARY KEY (uri_hash);
ALTER TABLE ONLY public.rate_limit
    ADD CONSTRAINT rate_limit_pkey PRIMARY KEY (bucket);
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_device_id_key UNIQUE (device_id);
ALTER TABLE ONLY public.registration
    ADD CONSTRAINT registration_pkey PRIMARY KEY (mpin_id_hash);
ALTER TABLE ONLY public.served_server
    ADD CONSTRAINT served_server_pkey PRIMARY KEY (cid);
ALTER TABLE ONLY public.server_secret
    ADD CONSTRAINT server_secret_pkey PRIMARY KEY (project_id, set_name, curve);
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
CREATE INDEX activation_expires_at_idx ON public.activation USING btree (expires_at);
CREATE INDEX activation_vouched_by_idx ON public.activation USING btree (vouched_by) WHERE (vouched_by IS NOT NULL);
CREATE INDEX api_token_project_id_idx ON public.api_token USING btree (project_id);
CREATE INDEX app_user_first_name_idx ON public.app_user USING gin (first_name public.gin_trgm_ops);
CREATE INDEX app_user_groups_idx ON public.app_user USING gin (groups);
CREATE INDEX app_user_project_id_id_idx ON public.app_user USING btree (project_id, id);
CREATE INDEX app_user_project_id_id_idx1 ON public.app_user USING btree (project_id, id) WHERE (revoked_at IS NOT NULL);
CREATE INDEX app_user_user_id_idx ON public.app_user USING gin (user_id public.gin_trgm_ops);
CREATE INDEX audit_entry_expires_at_idx ON public.audit_entry USING btree (expires_at);
CREATE INDEX audit_entry_project_id_actor_occurred_at_id_idx ON public.audit_entry USING btree (project_id, actor, occurred_at, id) WHERE (actor IS NOT NULL);
CREATE INDEX audit_entry_project_id_kind_occurred_at_id_idx ON public.audit_entry USING btree (project_id, kind, occurred_at, id);
CREATE INDEX audit_entry_project_id_user_id_occurred_at_id_idx ON public.audit_entry USING btree (project_id, user_id, occurred_at, id);
CREATE INDEX client_project_id_idx ON public.client USING btree (project_id);
CREATE INDEX device_name_idx ON public.device USING gin (name public.gin_trgm_ops);
CREATE INDEX device_owner_id_idx ON public.device USING btree (owner_id);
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
    ADD CONSTRAINT activation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_replaces_fkey FOREIGN KEY (replaces) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.activation
    ADD CONSTRAINT activation_vouched_by_fkey FOREIGN KEY (vouched_by) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.app_user
    ADD CONSTRAINT app_user_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.audit_tally
    ADD CONSTRAINT audit_tally_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.challenge
    ADD CONSTRAINT challenge_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.client
    ADD CONSTRAINT client_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.client(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.push_address
    ADD CONSTRAINT push_address_device_id_fkey FOREIGN KEY (device_id) REFERENCES public.device(id) ON DELETE CASCADE;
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
