-- What waits for somebody in an office. As for the worklist, the trigger only copies what the projection worked out.

create table if not exists inbox (
    vessel_id uuid not null,
    entry_id uuid not null,
    regime text not null,
    office text not null,
    owner_id uuid,
    routine boolean not null,
    since date not null,
    kind text not null,
    waits_for text not null,
    assignee_id uuid,
    entry jsonb not null,
    primary key (vessel_id, entry_id)
);
create index if not exists inbox_by_age on inbox (routine, since, entry_id);
create index if not exists inbox_by_office on inbox (office, routine, since, entry_id);
create index if not exists inbox_by_assignee on inbox (assignee_id, routine, since, entry_id) where assignee_id is not null;
create index if not exists inbox_by_owner on inbox (owner_id);

create or replace function inbox_rows(id uuid, data jsonb) returns setof inbox language sql stable as $$
    select id, (item ->> 'id')::uuid, listing ->> 'regime', listing ->> 'office', (listing ->> 'ownerId')::uuid, not (item -> 'urgent')::boolean,
           (item ->> 'since')::date, item ->> 'kind', item ->> 'waitsFor', (item ->> 'assigneeId')::uuid, item
    from jsonb_to_record(data) as record (listing jsonb, inbox jsonb), jsonb_array_elements(record.inbox) as item
$$;

create or replace function index_inbox() returns trigger language plpgsql as $$
begin
    if tg_op = 'TRUNCATE' then
        truncate inbox;
    elsif tg_op = 'INSERT' then
        if exists (select from added) then
            insert into inbox select wanted.* from added, inbox_rows(added.id, added.data) wanted;
        end if;
    else
        if old.data -> 'inbox' <> '[]' then
            delete from inbox where vessel_id = old.id;
        end if;

        if new.data -> 'inbox' <> '[]' then
            insert into inbox select * from inbox_rows(new.id, new.data);
        end if;
    end if;

    return null;
end $$;

create or replace trigger index_new_inboxes after insert on mt_doc_vessel referencing new table as added execute function index_inbox();
create or replace trigger index_inbox after update or delete on mt_doc_vessel for each row execute function index_inbox();
create or replace trigger unindex_inbox after truncate on mt_doc_vessel execute function index_inbox();
