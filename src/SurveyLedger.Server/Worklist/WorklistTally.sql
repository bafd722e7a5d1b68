-- How many items the worklist has in each state on one day, so that counting them does not take longer as the fleet grows.
-- Writers only add rows, and so never wait for each other. The rows of one day add up to the answer; while there are any of
-- another day, readers count the worklist itself.

create table if not exists worklist_tally (
    day date,
    office text not null,
    regime text not null,
    kind text not null,
    is_duty boolean not null,
    state text not null,
    items integer not null,
    summed boolean not null default false
);
create unique index if not exists worklist_tally_sums on worklist_tally (office, regime, kind, is_duty, state) where summed;
alter table worklist_tally set (fillfactor = 70);

-- The day that writers count for. It has no row until the first count.
create table if not exists worklist_tally_day (day date not null);

-- As DueStates.On has it.
create or replace function due_state(day date, opens_on date, limit_on date, listed_from date) returns text language sql immutable as $$
    select case when listed_from > day then 'unlisted' when limit_on < day then 'overdue' when opens_on <= day then 'open' else 'upcoming' end
$$;

create or replace function tally_items() returns trigger language plpgsql as $$
begin
    if tg_op = 'TRUNCATE' then
        truncate worklist_tally;
        return null;
    end if;

    if tg_op <> 'INSERT' then
        insert into worklist_tally
        select day, office, regime, kind, is_duty, due_state(day, opens_on, limit_on, listed_from), -count(*)
        from removed left join (select day from worklist_tally_day limit 1) counted on true group by 1, 2, 3, 4, 5, 6;
    end if;

    if tg_op <> 'DELETE' then
        insert into worklist_tally
        select day, office, regime, kind, is_duty, due_state(day, opens_on, limit_on, listed_from), count(*)
        from added left join (select day from worklist_tally_day limit 1) counted on true group by 1, 2, 3, 4, 5, 6;
    end if;

    return null;
end $$;

create or replace trigger tally_added after insert on worklist referencing new table as added execute function tally_items();
create or replace trigger tally_changed after update on worklist referencing old table as removed new table as added execute function tally_items();
create or replace trigger tally_removed after delete on worklist referencing old table as removed execute function tally_items();
create or replace trigger tally_emptied after truncate on worklist execute function tally_items();

-- Sums what writers have added. On a new day, or when told to, it counts the whole worklist again. Either is one statement, and so
-- takes each writer's rows together with that writer's items, or neither.
create or replace function sum_tally(today date, recount boolean) returns void language plpgsql as $$
begin
    if recount then
        perform pg_advisory_xact_lock(hashtextextended('worklist tally', 0));
    elsif not pg_try_advisory_xact_lock(hashtextextended('worklist tally', 0)) then
        return;
    end if;

    if recount or today is distinct from (select day from worklist_tally_day) or exists (select from worklist_tally where day is distinct from today) then
        delete from worklist_tally_day;
        insert into worklist_tally_day values (today);
        delete from worklist_tally where summed;
        with taken as (delete from worklist_tally)
        insert into worklist_tally
        select today, office, regime, kind, is_duty, due_state(today, opens_on, limit_on, listed_from), count(*), true from worklist group by 2, 3, 4, 5, 6;
    else
        with taken as (delete from worklist_tally where not summed and day = today returning *)
        insert into worklist_tally
        select today, office, regime, kind, is_duty, state, sum(items), true from taken group by 2, 3, 4, 5, 6
        on conflict (office, regime, kind, is_duty, state) where summed do update set items = worklist_tally.items + excluded.items;
    end if;
end $$;
