/** The two calls of a Prisma table that `keepLatest` needs. */
interface Table<Key, Row> {
  createMany(query: { data: (Key & Row)[]; skipDuplicates: true }): Promise<{ count: number }>;
  updateMany(query: { where: Key & { occurredAt: { lt: Date } }; data: Row }): Promise<unknown>;
}

/** Stores a row unless one from a later fact is there, so facts may come twice and in any order. */
export async function keepLatest<Key extends object, Row extends { occurredAt: Date }>(
  table: Table<NoInfer<Key>, NoInfer<Row>>,
  key: Key,
  row: Row,
): Promise<void> {
  const { count } = await table.createMany({ data: [{ ...key, ...row }], skipDuplicates: true });
  if (count === 0) {
    await table.updateMany({ where: { ...key, occurredAt: { lt: row.occurredAt } }, data: row });
  }
}
