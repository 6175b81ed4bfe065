-- A group's members are the sum of its rows here, so that listing the groups reads no user.
create table group_tally (
  project_id text   not null,
  name       text   not null,
  id         bigint generated always as identity,
  members    bigint not null,
  primary key (project_id, name, id)
);

-- A writer folds its change and the group's rows into one new row, or into none at a sum of zero.
-- It skips what another writer holds, so that no enrolment waits for an import, and none deadlocks.
create function tally_groups() returns trigger language plpgsql as $$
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
$$;

create trigger tally_added after insert on app_user
  referencing new table as new_users for each statement execute function tally_groups();
create trigger tally_changed after update on app_user
  referencing old table as old_users new table as new_users for each statement execute function tally_groups();
create trigger tally_deleted after delete on app_user
  referencing old table as old_users for each statement execute function tally_groups();

insert into group_tally (project_id, name, members)
select project_id, name, count(*) from app_user, unnest(groups) name group by project_id, name;
