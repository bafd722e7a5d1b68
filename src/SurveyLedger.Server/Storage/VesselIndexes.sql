-- Flat, indexed copies of parts of each vessel's record, for questions about the whole fleet. The triggers only copy what the
-- projection worked out, in the same transaction. A table's function TABLE_rows says what it should hold, to them and to a rebuild.

create extension if not exists pg_trgm;

-- Every command rewrites a record and every status reads one. So it stays in its row, under the faster compression where there is one.
alter table mt_doc_vessel alter data set storage main;
do $$
begin
    alter table mt_doc_vessel alter data set compression lz4;
exception when feature_not_supported then
    null;
end $$;

create table if not exists fleet (
    id uuid primary key,
    register_key text collate "C" not null unique,
    register_number text not null,
    name text not null,
    search_text text collate "C" not null,
    regime text not null,
    calendar text not null,
    office text not null,
    owner_id uuid,
    last_fact_on date
);
create index if not exists fleet_search on fleet using gin (search_text gin_trgm_ops);
create index if not exists fleet_by_office on fleet (office, register_key);
create index if not exists fleet_by_owner on fleet (owner_id, register_key);

-- With room on its page, a new last_fact_on touches no index. And every search reads the whole of the index's pending list.
alter table fleet set (fillfactor = 90);
alter index fleet_search set (gin_pending_list_limit = 1024);

create table if not exists worklist (
    vessel_id uuid not null,
    position integer not null,
    register_key text collate "C" not null,
    regime text not null,
    office text not null,
    owner_id uuid,
    kind text not null,
    is_duty boolean not null,
    sort_on date not null,
    opens_on date not null,
    due_on date,
    limit_on date,
    listed_from date,
    clause text not null,
    provisional boolean not null,
    entry_id uuid,
    text text,
    primary key (vessel_id, position)
);
create index if not exists worklist_by_limit on worklist (sort_on, register_key, position, opens_on);
create index if not exists worklist_by_office on worklist (office, sort_on, register_key, position, opens_on);
create index if not exists worklist_by_owner on worklist (owner_id);

-- The figure is WorklistReader.LongestUsualWindowDays.
create index if not exists worklist_long_windows on worklist (sort_on, register_key, position, opens_on) where sort_on - opens_on > 186;
create index if not exists worklist_long_windows_by_office on worklist (office, sort_on, register_key, position, opens_on) where sort_on - opens_on > 186;

create table if not exists certificates (
    id uuid primary key,
    vessel_id uuid not null,
    number text,
    verify_code text
);

-- A certificate that was carried over has neither.
create unique index if not exists certificates_by_number on certificates (number) where number is not null;
create unique index if not exists certificates_by_code on certificates (verify_code) where verify_code is not null;
create index if not exists certificates_by_vessel on certificates (vessel_id);

-- jsonb_to_record unpacks a compressed record once, where each -> would do so again.
create or replace function fleet_rows(id uuid, data jsonb) returns setof fleet language sql stable as $$
    select id, listing ->> 'registerKey' collate "C", listing ->> 'registerNumber', listing ->> 'name', listing ->> 'searchText' collate "C", listing ->> 'regime',
           listing ->> 'calendar', listing ->> 'office', (listing ->> 'ownerId')::uuid, (listing ->> 'lastFactOn')::date
    from jsonb_to_record(data) as record (listing jsonb) where listing is not null
$$;

create or replace function worklist_rows(id uuid, data jsonb) returns setof worklist language sql stable as $$
    select id, position::integer, listing ->> 'registerKey' collate "C", listing ->> 'regime', listing ->> 'office', (listing ->> 'ownerId')::uuid, item ->> 'kind',
           (item -> 'isDuty')::boolean, coalesce(item ->> 'limitOn', item ->> 'opensOn')::date, (item ->> 'opensOn')::date, (item ->> 'dueOn')::date,
           (item ->> 'limitOn')::date, (item ->> 'listedFrom')::date, item ->> 'clause', (item -> 'provisional')::boolean, (item ->> 'entryId')::uuid, item ->> 'text'
    from jsonb_to_record(data) as record (listing jsonb, work jsonb), jsonb_array_elements(work) with ordinality as items (item, position)
$$;

create or replace function certificates_rows(id uuid, data jsonb) returns setof certificates language sql stable as $$
    select (item ->> 'id')::uuid, id, item ->> 'number', item ->> 'verifyCode' from jsonb_array_elements(data -> 'certificates') as item
$$;

-- Once a statement, because an import adds thousands of vessels in one.
create or replace function index_new_vessels() returns trigger language plpgsql as $$
begin
    if exists (select from added) then
        insert into fleet select wanted.* from added, fleet_rows(added.id, added.data) wanted;
        insert into worklist select wanted.* from added, worklist_rows(added.id, added.data) wanted;
        insert into certificates select wanted.* from added, certificates_rows(added.id, added.data) wanted;
    end if;

    return null;
end $$;

create or replace function index_vessel() returns trigger language plpgsql as $$
declare
    before jsonb := old.data - 'entries';
    after jsonb := new.data - 'entries';
    relisted boolean := (after -> 'listing') - 'lastFactOn' is distinct from (before -> 'listing') - 'lastFactOn';
    kept integer := 0;
begin
    if tg_op = 'TRUNCATE' then
        truncate fleet, worklist, certificates;
        return null;
    end if;

    if relisted then
        delete from fleet where id = old.id;
        insert into fleet select * from fleet_rows(new.id, after);
    elsif after -> 'listing' <> before -> 'listing' then
        update fleet set last_fact_on = (after #>> '{listing,lastFactOn}')::date where id = old.id;
    end if;

    -- Many commands only add an item, or change none. The rows of the items before the first change stay as they are.
    while not relisted and after -> 'work' -> kept = before -> 'work' -> kept loop
        kept := kept + 1;
    end loop;

    if relisted or before -> 'work' -> kept is not null then
        delete from worklist where vessel_id = old.id and position > kept;
    end if;

    if after -> 'work' -> kept is not null then
        insert into worklist select * from worklist_rows(new.id, after) where position > kept;
    end if;

    if after -> 'certificates' is distinct from before -> 'certificates' then
        delete from certificates where vessel_id = old.id;
        insert into certificates select * from certificates_rows(new.id, after);
    end if;

    return null;
end $$;

create or replace trigger index_new_vessels after insert on mt_doc_vessel referencing new table as added execute function index_new_vessels();
create or replace trigger index_vessel after update or delete on mt_doc_vessel for each row execute function index_vessel();
create or replace trigger unindex_vessels after truncate on mt_doc_vessel execute function index_vessel();
