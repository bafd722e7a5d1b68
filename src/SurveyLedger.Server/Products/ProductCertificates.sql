-- Which product each approval certificate belongs to, retracted ones included. It is apart from the table certificates, which a
-- rebuild of the vessels empties.
create table if not exists product_certificates (
    id uuid primary key,
    product_id uuid not null,
    verify_code text unique
);
create index if not exists product_certificates_by_product on product_certificates (product_id);

create or replace function product_certificates_rows(id uuid, data jsonb) returns setof product_certificates language sql stable as $$
    select (item ->> 'id')::uuid, id, item ->> 'verifyCode' from jsonb_array_elements(data -> 'certificates') as item
$$;

create or replace function index_product() returns trigger language plpgsql as $$
begin
    if tg_op = 'TRUNCATE' then
        truncate product_certificates;
    elsif new.data -> 'certificates' is distinct from old.data -> 'certificates' then
        delete from product_certificates where product_id = old.id;
        insert into product_certificates select * from product_certificates_rows(new.id, new.data);
    end if;

    return null;
end $$;

create or replace trigger index_product after insert or update or delete on mt_doc_product for each row execute function index_product();
create or replace trigger unindex_products after truncate on mt_doc_product execute function index_product();
